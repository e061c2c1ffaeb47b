import {
  type AngularVelocity,
  Degree,
  type Dimensionless,
  Hertz,
  Meter,
  MeterPerSecond,
  type One,
  Radian,
  RadianPerSecond,
  type Steradian,
  type Velocity,
} from "measurand";
import { expectNotAssignable, expectType } from "tsd";

expectType<MeterPerSecond>(RadianPerSecond(2).mul(Meter(1)).dropRadians());
expectType<RadianPerSecond>(MeterPerSecond(2).div(Meter(1)).addRadians());
expectType<One>(Degree(90).dropRadians());
expectType<Steradian>(Radian(1).pow(2));
expectType<Degree>(Degree(370).wrapTo(Degree(0), Radian(2 * Math.PI)));

expectNotAssignable<AngularVelocity>(Hertz(1));
expectNotAssignable<Dimensionless>(Radian(1));
expectNotAssignable<Velocity>(RadianPerSecond(2).mul(Meter(1)));

// @ts-expect-error: a cycle is not a radian
Hertz(50).to(RadianPerSecond);
// @ts-expect-error: a plain number is no angle
Degree(90).add(1);
// @ts-expect-error: the bounds are angles too
Degree(370).wrapTo(0, 360);
