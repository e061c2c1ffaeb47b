import {
  type AnyQuantity,
  Celsius,
  DecibelMilliwatt,
  Length,
  Meter,
  type Quantity,
  Temperature,
  TemperatureDifference,
  type TemperaturePoint,
} from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare const reading: AnyQuantity;

expectAssignable<AnyQuantity>(Meter(1));
expectAssignable<AnyQuantity>(Celsius(1));
expectAssignable<AnyQuantity>(DecibelMilliwatt(1));
expectNotAssignable<AnyQuantity>(Meter);
expectNotAssignable<Length>(reading);
expectNotAssignable<Quantity>(reading);

if (reading.is(Length)) expectType<Length>(reading);
if (reading.is(Temperature)) expectType<TemperaturePoint>(reading);
expectType<Temperature>(reading.as(Temperature));
expectType<TemperatureDifference>(reading.as(TemperatureDifference));
expectType<Meter>(reading.to(Meter));

// @ts-expect-error: it may be a point
reading.mul(2);
// @ts-expect-error: its dimension is unknown
reading.add(Meter(1));
// @ts-expect-error: its dimension is unknown
Meter(1).lt(reading);
