/** Eigenvalues and eigenvectors, in a settled order and with a settled phase. */
import type { Matrix } from "ml-matrix";
import type { Eigen } from "../../types/linalg.js";
import { LimitError, ONE, type Shape, typedFunction, type UnitRecord } from "../core/index.js";
import { euclidean } from "./accumulate.js";
import { type Balanced, balance } from "./balance.js";
import { type Complex, lessProduct, modulus, quotient } from "./complex.js";
import { arrayOperand, arrayResult, orderOf, requireFinite } from "./operands.js";
import { exponentOf, matrixOf, requireWithinLimit, timesPowerOfTwo } from "./scaling.js";
import { blockRoots, schur } from "./schur.js";
import { rowTimes, vectorOf } from "./schur-vectors.js";

const MAX_ORDER = 500;

interface Mode {
  readonly value: Complex;
  readonly vector: readonly Complex[];
}

function shifted([real, imaginary]: Complex, exponent: number): Complex {
  return [timesPowerOfTwo(real, exponent), timesPowerOfTwo(imaginary, exponent)];
}

function conjugate([real, imaginary]: Complex): Complex {
  return [real, -imaginary];
}

/** In place: brings the largest entry near 1, and gives the exponent that was taken out. */
function extractExponent(matrix: Matrix): number {
  const exponent = exponentOf(Math.max(matrix.max(), -matrix.min()) || 1);
  matrix.apply((i, j) => matrix.set(i, j, timesPowerOfTwo(matrix.get(i, j), -exponent)));
  return exponent;
}

/** Undoes the balancing, and gives the vector length 1 and a largest component that is real and positive. */
function standardize(balancedVector: readonly Complex[], { order, exponents }: Balanced): Complex[] {
  const top = Math.max(...balancedVector.map((x, i) => exponentOf(modulus(x)) + (exponents[i] as number)));
  const vector = [...balancedVector];
  for (const [i, x] of balancedVector.entries())
    vector[order[i] as number] = shifted(x, (exponents[i] as number) - top);
  const sizes = vector.map(modulus);
  const largest = Math.max(...sizes);
  // The first of those that tie, so that rounding does not choose the sign.
  const lead = sizes.findIndex((size) => size >= largest * (1 - 1e-10));
  const [real, imaginary] = vector[lead] as Complex;
  const ratio = euclidean(sizes.length, (i) => sizes[i] as number) / (sizes[lead] as number);
  return vector.map((x, i) => (i === lead ? [1 / ratio, 0] : quotient(x, [real * ratio, imaginary * ratio])));
}

/** Whether `matrix·vector` is `value·vector` to within rounding. The largest entry and the vector's length are near 1. */
function satisfies(matrix: Matrix, value: Complex, vector: readonly Complex[]): boolean {
  const tolerance = 1e-12 * matrix.rows;
  return vector.every((x, i) => modulus(lessProduct(rowTimes(matrix, i, 0, vector), value, x)) <= tolerance);
}

/** Nothing if the modes fail to satisfy `matrix`, as they may where scaling has magnified their rounding errors. */
function modesOf(matrix: Matrix, mayScale: boolean): Mode[] | undefined {
  const isSymmetric = matrix.isSymmetric();
  const balanced = balance(matrix, mayScale);
  const exponent = extractExponent(balanced.matrix);
  if (exponent === Infinity) return undefined;
  const original = matrix.clone();
  const originalExponent = extractExponent(original);
  const form = schur(balanced.matrix, isSymmetric);
  const { t, z } = form;
  const modes: Mode[] = [];
  for (let k = 0; k < t.rows; k = modes.length) {
    const pair = k + 1 < t.rows && t.get(k + 1, k) ? blockRoots(t, k) : undefined;
    const root: Complex = pair ? [pair.real, pair.imaginary] : [t.get(k, k), 0];
    const value = shifted(root, exponent);
    const raw = isSymmetric ? z.getColumn(k).map((x): Complex => [x, 0]) : vectorOf(form, k, root);
    const vector = standardize(raw, balanced);
    if (!satisfies(original, shifted(root, exponent - originalExponent), vector)) return undefined;
    modes.push({ value, vector });
    if (pair) modes.push({ value: conjugate(value), vector: vector.map(conjugate) });
  }
  // The sort is stable, so pairs stay together.
  return modes.sort(({ value: a }, { value: b }) => a[0] - b[0] || Math.abs(a[1]) - Math.abs(b[1]));
}

/** The eigenvalues and right eigenvectors of a square matrix. A symmetric one has real values and orthonormal vectors. */
export const eig: Eigen = /* @__PURE__ */ typedFunction((given) => {
  const action = "find the eigenvalues of";
  const a = arrayOperand(given, action);
  const order = orderOf(a, action);
  requireWithinLimit(a, action, MAX_ORDER);
  requireFinite(a, action);
  const matrix = matrixOf(a);
  const modes = order ? (modesOf(matrix, true) ?? modesOf(matrix, false)) : [];
  if (!modes) throw new LimitError(`Cannot ${action} this matrix: its entries span too many orders of magnitude`);
  const parts = (numbers: readonly Complex[], shape: Shape, unit: UnitRecord) => {
    // Adding 0 turns −0 into 0.
    const part = (index: 0 | 1) => Float64Array.from(numbers, (x) => x[index] + 0);
    return { real: arrayResult(part(0), shape, { unit }, a), imaginary: arrayResult(part(1), shape, { unit }, a) };
  };
  const values = modes.map(({ value }) => value);
  const vectors = modes.flatMap((_, row) => modes.map(({ vector }) => vector[row] as Complex));
  return { values: parts(values, [order], a.unit), vectors: parts(vectors, a.shape, ONE) };
});
