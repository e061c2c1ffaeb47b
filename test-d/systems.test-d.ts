import {
  type AnyQuantity,
  Celsius,
  cgs,
  DecibelMilliwatt,
  type Dimensionless,
  decompose,
  type Energy,
  type Frequency,
  galactic,
  Hertz,
  Joule,
  Kilogram,
  Kilonewton,
  Knot,
  type Length,
  Meter,
  NewtonMeter,
  type Power,
  type Quantity,
  si,
  type Temperature,
  Torque,
  type Unit,
  type UnitSystem,
  unitSystem,
  Velocity,
} from "measurand";
import { gravitationalConstant } from "measurand/constants";
import { expectType } from "tsd";

declare const samples: Meter<Float64Array>;
declare const unknown: AnyQuantity;

expectType<UnitSystem>(unitSystem(Meter, Kilogram, gravitationalConstant));
expectType<Velocity>(galactic.express(Knot(1)));
expectType<Frequency>(cgs.express(Hertz(1)));
expectType<Torque>(cgs.express(NewtonMeter(1)));
expectType<Temperature>(si.express(Celsius(20)));
expectType<Power>(si.express(DecibelMilliwatt(20)));
expectType<Dimensionless>(si.express(2));
expectType<Length<Float64Array>>(cgs.express(samples));
expectType<Quantity>(si.express(unknown));
expectType<Unit<Velocity>>(galactic.unitFor(Velocity));
expectType<Unit<Torque>>(galactic.unitFor(Torque));
expectType<Energy>(decompose(Joule(1), Kilonewton, Meter));

// @ts-expect-error: the kind is kept
cgs.express(NewtonMeter(1)).add(Joule(1));
// @ts-expect-error: in cgs it is in centimeters
cgs.express(Meter(1)) satisfies Meter;
// @ts-expect-error: a point is no base
unitSystem(Celsius);
// @ts-expect-error: nor is an array
unitSystem(samples);
// @ts-expect-error: a unit is no dimension
si.unitFor(Meter);
