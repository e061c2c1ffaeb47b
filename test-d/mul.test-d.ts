import {
  type Acceleration,
  Ampere,
  type Area,
  type Coulomb,
  type CubicMeter,
  Foot,
  type Force,
  type Kilogram,
  type Kilohertz,
  type Length,
  type Mass,
  Meter,
  type MeterPerSecondSquared,
  type Mul,
  type Newton,
  type One,
  type Quantity,
  Second,
  type SI,
  type SquareMeter,
  type Unit,
  Volt,
  type Watt,
} from "measurand";
import { expectType } from "tsd";

declare function valueOfType<T>(): T;

expectType<Newton>(valueOfType<Mul<Kilogram, MeterPerSecondSquared>>());
expectType<Force>(valueOfType<Mul<Mass, Acceleration>>());
expectType<Area>(valueOfType<Mul<Foot, Meter>>());
expectType<Foot>(valueOfType<Mul<Foot, number>>());
expectType<One>(valueOfType<Mul<Kilohertz, Second>>());
expectType<SI<"kg m^3">>(valueOfType<Mul<Kilogram, CubicMeter>>());
expectType<SquareMeter<Float64Array>>(valueOfType<Mul<Meter, Meter<Float64Array>>>());
expectType<SquareMeter<Float32Array>>(valueOfType<Mul<Meter<Float32Array>, Meter>>());
expectType<SquareMeter<Float64Array>>(valueOfType<Mul<Meter<Float32Array>, Meter<Float64Array>>>());
expectType<Quantity>(valueOfType<Mul<Quantity, Meter>>());

expectType<Watt>(Volt(230).mul(Ampere(2)));
expectType<Watt>(Ampere(2).mul(Volt(230)));
expectType<Foot>(Foot(1).mul(2));
expectType<Unit<Coulomb>>(Ampere.mul(Second));

// @ts-expect-error: a product is no longer a length
Meter(1).mul(Meter(1)) satisfies Length;
// @ts-expect-error: feet times meters are not square meters
Foot(1).mul(Meter(1)) satisfies SquareMeter;
// @ts-expect-error: a quantity is multiplied by a quantity, not by a unit
Meter(1).mul(Second);
// @ts-expect-error: text is no factor
Meter(1).mul("2");
