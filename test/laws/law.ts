/** States a law as a seeded property, and draws its operands. */
import fc from "fast-check";
import { test } from "vitest";
import type { Dimension, Quantity, Unit } from "../../src/index.js";
import { arbitraryDerivedUnit, arbitraryDimension, arbitraryQuantity, arbitraryUnit } from "../../src/testing/index.js";

export function law<T>(name: string, operands: fc.Arbitrary<T>, check: (operands: T) => void): void {
  // What `expect` returns must not count as the property's verdict.
  const property = fc.property(operands, (each) => void check(each));
  test(name, () => fc.assert(property, { seed: 1959, numRuns: 100, includeErrorInReport: true }));
}

const unitsByDimension = new Map<string, fc.Arbitrary<Unit<Quantity>>>();

/** Named and derived units. Listing them is most of a law's cost, so it is done once for each dimension. */
export function unitOf(dimension: Dimension<Quantity>): fc.Arbitrary<Unit<Quantity>> {
  const units =
    unitsByDimension.get(dimension.name) ?? fc.oneof(arbitraryUnit(dimension), arbitraryDerivedUnit(dimension));
  unitsByDimension.set(dimension.name, units);
  return units;
}

/** A quantity in a named or a derived unit. */
export function quantityOf(dimension: Dimension<Quantity>) {
  return unitOf(dimension).chain((unit) => arbitraryQuantity(unit));
}

export const quantity = arbitraryDimension().chain(quantityOf);

/** Three quantities of one dimension. */
export const alike = arbitraryDimension().chain((dimension) => {
  const each = quantityOf(dimension);
  return fc.tuple(each, each, each);
});
