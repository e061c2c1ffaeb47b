/** Arbitrary units, named and derived. */
import type { QuantityLike } from "../../types/quantity.js";
import { coherentUnit, multiplyUnits, ONE } from "../core/compound.js";
import {
  type DimensionRecord,
  dimensionOfSignature,
  dimensionRecord,
  multiplyDimensions,
  typedDimension,
} from "../core/dimension.js";
import { conversions, typedUnit, type UnitRecord, unitRecord } from "../core/index.js";
import { belongsTo } from "../core/relabel.js";
import { baseOf, type Dimension, LimitError, type Quantity, type Unit, unitsIn } from "../index.js";
import { arbitraryDimension } from "./dimensions.js";
import { type Arbitrary, fastCheck } from "./fast-check.js";

/** Force, energy, power, pressure and voltage: the dimensions of the named factor that a derived unit may have. */
const FACTORS = ["kg m s^-2", "kg m^2 s^-2", "kg m^2 s^-3", "kg m^-1 s^-2", "kg m^2 s^-3 A^-1"];

/** How far a derived unit's size may be from the SI's, so that products of its quantities stay within a float. */
const MAX_DECADES = 60;

/** The units that fit the dimension's type, with the coherent SI unit first. */
export function unitsOf(dimension: DimensionRecord): UnitRecord[] {
  const typed = typedDimension(dimension);
  const fits = (unit: UnitRecord) =>
    belongsTo(unit, dimension) &&
    (unit.role === "plain" || unit.role === dimension.details.admits) &&
    // A unit that counts downwards, as the stellar magnitude does, cannot be ordered against the others.
    unit.factor.ratio[0] > 0n;
  const named = [baseOf(typed), ...unitsIn(typed)].map((unit) => unitRecord(unit, "list"));
  return [...new Set(named)].filter(fits);
}

/**
 * The named units of a dimension, or of any. They shrink to the SI unit. Points come only from a dimension whose type
 * holds them, such as `TemperaturePoint`, and levels never do.
 *
 * @example
 * arbitraryUnit(Length); // ft, km, pc, …
 */
export function arbitraryUnit<Q extends QuantityLike>(dimension: Dimension<Q>): Arbitrary<Unit<Q>>;
export function arbitraryUnit(): Arbitrary<Unit<Quantity>>;
export function arbitraryUnit(...given: unknown[]): object {
  if (given.length === 0) return arbitraryDimension().chain((dimension) => arbitraryUnit(dimension));
  const units = unitsOf(dimensionRecord(given[0], "generate units"));
  return fastCheck()
    .constantFrom(...units)
    .map((unit) => typedUnit(unit));
}

/** `factor`, times the powers of one unit for each axis that it takes to make up the dimension. */
function completed(dimension: DimensionRecord, factor: UnitRecord, units: ReadonlyMap<string, UnitRecord>): UnitRecord {
  const coherent = coherentUnit(dimensionOfSignature(dimension.signature));
  try {
    const product = multiplyDimensions(dimension, factor.dimension, -1).terms.reduce(
      (unit, [axis, twelfths]) => multiplyUnits(unit, units.get(axis) as UnitRecord, twelfths / 12),
      multiplyUnits(ONE, factor, 1),
    );
    const size = conversions.get(product, coherent, "convert").float(1);
    return Math.abs(Math.log10(size)) <= MAX_DECADES ? product : coherent;
  } catch (error) {
    if (error instanceof LimitError) return coherent;
    throw error;
  }
}

/**
 * Products of powers of named units that make up a dimension, or any. They have no kind, and shrink to SI base units.
 *
 * @example
 * arbitraryDerivedUnit(Velocity); // fur/wk, hp·s²/(lb·ft), …
 */
export function arbitraryDerivedUnit<Q extends QuantityLike>(dimension: Dimension<Q>): Arbitrary<Unit<Q>>;
export function arbitraryDerivedUnit(): Arbitrary<Unit<Quantity>>;
export function arbitraryDerivedUnit(...given: unknown[]): object {
  if (given.length === 0) return arbitraryDimension().chain((dimension) => arbitraryDerivedUnit(dimension));
  const dimension = dimensionRecord(given[0], "generate units");
  const fc = fastCheck();
  const factors = FACTORS.map(dimensionOfSignature);
  const axes = new Set([dimension, ...factors].flatMap(({ terms }) => terms.map(([axis]) => axis)));
  const choices = [...axes].map((axis) =>
    fc.constantFrom(...unitsOf(dimensionOfSignature(axis))).map((unit) => [axis, unit] as const),
  );
  const factor = fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(ONE), weight: 2 },
    fc.constantFrom(...factors.flatMap(unitsOf)),
  );
  return fc
    .tuple(factor, ...choices)
    .map(([named, ...units]) => typedUnit(completed(dimension, named, new Map(units))));
}
