import {
  Celsius,
  CubicMeter,
  Decibel,
  DimensionMismatchError,
  Foot,
  InvalidArgumentError,
  Meter,
  One,
  Percent,
  Radian,
  ScaleError,
  SquareFoot,
} from "measurand";
import { describe, expect, test } from "vitest";
import { digitsShared, Precise } from "../support/digits.js";

const math = await import("measurand/math");

const half = (x, sign) => x.exp().add(x.neg().exp().mul(sign)).div(2);

/** Each function from exp and ln at 120 digits, and arguments across its domain. */
const FUNCTIONS = [
  ["exp", (x) => x.exp(), ["-700", "-1", "1e-30", "0.5", "700"]],
  ["ln", (x) => x.ln(), ["1e-300", "0.5", "1.25", "1e300"]],
  ["log10", (x) => x.ln().div(Precise.ln(10)), ["1e-300", "0.5", "7"]],
  ["log2", (x) => x.ln().div(Precise.ln(2)), ["1e-300", "0.75", "7"]],
  ["sinh", (x) => half(x, -1), ["-700", "-49", "-1e-30", "0.5", "30", "51"]],
  ["cosh", (x) => half(x, 1), ["-700", "-49", "1e-30", "0.5", "30", "51"]],
  ["tanh", (x) => half(x, -1).div(half(x, 1)), ["-700", "-1e-30", "0.5", "30", "51"]],
  [
    "asinh",
    (x) => x.abs().add(x.pow(2).add(1).sqrt()).ln().mul(x.s),
    ["-1e300", "-1e30", "-2", "1e-30", "0.5", "1e300"],
  ],
  ["acosh", (x) => x.add(x.pow(2).sub(1).sqrt()).ln(), ["1.25", "2", "1e300"]],
  ["atanh", (x) => x.add(1).div(x.neg().add(1)).ln().div(2), ["-0.875", "1e-30", "0.5"]],
];

describe.each(FUNCTIONS)("%s", (name, truth, texts) => {
  test.each(texts)("of %s", (text) => {
    const expected = truth(new Precise(text));
    expect(digitsShared(math[name](Number(text)).mag, expected)).toBeGreaterThan(15);
    expect(digitsShared(math[name](One(text)).exact, expected)).toBeGreaterThan(38);
  });

  test("takes a ratio at its value", () => {
    const percent = name === "acosh" ? 125 : 50;
    expect(digitsShared(math[name](Percent(percent)).in(One), truth(new Precise(percent / 100)))).toBeGreaterThan(15);
  });

  test("refuses a dimension, an angle, a gain and what is no quantity", () => {
    for (const unit of [Meter, Radian, Decibel]) expect(() => math[name](unit(1))).toThrow(DimensionMismatchError);
    expect(() => math[name](undefined)).toThrow(InvalidArgumentError);
  });
});

test("exact arguments a hair from 1 keep their digits", () => {
  const truths = Object.fromEntries(FUNCTIONS);
  for (const gap of ["1e-20", "1e-39", "1e-70"]) {
    for (const [name, x] of [
      ["ln", Precise.add(1, gap)],
      ["log10", Precise.sub(1, gap)],
      ["acosh", Precise.add(1, gap)],
      ["atanh", Precise.sub(1, gap)],
    ]) {
      expect(digitsShared(math[name](One(x)).exact, truths[name](x)), `${name} ${gap}`).toBeGreaterThan(38);
    }
  }
});

test("logarithms of whole powers are whole", () => {
  expect([math.log10(1000).mag, math.log10(One("0.001")).mag, math.log2(1024).mag]).toEqual([3, -3, 10]);
  expect(math.log2(One("1024")).exact.toString()).toBe("10");
});

test("sqrt, cbrt and abs carry the unit", () => {
  expect(String(math.sqrt(SquareFoot(9)))).toBe("3 ft");
  expect(String(math.cbrt(CubicMeter("-0.027")))).toBe("-0.3 m");
  expect(String(math.abs(Foot("-0.1")))).toBe("0.1 ft");
  expect([math.sqrt(4).mag, math.cbrt(8).mag, math.abs(-2).mag]).toEqual([2, 2, 2]);
  for (const name of ["sqrt", "cbrt", "abs"]) expect(() => math[name](Celsius(1))).toThrow(ScaleError);
});
