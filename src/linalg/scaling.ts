/** Scales rows and columns by powers of two, which round nothing, so that no decomposition depends on their sizes. */
import { Matrix } from "ml-matrix";
import { LimitError, spellShape } from "../core/index.js";
import type { Operand } from "./operands.js";

/** A power of two for each row, or for each column. */
export type Exponents = (index: number) => number;

export const UNSCALED: Exponents = () => 0;

/** The entry at `(i, j)` of the original is that of `matrix` times 2 to the `row(i) + column(j)`. */
export interface Scaled {
  readonly matrix: Matrix;
  readonly row: Exponents;
  readonly column: Exponents;
}

/** x·2ⁿ, where 2ⁿ itself may be out of range. */
export function timesPowerOfTwo(x: number, n: number): number {
  let result = x;
  // Past this every float has overflowed or underflowed.
  let rest = Math.min(Math.max(n, -2200), 2200);
  for (const step = Math.sign(n) * 1000; Math.abs(rest) > 1000; rest -= step) result *= 2 ** step;
  return result * 2 ** rest;
}

/** About log₂|x|, and −∞ for zero. */
export function exponentOf(x: number): number {
  return Math.floor(Math.log2(Math.abs(x)));
}

/** Refuses what would take minutes to decompose, or gigabytes to hold in ml-matrix's rows. */
export function requireWithinLimit({ shape, data }: Operand, action: string, maxOrder = 1000): void {
  const [rows = 0, columns = 1] = shape;
  if (Math.min(rows, columns) <= maxOrder && Math.max(rows, columns) <= 1e6 && data.length <= 1e7) return;
  const limit =
    rows === columns
      ? `${maxOrder} rows`
      : `${maxOrder} along the shorter axis, 10^6 along the longer and 10^7 values in all`;
  throw new LimitError(`Cannot ${action} shape ${spellShape(shape)}: the limit is ${limit}`);
}

/** A copy, in which a vector is a column. */
export function matrixOf({ data, shape: [rows = 0, columns = 1] }: Operand): Matrix {
  const matrix = new Matrix(rows, columns);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) matrix.set(i, j, data[i * columns + j] as number);
  return matrix;
}

/** For each of `count` lines, the greatest of its `length` exponents; 0 for a line of zeros. */
function greatest(count: number, length: number, exponent: (line: number, index: number) => number): Exponents {
  const exponents = new Int32Array(count).map((_, line) => {
    let most = -Infinity;
    for (let index = 0; index < length; index++) most = Math.max(most, exponent(line, index));
    return most > -Infinity ? most : 0;
  });
  return (line) => exponents[line] as number;
}

export function rowExponents(matrix: Matrix): Exponents {
  return greatest(matrix.rows, matrix.columns, (i, j) => exponentOf(matrix.get(i, j)));
}

/** In place: scales the rows as given, and then each column so that its largest entry is near 1. */
export function scale(matrix: Matrix, row: Exponents): Scaled {
  const { rows, columns } = matrix;
  const column = greatest(columns, rows, (j, i) => exponentOf(matrix.get(i, j)) - row(i));
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) matrix.set(i, j, timesPowerOfTwo(matrix.get(i, j), -row(i) - column(j)));
  }
  return { matrix, row, column };
}

/** The row-major values of `x` in `a·x = b`, from the solution of the scaled system and the exponents of its columns. */
export function unscale(solution: Matrix, aColumn: Exponents, bColumn: Exponents): Float64Array {
  const { rows, columns } = solution;
  return new Float64Array(rows * columns).map((_, offset) => {
    const [i, j] = [Math.floor(offset / columns), offset % columns];
    return timesPowerOfTwo(solution.get(i, j), bColumn(j) - aColumn(i));
  });
}
