import { Celsius, DecibelMilliwatt, InvalidArgumentError, LimitError, Meter, ScaleError, ShapeError } from "measurand";
import { cross, det, dot, eig, inv, lstsq, matmul, norm, solve, trace } from "measurand/linalg";
import { createRandom } from "measurand/random";
import { expect, test } from "vitest";
import { shaped } from "./arrays.js";

const filled = (...shape) => createRandom(1).uniform(Meter(1), Meter(2), { shape });

test.each(Object.entries({ cross, det, dot, eig, inv, lstsq, matmul, norm, solve, trace }))(
  "%s refuses points, levels, scalars and bare lists",
  (_, operation) => {
    const isBinary = [cross, dot, lstsq, matmul, solve].includes(operation);
    for (const [bad, error] of [
      [Celsius([[1]]), ScaleError],
      [DecibelMilliwatt([[1]]), ScaleError],
      [Meter(1), InvalidArgumentError],
      [[[1]], InvalidArgumentError],
    ]) {
      const calls = isBinary
        ? [
            [bad, filled(1, 1)],
            [filled(1, 1), bad],
          ]
        : [[bad]];
      for (const operands of calls) expect(() => operation(...operands)).toThrow(error);
    }
  },
);

test.each([
  [() => dot(filled(2), filled(3)), "[2] and [3]"],
  [() => dot(filled(2, 2), filled(2, 2)), "use matmul"],
  [() => cross(filled(2), filled(2)), "length 3"],
  [() => cross(filled(2, 3), filled(4, 3)), "[2, 3] and [4, 3]"],
  [() => matmul(filled(2, 3), filled(2, 3)), "[2, 3] and [2, 3]"],
  [() => matmul(filled(2, 2, 2), filled(2)), "[2, 2, 2] and [2]"],
  [() => matmul(filled(), filled()), "[] and []"],
  [() => solve(filled(2, 3), filled(2)), "square"],
  [() => solve(filled(2, 2), filled(3)), "[2, 2] and [3]"],
  [() => lstsq(filled(3), filled(3)), "a matrix"],
  [() => inv(filled(4)), "square"],
  [() => trace(filled(2, 3)), "square"],
  [() => eig(filled(2, 2, 2)), "square"],
  [() => det(filled(2, 2), 3), "3 rows"],
  [() => norm(filled(2), { axis: 1 }), "axis 1"],
  [() => norm(filled(2), { axis: -2 }), "axis -2"],
])("%s is a ShapeError", (attempt, words) => {
  expect(attempt).toThrow(ShapeError);
  expect(attempt).toThrow(words);
});

test("options and sizes are checked", () => {
  expect(() => norm(filled(2), { axes: 0 })).toThrow(InvalidArgumentError);
  expect(() => norm(filled(2), { axis: 0.5 })).toThrow(InvalidArgumentError);
  expect(() => det(filled(2, 2), "2")).toThrow(InvalidArgumentError);
});

test.each([Number.NaN, Infinity])("decompositions refuse %d, and products and sums pass it on", (x) => {
  const a = shaped(Meter, [2, 2], [1, 2, 3, 4]);
  a.mag[3] = x;
  for (const attempt of [
    () => det(a),
    () => eig(a),
    () => inv(a),
    () => solve(a, filled(2)),
    () => lstsq(filled(2, 2), a),
  ]) {
    expect(attempt).toThrow(InvalidArgumentError);
    expect(attempt).toThrow(`${x} at [1, 1]`);
  }
  expect([norm(a).mag, trace(a).mag, dot(Meter([1, x]), Meter([1, 1])).mag]).toEqual([x, x, x]);
  expect([...matmul(Meter([1, 0]), a).mag]).toEqual([1, Number.NaN]);
});

test("what is too large is refused", () => {
  const [large, long] = [filled(1001, 1001), Meter(new Float64Array(1e6 + 1))];
  for (const attempt of [
    () => inv(large),
    () => det(large),
    () => lstsq(large, filled(1001)),
    () => lstsq(filled(1e6 + 1, 1), long),
    () => eig(filled(501, 501)),
    () => det(filled(25, 25)),
    () => matmul(filled(40_000, 1), filled(1, 40_000)),
  ]) {
    expect(attempt).toThrow(LimitError);
  }
});
