/** Runs what the core, measurand/math and measurand/linalg ask for, where an operand is a tensor. */
import {
  type AnyValue,
  broadcastShapes,
  type Engine,
  floatOf,
  InvalidArgumentError,
  map,
  ONE,
  type Plan,
  SAME,
  type Shape,
  type Unary,
  ValueArray,
} from "../core/index.js";
import { matmul } from "./float32.js";
import { applyBinary, applyUnary, isBeyondFloat32 } from "./operations.js";
import { constant, np, type Raw } from "./raw.js";
import { cumsum, reduce } from "./reductions.js";
import { rolled, slice, take } from "./selection.js";
import { TensorQuantity } from "./tensor-quantity.js";
import { commonDtype, rawOf, TensorValue } from "./tensor-value.js";

function refuseOutput(out: unknown): void {
  if (out !== undefined) throw new InvalidArgumentError("Cannot write a tensor to out: leave the option out");
}

/** The shape that the values broadcast to. jax-js would throw an error of its own, and leak its operands. */
function jointShape(...values: AnyValue[]): Shape {
  return values.reduce<Shape>((shape, x) => broadcastShapes(shape, x instanceof ValueArray ? x.shape : []), []);
}

function runPlan(plan: Plan, a: AnyValue, b: AnyValue): Raw {
  jointShape(a, b);
  const { form } = plan.operation;
  const [operation, right] = form?.[0] === "converted" ? [form[1], form[2]] : [plan.operation, plan.right];
  // What is no tensor converts as it does anywhere else: a scalar exactly.
  const early = (step: Unary, x: AnyValue) => (x instanceof TensorValue || step === SAME ? x : map(step, x));
  const [x, y] = [early(plan.left, a), early(right, b)];
  const dtype = commonDtype([x, y]);
  const isBeyond = [x, y].some((value) => !(value instanceof ValueArray) && isBeyondFloat32(floatOf(value)));
  const late = (step: Unary, value: AnyValue) =>
    applyUnary(value instanceof TensorValue ? step : SAME, rawOf(value, isBeyond ? np.float64 : dtype));
  const outcome = applyBinary(operation, late(plan.left, x), late(right, y));
  return applyUnary(plan.result ?? SAME, outcome).astype(dtype);
}

export const ENGINE: Engine = {
  quantity: (value, unit) => new TensorQuantity(value as never, unit),

  map(operation, value, out) {
    refuseOutput(out);
    return new TensorValue(applyUnary(operation, rawOf(value)));
  },

  run(plan, a, b, out) {
    refuseOutput(out);
    return new TensorValue(runPlan(plan, a, b));
  },

  isWithin(plan, a, b, low, high) {
    const outcome = runPlan(plan, a, b);
    const { dtype } = outcome;
    // The outcomes are whole numbers, and no range holds more than two. jax-js's `lessEqual` is true of NaN.
    const holds = np.logicalOr(outcome.ref.equal(constant(low, dtype)), outcome.equal(constant(high, dtype)));
    return ENGINE.quantity(new TensorValue(holds.astype(dtype)), ONE);
  },

  reduce: (reduction, value, axis, skipNaN) => new TensorValue(reduce(reduction, rawOf(value), axis, skipNaN)),
  cumsum: (value, axis, skipNaN, perDecade) => new TensorValue(cumsum(rawOf(value), axis, skipNaN, perDecade)),
  read: (value) => (value as TensorValue).read(),
  trace: (matrix) => new TensorValue(np.trace(rawOf(matrix))),
  reshape: (value, shape) => new TensorValue(rawOf(value).reshape([...shape])),
  transpose: (value, axes) => new TensorValue(rawOf(value).transpose([...axes])),
  slice: (value, selections) => new TensorValue(slice(rawOf(value), selections)),
  take: (value, axis, indices) => new TensorValue(take(rawOf(value), axis, indices)),
  isMissing: (value) => new TensorValue(np.isnan(rawOf(value)).astype(commonDtype([value]))),

  concatenate(values, shapes, axis) {
    const dtype = commonDtype(values);
    const parts = values.map((value, index) => rawOf(value, dtype).reshape([...(shapes[index] as Shape)]));
    return new TensorValue(np.concatenate(parts, axis));
  },

  where(mask, a, b) {
    jointShape(mask, a, b);
    const dtype = commonDtype(a instanceof ValueArray || b instanceof ValueArray ? [a, b] : [mask]);
    const holds = rawOf(mask).notEqual(constant(0, commonDtype([mask])));
    return new TensorValue(np.where(holds, rawOf(a, dtype), rawOf(b, dtype)));
  },

  matmul(a, b) {
    const dtype = commonDtype([a, b]);
    return new TensorValue(matmul(rawOf(a, dtype), rawOf(b, dtype)));
  },

  cross(a, b) {
    const dtype = commonDtype([a, b]);
    const term = (left: number, right: number) => rolled(rawOf(a, dtype), left).mul(rolled(rawOf(b, dtype), right));
    return new TensorValue(term(1, 2).sub(term(2, 1)));
  },
};
