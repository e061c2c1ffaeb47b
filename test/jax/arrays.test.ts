/** A tensor gives what an array of the same values gives, eagerly and compiled. */
import {
  Celsius,
  Centimeter,
  Decibel,
  DecibelMilliwatt,
  Degree,
  DeltaFahrenheit,
  DimensionMismatchError,
  Fahrenheit,
  Foot,
  Inch,
  Kelvin,
  Kilogram,
  Kilometer,
  Kiloparsec,
  Meter,
  Milliwatt,
  One,
  Percent,
  RadianPerSecond,
  ScaleError,
  Second,
  ShapeError,
} from "measurand";
import { jit, tensor } from "measurand/jax";
import { cross, dot, matmul, norm, trace } from "measurand/linalg";
import {
  argmax,
  argmin,
  atan2,
  clamp,
  concatenate,
  cos,
  cumsum,
  diff,
  exp,
  floor,
  gradient,
  hypot,
  isMissing,
  log10,
  max,
  mean,
  min,
  reshape,
  round,
  slice,
  stack,
  std,
  sum,
  take,
  tanh,
  transpose,
  trapezoid,
  variance,
  where,
} from "measurand/math";
import { describe, expect, test } from "vitest";
import { expectNear, seen } from "./near.js";

const GRID = Foot([
  [1.1, -2, 3],
  [4, 0.5, -6.7],
]);
const ROW = Inch([12, 7, -30]);
const GAPS = Meter([
  [1, Number.NaN, 3],
  [Number.NaN, Number.NaN, Number.NaN],
]);
const POWERS = DecibelMilliwatt([30, 3000, -Infinity, 12.5]);
const NONE = Meter([]);

const SHUFFLE = Array.from({ length: 20 }, (_, index) => (index * 4) % 6);

const CASES = [
  [(a, b) => a.add(b).sub(Meter(0.1)), GRID, ROW],
  [(a) => Meter(0.1).sub(a).neg().abs(), GRID],
  [(a) => a.add(ROW), GRID],
  [(a, b) => a.mul(b).div(Second(3)).mul(0.1), GRID, ROW],
  [(a, b) => a.div(b), GRID, ROW],
  [(a, b) => a.mod(b), GRID, ROW],
  [(a) => a.pow(3).cbrt().pow(-2).sqrt(), GRID],
  [(a) => a.to(Fahrenheit).add(DeltaFahrenheit(1)).sub(Celsius(0)), Celsius([-40, 21.5])],
  [(a) => a.to(Kelvin), Celsius([-40, 21.5])],
  [(a) => a.to(Milliwatt).to(DecibelMilliwatt), DecibelMilliwatt([30, -7.3])],
  [(a) => a.add(a).add(DecibelMilliwatt(20)).sub(Decibel(3)), POWERS],
  [(a) => a.to(Decibel), One([100, 0.3])],
  [(a) => a.wrapTo(Degree(-180), Degree(180)), Degree([370, -180, 180, -725.5])],
  [(a) => a.mul(Meter(2)).dropRadians(), RadianPerSecond([1, 2])],
  [(a, b) => One(a.compare(b)), Meter([1, Number.NaN, 3, 2]), Centimeter([50, 1, 400, 200])],
  [(a) => exp(a).add(log10(a)).add(tanh(a)), Percent([12, 250])],
  [(a) => cos(a), Degree([0, 60, 90, 1234.5])],
  [(a, b) => atan2(a, b), GRID, ROW],
  [(a, b) => hypot(a, b), GRID, ROW],
  [(a, b) => max(a, b, Meter(0)), GRID, ROW],
  [(a) => min(a, Centimeter(200)), GAPS],
  [(a) => clamp(a, Meter(0), Meter(1)), GRID],
  [(a) => floor(a, Centimeter), Meter([0.29, 0.57, 0.295, -0.29])],
  [(a) => round(a), Meter([0.5, -2.5, 1.4])],
  [(a) => stack([sum(a), mean(a), min(a), max(a), std(a), norm(a)]), GRID],
  [(a) => stack([sum(a), mean(a), min(a), max(a), std(a), norm(a)]), GAPS],
  [(a) => stack([sum, mean, min, max, std].map((f) => f(a, { axis: -1, skipNaN: true }))), GAPS],
  [(a) => stack([sum, mean, max, norm].map((f) => f(a, { axis: 0 }))), GRID],
  [(a) => stack([sum(a), mean(a), std(a), norm(a)]), NONE],
  [(a) => stack([sum(a), mean(a)]), POWERS],
  [(a) => variance(a, { ddof: 1 }), Percent([1, 2, 4])],
  [(a) => std(a), Celsius([18, 22])],
  [(a) => norm(a), Meter([3e200, 4e200])],
  [(a) => transpose(reshape(a, [-1, 2])), GRID],
  [(a) => slice(a, { step: -1 }, { step: 2 }), GRID],
  [(a) => slice(a, -1, { start: 1 }), GRID],
  [(a) => slice(a, {}, { start: 5 }), GRID],
  [(a) => take(a, [[-1, 0]]), GRID],
  [(a) => take(a, [2, 2], { axis: 1 }), GRID],
  [(a) => take(a, 1, { axis: 0 }), GRID],
  [(a) => concatenate([a, GRID.to(Meter)], { axis: 1 }), GRID],
  [(a) => stack([ROW, slice(a, 0)], { axis: -1 }), GRID],
  [(a, b) => where(a.lt(b), a, b), GRID, ROW],
  [(a) => where([true, false, true], Meter(0), a), GRID],
  [(a) => where(isMissing(a), Centimeter(0), a), GAPS],
  [(a, b) => matmul(a, b), GRID, ROW],
  [(a, b) => cross(a, b), GRID, ROW],
  [(a) => trace(matmul(a, transpose(a))), GRID],
  [(a) => take(a, SHUFFLE), GRID],
  [(a) => diff(a), Celsius([18, 22, 21])],
  [(a) => diff(a, { axis: 0 }), GRID],
  [(a) => diff(a), NONE],
  [(a) => cumsum(a), GRID],
  [(a) => cumsum(a, { axis: -1, skipNaN: true }), GAPS],
  [(a) => cumsum(a), POWERS],
  [(a) => gradient(a, Second(0.5), { axis: 0 }), GRID],
  [(a) => gradient(a, Meter([0, 1, 4]), { axis: 1 }), GRID],
  [(a, b) => gradient(a, b), Celsius([1, 2, 4, 9]), Second([0, 1, 3, 3.5])],
  [(a) => trapezoid(a, Second([0, 1, 4]), { axis: 1 }), GRID],
  [(b) => trapezoid(Meter([1, 2, 4]), b), Second([0, 1, 3])],
  [(a) => trapezoid(a, 2), ROW],
  [(a) => matmul(slice(a, {}, 0), a).div(dot(ROW, slice(a, 1))), GRID],
];

describe.each([
  ["eager", (f) => f],
  ["compiled", jit],
])("%s", (_, mode) => {
  test.each(CASES.map(([f, ...values]) => [`${f}`.replace(/\(0,\s*__\w+__\.(\w+)\)/g, "$1"), f, values]))(
    "%s",
    (_, f, values) => expectNear(mode(f)(...values.map((value) => tensor(value))), f(...values)),
  );

  test.each(["eq", "lt", "lte", "gt", "gte", "closeTo"])(
    "%s gives 1 where it holds, and never of NaN",
    async (name) => {
      const x = Foot([1, 2, 0.5, Number.NaN, Infinity, 1 + 1e-12]);
      const { values } = await seen(mode((a) => a[name](Inch(12)))(tensor(x)));
      expect(values).toEqual([...x[name](Inch(12))]);
    },
  );

  test("float32 stays float32, unless an array of float64 takes part", () => {
    const x = tensor(Meter(new Float32Array([1, 2])));
    const results = mode((a) => [mean(a.to(Foot).add(Meter(1))), a.add(Meter([1, 2]))])(x);
    expect(results.map(({ mag }) => mag.precision)).toEqual(["float32", "float64"]);
  });

  test("a factor that float32 cannot hold still scales it", async () => {
    const volume = tensor(Kiloparsec.pow(3)([1e-30]), { precision: "float32" });
    await expectNear(mode((a) => a.to(Meter.pow(3)))(volume), Meter.pow(3)([2.9379989e28]), 1e-6);
    await expectNear(mode((a) => a.mul(1e50))(volume), Kiloparsec.pow(3)([1e20]), 1e-6);
  });
});

test("the rules of units and shapes hold, with the usual errors", () => {
  const x = tensor(GRID);
  expect(() => x.add(Kilogram(1))).toThrow(DimensionMismatchError);
  expect(() => tensor(Celsius(1)).mul(2)).toThrow(ScaleError);
  expect(() => x.add(Meter([1, 2]))).toThrow(ShapeError);
  expect(() => sum(x, { axis: 2 })).toThrow(ShapeError);
  expect(() => max(tensor(NONE))).toThrow(ShapeError);
  expect(() => where(x, x, x)).toThrow(DimensionMismatchError);
  expect(() => x.neg({ out: new Float64Array(6) })).toThrow("Cannot write a tensor to out");
  expect(() => x.mag * 2).toThrow("Cannot use an operator");
});

test("a tensor prints, lists and stores its values", async () => {
  const x = tensor(Kilometer(new Float32Array([0.1, 2])));
  expect(`${x}`).toBe("[0.1, 2] km");
  expect(x.at(-1).mag).toBe(2);
  expect([...x].length).toBe(2);
  expect(x.toJSON()).toEqual(Kilometer(new Float32Array([0.1, 2])).toJSON());
  expect((await x.toQuantity()).mag).toEqual(new Float64Array([Math.fround(0.1), 2]));
  expect(`${Second(x.in(Meter))}`).toBe("[100, 2000] s");
});

test("argmin and argmax read the values, which a transformation forbids", () => {
  const x = tensor(
    Meter([
      [1, 7, 3],
      [9, -2, 4],
    ]),
  );
  expect([argmin(x), argmax(x), ...argmax(x, { axis: 0 }).mag]).toEqual([4, 3, 1, 0, 1]);
  expect(() => jit((a) => a.mul(argmax(a)))(x)).toThrow("Cannot read a tensor's values inside");
});

test("a tensor keeps the values that it was made from", () => {
  const data = new Float64Array([9, 1, 2]);
  const x = tensor(Meter(data.subarray(1)));
  data.fill(0);
  expect(`${x}`).toBe("[1, 2] m");
});
