import {
  CubicMeter,
  Hertz,
  Joule,
  Kilogram,
  Kilometer,
  Liter,
  Meter,
  MeterPerSecondSquared,
  Newton,
  Ohm,
  One,
  Percent,
  Second,
  Siemens,
  SquareMeter,
} from "measurand";
import { cross, det, dot, eig, inv, lstsq, matmul, norm, solve, trace } from "measurand/linalg";
import { expect, test } from "vitest";
import { expectClose, shaped } from "./arrays.js";

const identity = (n) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => +(i === j)));

test("forces over masses are accelerations", () => {
  const masses = Kilogram([
    [10, 2],
    [3, 5],
  ]);
  expectClose(solve(masses, Newton([50, 25])).in(MeterPerSecondSquared), [200 / 44, 100 / 44]);
});

test("units multiply and divide", () => {
  expect(dot(Newton([1, 2]), Kilometer([3, 4])).in(Joule)).toBe(11_000);
  expect([...cross(Kilometer([1, 0, 0]), Newton([0, 2, 0])).in(Joule)]).toEqual([0, 0, 2000]);
  expect([...inv(shaped(Ohm, [2, 2], [0, 2, 4, 0])).in(Siemens)]).toEqual([0, 0.25, 0.5, 0]);
  expectClose(lstsq(Second([[1], [2]]), Kilometer([2, 5])).in(Meter.div(Second)), [2400]);
  expectClose(det(shaped(Kilometer, [2, 2], [1, 2, 3, 4])).in(SquareMeter), [-2e6]);
  expectClose(det(Liter(identity(2)), 2).in(CubicMeter.pow(2)), [1e-6]);
});

test("norm, trace and eig keep the unit", () => {
  expect(String(norm(Kilometer([3, 4])))).toBe("5 km");
  expect(String(trace(Hertz(identity(3))))).toBe("3 Hz");
  const { values, vectors } = eig(Hertz([[2]]));
  expect([values.real, values.imaginary, vectors.real].map(String)).toEqual(["[2] Hz", "[0] Hz", "[[1]]"]);
});

test("a dimensionless result is a pure number", () => {
  expect(dot(Kilometer([1]), One.div(Meter)([2])).mag).toBe(2000);
  expectClose(solve(Meter([[2]]), Kilometer([1])).mag, [500]);
  expectClose(matmul(Percent([[50]]), Percent([50])).mag, [0.25]);
  expectClose(inv(Percent([[50]])).mag, [2]);
  expectClose(det(Percent(identity(30)).mul(50)).mag, [2 ** -30]);
});

test("Float32 stays Float32 unless it meets Float64", () => {
  const values = [2, 1, 0, 1, 3, 0, 0, 1, 4];
  const [single, double] = [shaped(Meter, [3, 3], values, "float32"), shaped(Meter, [3, 3], values)];
  for (const operation of [cross, matmul, solve, lstsq]) {
    expect(operation(single, single).mag).toBeInstanceOf(Float32Array);
    expect(operation(single, double).mag).toBeInstanceOf(Float64Array);
    expect(operation(double, single).mag).toBeInstanceOf(Float64Array);
  }
  for (const result of [inv(single), norm(single, { axis: 0 }), eig(single).values.real, eig(single).vectors.real]) {
    expect(result.mag).toBeInstanceOf(Float32Array);
  }
});
