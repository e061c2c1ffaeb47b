/** Works out, once for each pair of units, the unit of a product or power of their quantities. */
import { baseUnit, canCompound, coherentUnit, compound, multiplyUnits, ONE } from "./compound.js";
import { type Conversion, conversions, SAME } from "./conversion.js";
import { DIMENSIONLESS, multiplyDimensions } from "./dimension.js";
import { PairCache } from "./pair-cache.js";
import { isFractional, multiplyTerms } from "./terms.js";
import { productRecord, requireLinear, type UnitRecord } from "./unit-record.js";
import { raising, type Unary } from "./value.js";

/** Multiply the magnitudes and apply `conversion`, and the result is in `unit`. */
export interface Product {
  readonly unit: UnitRecord;
  readonly conversion: Conversion;
}

function productCache(exponent: number): PairCache<Product> {
  return new PairCache((left, right, action) => {
    requireLinear(left, action);
    requireLinear(right, action);
    const dimension = multiplyDimensions(left.dimension, right.dimension, exponent);
    const terms = multiplyTerms(left.terms, right.terms, exponent);
    const isPile =
      !canCompound(terms) || terms.some(([unit, twelfths]) => !unit.dimension.terms.length && twelfths ** 2 > 144);
    if (dimension.terms.length && !isPile) return { unit: compound(dimension, terms), conversion: SAME };
    // A pure number, or a unit that is piling up (m·%², km³⁰/m²⁹), goes into base units.
    const unit = coherentUnit(dimension);
    return { unit, conversion: conversions.get(productRecord(dimension, terms), unit, action) };
  });
}

export const products: PairCache<Product> = /* @__PURE__ */ productCache(1);
export const quotients: PairCache<Product> = /* @__PURE__ */ productCache(-1);

/** Apply `conversion` and then `operation`, and the result is in `unit`. */
export interface Power extends Product {
  readonly operation: Unary;
}

function planPower(base: UnitRecord, numerator: number, denominator: number): Power {
  requireLinear(base, "raise");
  const operation = raising(numerator, denominator);
  const dimension = multiplyDimensions(DIMENSIONLESS, base.dimension, numerator / denominator);
  const terms = multiplyTerms([], base.terms, numerator / denominator);
  // The root of a hectare, or of J/kg, reads better in base units than as √ha.
  const isReadable = isFractional(dimension.terms) || !isFractional(terms);
  if (dimension.terms.length && isReadable && canCompound(terms)) {
    return { unit: compound(dimension, terms), conversion: SAME, operation };
  }
  const conversion = conversions.get(base, coherentUnit(base.dimension), "raise");
  return { unit: coherentUnit(dimension), conversion, operation };
}

const MAX_POWERS = 64;
const powerCaches = /* @__PURE__ */ new Map<number, PairCache<Power>>();

/** How to raise a quantity in `base` to `numerator / denominator`. */
export function powerOf(base: UnitRecord, numerator: number, denominator: number): Power {
  if (base === ONE) return { unit: ONE, conversion: SAME, operation: raising(numerator, denominator) };
  const twelfths = (12 * numerator) / denominator;
  let cache = powerCaches.get(twelfths);
  if (!cache) {
    if (!Number.isInteger(twelfths) || powerCaches.size >= MAX_POWERS) return planPower(base, numerator, denominator);
    cache = new PairCache((unit) => planPower(unit, twelfths, 12));
    powerCaches.set(twelfths, cache);
  }
  return cache.get(base, base, "");
}

function angleTwelfths(unit: UnitRecord): number {
  return new Map(unit.dimension.terms).get("rad") ?? 0;
}

/** The cache is keyed by one unit, given twice. It measures angles in radians, and then leaves them out. */
export const withoutRadians: PairCache<Product> = /* @__PURE__ */ new PairCache((unit, _, action) => {
  requireLinear(unit, action);
  const bare = multiplyUnits(unit, baseUnit("rad"), -angleTwelfths(unit) / 12);
  // A degree that no radian cancels is converted away, with all else, into base units.
  const isClean = bare.dimension.terms.length && !bare.terms.some((term) => angleTwelfths(term[0]));
  const result = isClean ? bare : coherentUnit(bare.dimension);
  return { unit: result, conversion: conversions.get(bare, result, action) };
});
