import {
  Celsius,
  type CubicMeter,
  type Dimensionless,
  Foot,
  Kilogram,
  Kilometer,
  type Length,
  Meter,
  type MeterPerSecond,
  Second,
  type Unit,
  type Volume,
} from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare const someLength: Unit<Length>;

expectType<Meter>(Meter(1));
expectType<Meter>(Meter("0.1"));
expectType<Meter>(Meter(1n));
expectType<Meter>(Meter(Meter(1).exact));
expectType<Length>(Meter(1).to(someLength));

expectType<Unit<MeterPerSecond>>(Meter.div(Second));
expectType<Unit<CubicMeter>>(Meter.pow(3));
expectType<Unit<Volume>>(Foot.pow(3));
expectType<Unit<Dimensionless>>(Kilometer.div(Meter));

expectAssignable<Unit>(Celsius);
expectAssignable<Unit<Length>>(Kilometer);
expectNotAssignable<Unit<Meter>>(Kilometer);
expectNotAssignable<Unit<Length>>(Second);

// @ts-expect-error: no value
Meter(undefined);
// @ts-expect-error: no value
Meter(null);
// @ts-expect-error: a quantity is converted with `to`
Meter(Kilogram(1));
// @ts-expect-error: a unit is multiplied by a unit
Meter.mul(Second(1));
// @ts-expect-error: past ±24
Meter.pow(25);
