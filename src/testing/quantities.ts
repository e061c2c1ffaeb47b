/** Arbitrary quantities, scalar and array. */
import type { Marked, QuantityLike } from "../../types/quantity.js";
import type { UnitOf } from "../../types/unit.js";
import { dimensionRecord } from "../core/dimension.js";
import {
  type Check,
  checkOptions,
  isOneOf,
  isUnit,
  MAX_AXES,
  operand,
  QuantityRecord,
  quantityOf,
  type Shape,
  sizeOf,
  unitRecord,
  ValueArray,
} from "../core/index.js";
import { Angle, Degree, type Dimension, InvalidArgumentError, type Quantity, type WithMagnitude } from "../index.js";
import { intervalIn } from "./bounds.js";
import { arbitraryDimension } from "./dimensions.js";
import { type Arbitrary, typedArbitrary } from "./fast-check.js";
import { arbitrarySample, type Choice } from "./samples.js";
import { unitsOf } from "./units.js";

/** A scalar of the dimension of `Q`, in any unit. */
type Bound<Q extends QuantityLike> =
  | Marked<Pick<Q["~nature"], "dimension" | "kind">, string, number>
  | (Q["~nature"]["dimension"] extends "1" ? number : never);

interface Range<Q extends QuantityLike> {
  /** The least quantity that may come out. */
  readonly min?: Bound<Q> | undefined;
  /** The greatest quantity that may come out. */
  readonly max?: Bound<Q> | undefined;
}

type Precision = "float64" | "float32";

interface ArrayRange<Q extends QuantityLike, P extends Precision> extends Range<Q> {
  /** The length of each axis. If omitted, there are one to three axes of one to four values. */
  readonly shape?: readonly number[] | undefined;
  /** "float64" if omitted. */
  readonly precision?: P | undefined;
}

interface Limits {
  readonly min?: unknown;
  readonly max?: unknown;
}

const ACTION = "generate quantities";
const MAX_SIZE = 2 ** 20;

const isBound: Check = (value) => {
  const magnitude = value instanceof QuantityRecord ? value.mag : value;
  return typeof magnitude === "number" && !Number.isNaN(magnitude) ? undefined : "a scalar quantity other than NaN";
};

const isShape: Check = (value) =>
  Array.isArray(value) &&
  value.length <= MAX_AXES &&
  [...value].every((length) => Number.isInteger(length) && length >= 0) &&
  sizeOf(value) <= MAX_SIZE
    ? undefined
    : "a list of whole lengths, for at most 2^20 values";

/** The units that the quantities may be in, less those in which no float lies within the bounds. */
function choicesOf(source: unknown, limits: Limits, isSingle: boolean): Choice[] {
  const units = isUnit(source) ? [unitRecord(source, ACTION)] : unitsOf(dimensionRecord(source, ACTION));
  const [min, max] = [limits.min, limits.max].map((bound) => (bound === undefined ? bound : operand(bound, ACTION)));
  const choices = units.flatMap((unit) => {
    const interval = intervalIn(unit, { min, max }, isSingle);
    return interval ? { unit, interval } : [];
  });
  if (choices.length > 0) return choices;
  throw new InvalidArgumentError(
    `Cannot ${ACTION}: no finite ${isSingle ? "float32" : "float"} lies from ${min ?? "-Infinity"} to ${max ?? "Infinity"}. Check that min is below max`,
  );
}

/**
 * Finite scalar quantities in any unit of a dimension, in one given unit, or of any dimension. They shrink towards the
 * SI unit and small whole magnitudes.
 *
 * @example
 * arbitraryQuantity(Mass, { min: Gram(1), max: Tonne(2) }); // 3.7 lb, 120 g, …
 */
export function arbitraryQuantity<Q extends QuantityLike>(
  of: Dimension<Q> | UnitOf<Q>,
  options?: NoInfer<Range<Q>>,
): Arbitrary<Q>;
export function arbitraryQuantity(): Arbitrary<Quantity>;
export function arbitraryQuantity(...given: unknown[]): object {
  if (given.length === 0) return arbitraryDimension().chain((dimension) => arbitraryQuantity(dimension));
  const limits = checkOptions<Limits>(given[1], { min: isBound, max: isBound });
  return arbitrarySample(choicesOf(given[0], limits, false), []).map(({ unit, values }) =>
    quantityOf(values[0] as number, unit),
  );
}

/**
 * Array quantities, whose values are drawn as those of `arbitraryQuantity` are. They shrink towards small shapes too.
 *
 * @example
 * arbitraryArrayQuantity(Velocity, { shape: [3], precision: "float32" }); // a Velocity<Float32Array>
 */
export function arbitraryArrayQuantity<Q extends QuantityLike, P extends Precision = "float64">(
  of: Dimension<Q> | UnitOf<Q>,
  options?: ArrayRange<NoInfer<Q>, P>,
): Arbitrary<WithMagnitude<Q, P extends "float32" ? Float32Array : Float64Array>> {
  const checked = checkOptions<Limits & { shape?: Shape; precision?: Precision }>(options, {
    min: isBound,
    max: isBound,
    shape: isShape,
    precision: isOneOf({ float32: 0, float64: 0 }),
  });
  const isSingle = checked.precision === "float32";
  const samples = arbitrarySample(choicesOf(of, checked, isSingle), checked.shape && [...checked.shape]);
  return typedArbitrary(
    samples.map(({ unit, shape, values }) =>
      quantityOf(new ValueArray(new (isSingle ? Float32Array : Float64Array)(values), shape), unit),
    ),
  );
}

/**
 * Angles in any unit, from −360° to 360° unless other bounds are given.
 *
 * @example
 * arbitraryAngle({ min: Degree(0), max: Degree(90) }); // 0.3 rad, 45°, 1200 arcmin, …
 */
export function arbitraryAngle(options?: Range<Angle>): Arbitrary<Angle> {
  const { min = Degree(-360), max = Degree(360) } = checkOptions<Range<Angle>>(options, { min: isBound, max: isBound });
  return arbitraryQuantity(Angle, { min, max });
}
