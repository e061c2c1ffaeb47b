import { DimensionMismatchError, Foot, Hour, Kilometer, Meter, Minute, One, Percent, Second } from "measurand";
import { expect, test } from "vitest";

test("a sum or difference is in the left unit", () => {
  expect(String(Kilometer(1).add(Meter(500)))).toBe("1.5 km");
  expect(String(Meter(500).add(Kilometer(1)))).toBe("1500 m");
  expect(String(Hour(2).sub(Minute(30)))).toBe("1.5 h");
  expect(String(Meter(2).sub(Meter(5)))).toBe("-3 m");
});

test("numbers add as floats", () => expect(Meter(0.1).add(Meter(0.2)).mag).toBe(0.1 + 0.2));

test("a plain number is a dimensionless quantity", () => {
  expect(One(1).add(2).mag).toBe(3);
  expect(String(Percent(50).add(1))).toBe("150 %");
  expect(String(Percent(50).sub(0.25))).toBe("25 %");
  expect(() => Meter(1).add(1)).toThrow(DimensionMismatchError);
  expect(() => Meter(1).add(0)).toThrow(DimensionMismatchError);
});

test("unlike quantities have no sum, difference or remainder", () => {
  for (const method of ["add", "sub", "mod"]) expect(() => Meter(1)[method](Second(1))).toThrow(DimensionMismatchError);
});

test("neg and abs keep the unit", () => {
  expect(String(Foot(3).neg())).toBe("-3 ft");
  expect(String(Foot(-3).abs())).toBe("3 ft");
  expect(String(Foot("-0.1").abs().neg())).toBe("-0.1 ft");
});

test("NaN and infinities add as in floats", () => {
  expect(Meter(Infinity).add(Foot(1)).mag).toBe(Infinity);
  expect(Meter(Infinity).sub(Foot(Infinity)).mag).toBeNaN();
  expect(Meter("1").add(Foot(Number.NaN)).mag).toBeNaN();
});
