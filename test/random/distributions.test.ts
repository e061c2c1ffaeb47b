import { One } from "measurand";
import { createRandom } from "measurand/random";
import { expect, test } from "vitest";

const COUNT = 20_000;

/** Kolmogorov's test, at 0.1%, against chances in proportion to `weights`. `cell` says where a value falls. */
function expectFit(values, weights: number[], cell: (x: number) => number) {
  const counts = weights.map(() => 0);
  for (const x of values) counts[cell(x)]++;
  expect(counts.reduce((a, b) => a + b)).toBe(values.length);
  const total = weights.reduce((a, b) => a + b);
  let [gap, worst] = [0, 0];
  for (const [k, weight] of weights.entries()) {
    gap += counts[k] / values.length - weight / total;
    worst = Math.max(worst, Math.abs(gap));
  }
  expect(worst * Math.sqrt(values.length)).toBeLessThan(1.95);
}

function expectDensity(values, from: number, to: number, density: (x: number) => number) {
  const step = (to - from) / 2000;
  const weights = Array.from({ length: 2000 }, (_, k) => density(from + (k + 0.5) * step));
  expectFit(values, weights, (x) => Math.floor((x - from) / step));
}

test.each([
  [{}, -30, 30],
  [{ min: 1 }, 1, 30],
  [{ min: -1 }, -1, 30],
  [{ min: 0.5, max: 4 }, 0.5, 4],
  [{ min: 3, max: 4 }, 3, 4],
  [{ max: -5 }, -15, -5],
  [{ min: 2001 }, 2001, 2001.04],
])("a normal value within %j fits", (bounds, from, to) => {
  const { mag } = createRandom(1).normal(1, 2, { shape: COUNT, ...bounds });
  expectDensity(mag, from, to, (x) => Math.exp(((from - 1) ** 2 - (x - 1) ** 2) / 8));
});

test.each([
  [{}, 0, 40],
  [{ min: -1, max: 1 }, 0, 1],
  [{ min: 5000, max: 5003 }, 5000, 5003],
])("an exponential value within %j fits", (bounds, from, to) => {
  const { mag } = createRandom(2).exponential(2, { shape: COUNT, ...bounds });
  expectDensity(mag, from, to, (x) => Math.exp((from - x) / 2));
});

test("a uniform value fits, within bounds and over the whole range of floats", () => {
  const random = createRandom(3);
  expectDensity(random.uniform(-1, 9, { shape: COUNT, min: -5, max: 2 }).mag, -1, 2, () => 1);
  expectDensity(random.uniform(-1e308, 1e308, { shape: COUNT }).div(1e308).mag, -1, 1, () => 1);
});

test.each([
  [0.01, {}, 0, 9],
  [9.9, {}, 0, 50],
  [10, {}, 0, 50],
  [300.5, {}, 180, 420],
  [0.5, { max: 2 }, 0, 2],
  [3, { min: 1 }, 1, 30],
  [300.5, { min: 1 }, 180, 420],
  [20, { min: 17.5, max: 30.5 }, 18, 30],
  [1e-300, { min: 2 }, 2, 3],
  [1e6, { max: 5 }, 0, 5],
  [5e14, { min: 1e15 }, 1e15, 1e15 + 40],
])("a count of mean %d within %j fits", (mean, bounds, from, to) => {
  const weights = [1];
  for (let k = from + 1; k <= to; k++) weights.push((weights.at(-1) * mean) / k);
  expectFit(createRandom(4).poisson(mean, { shape: COUNT, ...bounds }).mag, weights, (k) => k - from);
});

test.each([{}, { min: 1 }])("a count of mean 10^15 within %j is normal, with that variance", (bounds) => {
  const { mag } = createRandom(5).poisson(1e15, { shape: COUNT, ...bounds });
  const scores = mag.map((k) => (k - 1e15) / Math.sqrt(1e15));
  expectDensity(scores, -6, 6, (z) => Math.exp((-z * z) / 2));
  expect(Math.abs(scores.reduce((sum, z) => sum + z * z, 0) / COUNT - 1)).toBeLessThan(0.035);
});

test.each([1, 2 ** 30, 2 ** 47])("integers below 3 × %d favour no third", (third) => {
  const { mag } = createRandom(6).integers(0, 3 * third, { shape: COUNT });
  expectFit(mag, [1, 1, 1], (k) => Math.floor(k / third));
});

test("every order of three is as likely", () => {
  const random = createRandom(7);
  const orders = Array.from({ length: 6000 }, () => random.permutation(3).join(""));
  expectFit(orders, [1, 1, 1, 1, 1, 1], (order) => ["012", "021", "102", "120", "201", "210"].indexOf(order));
});

test("weights set the chances, with and without replacement", () => {
  const [random, from, weights] = [createRandom(8), One([0, 1, 2, 3]), [1, 0, 3, 6]];
  expectFit(random.choice(from, { shape: COUNT, weights }).mag, weights, Number);
  const seconds = Array.from({ length: 5000 }, () => random.choice(from, { shape: 2, weights, replace: false }).mag[1]);
  expectFit(seconds, [0.3 / 7 + 0.6 / 4, 0, 0.3 / 9 + 1.8 / 4, 0.6 / 9 + 1.8 / 7], Number);
});
