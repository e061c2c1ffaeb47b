import {
  Celsius,
  Decibel,
  DecibelMilliwatt,
  Degree,
  DeltaCelsius,
  DimensionMismatchError,
  Fahrenheit,
  Foot,
  formula,
  Gram,
  Hour,
  Inch,
  InvalidArgumentError,
  Joule,
  Kelvin,
  Kilogram,
  Kilometer,
  KindMismatchError,
  Knot,
  Meter,
  MeterPerSecond,
  MeterPerSecondSquared,
  Milliwatt,
  NewtonMeter,
  One,
  Percent,
  Pound,
  ScaleError,
  Second,
} from "measurand";
import { describe, expect, test } from "vitest";
import { gap, loose, pure } from "./loose.js";

const { PI, E, LN2, SQRT2 } = Math;

test.each([
  ["sqrt(x)", 9, 3],
  ["cbrt(x)", -27, -3],
  ["abs(x)", -2, 2],
  ["exp(x)", 1, E],
  ["ln(x)", 2, LN2],
  ["log10(x)", 1000, 3],
  ["log2(x)", 8, 3],
  ["sin(x)", PI / 6, 0.5],
  ["cos(x)", PI / 3, 0.5],
  ["tan(x)", PI / 4, 1],
  ["asin(x)", 0.5, PI / 6],
  ["acos(x)", 0.5, PI / 3],
  ["atan(x)", 1, PI / 4],
  ["arcsin(x)", 1, PI / 2],
  ["arccos(x)", -1, PI],
  ["arctan(x)", -1, -PI / 4],
  ["atan2(x, -1)", 1, (3 * PI) / 4],
  ["sinh(x)", LN2, 0.75],
  ["cosh(x)", LN2, 1.25],
  ["tanh(x)", LN2, 0.6],
  ["asinh(x)", 0.75, LN2],
  ["acosh(x)", 1.25, LN2],
  ["atanh(x)", 0.6, LN2],
  ["hypot(x, 3, 6)", 2, 7],
  ["hypot(x)", -2, 2],
  ["hypot(x, x)", 1e300, SQRT2 * 1e300],
  ["min(3, x, 5)", 2, 2],
  ["max(3, x, 5)", 2, 5],
  ["clamp(x, 1, 3)", 7, 3],
  ["clamp(x, 1, 3)", -7, 1],
  ["clamp(x, 1, 3)", 2, 2],
  ["round(x)", -2.5, -3],
  ["floor(x)", -2.5, -3],
  ["ceil(x)", 2.1, 3],
  ["trunc(x)", -2.7, -2],
  ["round(x, 15)", 52, 45],
  ["floor(x, 0.1)", 0.3, 0.3],
  ["floor(x, 15)", 59, 45],
  ["ceil(x, 15)", 46, 60],
  ["trunc(x, 15)", -59, -45],
  ["x^0", 7, 1],
  ["x^7", 2, 128],
  ["x^-3", 2, 0.125],
  ["x^20", 2, 1_048_576],
  ["x^(-3/2)", 4, 0.125],
  ["x^2.5", 4, 32],
  ["x^(2/3)", -8, 4],
  ["x^0.25", 16, 2],
  ["x^x", 3, 27],
  ["dropRadians(addRadians(x))", 2, 2],
])("%s at %d is %d", (text, x, expected) => {
  const f = pure(text);
  for (const actual of [f.raw(x), f({ x }).mag, f({ x: One([x, x]) }).mag[1] as number]) {
    expect(gap(actual, expected)).toBeLessThan(1e-15);
  }
});

test.each(["clamp(x, 3, 1)", "round(x, 0)", "floor(x, -1)", "sqrt(-x)", "min(x, 0/0)"])("%s is NaN", (text) =>
  expect(pure(text).raw(2)).toBeNaN(),
);

describe("units", () => {
  const energy = formula("m*v^2/2 + m*g*h", {
    m: Kilogram,
    v: MeterPerSecond,
    h: Meter,
    g: MeterPerSecondSquared(9.80665),
  });
  const [pound, knot, foot] = [0.45359237, 1852 / 3600, 0.3048];

  test("arguments may be in any unit", () => {
    const expected = 3 * pound * ((10 * knot) ** 2 / 2 + 9.80665 * 6 * foot);
    expect(gap(energy({ h: Foot(6), m: Pound(3), v: Knot(10) }).in(Joule), expected)).toBeLessThan(1e-15);
    expect(gap(energy({ h: Foot([6]), m: Pound([3]), v: Knot([10]) }).mag[0] as number, expected)).toBeLessThan(1e-15);
  });

  test("a scalar converts to the nearest double, and an exact one calculates as a float", () => {
    const same = formula("x", { x: Meter });
    expect([same({ x: Kilometer(1.1) }).mag, same({ x: Inch("12") }).mag]).toEqual([1100, 0.3048]);
    expect(formula("x + y", { x: Meter, y: Meter })({ x: Meter("0.1"), y: Meter("0.2") }).mag).toBe(0.1 + 0.2);
  });

  test.each([
    ["x/t", 25],
    ["2*x/t/4", 12.5],
    ["3/x*t", 0.12],
    ["x/3", 60_000],
    ["(x + x)/t - abs(-x)/t", 25],
    ["(x/t)^-2", 1 / 625],
    ["sqrt(x*t)", 36_000],
    ["(x/t)^1.5", 125],
    ["x^2/t^2 + 1e-99*(x/t)^2", 625],
    ["x/1e300/t", 25e-300],
  ])("raw takes the declared units: %s at 180 km and 2 h", (text, expected) => {
    const f = loose(text, text.includes("*t") || text.includes("/t") ? { x: Kilometer, t: Hour } : { x: Kilometer });
    expect(gap(f.raw(180, 2), expected)).toBeLessThan(1e-15);
  });

  test("pure numbers and angles are converted before a function sees them", () => {
    expect(gap(loose("exp(r)*sin(a)", { r: Percent, a: Degree }).raw(100, 30), E / 2)).toBeLessThan(1e-15);
    expect(loose("r", { r: Percent })({ r: 0.5 }).mag).toBe(0.5);
  });

  test("points become absolute", () => {
    for (const f of [loose("2*T", { T: Celsius }), loose("2*T", { T: Kelvin })]) {
      expect(`${f({ T: Fahrenheit(212) })}`).toBe("746.3 K");
      expect(gap(f({ T: Fahrenheit([32, 212]) }).mag[1] as number, 746.3)).toBeLessThan(1e-15);
    }
    expect(loose("2*T", { T: Celsius }).raw(100)).toBe(746.3);
  });

  test("levels become linear", () => {
    const f = loose("P*t", { P: DecibelMilliwatt, t: Second });
    expect([f.raw(30, 2), f({ P: Milliwatt(500), t: Second(2) }).mag]).toEqual([2, 1]);
    expect([...f({ P: DecibelMilliwatt([30, 40]), t: Second(2) }).mag]).toEqual([2, 20]);
  });

  test("points and differences do not stand in for each other", () => {
    expect(() => loose("T", { T: Celsius })({ T: DeltaCelsius(5) })).toThrow(ScaleError);
    expect(() => loose("T", { T: DeltaCelsius })({ T: Celsius(5) })).toThrow(ScaleError);
    expect(loose("T", { T: Kelvin })({ T: DeltaCelsius(5) }).mag).toBe(5);
  });
});

describe("bad arguments", () => {
  const f = loose("E*n/m", { E: Joule, n: One, m: Kilogram });
  const good = { E: Joule(1), n: 2, m: Gram(1) };

  test.each([
    [{ E: Joule(1), n: 2 }, InvalidArgumentError, 'without "m": expected mass (kg)'],
    [{ ...good, M: Gram(1) }, InvalidArgumentError, '"M": it is not a parameter. Expected E, n or m'],
    [{ ...good, m: Meter(1) }, DimensionMismatchError, 'pass "m": expected mass (kg), got length (m)'],
    [{ ...good, m: Meter([1]) }, DimensionMismatchError, 'pass "m"'],
    [{ ...good, m: 1 }, DimensionMismatchError, 'pass "m"'],
    [{ ...good, n: Decibel(3) }, DimensionMismatchError, 'pass "n"'],
    [{ ...good, E: NewtonMeter(1) }, KindMismatchError, 'pass "E"'],
    [{ ...good, m: "1 kg" }, InvalidArgumentError, 'pass "m": expected a quantity'],
    [{ ...good, m: Kilogram }, InvalidArgumentError, 'pass "m": expected a quantity'],
    [Joule(1), InvalidArgumentError, "an object with a quantity for each parameter"],
    [null, InvalidArgumentError, "an object"],
  ])("are named (%#)", (values, type, words) => {
    expect(() => f(values)).toThrow(type);
    expect(() => f(values)).toThrow(words);
  });

  test("raw takes only numbers", () => {
    expect(() => f.raw(1, "2", 3)).toThrow('pass "n" to raw');
    expect(() => f.raw(1, 2)).toThrow('pass "m" to raw');
    expect(() => f.raw(Joule(1), 2, 3)).toThrow(InvalidArgumentError);
  });

  test("options are checked", () => {
    expect(() => f(good, { into: [] })).toThrow('Unknown option "into"');
    expect(() => f(good, { out: new Float64Array(1) })).toThrow("no argument is an array");
  });
});
