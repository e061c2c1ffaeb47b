/** Measures of one array, in its own unit. */
import type { Norm, Trace } from "../../types/linalg.js";
import { allocate, checkOptions, isAxis, sizeOf, typedFunction } from "../core/index.js";
import { euclidean, total } from "./accumulate.js";
import { arrayResult, orderOf, resultOf, shapedOperand, wrongShapes } from "./operands.js";

/** The Euclidean length of all the values (for a matrix, the Frobenius norm), or an array of those along `axis`. */
export const norm: Norm = /* @__PURE__ */ typedFunction((given, options) => {
  const action = "take the norm of";
  const a = shapedOperand(given, action);
  const { value, shape } = a;
  const { axis } = checkOptions<{ axis?: number }>(options, {
    axis: isAxis,
  });
  const position = axis !== undefined && axis < 0 ? axis + shape.length : axis;
  const count = position === undefined ? sizeOf(shape) : shape[position];
  if (count === undefined) throw wrongShapes(action, `an array that has axis ${axis}`, a);
  if (value.engine) return resultOf(value.engine.reduce(["norm"], value, position, false), a);
  const { data } = value;
  const lengthFrom = (start: number, count: number, stride: number) =>
    euclidean(count, (index) => data[start + index * stride] as number);
  if (position === undefined) return resultOf(lengthFrom(0, count, 1), a);
  const stride = sizeOf(shape.slice(position + 1));
  const rest = shape.filter((_, index) => index !== position);
  const lengths = allocate(Float64Array, rest);
  for (let k = 0; k < lengths.length; k++) {
    lengths[k] = lengthFrom((k - (k % stride)) * count + (k % stride), count, stride);
  }
  return arrayResult(lengths, rest, a, value);
});

/** The sum of a square matrix's diagonal. */
export const trace: Trace = /* @__PURE__ */ typedFunction((given) => {
  const action = "take the trace of";
  const a = shapedOperand(given, action);
  const order = orderOf(a, action);
  if (a.value.engine) return resultOf(a.value.engine.trace(a.value), a);
  const { data } = a.value;
  const sum = total(order, (index) => data[index * (order + 1)] as number);
  return resultOf(sum, a);
});
