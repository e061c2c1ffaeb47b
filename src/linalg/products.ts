/** Products of vectors and matrices. They read the operands where they lie, which ml-matrix would copy row by row. */
import type { ArrayProduct, Dot } from "../../types/linalg.js";
import { allocate, broadcastShapes, type Plan, products, type Shape, typedFunction } from "../core/index.js";
import { total } from "./accumulate.js";
import { arrayResult, resultOf, type Shaped, shapedOperand, wrongShapes } from "./operands.js";

function factors(left: unknown, right: unknown, action: string): [Shaped, Shaped, Plan] {
  const [a, b] = [shapedOperand(left, action), shapedOperand(right, action)];
  return [a, b, products.get(a.unit, b.unit, action)];
}

/** The scalar product of two vectors. */
export const dot: Dot = /* @__PURE__ */ typedFunction((left, right) => {
  const action = "take the dot product of";
  const [a, b, plan] = factors(left, right, action);
  if (a.shape.length !== 1 || b.shape.length !== 1 || a.shape[0] !== b.shape[0]) {
    throw wrongShapes(action, "two vectors of one length. For matrices, use matmul", a, b);
  }
  const engine = a.value.engine ?? b.value.engine;
  if (engine) return resultOf(engine.matmul(a.value, b.value), plan);
  const [x, y] = [a.value.data, b.value.data];
  const sum = total(x.length, (index) => (x[index] as number) * (y[index] as number));
  return resultOf(sum, plan);
});

/** Where an operand of shape `own` keeps the value that broadcasts to `offset` of `whole`. */
function sourceOffset(offset: number, whole: Shape, own: Shape): number {
  let source = 0;
  for (let fromEnd = 1, rest = offset, stride = 1; fromEnd <= own.length; fromEnd++) {
    const length = own[own.length - fromEnd] as number;
    source += (rest % length) * stride;
    stride *= length;
    rest = Math.floor(rest / (whole[whole.length - fromEnd] as number));
  }
  return source;
}

/** The vector product along the last axis, which has length 3. The other axes broadcast. */
export const cross: ArrayProduct = /* @__PURE__ */ typedFunction((left, right) => {
  const action = "take the cross product of";
  const [a, b, plan] = factors(left, right, action);
  if (a.shape.at(-1) !== 3 || b.shape.at(-1) !== 3) throw wrongShapes(action, "a last axis of length 3", a, b);
  const shape = broadcastShapes(a.shape, b.shape);
  const engine = a.value.engine ?? b.value.engine;
  if (engine) return resultOf(engine.cross(a.value, b.value), plan);
  const values = allocate(Float64Array, shape);
  const term = (i: number, j: number) => (a.value.data[i] as number) * (b.value.data[j] as number);
  for (let k = 0; k < values.length; k += 3) {
    const i = sourceOffset(k, shape, a.shape);
    const j = sourceOffset(k, shape, b.shape);
    values[k] = term(i + 1, j + 2) - term(i + 2, j + 1);
    values[k + 1] = term(i + 2, j) - term(i, j + 2);
    values[k + 2] = term(i, j + 1) - term(i + 1, j);
  }
  return arrayResult(values, shape, plan, a.value, b.value);
});

/** The matrix product. A vector is a row on the left and a column on the right, and its axis is left out of the result. */
export const matmul: ArrayProduct = /* @__PURE__ */ typedFunction((left, right) => {
  const action = "take the matrix product of";
  const [a, b, plan] = factors(left, right, action);
  const [inner, columns = 1] = b.shape;
  if (inner === undefined || inner !== a.shape.at(-1) || a.shape.length > 2 || b.shape.length > 2) {
    throw wrongShapes(action, "matrices or vectors, with as many columns on the left as rows on the right", a, b);
  }
  const engine = a.value.engine ?? b.value.engine;
  if (engine) return resultOf(engine.matmul(a.value, b.value), plan);
  const shape = [...a.shape.slice(0, -1), ...b.shape.slice(1)];
  const values = allocate(Float64Array, shape);
  const [x, y] = [a.value.data, b.value.data];
  for (let start = 0, i = 0; start < values.length; start += columns) {
    for (let j = 0; j < y.length; ) {
      const factor = x[i++] as number;
      for (let k = start; k < start + columns; k++) values[k] = (values[k] as number) + factor * (y[j++] as number);
    }
  }
  return arrayResult(values, shape, plan, a.value, b.value);
});
