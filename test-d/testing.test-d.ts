import fc from "fast-check";
import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import { expect } from "vitest";
import {
  Angle,
  Becquerel,
  Celsius,
  Dimensionless,
  Foot,
  Frequency,
  Kilogram,
  Length,
  Meter,
  type Quantity,
  Temperature,
  TemperaturePoint,
  type Unit,
  type UnitSystem,
  Velocity,
} from "../src/index.js";
import {
  arbitraryAngle,
  arbitraryArrayQuantity,
  arbitraryDerivedUnit,
  arbitraryDimension,
  arbitraryQuantity,
  arbitraryUnit,
  arbitraryUnitSystem,
  matchers,
} from "../src/testing/index.js";

declare function drawn<T>(arbitrary: fc.Arbitrary<T>): T;

expectType<Length>(drawn(arbitraryQuantity(Length, { min: Foot(1), max: Meter(2) })));
expectType<Meter>(drawn(arbitraryQuantity(Meter, { min: Foot(1) })));
expectType<Temperature>(drawn(arbitraryQuantity(Temperature, { min: Celsius(0) })));
expectType<Dimensionless>(drawn(arbitraryQuantity(Dimensionless, { min: 0, max: 1 })));
expectType<Quantity>(drawn(arbitraryQuantity()));
expectType<Angle>(drawn(arbitraryAngle()));
expectType<Unit<Length>>(drawn(arbitraryUnit(Length)));
expectType<Unit<Velocity>>(drawn(arbitraryDerivedUnit(Velocity)));
expectType<UnitSystem>(drawn(arbitraryUnitSystem()));
expectType<Length<Float64Array>>(drawn(arbitraryArrayQuantity(Length, { shape: [2, 3] })));
expectType<Length<Float32Array>>(drawn(arbitraryArrayQuantity(Length, { precision: "float32" })));
expectType<Quantity>(drawn(arbitraryDimension().chain((dimension) => arbitraryQuantity(dimension))));
expectAssignable<fc.Arbitrary<number>>(arbitraryQuantity(Angle).map((angle) => angle.mag));
expectNotAssignable<Temperature>(drawn(arbitraryQuantity(TemperaturePoint)));

fc.property(arbitraryQuantity(Length), arbitraryUnit(Length), (length, unit) => {
  expectType<Length>(length.to(unit));
});

expectError(arbitraryQuantity(Length, { min: Kilogram(1) }));
expectError(arbitraryQuantity(Length, { min: 0 }));
expectError(arbitraryQuantity(Length, { min: Meter([1]) }));
expectError(arbitraryQuantity(Frequency, { max: Becquerel(1) }));
expectError(arbitraryArrayQuantity(Length, { max: Kilogram(1) }));
expectError(arbitraryAngle({ max: Meter(1) }));

expect.extend(matchers);
expect(Meter(1)).not.toBeCloseToQuantity(Foot([3]), Foot(1));
expect(Meter(1)).toHaveDimension(Length);
expectError(expect(Meter(1)).toBeCloseToQuantity("1 m"));
expectError(expect(Meter(1)).toHaveDimension(Meter));
