/** Works out, once for each pair of units, the unit of a product or power of their quantities. */
import { baseUnit, canCompound, coherentUnit, compound, multiplyUnits } from "./compound.js";
import { type Conversion, conversions } from "./conversion.js";
import { DIMENSIONLESS, multiplyDimensions } from "./dimension.js";
import { PairCache } from "./pair-cache.js";
import type { Plan } from "./plan.js";
import { isFractional, multiplyTerms } from "./terms.js";
import { INDEX, productRecord, requireLinear, type UnitRecord } from "./unit-record.js";
import { type Binary, DIVIDE, MULTIPLY, raising, SAME } from "./value.js";

/** Apply `conversion` to a magnitude, and it is in `unit`. */
export interface Recast {
  readonly unit: UnitRecord;
  readonly conversion: Conversion;
}

function productCache(exponent: number, operation: Binary): PairCache<Plan> {
  return new PairCache((left, right, action) => {
    requireLinear(left, action);
    requireLinear(right, action);
    const dimension = multiplyDimensions(left.dimension, right.dimension, exponent);
    const terms = multiplyTerms(left.terms, right.terms, exponent);
    const isPile =
      !canCompound(terms) || terms.some(([unit, twelfths]) => !unit.dimension.terms.length && twelfths ** 2 > 144);
    // A pure number, or a unit that is piling up (m·%², km³⁰/m²⁹), goes into base units.
    const isKept = dimension.terms.length && !isPile;
    // A scalar's shortcut outlives this cache and `compound`'s, and an array must get the same record.
    const known = (exponent > 0 ? left.products : left.quotients)[right[INDEX]];
    const unit = isKept ? (known ?? compound(dimension, terms)) : coherentUnit(dimension);
    const result = isKept ? SAME : conversions.get(productRecord(dimension, terms), unit, action);
    return { left: SAME, right: SAME, operation, result, unit };
  });
}

export const products: PairCache<Plan> = /* @__PURE__ */ productCache(1, MULTIPLY);
export const quotients: PairCache<Plan> = /* @__PURE__ */ productCache(-1, DIVIDE);

function planPower(base: UnitRecord, numerator: number, denominator: number): Plan {
  requireLinear(base, "raise");
  const dimension = multiplyDimensions(DIMENSIONLESS, base.dimension, numerator / denominator);
  const terms = multiplyTerms([], base.terms, numerator / denominator);
  // The root of a hectare, or of J/kg, reads better in base units than as √ha.
  const isKept =
    dimension.terms.length && (isFractional(dimension.terms) || !isFractional(terms)) && canCompound(terms);
  return {
    left: isKept ? SAME : conversions.get(base, coherentUnit(base.dimension), "raise"),
    right: SAME,
    operation: raising(numerator, denominator),
    unit: isKept ? compound(dimension, terms) : coherentUnit(dimension),
    isSharp: true,
  };
}

/** By the exponent in twelfths, which bounds it. */
const powerCaches: PairCache<Plan>[] = [];

/** How to raise a quantity in `base` to `numerator / denominator`. The plan ignores its second operand. */
export function powerOf(base: UnitRecord, numerator: number, denominator: number): Plan {
  const twelfths = (12 * numerator) / denominator;
  if (!Number.isInteger(twelfths) || Math.abs(twelfths) > 144) return planPower(base, numerator, denominator);
  const slot = twelfths + 144;
  powerCaches[slot] ??= new PairCache((unit) => planPower(unit, twelfths, 12));
  return powerCaches[slot].get(base, base, "");
}

function angleTwelfths(unit: UnitRecord): number {
  return new Map(unit.dimension.terms).get("rad") ?? 0;
}

// Keyed by one unit, given twice.
const radianless = /* @__PURE__ */ new PairCache((unit, _, action): Recast => {
  requireLinear(unit, action);
  const bare = multiplyUnits(unit, baseUnit("rad"), -angleTwelfths(unit) / 12);
  // A degree that no radian cancels is converted away, with all else, into base units.
  const isClean = bare.dimension.terms.length && !bare.terms.some((term) => angleTwelfths(term[0]));
  const result = isClean ? bare : coherentUnit(bare.dimension);
  return { unit: result, conversion: conversions.get(bare, result, action) };
});

/** Measures a unit's angles in radians, and then leaves them out. */
export function withoutRadians(unit: UnitRecord): Recast {
  return radianless.get(unit, unit, "drop radians from");
}
