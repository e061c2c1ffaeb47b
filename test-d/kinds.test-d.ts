import {
  Activity,
  Becquerel,
  type EquivalentDose,
  type Frequency,
  Gray,
  Hertz,
  Joule,
  Kilogram,
  Meter,
  Newton,
  NewtonMeter,
  One,
  Second,
  Sievert,
  Torque,
} from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

const work = Newton(1).mul(Meter(1));
const rate = One(1).div(Second(1));

// A computed result has no kind, and fits either.
expectAssignable<Joule>(work);
expectAssignable<NewtonMeter>(work);
expectAssignable<Hertz>(rate);
expectAssignable<Becquerel>(rate);
expectAssignable<Sievert>(Joule(1).div(Kilogram(1)));

// A sum takes on the kind of either side, and scaling keeps it.
expectType<NewtonMeter>(work.add(NewtonMeter(1)));
expectType<Hertz>(Hertz(1).add(rate).mul(2));

expectType<Torque>(Joule(1).as(Torque));
expectType<Activity>(Hertz(1).as(Activity));

expectNotAssignable<Torque>(Joule(1));
expectNotAssignable<Frequency>(Becquerel(1));
expectNotAssignable<EquivalentDose>(Gray(1));

// @ts-expect-error: energy and torque
Joule(1).add(NewtonMeter(1));
// @ts-expect-error: absorbed and equivalent dose
Gray(1).to(Sievert);
// @ts-expect-error: the first sum made it a frequency
rate.add(Hertz(1)).add(Becquerel(1));
