/** A similarity transform that keeps a matrix's small eigenvalues from drowning in its large entries, as LAPACK's dgebal. */
import type { Matrix } from "ml-matrix";
import { euclidean } from "./accumulate.js";
import { exponentOf, timesPowerOfTwo } from "./scaling.js";

const MAX_PASSES = 100;

/** Row `i` of an eigenvector of `matrix`, times 2 to the `exponents[i]`, is row `order[i]` of the original's. */
export interface Balanced {
  readonly matrix: Matrix;
  readonly order: readonly number[];
  readonly exponents: readonly number[];
}

/** The order that makes a matrix most nearly upper triangular, and the range of it that stays full. */
function triangularOrder(a: Matrix): { order: number[]; start: number; end: number } {
  const first: number[] = [];
  const last: number[] = [];
  const rest = [...Array(a.rows).keys()];
  for (;;) {
    const row = rest.findIndex((i) => rest.every((j) => i === j || !a.get(i, j)));
    const column = row < 0 ? rest.findIndex((j) => rest.every((i) => i === j || !a.get(i, j))) : -1;
    if (row >= 0) last.unshift(...rest.splice(row, 1));
    else if (column >= 0) first.push(...rest.splice(column, 1));
    else return { order: [...first, ...rest, ...last], start: first.length, end: first.length + rest.length };
  }
}

/** Without `mayScale`, it only reorders. */
export function balance(a: Matrix, mayScale: boolean): Balanced {
  const { order, start, end } = triangularOrder(a);
  const matrix = a.selection(order, order);
  const exponents = order.map(() => 0);
  for (let pass = 0, hasChanged = mayScale; hasChanged && pass < MAX_PASSES; pass++) {
    hasChanged = false;
    for (let i = start; i < end; i++) {
      const column = euclidean(end - start, (k) => matrix.get(start + k, i));
      const row = euclidean(end - start, (k) => matrix.get(i, start + k));
      const shift = Math.trunc((exponentOf(row) - exponentOf(column)) / 2);
      if (!(column * 2 ** shift + row * 2 ** -shift < 0.95 * (column + row))) continue;
      for (let k = 0; k < a.rows; k++) {
        if (k === i) continue;
        matrix.set(k, i, timesPowerOfTwo(matrix.get(k, i), shift));
        matrix.set(i, k, timesPowerOfTwo(matrix.get(i, k), -shift));
      }
      exponents[i] = (exponents[i] as number) + shift;
      hasChanged = true;
    }
  }
  return { matrix, order, exponents };
}
