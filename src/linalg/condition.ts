/** Judges whether a scaled matrix can be told from a singular one. ml-matrix looks only for a pivot that is exactly 0. */
import { LuDecomposition, Matrix } from "ml-matrix";
import { isFloat32, spellShape } from "../core/index.js";
import { SingularMatrixError } from "./errors.js";
import type { Operand } from "./operands.js";

/** The greatest sum of a column's sizes. */
function oneNorm(matrix: Matrix): number {
  return Math.max(...Matrix.abs(matrix).sum("column"));
}

/** The decomposition and inverse of `square`, which stands for `source` and is as precise as that is. */
export function invert(square: Matrix, source: Operand, action: string): { lu: LuDecomposition; inverse: Matrix } {
  const lu = new LuDecomposition(square);
  const inverse = lu.isSingular() ? undefined : lu.solve(Matrix.eye(square.rows));
  const condition = inverse ? oneNorm(square) * oneNorm(inverse) : Infinity;
  const noise = Math.max(Math.max(...source.shape) * Number.EPSILON, isFloat32(source.data) ? 2 ** -23 : 0);
  if (inverse && condition * noise < 1) return { lu, inverse };
  const extent = condition < Infinity ? ` to working precision (condition number ${condition.toExponential(0)})` : "";
  throw new SingularMatrixError(
    `Cannot ${action} the matrix of shape ${spellShape(source.shape)}: it is singular${extent}. Look for rows or columns that depend on the others`,
  );
}
