import {
  Decibel,
  DecibelMilliwatt,
  DecibelPerMeter,
  DecibelSPL,
  DecibelVolt,
  DecibelWatt,
  type DeltaPH,
  Hertz,
  Meter,
  One,
  Pascal,
  PH,
  type Power,
  Watt,
} from "measurand";
import { expectNotAssignable, expectType } from "tsd";

expectType<DecibelMilliwatt>(DecibelMilliwatt(30).add(DecibelWatt(0)));
expectType<DecibelMilliwatt>(DecibelMilliwatt(30).sub(Decibel(3)));
expectType<DecibelMilliwatt>(Decibel(3).add(DecibelMilliwatt(30)));
expectType<Decibel>(DecibelMilliwatt(30).sub(DecibelWatt(0)));
expectType<DeltaPH>(PH(7).sub(PH(4)));
expectType<Watt>(DecibelMilliwatt(30).to(Watt));
expectType<DecibelSPL>(Pascal(1).to(DecibelSPL));
expectType<Decibel>(One(2).to(Decibel));
expectType<Decibel>(DecibelPerMeter(0.2).mul(Meter(10)));

expectNotAssignable<Power>(DecibelMilliwatt(30));

// @ts-expect-error: a level cannot be scaled
DecibelMilliwatt(30).mul(2);
// @ts-expect-error: a level and a linear power
DecibelMilliwatt(30).add(Watt(1));
// @ts-expect-error: levels of different dimensions
DecibelMilliwatt(30).add(DecibelVolt(0));
// @ts-expect-error: a gain has no reference
Decibel(3).to(Watt);
// @ts-expect-error: a level cannot be taken from a gain
Decibel(3).sub(DecibelMilliwatt(30));
// @ts-expect-error: a level forms no compound unit
DecibelMilliwatt.div(Hertz);
