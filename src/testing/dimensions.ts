/** Arbitrary dimensions. */
import { DIMENSIONLESS, dimensionOfSignature, dimensionRecord, multiplyDimensions } from "../core/dimension.js";
import { type Dimension, dimensions, type Quantity } from "../index.js";
import { type Arbitrary, fastCheck, typedArbitrary } from "./fast-check.js";

const AXES = ["m", "kg", "s", "A", "K", "mol", "cd", "rad", "bit"];

/**
 * Dimensions whose quantities can be multiplied: named ones, and products of up to three powers of base dimensions.
 * They shrink towards length.
 *
 * @example
 * arbitraryDimension().chain((d) => fc.tuple(arbitraryQuantity(d), arbitraryUnit(d)));
 */
export function arbitraryDimension(): Arbitrary<Dimension<Quantity>> {
  const fc = fastCheck();
  const length = dimensionOfSignature("m");
  const named = dimensions()
    .map((dimension) => dimensionRecord(dimension, "list"))
    .filter((dimension) => dimension !== length && !dimension.details.admits);
  const power = fc.tuple(fc.constantFrom(...AXES), fc.constantFrom(1, -1, 2, -2, 3, -3));
  const product = fc
    .uniqueArray(power, { minLength: 1, maxLength: 3, selector: ([axis]) => axis })
    .map((powers) =>
      powers.reduce((all, [axis, n]) => multiplyDimensions(all, dimensionOfSignature(axis), n), DIMENSIONLESS),
    );
  return typedArbitrary(
    fc.oneof({ withCrossShrink: true }, { arbitrary: fc.constantFrom(length, ...named), weight: 3 }, product),
  );
}
