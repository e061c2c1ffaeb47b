import {
  type Area,
  CubicMeter,
  type Foot,
  type Length,
  Meter,
  type One,
  Percent,
  type Pow,
  type Quantity,
  Second,
  type SI,
  type Volume,
} from "measurand";
import { expectNotAssignable, expectType } from "tsd";

declare function valueOfType<T>(): T;

expectType<CubicMeter>(valueOfType<Pow<Meter, 3>>());
expectType<Area>(valueOfType<Pow<Volume, 2, 3>>());
expectType<One>(valueOfType<Pow<Foot, 0>>());
expectType<SI<"m^12">>(valueOfType<Pow<Meter, 12>>());
expectType<SI<"m^-24">>(valueOfType<Pow<Meter, -24>>());

expectType<SI<"m^3/2">>(Meter(1).pow(1.5));
expectType<Meter>(Meter(1).pow(1.5).pow(2, 3));
expectType<Meter>(CubicMeter(8).cbrt());
expectType<One>(Percent(50).pow(Math.random()));
expectType<Quantity>(Meter(1).pow(Math.random()));

// Past the supported range the type is a refusal: neither `any` nor `never`, either of which would pass for a length.
expectNotAssignable<Length>(valueOfType<Pow<Meter, 25>>());
expectNotAssignable<Quantity>(valueOfType<Pow<Meter, 1, 5>>());

// @ts-expect-error: past ±24
Meter(1).pow(25);
// @ts-expect-error: past ±24, by way of a product
Meter(1).pow(24).mul(Meter(1));
// @ts-expect-error: no whole number of twelfths
Meter(1).pow(0.2);
// @ts-expect-error: a zero denominator
Meter(1).pow(1, 0);
// @ts-expect-error: an exponent is a plain number
Meter(1).pow(Second(2));
