/** How far predictions are from the truth. An error is a difference for points, and a gain for levels. */
import type { ErrorMetric, Score, SquaredErrorMetric } from "../../types/ml/metrics.js";
import type { ReductionOptions } from "../../types/reductions.js";
import {
  checkOptions,
  isAxis,
  isBoolean,
  map,
  ONE,
  operand,
  products,
  quantityOf,
  SAME,
  ShapeError,
  sizeOf,
  spellShape,
  stepOf,
  typedFunction,
  typedQuantity,
  type UnitRecord,
  ValueArray,
} from "../core/index.js";
import type { Quantity } from "../index.js";
import { max, mean, min, variance } from "../math/index.js";
import { floatsOf, readable, valueAt, widened } from "./columns.js";

type Values = number | ValueArray;

interface Pairs {
  /** In their own unit, and NaN wherever either of a pair is missing. */
  readonly actual: ValueArray;
  /** The size of each error, in `step`. */
  readonly errors: ValueArray;
  readonly step: UnitRecord;
  readonly options: ReductionOptions;
}

function readPairs(first: unknown, second: unknown, given: unknown): Pairs {
  const action = "score the predictions";
  const [truth, guess] = [readable(first, action), readable(second, action)];
  const options = checkOptions<ReductionOptions>(given, { axis: isAxis, skipNaN: isBoolean });
  const { record, shape } = truth;
  const converted = floatsOf(widened(guess, record, action));
  if (`${shape}` !== `${guess.shape}`) {
    throw new ShapeError(`Cannot ${action}: expected shape ${spellShape(shape)}, got ${spellShape(guess.shape)}`);
  }
  const [truths, guesses] = [floatsOf(truth), floatsOf(guess)];
  const [actual, errors] = [new Float64Array(sizeOf(shape)), new Float64Array(sizeOf(shape))];
  for (let row = 0; row < actual.length; row++) {
    const x = valueAt(truths, row);
    const isMissing = Number.isNaN(x) || Number.isNaN(valueAt(guesses, row));
    const error = Math.abs(valueAt(converted, row) - x);
    actual[row] = isMissing ? Number.NaN : x;
    // A negative power is NaN as a level, yet it is not missing, and `skipNaN` must not excuse it.
    errors[row] = Number.isNaN(error) && !isMissing ? Infinity : error;
  }
  return {
    actual: new ValueArray(actual, shape),
    errors: new ValueArray(errors, shape),
    step: stepOf(record),
    options,
  };
}

function each(values: Values, f: (x: number, index: number) => number): Values {
  return typeof values === "number" ? f(values, 0) : new ValueArray(values.data.map(f), values.shape);
}

/** Runs a reduction of measurand/math on bare values. */
function reduced(
  reduction: (values: Quantity<Float64Array>, options: ReductionOptions) => unknown,
  values: Values,
  options: ReductionOptions,
): Values {
  return floatsOf(operand(reduction(typedQuantity(quantityOf(values, ONE)), options), "reduce"));
}

function meanSquare({ errors, options }: Pairs): Values {
  const squares = each(errors, (x) => x * x);
  return reduced(mean, squares, options);
}

/**
 * The mean size of the errors, in the unit of the actual values.
 *
 * @example
 * meanAbsoluteError(Celsius([20, 30]), Fahrenheit([68, 95])); // 2.5 Δ°C
 */
export const meanAbsoluteError: ErrorMetric = /* @__PURE__ */ typedFunction((actual, predicted, given) => {
  const { errors, step, options } = readPairs(actual, predicted, given);
  return quantityOf(reduced(mean, errors, options), step);
});

/** The mean square of the errors, in the square of the unit of the actual values. */
export const meanSquaredError: SquaredErrorMetric = /* @__PURE__ */ typedFunction((actual, predicted, options) => {
  const pairs = readPairs(actual, predicted, options);
  const { unit, result } = products.get(pairs.step, pairs.step, "square the errors");
  return quantityOf(map(result ?? SAME, meanSquare(pairs)), unit);
});

/** The root of the errors' mean square, in the unit of the actual values. */
export const rootMeanSquaredError: ErrorMetric = /* @__PURE__ */ typedFunction((actual, predicted, options) => {
  const pairs = readPairs(actual, predicted, options);
  return quantityOf(each(meanSquare(pairs), Math.sqrt), pairs.step);
});

/**
 * The coefficient of determination: 1 for perfect predictions, 0 for those no better than the mean, and less for worse.
 * It is NaN where the actual values do not vary.
 */
export const rSquared: Score = /* @__PURE__ */ typedFunction((first, second, given) => {
  const pairs = readPairs(first, second, given);
  const { actual, options } = pairs;
  const spread = reduced(variance, actual, options);
  // The variance of equal values can be a rounding error above zero, so their extremes are compared.
  const extreme = (reduction: typeof min) => (actual.data.length ? reduced(reduction, actual, options) : spread);
  const [least, greatest] = [extreme(min), extreme(max)];
  const score = (error: number, i: number) =>
    valueAt(least, i) < valueAt(greatest, i) ? 1 - error / valueAt(spread, i) : Number.NaN;
  return quantityOf(each(meanSquare(pairs), score), ONE);
});
