import * as full from "measurand";
import {
  type Acceleration,
  type Angle,
  type Area,
  add,
  as,
  asin,
  Celsius,
  type Conductance,
  DeltaCelsius,
  type Dimensionless,
  type Div,
  div,
  type Force,
  fromQuantity,
  type Inverse,
  Joule,
  Kilogram,
  Kilometer,
  type Length,
  type Mass,
  Meter,
  Mile,
  type Mul,
  mul,
  type Pow,
  pow,
  type Quantity,
  type QuantityArray,
  type Resistance,
  Second,
  type SI,
  type Sqrt,
  sqrt,
  sub,
  type Temperature,
  type TemperatureDifference,
  type Time,
  Torque,
  toQuantity,
  type Velocity,
  type Volume,
  valueIn,
} from "measurand/branded";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";
import type { GetTagMetadata } from "type-fest";

declare function value<T>(): T;

// A unit's name is its dimension's type, and the brand is one of type-fest's tags.
expectType<Length>(Kilometer(2));
expectType<Length>(value<Mile>());
expectAssignable<number>(Kilometer(2));
expectType<"m">(value<GetTagMetadata<Length, "measurand">["dimension"]>());

expectType<Velocity>(div(Meter(100), Second(9.58)));
expectType<Length>(mul(2, Meter(1)));
expectType<Dimensionless>(add(1, 2));
expectType<Area>(pow(value<Volume>(), 2, 3));
expectType<SI<"s^1/2">>(sqrt(Second(1)));
expectType<SI<"kg m^3">>(mul(Kilogram(1), value<Volume>()));
expectType<Angle>(asin(0.5));
expectType<Torque>(as(Joule(1), Torque));
expectType<TemperatureDifference>(sub(Celsius(30), Celsius(20)));
expectType<Temperature>(add(DeltaCelsius(10), Celsius(20)));

expectType<Force>(value<Mul<Mass, Acceleration>>());
expectType<Velocity>(value<Div<Length, Time>>());
expectType<Volume>(value<Pow<Length, 3>>());
expectType<Length>(value<Sqrt<Area>>());
expectType<Conductance>(value<Inverse<Resistance>>());

// No dimension passes for another.
expectAssignable<Dimensionless>(2);
expectAssignable<Quantity>(Meter(1));
expectNotAssignable<Dimensionless>(Meter(1));
expectNotAssignable<Length>(2);
expectNotAssignable<Length>(value<Length | Time>());
expectNotAssignable<Length>(value<SI<never>>());
expectNotAssignable<SI<"m" | "s">>(Meter(1));
expectNotAssignable<SI<string>>(Meter(1));
expectNotAssignable<Torque>(Joule(1));

expectType<QuantityArray<Length, Float32Array>>(Kilometer(new Float32Array(1)));
expectType<Float64Array>(valueIn(Kilometer(new Float64Array(1)), Mile));
expectType<number>(valueIn(Kilometer(1), Mile));

expectType<full.Mile>(toQuantity(Meter(1), full.Mile));
expectType<Length>(fromQuantity(value<full.AnyQuantity>(), full.Mile));
