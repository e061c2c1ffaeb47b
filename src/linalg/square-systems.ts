/** What the LU decomposition of a square matrix gives. */
import { LuDecomposition } from "ml-matrix";
import type { Determinant, Invert, Solve } from "../../types/linalg.js";
import { conversions, ONE, powerOf, quotients, reject, typedFunction } from "../core/index.js";
import { invert } from "./condition.js";
import { solveBy } from "./linear-system.js";
import { arrayOperand, arrayResult, type Operand, orderOf, requireFinite, resultOf, wrongShapes } from "./operands.js";
import {
  exponentOf,
  matrixOf,
  requireWithinLimit,
  rowExponents,
  type Scaled,
  scale,
  timesPowerOfTwo,
  unscale,
} from "./scaling.js";

function squareOperand(given: unknown, action: string): Operand {
  const a = arrayOperand(given, action);
  orderOf(a, action);
  requireWithinLimit(a, action);
  requireFinite(a, action);
  return a;
}

function equilibrate(a: Operand): Scaled {
  const matrix = matrixOf(a);
  return scale(matrix, rowExponents(matrix));
}

function eliminate(a: Operand, b: Operand, action: string): Float64Array {
  const left = equilibrate(a);
  const right = scale(matrixOf(b), left.row);
  return unscale(invert(left.matrix, a, action).lu.solve(right.matrix), left.column, right.column);
}

/** The `x` for which `matmul(a, x)` is `b`. `a` is square, and `b` is a vector, or a matrix of one in each column. */
export const solve: Solve = /* @__PURE__ */ typedFunction((a, b) =>
  solveBy(eliminate, squareOperand(a, "solve with"), b, "solve with"),
);

function inverseOf(a: Operand): Float64Array {
  const { matrix, row, column } = equilibrate(a);
  return unscale(invert(matrix, a, "invert").inverse, column, (index) => -row(index));
}

/** The inverse of a square matrix. */
export const inv: Invert = /* @__PURE__ */ typedFunction((given) => {
  const a = squareOperand(given, "invert");
  const plan = quotients.get(ONE, a.unit, "invert");
  return arrayResult(a.data.length ? inverseOf(a) : new Float64Array(), a.shape, plan, a);
});

/** 1 for an even permutation and −1 for an odd one. It sorts `order`. */
function signOf(order: number[]): number {
  let sign = 1;
  for (let index = 0; index < order.length; index++) {
    for (let target = order[index] as number; target !== index; target = order[index] as number) {
      [order[index], order[target]] = [order[target] as number, target];
      sign = -sign;
    }
  }
  return sign;
}

/** Of `a` times `factor`. The exponent is kept apart, since a partial product may leave the range of a float. */
function determinantOf(a: Operand, factor: number): number {
  const { matrix, row, column } = equilibrate(a);
  const lu = new LuDecomposition(matrix);
  if (lu.isSingular()) return 0;
  let product = signOf(lu.pivotPermutationVector);
  let exponent = 0;
  for (const [index, pivot] of lu.upperTriangularMatrix.diag().entries()) {
    for (const term of [pivot, factor]) {
      const shift = exponentOf(product) + exponentOf(term);
      product *= timesPowerOfTwo(term, -shift);
      exponent += shift;
    }
    exponent += row(index) + column(index);
  }
  return timesPowerOfTwo(product, exponent);
}

/** The determinant. Its dimension depends on the number of rows, so tsc knows it only if `size` states that. */
export const det: Determinant = /* @__PURE__ */ typedFunction((given, size) => {
  const action = "take the determinant of";
  const a = squareOperand(given, action);
  const order = orderOf(a, action);
  if (size !== undefined && !Number.isInteger(size)) reject("take a determinant", "a whole number as the size", size);
  if (size !== undefined && size !== order) throw wrongShapes(action, `${size} rows, as stated`, a);
  // Percent to the hundredth power is no unit, but a pure number may have any power.
  const { left, unit } = a.unit.dimension.terms.length
    ? powerOf(a.unit, order, 1)
    : { left: conversions.get(a.unit, ONE, action), unit: ONE };
  return resultOf(order ? determinantOf(a, left.float(1)) : 1, { unit });
});
