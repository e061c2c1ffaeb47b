import { execFileSync } from "node:child_process";
import * as m from "measurand";
import { describe, expect, test } from "vitest";
import { root } from "../package/manifest.js";
import { expectElementwise } from "../support/elementwise.js";
import { expectAsNumPy, left, right } from "../support/numpy-arrays.js";

const COMPARISONS = ["eq", "lt", "lte", "gt", "gte", "compare", "closeTo"];

test.each(["add", "sub", "mul", "div", "mod", ...COMPARISONS])("%s broadcasts as NumPy does", (name) => {
  expectAsNumPy(name, (a, b) => left(a)[name](right(b)));
});

describe("an array gives what each of its scalars gives", () => {
  const linear = [
    [m.Meter, m.Meter],
    [m.Foot, m.Inch],
    [m.Gram, m.Pound],
    [m.Radian, m.Degree],
  ];
  const scales = [
    [m.Celsius, m.Fahrenheit],
    [m.Kelvin, m.Celsius],
    [m.DecibelMilliwatt, m.DecibelWatt],
  ];
  const stepped = [
    [m.Celsius, m.DeltaFahrenheit],
    [m.DecibelMilliwatt, m.Neper],
    [m.Decibel, m.Neper],
  ];

  /** The right operand's size in the left one's steps, or the left's own. */
  function larger(a, b) {
    const step = b.is(m.Gain) ? m.Decibel : b.unit === m.DeltaFahrenheit ? m.DeltaCelsius : a.unit;
    return Math.max(Math.abs(a.mag), Math.abs(b.in(step)));
  }

  test.each([
    ["add", [...linear, ...stepped, ...scales.slice(1), [m.DeltaFahrenheit, m.Kelvin]]],
    ["sub", [...linear, ...stepped, ...scales]],
  ])("%s", (name, pairs) => {
    for (const units of pairs) expectElementwise((a, b) => a[name](b), units, larger);
  });

  test("a difference plus a point", () => {
    const size = (a, b) => Math.max(Math.abs(a.in(m.DeltaFahrenheit)), Math.abs(b.mag));
    expectElementwise((a, b) => a.add(b), [m.DeltaCelsius, m.Fahrenheit], size);
  });

  test.each(["mul", "div"])("%s", (name) => {
    const unlike = [
      [m.Mile, m.Hour],
      [m.Kilohertz, m.Minute],
      [m.Percent, m.DeltaCelsius],
    ];
    for (const units of [...linear, ...unlike]) expectElementwise((a, b) => a[name](b), units);
    expectElementwise((a) => a[name](0.3), [m.Foot]);
  });

  test("mod", () => {
    for (const units of linear) expectElementwise((a, b) => a.mod(b), units);
  });

  test.each(COMPARISONS)("%s", (name) => {
    for (const units of [...linear, ...scales, [m.Watt, m.DecibelMilliwatt]]) {
      expectElementwise((a, b) => a[name](b), units);
    }
  });

  test.each([
    ["neg", (q) => q.neg(), m.Foot],
    ["abs", (q) => q.abs(), m.Foot],
    ["pow(2)", (q) => q.pow(2), m.Foot],
    ["pow(-3)", (q) => q.pow(-3), m.Foot],
    ["pow(2, 3)", (q) => q.pow(2, 3), m.Liter],
    ["pow of a percentage", (q) => q.pow(7), m.Percent],
    ["sqrt", (q) => q.sqrt(), m.Acre],
    ["cbrt", (q) => q.cbrt(), m.Liter],
    ["closeTo with a tolerance", (q) => q.closeTo(m.Celsius(0), m.DeltaCelsius(100)), m.Fahrenheit],
    ["wrapTo", (q) => q.wrapTo(m.Degree(-180), m.Degree(180)), m.Radian],
    ["dropRadians", (q) => q.dropRadians(), m.Degree],
    ["addRadians", (q) => q.addRadians(), m.Percent],
    ["as, across kinds", (q) => q.as(m.Torque), m.Kilojoule],
    ["as, from a point", (q) => q.as(m.Temperature), m.Fahrenheit],
    ["in", (q) => q.in(m.Kilogram), m.Pound],
  ])("%s", (_, operation, unit) => expectElementwise(operation, [unit]));

  test("to", () => {
    for (const [a, b] of [...linear, ...scales, [m.Watt, m.DecibelMilliwatt], [m.Decibel, m.One]]) {
      expectElementwise((q) => q.to(b), [a]);
      expectElementwise((q) => q.to(a), [b]);
    }
  });
});

test("equal quantities in different units are equal in an array too", () => {
  expect([...m.Kilometer([1.1, 0.7, 2]).eq(m.Meter([1100, 700, 2001]))]).toEqual([1, 1, 0]);
  expect([...m.Fahrenheit([21.2, -40]).lte(m.Celsius([-6, -40]))]).toEqual([1, 1]);
});

test("units of one shape of conversion do not take each other's factors", () => {
  const results = [m.Inch, m.Yard, m.Mile].map((unit) => m.Inch([0]).add(unit([1])).mag[0]);
  expect(results).toEqual([1, 36, 63_360]);
});

test("the results are the same where generated code is forbidden", () => {
  const program = `
    import { Celsius, Fahrenheit, Foot, Inch, Second } from "measurand";
    import { sqrt } from "measurand/math";
    let isForbidden = false;
    try { Function(""); } catch { isForbidden = true; }
    const [column, row] = [Foot([[1], [2]]), Inch([6, 12, 24])];
    const results = [
      column.add(row), row.sub(column), Inch(6).add(row), row.div(Second(2)), column.gt(row), column.mod(Foot([0.75])),
      Celsius(Float32Array.of(-40, 100)).to(Fahrenheit), sqrt(Foot([3]).mul(Foot([3, 12]))),
    ];
    console.log(JSON.stringify([isForbidden, results.map(String)]));`;
  const flags = ["--disallow-code-generation-from-strings", "--input-type=module", "--eval", program];
  expect(JSON.parse(execFileSync(process.execPath, flags, { cwd: root, encoding: "utf8" }))).toEqual([
    true,
    [
      "[[1.5, 2, 3], [2.5, 3, 4]] ft",
      "[[-6, 0, 12], [-18, -12, 0]] in",
      "[12, 18, 30] in",
      "[3, 6, 12] in/s",
      "1,0,0,1,1,0",
      "[[0.25], [0.5]] ft",
      "[-40, 212] °F",
      "[3, 6] ft",
    ],
  ]);
});
