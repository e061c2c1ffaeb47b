import fc from "fast-check";
import {
  Celsius,
  Centimeter,
  Decibel,
  DecibelMilliwatt,
  DeltaCelsius,
  DeltaPH,
  DimensionMismatchError,
  Fahrenheit,
  Foot,
  Inch,
  Kelvin,
  Kilometer,
  Meter,
  Mile,
  Parsec,
  Percent,
  PH,
  ScaleError,
  Second,
  SurveyFoot,
  Watt,
  Yard,
} from "measurand";
import { describe, expect, test } from "vitest";

const verdicts = (a, b) => ["eq", "lt", "lte", "gt", "gte"].filter((method) => a[method](b));

test("quantities compare whatever their units", () => {
  expect(verdicts(Foot(1), Inch(12))).toEqual(["eq", "lte", "gte"]);
  expect(verdicts(Yard(1), Meter(1))).toEqual(["lt", "lte"]);
  expect(verdicts(Mile("1"), Kilometer(1.6))).toEqual(["gt", "gte"]);
  expect(verdicts(Percent(50), 0.5)).toEqual(["eq", "lte", "gte"]);
});

test("compare gives −1, 0 or 1, and so sorts", () => {
  expect([Inch(11), Inch(12), Inch(13)].map((length) => length.compare(Foot(1)))).toEqual([-1, 0, 1]);
  const sorted = [Mile(1), Foot(1), Kilometer(1), Meter(1)].sort((a, b) => a.compare(b));
  expect(sorted.map(String)).toEqual(["1 ft", "1 m", "1 km", "1 mi"]);
});

test("NaN is neither equal, less nor greater", () => {
  expect(verdicts(Meter(Number.NaN), Meter(Number.NaN))).toEqual([]);
  expect(verdicts(Meter("1"), Foot(Number.NaN))).toEqual([]);
  expect(Meter(1).compare(Foot(Number.NaN))).toBeNaN();
});

test("infinities and zeros compare as in floats", () => {
  expect(Meter(Infinity).eq(Foot(Infinity))).toBe(true);
  expect(Meter(0).eq(Foot(-0))).toBe(true);
});

test("exact quantities differ in digits that a float has not", () => {
  expect(verdicts(Meter("1.00000000000000000000000001"), Meter("1"))).toEqual(["gt", "gte"]);
  expect(verdicts(Kilometer("1.00000000000000000000000001"), Meter(1000))).toEqual(["gt", "gte"]);
});

test("a quantity equals its own conversion, and swapping two reverses their order", () => {
  const units = fc.constantFrom(Meter, Foot, Mile, Parsec, SurveyFoot);
  const magnitudes = fc.double({ min: -1e9, max: 1e9, noNaN: true }).filter((x) => Math.abs(x) > 1e-200);
  const property = fc.property(magnitudes, magnitudes, units, units, (x, y, left, right) => {
    expect(left(x).to(right).eq(left(x))).toBe(true);
    expect(left(x).compare(right(y)) + right(y).compare(left(x))).toBe(0);
  });
  fc.assert(property, { seed: 1959, numRuns: 300 });
});

test("unlike quantities do not compare", () => {
  for (const method of ["eq", "lt", "lte", "gt", "gte", "compare", "closeTo"]) {
    expect(() => Meter(1)[method](Second(1))).toThrow(DimensionMismatchError);
    expect(() => Meter(1)[method](1)).toThrow(DimensionMismatchError);
  }
});

describe("closeTo", () => {
  test("allows a part in 10⁹ unless told", () => {
    expect(Meter(0.1).add(Meter(0.2)).closeTo(Centimeter(30))).toBe(true);
    expect(Meter(1).closeTo(Meter(1.00000001))).toBe(false);
    expect(Meter(1e-20).closeTo(Meter(2e-20))).toBe(false);
  });

  test("takes a number as relative and a quantity as absolute", () => {
    expect(Yard(1).closeTo(Meter(1), 0.1)).toBe(true);
    expect(Yard(1).closeTo(Meter(1), 0.05)).toBe(false);
    expect(Yard(1).closeTo(Meter(1), Centimeter(9))).toBe(true);
    expect(Yard(1).closeTo(Meter(1), Centimeter(8))).toBe(false);
    expect(() => Meter(1).closeTo(Meter(1), Second(1))).toThrow(DimensionMismatchError);
  });

  test("judges temperatures from absolute zero", () => {
    expect(Celsius(0).closeTo(Celsius(1), 0.01)).toBe(true);
    expect(Celsius(0).closeTo(Celsius(3), 0.01)).toBe(false);
    expect(Celsius(20).closeTo(Fahrenheit(69), DeltaCelsius(0.6))).toBe(true);
    expect(Celsius(20).closeTo(Fahrenheit(69), Kelvin(0.5))).toBe(false);
    expect(() => Celsius(20).closeTo(Celsius(21), Celsius(2))).toThrow(ScaleError);
  });

  test("takes a gain as the tolerance between levels", () => {
    expect(DecibelMilliwatt(30).closeTo(Watt(1.1), Decibel(0.5))).toBe(true);
    expect(DecibelMilliwatt(30).closeTo(Watt(1.2), Decibel(0.5))).toBe(false);
    expect(PH(7).closeTo(PH(7.05), DeltaPH(0.1))).toBe(true);
    expect(PH(7).closeTo(PH(7.2), DeltaPH(0.1))).toBe(false);
  });

  test("finds nothing close to NaN, and only infinity to infinity", () => {
    expect(Meter(Number.NaN).closeTo(Meter(Number.NaN))).toBe(false);
    expect(Meter(Infinity).closeTo(Meter(1))).toBe(false);
    expect(Meter(Infinity).closeTo(Foot(Infinity))).toBe(true);
  });
});
