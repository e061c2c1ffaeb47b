/** Runs plans on quantities: the general case of each method, whatever the operands hold. */
import type { Mask, OutputOptions } from "../../types/array.js";
import { reject } from "./argument.js";
import { engineOf, ValueArray } from "./array.js";
import { closeness, comparisons } from "./comparison.js";
import { ONE } from "./compound.js";
import { conversions, requireAlike } from "./conversion.js";
import { InvalidArgumentError } from "./errors.js";
import type { PairCache } from "./pair-cache.js";
import { isWithin, type Plan, run } from "./plan.js";
import { powerOf, type Recast } from "./product.js";
import { QuantityRecord, quantityOf } from "./quantity.js";
import { relabel } from "./relabel.js";
import { plainSum } from "./sum.js";
import { requireLinear, type UnitRecord } from "./unit-record.js";
import { type AnyValue, floatOf, map, REMAINDER, SAME, type Unary, type Value } from "./value.js";
import { wrapping } from "./wrapping.js";

export type Options = OutputOptions | undefined;

/** The outcome of a test on scalars, on arrays, or on tensors. */
export type Truth = boolean | Mask | QuantityRecord;

/** The outcome, for code that must read it. */
export function readTruth(truth: Truth): boolean | Mask {
  if (!(truth instanceof QuantityRecord)) return truth;
  throw new InvalidArgumentError("Cannot check a tensor: expected a scalar or an array. Pass await x.toQuantity()");
}

function outOf(options: Options): unknown {
  if (options === undefined) return undefined;
  const isFine = typeof options === "object" && options && Object.keys(options).every((name) => name === "out");
  return isFine ? options.out : reject("read the options", "{ out }", options);
}

/** The quantity that an argument stands for. A plain number is a dimensionless one. */
export function operand(value: unknown, action: string): QuantityRecord {
  if (value instanceof QuantityRecord) return value;
  return typeof value === "number" ? new QuantityRecord(value, ONE) : reject(action, "a quantity", value);
}

/** The magnitude of a quantity that must be no array. */
export function scalarOf(quantity: QuantityRecord, action: string): Value {
  const { value } = quantity;
  return value instanceof ValueArray ? reject(action, "a single value", quantity) : value;
}

/** Checks an exponent, or its denominator. */
export function powerTerm(value: unknown, isDenominator?: boolean): number {
  if (typeof value !== "number") reject("raise to a power", "a number", value);
  if (isDenominator && !(Number.isInteger(value) && value > 0)) reject("take a root", "a whole number above 0", value);
  return value;
}

export function inUnit(quantity: QuantityRecord, unit: UnitRecord, action: string, options?: Options): QuantityRecord {
  return quantityOf(map(conversions.get(quantity.record, unit, action), quantity.value, outOf(options)), unit);
}

export function follow({ conversion, unit }: Recast, { value }: QuantityRecord): QuantityRecord {
  return quantityOf(conversion === SAME ? value : map(conversion, value), unit);
}

/** The magnitude to use beside `other`: a float gives its decimal digits, before any conversion, to an exact partner. */
function beside(quantity: QuantityRecord, other: QuantityRecord): AnyValue {
  return (typeof other.value !== "number" && other.exact && quantity.exactValue) || quantity.value;
}

export function apply(plan: Plan, left: QuantityRecord, right: QuantityRecord, options?: Options): QuantityRecord {
  return quantityOf(run(plan, beside(left, right), beside(right, left), outOf(options)), plan.unit);
}

/** Whether the plan's outcome is from `low` to `high`. */
export function test(plan: Plan, left: QuantityRecord, right: QuantityRecord, low: number, high: number): Truth {
  const engine = engineOf(left.value) ?? engineOf(right.value);
  return (engine?.isWithin ?? isWithin)(plan, beside(left, right), beside(right, left), low, high);
}

export function planned(
  plans: PairCache<Plan>,
  action: string,
  left: QuantityRecord,
  other: unknown,
  options: Options,
): QuantityRecord {
  const right = operand(other, action);
  return apply(plans.get(left.record, right.record, action), left, right, options);
}

export function product(
  plans: PairCache<Plan>,
  action: string,
  left: QuantityRecord,
  other: unknown,
  options: Options,
): QuantityRecord {
  if (typeof other !== "number") return planned(plans, action, left, other, options);
  // A plain number only scales: the unit and its kind stay.
  requireLinear(left.record, action);
  return quantityOf(run(plans.get(ONE, ONE, action), left.value, other, outOf(options)), left.record);
}

export function scaled(quantity: QuantityRecord, operation: Unary, action: string, options: Options): QuantityRecord {
  requireLinear(quantity.record, action);
  return quantityOf(map(operation, quantity.value, outOf(options)), quantity.record);
}

export function raise(
  { value, record }: QuantityRecord,
  exponent: unknown,
  denominator: unknown = 1,
  options?: Options,
): QuantityRecord {
  const plan = powerOf(record, powerTerm(exponent), powerTerm(denominator, true));
  return quantityOf(run(plan, value, 0, outOf(options)), plan.unit);
}

/** The other operand, which like the first must have a true zero. */
function linearOperand(first: QuantityRecord, other: unknown, action: string): QuantityRecord {
  const second = operand(other, action);
  requireLinear(first.record, action);
  requireLinear(second.record, action);
  requireAlike(action, first.record, second.record);
  return second;
}

export function remainder(dividend: QuantityRecord, other: unknown, options: Options): QuantityRecord {
  const action = "take a remainder of";
  const divisor = linearOperand(dividend, other, action);
  const plan = plainSum(dividend.record, divisor.record, action, REMAINDER);
  // In the smaller unit, where whole numbers stay whole: six minutes are no exact fraction of an hour.
  const inSmaller = Math.abs(plan.right.float(1)) < 1 && {
    left: conversions.get(dividend.record, divisor.record, action),
    right: SAME,
    result: plan.right,
  };
  return apply({ ...plan, ...inSmaller, isSharp: true }, dividend, divisor, options);
}

export function wrap(quantity: QuantityRecord, min: unknown, max: unknown): QuantityRecord {
  const unit = quantity.record;
  const end = (given: unknown) => {
    const bound = linearOperand(quantity, given, "wrap");
    return inUnit(quantityOf(beside(bound, quantity), bound.record), unit, "wrap");
  };
  const [low, high] = [end(min), end(max)];
  const span = floatOf(scalarOf(high.sub(low), "wrap"));
  if (!(span > 0 && span < Infinity)) {
    throw new InvalidArgumentError(`Cannot wrap: expected a finite range from low to high, got ${low} to ${high}`);
  }
  return apply({ left: SAME, right: SAME, operation: wrapping(high.value as Value), unit }, quantity, low);
}

export function areClose(left: QuantityRecord, other: unknown, tolerance: unknown): Truth {
  const action = "compare";
  const right = operand(other, action);
  const { record } = left;
  const isRelative = typeof tolerance === "number";
  comparisons.get(record, right.record, action);
  // A relative tolerance needs a true zero, so points and levels are judged by their linear quantities.
  const unit = isRelative && !record.linear ? relabel(record, record.dimension).unit : record;
  const step = unit.linear ? unit : (unit.scale?.step as UnitRecord);
  const absolute = isRelative
    ? 0
    : scalarOf(inUnit(linearOperand(quantityOf(0, step), tolerance, action), step, action), action);
  const plan = {
    left: conversions.get(record, unit, action),
    right: conversions.get(right.record, unit, action),
    operation: closeness(Math.abs(floatOf(absolute)), isRelative ? Math.abs(tolerance) : 0),
    unit,
    isSharp: true,
  };
  return test(plan, left, right, 0, 0);
}
