/** Least squares, by the QR decomposition. */

import { QrDecomposition } from "ml-matrix";
import type { Solve } from "../../types/linalg.js";
import { typedFunction } from "../core/index.js";
import { invert } from "./condition.js";
import { solveBy } from "./linear-system.js";
import { arrayOperand, type Operand } from "./operands.js";
import { matrixOf, scale, UNSCALED, unscale } from "./scaling.js";

/** For more equations than unknowns. Only columns are scaled: to scale a row would be to weight it. */
function nearest(a: Operand, b: Operand, action: string): Float64Array {
  const left = scale(matrixOf(a), UNSCALED);
  const right = scale(matrixOf(b), UNSCALED);
  const qr = new QrDecomposition(left.matrix);
  invert(qr.upperTriangularMatrix, a, action);
  return unscale(qr.solve(right.matrix), left.column, right.column);
}

/** For more unknowns than equations. With aᵀ = QR, the shortest solution is Q·R⁻ᵀ·b. */
function shortest(a: Operand, b: Operand, action: string): Float64Array {
  const transposed = scale(matrixOf(a).transpose(), UNSCALED);
  const right = scale(matrixOf(b), transposed.column);
  const qr = new QrDecomposition(transposed.matrix);
  const { lu } = invert(qr.upperTriangularMatrix.transpose(), a, action);
  return unscale(qr.orthogonalMatrix.mmul(lu.solve(right.matrix)), UNSCALED, right.column);
}

/** The `x` that brings `matmul(a, x)` nearest to `b`; with fewer rows than columns, the shortest such `x`. */
export const lstsq: Solve = /* @__PURE__ */ typedFunction((given, b) => {
  const action = "fit with";
  const a = arrayOperand(given, action);
  const [rows = 0, columns = 0] = a.shape;
  return solveBy(rows < columns ? shortest : nearest, a, b, action);
});
