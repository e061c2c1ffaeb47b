import { MeasurandError, One } from "measurand";
import { det, dot, inv, lstsq, norm, SingularMatrixError, solve } from "measurand/linalg";
import { expect, test } from "vitest";
import { expectClose, shaped } from "./arrays.js";

const square = (values, precision?) => shaped(One, Array(2).fill(Math.sqrt(values.length)), values, precision);
const hilbert = (n) => square(Array.from({ length: n * n }, (_, k) => 1 / (Math.floor(k / n) + (k % n) + 1)));
const oneToNine = [1, 2, 3, 4, 5, 6, 7, 8, 9];

test.each([
  ["1 to 9", square(oneToNine)],
  ["tenths", square(oneToNine.map((x) => x / 10))],
  [
    "tenths in Float32",
    square(
      oneToNine.map((x) => x / 10),
      "float32",
    ),
  ],
  ["1 to 9, huge", square(oneToNine.map((x) => x * 1.1e200))],
  ["zeros", square([0, 0, 0, 0])],
  ["Hilbert's of order 13", hilbert(13)],
])("%s is singular", (_, a) => {
  for (const attempt of [inv, solve, lstsq]) expect(() => attempt(a, a)).toThrow(SingularMatrixError);
});

test("a fit with dependent columns, or rows if it is wide, is refused with a code", () => {
  for (const a of [
    shaped(One, [3, 2], [0.1, 0.3, 0.2, 0.6, 0.7, 2.1]),
    shaped(One, [2, 3], [0.1, 0.2, 0.7, 0.3, 0.6, 2.1]),
  ]) {
    expect(() => lstsq(a, a)).toThrow(
      expect.objectContaining({ name: "SingularMatrixError", code: "SINGULAR_MATRIX" }),
    );
    expect(() => lstsq(a, a)).toThrow(MeasurandError);
  }
});

test("a matrix that is only badly scaled is not singular", () => {
  expectClose(inv(square([2e-20, 1e-20, 1e-20, 1e-20])).mag, [1e20, -1e20, -1e20, 2e20]);
  expectClose(inv(square([1e-12, 0, 0, 1e12])).mag, [1e12, 0, 0, 1e-12]);
  expectClose(solve(square([1e-200, 1e200, 2e-200, 1e200]), One([2, 3])).mag, [1e200, 1e-200]);
  expectClose(solve(square([1e-200, 1e-200, 1e200, 2e200]), One([2e-200, 3e200])).mag, [1, 1]);
  expectClose(lstsq(shaped(One, [3, 2], [1, 0, 1, 1e30, 1, 2e30]), One([1, 3, 5])).mag, [1, 2e-30]);
});

test("Hilbert's matrix of order 9 is inverted: the corner is 81", () => {
  expectClose(inv(hilbert(9)).mag[0], [81], 1e-4);
});

test("a singular matrix has a determinant", () => expect(det(square([1, 2, 2, 4])).mag).toBe(0));

test("nothing overflows or cancels on the way", () => {
  const diagonal = [1e200, 1e200, 1e-200, 3e-200];
  expectClose(det(One(diagonal.map((x, i) => diagonal.map((_, j) => (i === j ? x : 0))))).mag, [3]);
  expectClose(norm(One([3e200, 4e200])).mag, [5e200]);
  expectClose(norm(One([3e-200, 4e-200])).mag, [5e-200]);
  expect(dot(One([1e20, 1, -1e20]), One([1, 1, 1])).mag).toBe(1);
});
