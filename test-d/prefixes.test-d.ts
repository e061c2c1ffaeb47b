import {
  type Activity,
  Byte,
  Celsius,
  DecibelMilliwatt,
  type Energy,
  Hertz,
  type Information,
  Joule,
  Kilometer,
  kibi,
  kilo,
  type Length,
  Meter,
  mega,
  milli,
  type Unit,
  zepto,
} from "measurand";
import { expectNotAssignable, expectType } from "tsd";

expectType<Unit<Length>>(kilo(Meter));
expectType<Unit<Energy>>(zepto(Joule));
expectType<Information>(kibi(Byte)(4));
expectType<Kilometer>(Kilometer(1));

expectNotAssignable<Meter>(kilo(Meter)(1));
expectNotAssignable<Activity>(mega(Hertz)(1));

// @ts-expect-error: a point takes no prefix
milli(Celsius);
// @ts-expect-error: a level takes no prefix
kilo(DecibelMilliwatt);
// @ts-expect-error: a prefix goes on a unit
kilo(Meter(1));
