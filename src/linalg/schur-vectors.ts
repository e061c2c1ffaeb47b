/** Eigenvectors from a Schur form, by back-substitution. */
import type { Matrix } from "ml-matrix";
import { type Complex, lessProduct, modulus, quotient } from "./complex.js";
import type { Schur } from "./schur.js";

/** Row `i` of `matrix`, from column `start` on, times `x`. */
export function rowTimes(matrix: Matrix, i: number, start: number, x: readonly Complex[]): Complex {
  let real = 0;
  let imaginary = 0;
  for (let j = start; j < x.length; j++) {
    const component = x[j] as Complex;
    real += matrix.get(i, j) * component[0];
    imaginary += matrix.get(i, j) * component[1];
  }
  return [real, imaginary];
}

/** The vector, of any length, for the `value` that is at `k` on the diagonal, or is of the block that starts there. */
export function vectorOf({ t, z }: Schur, k: number, value: Complex): Complex[] {
  /** An entry of `value − t`. */
  const entry = (i: number, j: number): Complex => (i === j ? [value[0] - t.get(i, i), value[1]] : [-t.get(i, j), 0]);
  // A repeated value makes a pivot vanish. Any other within rounding of it does as well.
  const least = Math.max(Number.EPSILON * modulus(value), 1e-200);
  const over = (a: Complex, pivot: Complex) => quotient(a, modulus(pivot) < least ? [least, 0] : pivot);
  let x = Array<Complex>(k).fill([0, 0]);
  x.push([1, 0]);
  if (value[1]) x.push(quotient(entry(k, k), [t.get(k, k + 1), 0]));
  for (let i = k - 1; i >= 0; i--) {
    const largest = Math.max(...x.slice(i + 1, i + 3).map(modulus));
    if (largest > 1e20) x = x.map((component) => quotient(component, [largest, 0]));
    if (!i || !t.get(i, i - 1)) {
      x[i] = over(rowTimes(t, i, i + 1, x), entry(i, i));
      continue;
    }
    // Two equations, eliminated from the one with the larger first entry.
    const [p, q] = modulus(entry(i - 1, i - 1)) > modulus(entry(i, i - 1)) ? [i - 1, i] : [i, i - 1];
    const [first, second] = [rowTimes(t, p, i + 1, x), rowTimes(t, q, i + 1, x)];
    const factor = quotient(entry(q, i - 1), entry(p, i - 1));
    const last = over(lessProduct(second, factor, first), lessProduct(entry(q, i), factor, entry(p, i)));
    x[i] = last;
    x[i - 1] = over(lessProduct(first, entry(p, i), last), entry(p, i - 1));
    i--;
  }
  return Array.from({ length: z.rows }, (_, i) => rowTimes(z, i, 0, x));
}
