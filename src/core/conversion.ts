import { coherentUnit } from "./compound.js";
import { type DimensionRecord, typedDimension } from "./dimension.js";
import { DimensionMismatchError, KindMismatchError } from "./errors.js";
import { exactRatio, roundRatio } from "./exact.js";
import { multiplyFactors, valueOfFactor } from "./factor.js";
import { inRange, nearestAffine } from "./nearest-double.js";
import { PairCache } from "./pair-cache.js";
import { nearest, plus, type Ratio, times, ZERO } from "./ratio.js";
import type { ScaleRules, UnitRecord } from "./unit-record.js";
import { SAME, type Unary } from "./value.js";

/** Takes a magnitude from one unit to another. */
export interface Conversion extends Unary {
  /** Set where the two units count in opposite directions, as pH and mol/L do. */
  readonly reverses?: boolean;
}

/** x·scale + offset, rounded once. */
export function affine(scale: Ratio, offset: Ratio = ZERO): Conversion {
  if (scale[0] === scale[1] && !offset[0]) return SAME;
  const factor = nearest(scale);
  const reverses = scale[0] < 0n;
  return {
    float: nearestAffine(scale, offset),
    exact: (x) => (x.isFinite() ? roundRatio(plus(times(exactRatio(x), scale), offset)) : reverses ? x.neg() : x),
    // An offset needs more than a multiplication: see `withOffset`.
    bulk: offset[0] || !inRange(factor) ? undefined : (x) => x * factor,
    reverses,
    form: ["affine", scale, offset],
  };
}

/** How many of `to` make one `from`. */
export function ratioBetween(from: UnitRecord, to: UnitRecord): Ratio {
  return valueOfFactor(multiplyFactors(from.factor, to.factor, -12));
}

/** The error for a quantity in `actual` where one like `expected` was needed. */
export function mismatch(action: string, expected: UnitRecord, actual: UnitRecord): DimensionMismatchError {
  const [wanted, given] = [expected.dimension, actual.dimension];
  const apartFromAngle = ({ terms }: DimensionRecord) => `${terms.filter((term) => term[0] !== "rad")}`;
  const isKind = wanted.signature === given.signature;
  const advice = isKind
    ? ". They are different kinds: use .as(dimension) to cross"
    : apartFromAngle(wanted) === apartFromAngle(given)
      ? ". Angle is a dimension: see .dropRadians() and .addRadians()"
      : "";
  return new (isKind ? KindMismatchError : DimensionMismatchError)(
    `Cannot ${action}: expected ${wanted} (${expected.symbol}), got ${given} (${actual.symbol})${advice}`,
    typedDimension(wanted),
    typedDimension(given),
  );
}

/** The unit that stands for a dimension. */
export function unitOfDimension(dimension: DimensionRecord): UnitRecord {
  return dimension.details.unit?.() ?? coherentUnit(dimension);
}

export function areAlike(a: DimensionRecord, b: DimensionRecord): boolean {
  return a.signature === b.signature && (!a.kind || !b.kind || a.kind === b.kind);
}

export function requireAlike(action: string, expected: UnitRecord, actual: UnitRecord): void {
  if (!areAlike(expected.dimension, actual.dimension)) throw mismatch(action, expected, actual);
}

/** The rules that govern two units where either is not plain. A level's come before a point's. */
export function rulesFor(a: UnitRecord, b: UnitRecord): ScaleRules | undefined {
  const scale = b.role === "level" ? b.scale : (a.scale ?? b.scale);
  return scale?.rules ?? a.dimension.details.rules ?? b.dimension.details.rules;
}

/** `conversions.get(from, to, action)` converts between two units, or throws if that has no meaning. */
export const conversions: PairCache<Conversion> = /* @__PURE__ */ new PairCache((from, to, action) => {
  if (from === to) return SAME;
  const special = rulesFor(from, to)?.conversion(from, to, action);
  if (special) return special;
  requireAlike(action, to, from);
  return affine(ratioBetween(from, to));
});
