import * as m from "measurand";
import * as math from "measurand/math";
import { describe, test } from "vitest";
import { expectElementwise } from "../support/elementwise.js";

const named = { ...math };

describe("an array gives what each of its scalars gives", () => {
  test.each(
    [
      ["sqrt cbrt abs", [m.Foot, m.Liter, m.Percent]],
      ["exp ln log10 log2 sinh cosh tanh asinh acosh atanh asin acos atan", [m.One, m.Percent]],
      ["sin cos tan", [m.One, m.Percent, m.Radian, m.Degree, m.Arcminute, m.milli(m.Radian)]],
      ["round floor ceil trunc", [m.Foot, m.Celsius, m.DecibelMilliwatt]],
      ["isMissing", [m.Celsius]],
    ].flatMap(([names, units]) => names.split(" ").map((name) => [name, units])),
  )("%s", (name, units) => {
    for (const unit of units) expectElementwise(named[name], [unit]);
  });

  test.each(["round", "floor", "ceil", "trunc"])("%s to a unit or a step", (name) => {
    expectElementwise((q) => named[name](q, m.Inch), [m.Foot]);
    expectElementwise((q) => named[name](q, m.Meter(0.1)), [m.Meter]);
    expectElementwise((q) => named[name](q, m.Fahrenheit), [m.Celsius]);
  });

  test.each(["atan2", "hypot", "min", "max"])("%s", (name) => {
    expectElementwise(named[name], [m.Meter, m.Meter]);
    expectElementwise(named[name], [m.Foot, m.Meter]);
  });

  test.each(["min", "max"])("%s of points and of levels", (name) => {
    expectElementwise(named[name], [m.Celsius, m.Fahrenheit]);
    expectElementwise(named[name], [m.DecibelMilliwatt, m.Watt]);
  });

  test("clamp", () => {
    expectElementwise((q) => math.clamp(q, m.Inch(-7), m.Meter(30)), [m.Foot]);
    expectElementwise((q) => math.clamp(q, m.Fahrenheit(0), m.Kelvin(400)), [m.Celsius]);
  });

  test("where", () => {
    const lesser = (a, b) => math.where(a.lt(b), a, b);
    expectElementwise(lesser, [m.Foot, m.Meter]);
    expectElementwise(lesser, [m.Celsius, m.Fahrenheit]);
  });
});
