/** How far values lie from their mean. That is a difference for points, and a gain for levels. */
import type { Deviation, SpreadOptions, Variance } from "../../types/reductions.js";
import {
  checkOptions,
  isAxis,
  isBoolean,
  isWhole,
  map,
  operand,
  products,
  type QuantityRecord,
  quantityOf,
  SAME,
  stepOf,
  typedFunction,
  type Unary,
} from "../core/index.js";
import { Lanes, reduce } from "./lanes.js";
import { countOf, sumOf, sumOfSquares } from "./pairwise.js";
import { reduceTensor } from "./reduction.js";

/** Two passes, so that a large mean costs no digits. `conversion` takes the result before it is rounded to Float32. */
function spread(
  quantity: QuantityRecord,
  options: unknown,
  name: "variance" | "deviation",
  action: string,
  conversion: Unary = SAME,
) {
  const checks = { axis: isAxis, skipNaN: isBoolean, ddof: isWhole(0, 2 ** 30) };
  const { axis, skipNaN = false, ddof = 0 } = checkOptions<SpreadOptions>(options, checks);
  const tensor = reduceTensor(quantity, [name, ddof], { axis, skipNaN }, action);
  if (tensor) return map(conversion, tensor);
  const finish = name === "deviation" ? Math.sqrt : conversion.float;
  return reduce(new Lanes(quantity.value, axis, action), axis, (lane) => {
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
  return quantityOf(spread(quantity, options, "deviation", action), stepOf(quantity.record));
});

/** The square of `std`. */
export const variance: Variance = /* @__PURE__ */ typedFunction((values, options) => {
  const action = "take a variance";
  const quantity = operand(values, action);
  const step = stepOf(quantity.record);
  const { unit, result } = products.get(step, step, action);
  return quantityOf(spread(quantity, options, "variance", action, result), unit);
});
