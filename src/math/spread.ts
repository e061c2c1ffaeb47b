/** How far values lie from their mean. That is a difference for points, and a gain for levels. */
import type { Deviation, SpreadOptions, Variance } from "../../types/reductions.js";
import {
  checkOptions,
  isAxis,
  isBoolean,
  isWhole,
  operand,
  type QuantityRecord,
  quantityOf,
  stepOf,
  typedFunction,
} from "../core/index.js";
import { Lanes, reduce } from "./lanes.js";
import { countOf, sumOf, sumOfSquares } from "./pairwise.js";

/** Two passes, so that a large mean costs no digits. `finish` takes the variance before it is rounded to Float32. */
function spread({ value }: QuantityRecord, options: unknown, action: string, finish: (variance: number) => number) {
  const checks = { axis: isAxis, skipNaN: isBoolean, ddof: isWhole(0, 2 ** 30) };
  const { axis, skipNaN = false, ddof = 0 } = checkOptions<SpreadOptions>(options, checks);
  return reduce(new Lanes(value, axis, action), axis, (lane) => {
    const count = countOf(lane, skipNaN);
    // With too few values NumPy's nanvar gives NaN, while its var divides by zero.
    if (skipNaN && count <= ddof) return Number.NaN;
    return finish(sumOfSquares(lane, skipNaN, sumOf(lane, skipNaN) / count) / Math.max(count - ddof, 0));
  });
}

/**
 * The standard deviation: of a population, or with `ddof: 1` of a sample.
 *
 * @example
 * std(Celsius([18, 22])); // 2 Δ°C
 */
export const std: Deviation = /* @__PURE__ */ typedFunction((values, options) => {
  const action = "take a standard deviation";
  const quantity = operand(values, action);
  return quantityOf(spread(quantity, options, action, Math.sqrt), stepOf(quantity.record));
});

/** The square of `std`. */
export const variance: Variance = /* @__PURE__ */ typedFunction((values, options) => {
  const action = "take a variance";
  const quantity = operand(values, action);
  const square = quantityOf(1, stepOf(quantity.record)).pow(2);
  const factor = square.mag as number;
  return quantityOf(
    spread(quantity, options, action, (x) => x * factor),
    square.record,
  );
});
