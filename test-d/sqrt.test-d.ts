import {
  type Area,
  Celsius,
  Hectare,
  Hertz,
  type Length,
  Meter,
  MeterPerSecondSquared,
  type Second,
  type SI,
  type Sqrt,
  type SquareMeter,
  Volt,
  type VoltPerRootHertz,
} from "measurand";
import { expectType } from "tsd";

declare function valueOfType<T>(): T;

expectType<Length>(valueOfType<Sqrt<Area>>());
expectType<Meter>(valueOfType<Sqrt<SquareMeter>>());
expectType<SI<"s^1/2">>(valueOfType<Sqrt<Second>>());

expectType<Second>(Meter(1).div(MeterPerSecondSquared(9.81)).sqrt());
expectType<VoltPerRootHertz>(Volt(1).div(Hertz(1).sqrt()));
expectType<Length>(Hectare(1).sqrt());

// @ts-expect-error: the root of a length is no length
Meter(4).sqrt() satisfies Length;
// @ts-expect-error: a point has no root
Celsius(4).sqrt();
