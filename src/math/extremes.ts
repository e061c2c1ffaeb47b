/** Functions of several like quantities. Each result is in the first argument's unit. */
import type { Choice, Clamp, Hypotenuse } from "../../types/functions.js";
import {
  apply,
  type Binary,
  Exact,
  InvalidArgumentError,
  operand,
  plainSum,
  type QuantityRecord,
  requireLinear,
} from "../core/index.js";
import { typedFunction } from "./lift.js";

const LESSER: Binary = { float: (a, b) => Math.min(a, b), exact: (a, b) => Exact.min(a, b) };
const GREATER: Binary = { float: (a, b) => Math.max(a, b), exact: (a, b) => Exact.max(a, b) };
const FIRST: Binary = { float: (a) => a, exact: (a) => a };
const HYPOTENUSE: Binary = { float: (a, b) => Math.hypot(a, b), exact: (a, b) => Exact.hypot(a, b) };

function choose(operation: Binary, first: unknown, others: unknown[]): QuantityRecord {
  return others.reduce<QuantityRecord>(
    (best, value) => {
      const other = operand(value, "compare");
      // Decided before converting: a negative power loses to a level, though it is NaN in that level's unit.
      const stays = operation === LESSER ? best.lt(other) : best.gt(other);
      return apply(plainSum(best.record, other.record, "compare", stays ? FIRST : operation), best, other);
    },
    operand(first, "compare"),
  );
}

/** The least of its arguments; NaN if any is. */
export const min: Choice = /* @__PURE__ */ typedFunction((first, ...others) => choose(LESSER, first, others));

/** The greatest of its arguments; NaN if any is. */
export const max: Choice = /* @__PURE__ */ typedFunction((first, ...others) => choose(GREATER, first, others));

/** `x`, or the nearer of the bounds if it lies outside them. */
export const clamp: Clamp = /* @__PURE__ */ typedFunction((x, low, high) => {
  const result = choose(LESSER, choose(GREATER, x, [low]), [high]);
  if (operand(low, "clamp").gt(high)) {
    throw new InvalidArgumentError(`Cannot clamp: the lower bound, ${low}, is above the upper, ${high}`);
  }
  return result;
});

/** The square root of the sum of its arguments' squares, with no overflow on the way. */
export const hypot: Hypotenuse = /* @__PURE__ */ typedFunction((first, ...others) =>
  others.reduce<QuantityRecord>((total, value) => {
    const side = operand(value, "take hypot");
    requireLinear(side.record, "take hypot of");
    return apply(plainSum(total.record, side.record, "take hypot", HYPOTENUSE), total, side);
  }, operand(first, "take hypot").abs()),
);
