import {
  Celsius,
  Centimeter,
  Degree,
  Foot,
  Inch,
  Kelvin,
  Kilometer,
  type Length,
  Liter,
  Meter,
  Minute,
  type One,
  Percent,
  Radian,
  Second,
  SquareMeter,
} from "measurand";
import {
  abs,
  asin,
  atan2,
  cbrt,
  ceil,
  clamp,
  cos,
  exp,
  floor,
  hypot,
  ln,
  max,
  min,
  round,
  sin,
  sqrt,
} from "measurand/math";
import { expectType } from "tsd";

declare const lengths: Length[];

expectType<Meter>(sqrt(SquareMeter(4)));
expectType<Length>(cbrt(Liter(8)));
expectType<One>(sqrt(4));
expectType<Foot>(abs(Foot(-1)));
expectType<One>(exp(Percent(5)));
expectType<One>(ln(Kilometer(1).div(Meter(1))));
expectType<One>(sin(Degree(30)));
expectType<One>(cos(1));
expectType<Radian>(asin(0.5));
expectType<Radian>(atan2(Meter(1), Foot(1)));
expectType<Foot>(hypot(Foot(3), Meter(4), Inch(5)));
expectType<Celsius>(min(Celsius(20), Kelvin(300)));
expectType<Length>(max(...lengths));
expectType<One>(max(1, Percent(50)));
expectType<Foot>(clamp(Foot(1), Meter(0), Meter(1)));
expectType<Meter>(round(Meter(1.234), Centimeter));
expectType<Minute>(floor(Minute(52), Minute(15)));

// @ts-expect-error: the argument has a dimension
exp(Meter(1));
// @ts-expect-error: an angle is no pure number
ln(Radian(1));
// @ts-expect-error: a time is no angle
sin(Second(1));
// @ts-expect-error: the sides differ
atan2(Meter(1), Second(1));
// @ts-expect-error: the third differs
min(Meter(1), Foot(1), Second(1));
// @ts-expect-error: the upper bound differs
clamp(Meter(1), Meter(0), Second(1));
// @ts-expect-error: points have no true zero
hypot(Celsius(3), Celsius(4));
// @ts-expect-error: the unit is of another dimension
round(Meter(1), Second);
// @ts-expect-error: the step is of another dimension
ceil(Meter(1), 0.5);
