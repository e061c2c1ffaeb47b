import { One } from "measurand";
import { eig } from "measurand/linalg";
import { createRandom } from "measurand/random";
import { expect, test } from "vitest";
import { expectClose, shaped } from "./arrays.js";

const square = (values) => shaped(One, Array(2).fill(Math.sqrt(values.length)), values);
const table = (n, entry) => Array.from({ length: n * n }, (_, k) => entry(Math.floor(k / n), k % n));

/** The worst miss of `a·v = λ·v`, of `|v| = 1`, and of the values adding up to the trace. */
function residual(a) {
  const n = a.shape[0];
  const { values, vectors } = eig(a);
  const [m, p, q, x, y] = [a, values.real, values.imaginary, vectors.real, vectors.imaginary].map(({ mag }) => mag);
  let [worst, trace] = [0, 0];
  for (let k = 0; k < n; k++) {
    let length = 0;
    for (let i = 0; i < n; i++) {
      const [u, v] = [x[i * n + k], y[i * n + k]];
      let [real, imaginary] = [p[k] * u - q[k] * v, p[k] * v + q[k] * u];
      for (let j = 0; j < n; j++) {
        real -= m[i * n + j] * x[j * n + k];
        imaginary -= m[i * n + j] * y[j * n + k];
      }
      worst = Math.max(worst, Math.hypot(real, imaginary));
      length += u * u + v * v;
    }
    worst = Math.max(worst, Math.abs(length - 1));
    trace += p[k] - m[k * n + k];
  }
  return Math.max(worst, Math.abs(trace));
}

test("a quarter turn has the values ±i, and the vectors (1, ∓i)/√2", () => {
  const { values, vectors } = eig(square([0, -1, 1, 0]));
  expectClose(values.real.mag, [0, 0]);
  expectClose(values.imaginary.mag, [1, -1]);
  expectClose(vectors.real.mag, [Math.SQRT1_2, Math.SQRT1_2, 0, 0]);
  expectClose(vectors.imaginary.mag, [0, 0, -Math.SQRT1_2, Math.SQRT1_2]);
});

test.each([1, 1e-300, 1e300])("a chain of springs of stiffness %d has the values 2 − 2 cos(kπ/(n + 1))", (size) => {
  const { real } = eig(square(table(7, (i, j) => size * ([2, -1][Math.abs(i - j)] ?? 0)))).values;
  expectClose(
    real.mag,
    [1, 2, 3, 4, 5, 6, 7].map((k) => size * (2 - 2 * Math.cos((k * Math.PI) / 8))),
  );
});

test("a decay chain's rates come back exactly, however far apart", () => {
  const chain = square([-5e-18, 0, 0, 5e-18, -3e-7, 0, 0, 3e-7, -4e3]);
  expect([...eig(chain).values.real.mag]).toEqual([-4e3, -3e-7, -5e-18]);
});

test("the units of the state do not change the values", () => {
  const { real } = eig(square(table(3, (i, j) => [2, 1, 1][Math.abs(i - j)] * 1e20 ** (i - j)))).values;
  expectClose(real.mag, [1, 1, 4]);
});

// ml-matrix 6.15 never returns for the first two.
test.each([
  ["a sparse matrix of ones", [..."0000000001000101100110101"].map(Number)],
  ["two weakly coupled swaps", [0, 1, 0, 0, 1, 0, 1e-9, 0, 0, -1e-9, 0, 1, 0, 0, 1, 0]],
  ["a cycle", table(6, (i, j) => +(j === (i + 1) % 6))],
  ["a Jordan block", table(30, (i, j) => +(j === i + 1))],
  ["a repeated pair", [0, -1, 1, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, 0, 1, 0]],
  ["zeros", table(3, () => 0)],
])("%s is solved", (_, values) => expect(residual(square(values))).toBeLessThan(1e-13));

test("generated matrices, dense and sparse, are solved", () => {
  const random = createRandom(1);
  for (let trial = 0; trial < 600; trial++) {
    const shape = Array(2).fill(2 + (trial % 7));
    const a = trial % 3 ? random.choice(One([-1, 0, 0, 0, 1]), { shape }) : random.normal(0, 1, { shape });
    expect(residual(a), String(a)).toBeLessThan(1e-12);
  }
});

test.each([8, 300])("matrices whose entries run over ±%d decades are solved", (decades) => {
  const random = createRandom(2);
  for (let trial = 0; trial < 600; trial++) {
    const signs = random.choice(One([-1, 0, 0, 1]), { shape: (3 + (trial % 5)) ** 2 }).mag;
    const values = [...signs].map((sign) => sign * 10 ** random.uniform(-decades, decades).mag);
    const largest = Math.max(1, ...values.map(Math.abs));
    expect(residual(square(values)) / largest, String(values)).toBeLessThan(1e-10);
  }
});

// ml-matrix 6.15 gives vectors that are far from orthogonal.
test("a symmetric matrix with a repeated value has real, orthonormal vectors", () => {
  const n = 60;
  const { values, vectors } = eig(square(table(n, () => 1)));
  expectClose(values.real.mag, [...Array(n - 1).fill(0), n], 1e-12, 1);
  expect([...values.imaginary.mag, ...vectors.imaginary.mag].filter(Boolean)).toEqual([]);
  const v = vectors.real.mag;
  const gram = table(n, (i, j) => values.real.mag.reduce((sum, _, k) => sum + v[k * n + i] * v[k * n + j], 0));
  expectClose(
    gram,
    table(n, (i, j) => +(i === j)),
    1e-12,
    1,
  );
});

test("an empty matrix has no values", () => expect(eig(square([])).values.real.shape).toEqual([0]));
