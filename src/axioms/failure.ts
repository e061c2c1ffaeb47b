/** Judges a value by a rule, and words the failure. */
import {
  describe,
  type MeasurandError,
  mismatch,
  ONE,
  QuantityRecord,
  quantityOf,
  reject,
  ScaleError,
  type Shape,
  spellShape,
  type UnitRecord,
  unitOfDimension,
  ValueArray,
} from "../core/index.js";
import { ValidationError } from "./guard-errors.js";
import { blameAt, firstFailure, type Rule, Target } from "./rule.js";

/** Makes the error, given what was being done: "pass x to f". */
export type Failure = (action: string) => MeasurandError;

/** The value as a quantity, if it is one or a plain number. */
export function asQuantity(value: unknown): QuantityRecord | undefined {
  if (value instanceof QuantityRecord) return value;
  return typeof value === "number" ? new QuantityRecord(value, ONE) : undefined;
}

/** A quantity that has passed, under the very unit that was asked for: kg·m/s² becomes N. No value is touched. */
export function relabelled(rule: Rule, quantity: QuantityRecord): QuantityRecord {
  const unit = rule.targets.find((target) => target.admits(quantity.record))?.unit;
  return unit && unit !== quantity.record ? quantityOf(quantity.value, unit) : quantity;
}

function indexAt(shape: Shape, offset: number): number[] {
  let rest = offset;
  const index = [...shape];
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    const length = shape[axis] as number;
    index[axis] = rest % length;
    rest = Math.floor(rest / length);
  }
  return index;
}

function offTarget(action: string, target: Target, given: UnitRecord): MeasurandError {
  const wanted = target.unit ?? unitOfDimension(target.dimension);
  if (!target.covers(given.dimension)) return mismatch(action, wanted, given);
  const start = `Cannot ${action}: expected ${target.text}, got`;
  if (target.unit && (given.role === wanted.role || given.role === "plain"))
    return new ValidationError(`${start} ${given.symbol}. Convert it with .to(unit)`, target.text, undefined);
  const takes = target.unit?.role ?? target.dimension.details.admits ?? "plain";
  const advice =
    takes !== "plain" && (takes === "difference" || given.role === "difference")
      ? "Points and differences do not convert"
      : `Convert it to ${wanted.symbol} with .to(unit)`;
  return new ScaleError(`${start} a ${given.role} (${given.symbol}). ${advice}`);
}

function notAQuantity(action: string, rule: Rule, value: unknown): MeasurandError {
  try {
    // In its own words, `reject` tells a quantity of another copy of the package.
    const isForeign = describe(value).startsWith("the quantity");
    return reject(action, isForeign ? "a quantity" : `a quantity (${rule.text})`, value);
  } catch (error) {
    return error as MeasurandError;
  }
}

export function failureOf(rule: Rule, value: unknown): Failure | undefined {
  const quantity = asQuantity(value);
  if (!quantity) return (action) => notAQuantity(action, rule, value);
  const judgement = rule.judge(quantity);
  const offset = firstFailure(judgement.verdict);
  if (offset < 0) return undefined;
  return (action) => {
    const { clause, isElement } = blameAt(rule, judgement, offset);
    if (clause instanceof Target) return offTarget(action, clause, quantity.record);
    const { shape } = quantity;
    const index = isElement ? indexAt(shape, offset) : undefined;
    const given = index
      ? `${quantity.at(...index)} at index ${spellShape(index)}`
      : quantity.value instanceof ValueArray
        ? `an array of shape ${spellShape(shape)} in ${quantity.record.symbol}`
        : `${quantity}`;
    return new ValidationError(`Cannot ${action}: expected ${clause.text}, got ${given}`, clause.text, index);
  };
}
