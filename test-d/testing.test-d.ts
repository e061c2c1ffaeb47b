import fc from "fast-check";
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
} from "measurand";
import {
  arbitraryAngle,
  arbitraryArrayQuantity,
  arbitraryDerivedUnit,
  arbitraryDimension,
  arbitraryQuantity,
  arbitraryUnit,
  arbitraryUnitSystem,
  matchers,
} from "measurand/testing";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";
import { expect } from "vitest";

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

// @ts-expect-error
arbitraryQuantity(Length, { min: Kilogram(1) });
// @ts-expect-error
arbitraryQuantity(Length, { min: 0 });
// @ts-expect-error
arbitraryQuantity(Length, { min: Meter([1]) });
// @ts-expect-error
arbitraryQuantity(Frequency, { max: Becquerel(1) });
// @ts-expect-error
arbitraryArrayQuantity(Length, { max: Kilogram(1) });
// @ts-expect-error
arbitraryAngle({ max: Meter(1) });

expect.extend(matchers);
expect(Meter(1)).not.toBeCloseToQuantity(Foot([3]), Foot(1));
expect(Meter(1)).toHaveDimension(Length);
// @ts-expect-error
expect(Meter(1)).toBeCloseToQuantity("1 m");
// @ts-expect-error
expect(Meter(1)).toHaveDimension(Meter);
