import { Foot, Inch, Meter } from "measurand";
import { expect, test } from "vitest";

test.each(["mag", "exact", "unit"])("`%s` cannot be assigned", (field) => {
  const length = Meter(1);
  expect(() => {
    length[field] = Foot(2)[field];
  }).toThrow(TypeError);
  expect(String(length)).toBe("1 m");
});

test("no method changes its operands", () => {
  const [a, b] = [Meter(7), Foot("2")];
  for (const method of ["add", "sub", "mul", "div", "mod", "closeTo"]) {
    a[method](b);
    b[method](a);
  }
  for (const method of ["neg", "abs", "sqrt", "cbrt", "addRadians"]) {
    a[method]();
    b[method]();
  }
  expect([a.to(Inch).unit.symbol, String(a), String(b)]).toEqual(["in", "7 m", "2 ft"]);
});

test("a unit's symbol cannot be assigned", () => {
  expect(() => {
    Meter.symbol = "ft";
  }).toThrow(TypeError);
});
