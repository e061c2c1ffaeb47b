import {
  Celsius,
  Degree,
  formula,
  Hour,
  InvalidArgumentError,
  Kilogram,
  Kilometer,
  LimitError,
  Meter,
  MeterPerSecond,
  One,
  Second,
} from "measurand";
import { expect, test } from "vitest";
import { gap, type LooseFormula, loose, pure } from "./loose.js";
import { OTHER_FORMS, randomFormulas, SIMD_FORMS } from "./random-formulas.js";

test("x²/t at 1 m and 4 s has slope 0.5 m/s and curvature 0.5 /s", () => {
  const slope = formula("x^2/t", { x: Meter, t: Second }).derivative("x");
  const at = { x: Meter(1), t: Second(4) };
  expect([`${slope(at)}`, `${slope.derivative("x")(at)}`]).toEqual(["0.5 m/s", "0.5 s⁻¹"]);
  expect(`${slope.derivative("t")(at)}`).toBe("-0.125 m/s²");
});

test("the slope of energy by speed is momentum", () => {
  const energy = formula("m*v^2/2 + m*g*h", {
    m: Kilogram,
    v: MeterPerSecond,
    h: Meter,
    g: MeterPerSecond(10).div(Second(1)),
  });
  const momentum = energy.derivative("v");
  expect([`${momentum}`, momentum.unit.symbol, momentum.parameters]).toEqual(["m*v", "kg·m/s", ["m", "v", "h"]]);
});

test("a slope is for each SI unit, whatever was declared", () => {
  expect(gap(loose("x^2/t", { x: Kilometer, t: Hour }).derivative("x").raw(18, 1), 10)).toBeLessThan(1e-15);
  expect(gap(loose("sin(a)", { a: Degree }).derivative("a").raw(60), 0.5)).toBeLessThan(1e-15);
  expect(loose("T^2", { T: Celsius }).derivative("T").raw(100)).toBe(746.3);
});

test.each([
  ["x^3 - 2*x + 7", "3*x^2 - 2"],
  ["x*x*x", "3*x^2"],
  ["x*y + y*x", "2*y"],
  ["x - x + y", "0"],
  ["1/x", "-1/x^2"],
  ["x^(1/3)", "1/(3*x^(2/3))"],
  ["sqrt(x)", "1/(2*sqrt(x))"],
  ["exp(-x^2/2)", "-x*exp(-x^2/2)"],
  ["x*ln(x)", "ln(x) + 1"],
  ["sin(x)*cos(x)", "cos(x)^2 - sin(x)^2"],
  ["sin(x)^2 + cos(x)^2", "0"],
  ["x^y", "y*x^(y - 1)"],
  ["2^x", "2^x*ln(2)"],
  ["y - (x + y)^2", "-2*(x + y)"],
  ["abs(x)", "sign(x)"],
  ["max(x, y)", "(x < y ? 0 : 1)"],
  ["floor(x)", "0"],
])("the derivative of %s is %s", (text, expected) => expect(`${pure(text).derivative("x")}`).toBe(expected));

test("a root of a square keeps its sign", () => expect(pure("(x^2)^0.5").derivative("x").raw(-3)).toBe(-1));

/** The gap to a central difference, or nothing where the function is too rough for one to be trusted. */
function differenceGap(f: LooseFormula, x: number, y: number, z: number): number | undefined {
  const at = (g: LooseFormula, shift: number) => g({ x: x + shift, y, z }).mag;
  const [coarse, fine] = [1e-4, 1e-5].map((h) => (at(f, h) - at(f, -h)) / (2 * h)) as [number, number];
  const [scale, kink] = [1 + Math.abs(fine), at(f, 1e-7) - 2 * at(f, 0) + at(f, -1e-7)];
  if (!(Math.abs(coarse - fine) < 1e-6 * scale && Math.abs(kink) < 1e-11 && Math.abs(at(f, 0)) < 1e3)) return undefined;
  return Math.abs(at(f.derivative("x"), 0) - fine) / scale;
}

const overAll = (text: string) => loose(`dropRadians(${text}) + 0*x*y*z`, { x: One, y: One, z: One });

test.each([...SIMD_FORMS, ...OTHER_FORMS, "min(#, #, #)", "hypot(#, #, #)"])(
  "%s matches central differences twice",
  (form) => {
    const operands = ["(x*y)", "(x^2/3)", "(z - x)"];
    const f = overAll(form.replace(/#/g, () => operands.shift() as string));
    const points = [
      [0.7, 0.9, 2],
      [0.83, 0.1, 3],
      [1.3, 2.1, 3.1],
      [0.6, -1.1, 0.2],
    ] as const;
    const gaps = [f, f.derivative("x")].map((g) => points.flatMap(([x, y, z]) => differenceGap(g, x, y, z) ?? []));
    expect(Math.min(...gaps.map((each) => each.length))).toBeGreaterThan(0);
    expect(Math.max(...gaps.flat())).toBeLessThan(1e-6);
  },
);

test("so do random formulas", () => {
  const forms = [
    "# + #",
    "# - #",
    "#*#",
    "#/#",
    "-#",
    "#^2",
    "#^-3",
    "sin(#)",
    "tanh(#)",
    "abs(#)",
    "hypot(#, #, 1)",
    "max(#, #)",
  ];
  const gaps = randomFormulas(3, 200, forms, 4).flatMap((text) => {
    const found = differenceGap(overAll(text), 0.83, -1.27, 2.19);
    return found === undefined ? [] : [{ text, found }];
  });
  expect(gaps.length).toBeGreaterThan(150);
  expect(gaps.filter(({ found }) => !(found < 1e-6))).toEqual([]);
});

test("only a parameter can be differentiated by", () => {
  const f = loose("k*x", { x: One, k: 2 });
  for (const name of ["k", "pi", "__proto__", 0]) expect(() => f.derivative(name)).toThrow(InvalidArgumentError);
});

test("a derivative that grows too large is refused", () => {
  const product = Array.from({ length: 150 }, (_, k) => `sin(${k + 1}*x)`).join("*");
  for (const text of [product, `${"x^".repeat(999)}x`, `max(${"x,".repeat(990)}x)`]) {
    expect(() => pure(text).derivative("x")).toThrow(LimitError);
  }
  expect(
    pure(`${"x+".repeat(999)}x`)
      .derivative("x")
      .raw(1),
  ).toBe(1000);
});
