/** A plan is what is left of an operation once its units are checked. It runs on floats, decimals and arrays alike. */
import type { Mask } from "../../types/array.js";
import { allocate, engineOf, type Shape, ValueArray } from "./array.js";
import { asArray, broadcast, broadcastShapes, elementwise, type Steps } from "./broadcast.js";
import type { UnitRecord } from "./unit-record.js";
import { type AnyValue, type Binary, combine, floatOf, map, SAME, type Unary } from "./value.js";

/** Convert each operand, apply the operation and then `result`, and the outcome is in `unit`. */
export interface Plan {
  readonly left: Unary;
  readonly right: Unary;
  readonly operation: Binary;
  readonly result?: Unary | undefined;
  readonly unit: UnitRecord;
  /** Set where the last digit of an operand can change the outcome greatly. Arrays then convert as scalars do. */
  readonly isSharp?: boolean;
  /** The plan as it runs on arrays: with both operands arrays, with the left a scalar, and with the right. */
  steps?: Steps[];
}

/** The steps, and the operands to run them on. A scalar is converted once, before the loop. */
function prepare(plan: Plan, a: AnyValue, b: AnyValue): [Steps, ValueArray | number, ValueArray | number] {
  const x = a instanceof ValueArray ? a : floatOf(map(plan.left, a));
  const y = b instanceof ValueArray ? b : floatOf(map(plan.right, b));
  const step = (conversion: Unary, operand?: unknown) =>
    typeof operand === "number" ? SAME.float : (!plan.isSharp && conversion.bulk) || conversion.float;
  plan.steps ??= [];
  const variant = typeof x === "number" ? 1 : typeof y === "number" ? 2 : 0;
  plan.steps[variant] ??= {
    left: step(plan.left, x),
    right: step(plan.right, y),
    combine: plan.operation.float,
    finish: step(plan.result ?? SAME),
  };
  return [plan.steps[variant], x, y];
}

export function run(plan: Plan, a: AnyValue, b: AnyValue, out?: unknown): AnyValue {
  if (a instanceof ValueArray || b instanceof ValueArray) {
    return (engineOf(a) ?? engineOf(b))?.run(plan, a, b, out) ?? elementwise(...prepare(plan, a, b), out);
  }
  return map(plan.result ?? SAME, combine(plan.operation, map(plan.left, a), map(plan.right, b)));
}

export function maskOf(data: Uint8Array, shape: Shape): Mask {
  return Object.defineProperty(data, "shape", { value: Object.freeze([...shape]) }) as Mask;
}

/** Whether the outcome, or each of an array's, is from `low` to `high`. */
export function isWithin(plan: Plan, a: AnyValue, b: AnyValue, low: number, high: number): boolean | Mask {
  const test = (x: number) => +(x >= low && x <= high);
  if (!(a instanceof ValueArray || b instanceof ValueArray)) return !!test(floatOf(run(plan, a, b) as number));
  const [{ left, right, combine }, x, y] = prepare(plan, a, b);
  const [first, second] = [asArray(x), asArray(y)];
  const shape = broadcastShapes(first.shape, second.shape);
  const data = allocate(Uint8Array, shape);
  broadcast({ left, right, combine, finish: test }, first, second, data, shape);
  return maskOf(data, shape);
}
