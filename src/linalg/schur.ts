/**
 * The real Schur form, by Francis's double-shift QR iteration.
 *
 * ml-matrix's EigenvalueDecomposition is not used. It has no bound on its iterations and never returns for some small
 * finite matrices, and for some symmetric ones its vectors are not orthogonal. test/linalg/eig.test.ts has them.
 */
import { Matrix } from "ml-matrix";
import { LimitError } from "../core/index.js";
import { euclidean } from "./accumulate.js";

/** For one eigenvalue or pair, which as a rule takes two or three. */
const MAX_STEPS = 300;

/** After this many steps, an entry that is negligible beside the whole matrix counts as zero. */
const PATIENCE = 30;

/** The matrix is `z·t·zᵀ`. `z` is orthogonal; `t` is upper triangular but for a 2×2 block for each complex pair. */
export interface Schur {
  readonly t: Matrix;
  readonly z: Matrix;
}

/** Applies to both sides the reflection, in the axes from `start` on, that leaves `vector` only its first component. */
function reflect({ t, z }: Schur, start: number, vector: readonly number[]): void {
  if (vector.every((x, k) => !k || !x)) return;
  // Divided first, so that subnormal numbers still give an orthogonal reflection.
  const largest = Math.max(...vector.map(Math.abs));
  const v = vector.map((x) => x / largest);
  const head = v[0] as number;
  const length = euclidean(v.length, (k) => v[k] as number) * (head < 0 ? -1 : 1);
  v[0] = head + length;
  const weight = 1 / (length * (head + length));
  for (let j = Math.max(start - 1, 0); j < t.columns; j++) {
    let sum = 0;
    for (let k = 0; k < v.length; k++) sum += (v[k] as number) * t.get(start + k, j);
    sum *= weight;
    for (let k = 0; k < v.length; k++) t.set(start + k, j, t.get(start + k, j) - sum * (v[k] as number));
  }
  for (const matrix of [t, z]) {
    const rows = matrix === t ? Math.min(start + v.length + 1, t.rows) : z.rows;
    for (let i = 0; i < rows; i++) {
      let sum = 0;
      for (let k = 0; k < v.length; k++) sum += (v[k] as number) * matrix.get(i, start + k);
      sum *= weight;
      for (let k = 0; k < v.length; k++) matrix.set(i, start + k, matrix.get(i, start + k) - sum * (v[k] as number));
    }
  }
}

/** Makes zeros of a column below its subdiagonal, down to row `last`. */
function clearColumn(form: Schur, column: number, last: number): void {
  const entries: number[] = [];
  for (let i = column + 1; i <= last; i++) entries.push(form.t.get(i, column));
  reflect(form, column + 1, entries);
  for (let i = column + 2; i <= last; i++) form.t.set(i, column, 0);
}

/** Of the 2×2 block [[a, b], [c, d]] at `k`: the eigenvalue nearer to `d`, and the other's real part less `d`. */
export function blockRoots(t: Matrix, k: number): { real: number; imaginary: number; offset: number } {
  const [b, c, d] = [t.get(k, k + 1), t.get(k + 1, k), t.get(k + 1, k + 1)];
  const half = (t.get(k, k) - d) / 2;
  const size = Math.max(Math.abs(half), Math.sqrt(Math.abs(b)) * Math.sqrt(Math.abs(c)));
  if (!size) return { real: d, imaginary: 0, offset: 0 };
  const discriminant = (half / size) ** 2 + (b / size) * (c / size);
  const root = Math.sqrt(Math.abs(discriminant)) * size;
  if (discriminant < 0) return { real: d + half, imaginary: root, offset: half };
  const offset = half < 0 ? half - root : half + root;
  return { real: d - (b / offset) * c, imaginary: 0, offset };
}

/** Makes the 2×2 block at `k` triangular, if its eigenvalues are real. */
function splitBlock(form: Schur, k: number, isSymmetric: boolean): void {
  const { t } = form;
  // Rounding must not make a complex pair of a repeated real value.
  if (isSymmetric) t.set(k, k + 1, t.get(k + 1, k));
  const { real, imaginary, offset } = blockRoots(t, k);
  if (imaginary) return;
  // This is `d + offset`, in a form that does not cancel where `a` is far the smaller.
  const first = t.get(k, k) + (offset && (t.get(k, k + 1) / offset) * t.get(k + 1, k));
  reflect(form, k, [offset, t.get(k + 1, k)]);
  t.set(k, k, first);
  t.set(k + 1, k, 0);
  t.set(k + 1, k + 1, real);
}

/** One sweep over the rows from `low` to `high`. Every tenth takes odd shifts, to break a cycle. */
function sweep(form: Schur, low: number, high: number, step: number): void {
  const { t } = form;
  let { real, imaginary } = blockRoots(t, high - 1);
  if (step % 10 === 0) {
    const size = Math.abs(t.get(high, high - 1)) + Math.abs(t.get(high - 1, high - 2));
    real = t.get(high, high) + 0.75 * size;
    imaginary = 0.66 * size;
  }
  // The first column of (t − shift)(t − conjugate shift).
  const gap = t.get(low, low) - real;
  const size = Math.abs(gap) + imaginary + Math.abs(t.get(low + 1, low));
  const below = t.get(low + 1, low) / size;
  reflect(form, low, [
    below * t.get(low, low + 1) + gap * (gap / size) + imaginary * (imaginary / size),
    below * (gap + (t.get(low + 1, low + 1) - real)),
    below * t.get(low + 2, low + 1),
  ]);
  for (let column = low; column < high - 1; column++) clearColumn(form, column, Math.min(column + 3, high));
}

/** Takes over `t`, whose entries must be finite and far from overflow. */
export function schur(t: Matrix, isSymmetric: boolean): Schur {
  const order = t.rows;
  const form = { t, z: Matrix.eye(order) };
  const norm = t.norm("frobenius");
  for (let column = 0; column < order - 2; column++) clearColumn(form, column, order - 1);
  for (let high = order - 1, steps = 0; high > 0; ) {
    let low = high;
    for (; low > 0; low--) {
      const neighbours = Math.abs(t.get(low - 1, low - 1)) + Math.abs(t.get(low, low));
      if (Math.abs(t.get(low, low - 1)) <= Number.EPSILON * (steps > PATIENCE ? norm : neighbours) + 1e-300) break;
    }
    if (low) t.set(low, low - 1, 0);
    if (low < high - 1) {
      if (++steps > MAX_STEPS)
        throw new LimitError(`Cannot find the eigenvalues: no convergence in ${MAX_STEPS} steps`);
      sweep(form, low, high, steps);
    } else {
      if (low < high) splitBlock(form, low, isSymmetric);
      high = low - 1;
      steps = 0;
    }
  }
  return form;
}
