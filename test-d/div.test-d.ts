import {
  Ampere,
  type Div,
  Hour,
  Kilometer,
  type Length,
  Meter,
  type MeterPerSecond,
  type Mile,
  type Ohm,
  type One,
  Second,
  type Time,
  type Unit,
  type Velocity,
  Volt,
} from "measurand";
import { expectType } from "tsd";

declare function valueOfType<T>(): T;

expectType<MeterPerSecond>(valueOfType<Div<Meter, Second>>());
expectType<Velocity>(valueOfType<Div<Length, Time>>());
expectType<Velocity>(valueOfType<Div<Kilometer, Hour>>());
expectType<One>(valueOfType<Div<Kilometer, Meter>>());
expectType<Mile>(valueOfType<Div<Mile, number>>());

expectType<MeterPerSecond>(Meter(100).div(Second(9.58)));
expectType<Ohm>(Volt(230).div(Ampere(2)));
expectType<Unit<Velocity>>(Kilometer.div(Hour));

// @ts-expect-error: the quotient is upside down
Second(1).div(Meter(1)) satisfies Velocity;
// @ts-expect-error: a MeterPerSecond's magnitude is always in m/s
Kilometer(1).div(Hour(1)) satisfies MeterPerSecond;
