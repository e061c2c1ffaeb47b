/** Functions of several like quantities. Each result is in the first argument's unit. */
import type { Choice, Clamp, Hypotenuse } from "../../types/functions.js";
import {
  apply,
  type Binary,
  Exact,
  InvalidArgumentError,
  isList,
  operand,
  ordering,
  plainSum,
  type QuantityRecord,
  requireLinear,
  SAME,
  typedFunction,
  type Unary,
} from "../core/index.js";
import { extreme } from "./order.js";

const HYPOTENUSE: Binary = { float: (a, b) => Math.hypot(a, b), exact: (a, b) => Exact.hypot(a, b), form: ["hypot"] };
const LESSER: Binary = { float: (a, b) => Math.min(a, b), exact: (a, b) => Exact.min(a, b), form: ["lesser"] };
const GREATER: Binary = { float: (a, b) => Math.max(a, b), exact: (a, b) => Exact.max(a, b), form: ["greater"] };

/** Decides before it converts: a negative power loses to a level, though it is NaN in that level's unit. */
function choosing(operation: Binary, order: Binary, toLeft: Unary): Binary {
  const keeps = operation === LESSER ? -1 : 1;
  return {
    form: ["converted", operation, toLeft],
    float: (a, b) => (order.float(a, b) === keeps ? a : operation.float(a, toLeft.float(b))),
    exact: (a, b) => (order.exact(a, b).eq(keeps) ? a : operation.exact(a, toLeft.exact(b))),
  };
}

function choose(operation: Binary, first: unknown, others: unknown[]): QuantityRecord {
  return others.reduce<QuantityRecord>(
    (best, value) => {
      const other = operand(value, "compare");
      const order = ordering(best.record, other.record).operation;
      const plan = plainSum(best.record, other.record, "compare", operation);
      return apply(
        plan.right === SAME ? plan : { ...plan, right: SAME, operation: choosing(operation, order, plan.right) },
        best,
        other,
      );
    },
    operand(first, "compare"),
  );
}

/** A quantity has a `mag`, also if it is from another copy of the package, or stored. */
function isOptions(value: unknown): boolean {
  return typeof value === "object" && value !== null && !isList(value) && !("mag" in value);
}

function choice(operation: Binary, sign: number): Choice {
  return typedFunction((first, ...others) =>
    others.length < 2 && others.every(isOptions) ? extreme(first, others[0], sign) : choose(operation, first, others),
  );
}

/**
 * The least of one quantity's values, or of several quantities element by element. It is NaN if any is.
 *
 * @example
 * min(Meter([3, 1, 2])); // 1 m
 * min(Meter([3, 1, 2]), Meter(2)); // [2, 1, 2] m
 */
export const min: Choice = /* @__PURE__ */ choice(LESSER, -1);

/** As `min`, but the greatest. */
export const max: Choice = /* @__PURE__ */ choice(GREATER, 1);

/** `x`, or the nearer of the bounds if it lies outside them. */
export const clamp: Clamp = /* @__PURE__ */ typedFunction((x, low, high) => {
  const result = choose(LESSER, choose(GREATER, x, [low]), [high]);
  const isCrossed = operand(low, "clamp").gt(high);
  // Bounds that are tensors may have no values yet. Where they cross, the upper one wins.
  if (isCrossed instanceof Uint8Array ? isCrossed.includes(1) : isCrossed === true) {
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
