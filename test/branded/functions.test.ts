// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: exports are looked up by name.
import * as b from "measurand/branded";
import { expect, test } from "vitest";

const { Degree, Kilometer, Meter } = b;

test.each([
  ["mod", b.mod(Meter(-7), Meter(4)), -3],
  ["abs", b.abs(Meter(-2)), 2],
  ["neg", b.neg(Meter(2)), -2],
  ["hypot", b.hypot(Meter(3e200), Meter(4e200)) / 1e200, 5],
  ["cbrt", b.cbrt(b.Liter(-1)), -0.1],
  ["a power of 2/3", b.pow(b.CubicMeter(-8), 2, 3), 4],
  ["a power of 3/2", b.pow(b.SquareMeter(4), 3, 2), 8],
  ["an odd root of a negative number", b.pow(-32, 1, 5), -2],
  ["min", b.min(Kilometer(1), Meter(2)), 2],
  ["max", b.max(Kilometer(1), Meter(2)), 1000],
  ["log10", b.log10(1000), 3],
  ["log2", b.log2(8), 3],
  ["sinh", b.sinh(Math.LN2), 0.75],
  ["cosh", b.cosh(Math.LN2), 1.25],
  ["tan", b.tan(Degree(45)), 1],
  ["acos", b.valueIn(b.acos(0.5), Degree), 60],
  ["atan", b.valueIn(b.atan(1), Degree), 45],
  ["atan2", b.valueIn(b.atan2(Meter(1), Meter(0)), Degree), 90],
  ["dropRadians", b.dropRadians(Degree(180)), Math.PI],
  ["addRadians", b.valueIn(b.addRadians(Math.PI), Degree), 180],
  ["as", b.as(b.Kilojoule(1), b.Torque), 1000],
])("%s", (_, actual, expected) => expect(actual).toBeCloseTo(expected, 12));

test("an even root of a negative number is NaN", () => expect(b.pow(-4, 1, 2)).toBeNaN());

test.each([
  ["eq", [false, true, false]],
  ["lt", [true, false, false]],
  ["lte", [true, true, false]],
  ["gt", [false, false, true]],
  ["gte", [false, true, true]],
] as const)("%s of 999, 1000 and 1001 m against a kilometre", (name, expected) => {
  expect([999, 1000, 1001].map((x) => b[name](Meter(x), Kilometer(1)))).toEqual(expected);
});
