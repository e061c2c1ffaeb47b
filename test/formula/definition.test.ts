import {
  Celsius,
  Degree,
  DimensionMismatchError,
  Hertz,
  InvalidArgumentError,
  Joule,
  Kilogram,
  KindMismatchError,
  Length,
  LimitError,
  Mass,
  Meter,
  NewtonMeter,
  One,
  ParseError,
  Radian,
  Second,
  Volt,
} from "measurand";
import { describe, expect, test } from "vitest";
import { loose, pure } from "./loose.js";

function errorOf(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

describe("the grammar is Python's", () => {
  test.each([
    ["1 + 2*3", 7],
    ["8 - 3 - 2", 3],
    ["8/4/2", 1],
    ["-3^2", -9],
    ["(-3)^2", 9],
    ["2^3^2", 512],
    ["2**3**2", 512],
    ["2^-2", 0.25],
    ["2^-1*4", 2],
    ["2*-3", -6],
    ["--+2", 2],
    [".5 + 1e-3 + 2E+1", 20.501],
    ["\t1 +\n 2 ", 3],
    ["pi", Math.PI],
    ["3/10", 0.3],
  ])("%j is %d", (text, value) => expect(loose(text, {})().mag).toBe(value));

  test.each([
    ["", 0],
    ["x +", 3],
    ["2 x", 2],
    ["2x", 1],
    ["(x", 2],
    ["x)", 1],
    ["x * * 2", 4],
    ["x $ 2", 2],
    ["(x, 2)", 2],
    ["sin()", 4],
    ["x + 1.2.3", 7],
    ["x²", 1],
    ["x + y", 4],
    ["x(2)", 0],
    ["x + foo(x)", 4],
    ["1 + sin(x, x)", 4],
    ["atan2(x)", 0],
    ["x*sin", 2],
    ["x + constructor", 4],
    ["toString(x)", 0],
    ["x; exit()", 1],
  ])("%j is refused at %d", (text, position) => {
    const error = errorOf(() => loose(text, { x: One }));
    expect(error).toBeInstanceOf(ParseError);
    expect(error).toMatchObject({ position, message: expect.stringContaining(`position ${position}`) });
  });

  test("log points to ln and log10", () => expect(() => pure("log(x)")).toThrow("Write ln or log10"));
});

describe("names", () => {
  test("are in any script", () => expect(loose("λ*質量_2", { λ: One, 質量_2: One }).raw(2, 3)).toBe(6));
  test("that are declared come before pi", () => expect(loose("2*pi", { pi: Meter }).raw(4)).toBe(8));

  test("that JavaScript gives a meaning are only names", () => {
    const entries = (value: unknown) =>
      Object.fromEntries(["__proto__", "constructor", "return"].map((name) => [name, value]));
    const f = loose("__proto__*constructor + return", entries(One));
    expect([f.raw(2, 3, 4), f(entries(3)).mag, f.derivative("__proto__").raw(2, 5, 4)]).toEqual([10, 12, 5]);
    expect(() => f({})).toThrow('without "__proto__"');
  });

  test("of parameters must be used, and are listed in the order of their declaration", () => {
    expect(() => loose("x", { x: Meter, t: Second })).toThrow('does not use the parameter "t"');
    expect(loose("x/t", { t: Second, spare: 2, x: Meter }).parameters).toEqual(["t", "x"]);
  });
});

describe("dimensions", () => {
  const units = { x: Meter, m: Kilogram, t: Second, a: Degree, n: One, E: Joule, T: NewtonMeter, V: Volt, f: Hertz };
  const define = (text: string) =>
    loose(text, Object.fromEntries(Object.entries(units).filter(([name]) => new RegExp(`\\b${name}\\b`).test(text))));

  test.each([
    ["m*x^2/t^2", "J"],
    ["m*x/t^2", "N"],
    ["E/t", "W"],
    ["1/t", "s⁻¹"],
    ["x^0.5", "√m"],
    ["x^(1/3)", "m^(1/3)"],
    ["x^((-3)/(2))", "m^(-3/2)"],
    ["cbrt(x^3)", "m"],
    ["n^n", "1"],
    ["sin(a) + sin(n)", "1"],
    ["asin(n)", "rad"],
    ["atan2(x, x)", "rad"],
    ["round(x, x)", "m"],
    ["dropRadians(a/t)*x", "m/s"],
    ["addRadians(f)", "rad/s"],
    ["E + m*x^2/t^2", "J"],
    ["2*E + T", "J"],
  ])("%s is in %s", (text, symbol) => expect(define(text).unit.symbol).toBe(symbol));

  test.each([
    ["t*(x + m)", '"m" in "(x + m)": expected length (m), got mass (kg)'],
    ["x - 1", 'subtract "1"'],
    ["2*exp(x/t)", '"exp(x/t)": expected dimensionless'],
    ["sin(x)", "expected angle"],
    ["asin(a)", '"asin(a)"'],
    ["x^n", '"x^n"'],
    ["x^(1+1)", "Write the exponent as a number"],
    ["x^(1/2/3)", "as a number"],
    ["2^t", '"t" in "2^t"'],
    ["max(x, x, t)", '"t" in'],
    ["atan2(x, t)", '"t" in'],
    ["floor(x)", "without a step"],
    ["round(x, t)", '"t" in'],
  ])("%s is refused", (text, words) => {
    expect(() => define(text)).toThrow(DimensionMismatchError);
    expect(() => define(text)).toThrow(words);
  });

  test("the error holds both dimensions", () => {
    const { expected, actual } = errorOf(() => define("x + m")) as DimensionMismatchError;
    expect([expected.equals(Length), actual.equals(Mass)]).toEqual([true, true]);
  });

  test.each(["E + T", "-E - (T + T)", "m*x^2/t^2 + E + T", "max(E, T)"])("%s mixes kinds", (text) =>
    expect(() => define(text)).toThrow(KindMismatchError),
  );

  test("a result has no kind", () => {
    const result = define("E + E")({ E: Joule(2) });
    expect([`${Joule(1).add(result as never)}`, `${NewtonMeter(1).add(result as never)}`]).toEqual(["5 J", "5 N·m"]);
  });
});

describe("limits", () => {
  test("text has 2,000 characters at most", () => {
    expect(pure(`${"x+".repeat(999)}10`).raw(1)).toBe(1009);
    expect(pure(`${"x^".repeat(999)}x`).raw(1)).toBe(1);
    expect(() => pure(`${"x+".repeat(1000)}x`)).toThrow(LimitError);
  });

  test("brackets are 32 deep at most", () => {
    const nested = (depth: number) => pure(`${"abs(".repeat(depth)}x${")".repeat(depth)}`);
    expect(nested(32).raw(-2)).toBe(2);
    expect(() => nested(33)).toThrow(LimitError);
  });

  test.each(["x^25", "x^0.2", "x^(1/0)"])("%s is out of range", (text) =>
    expect(() => loose(text, { x: Meter })).toThrow(LimitError),
  );
});

test.each([
  [42, {}],
  ["x", null],
  ["x", [Meter]],
  ["x", Meter(1)],
  ["x", { x: "m" }],
  ["x", { x: Length }],
  ["x", { x: undefined }],
  ["x", { x: Meter([1, 2]) }],
  ["x", { x: () => 1 }],
])("a definition from the wrong things is refused (%#)", (text, declarations) =>
  expect(() => loose(text, declarations)).toThrow(InvalidArgumentError),
);

test("a constant may be in any unit, a point's included", () => {
  expect(loose("T", { T: Celsius(25) })().toString()).toBe("298.15 K");
  expect(loose("a", { a: Degree(180) })().in(Radian as never)).toBe(Math.PI);
});
