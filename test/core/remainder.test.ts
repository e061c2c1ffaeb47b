import { Foot, Hour, Inch, Meter, Millimeter, Minute } from "measurand";
import { expect, test } from "vitest";

test("a remainder is in the left unit", () => {
  expect(String(Minute(135).mod(Hour(1)))).toBe("15 min");
  expect(String(Hour(2.25).mod(Minute(30)))).toBe("0.25 h");
});

test("a remainder has the sign of the dividend", () => {
  expect(Meter(-7).mod(Meter(3)).mag).toBe(-1);
  expect(Meter("-7").mod(Meter("3")).mag).toBe(-1);
  expect(Meter(7).mod(Meter(-3)).mag).toBe(1);
});

test("a remainder by zero is NaN", () => {
  expect(Meter(1).mod(Foot(0)).mag).toBeNaN();
  expect(Meter("1").mod(Foot("0")).mag).toBeNaN();
});

test("an hour is a whole number of six minutes, and a meter of millimeters", () => {
  expect(Hour(1).mod(Minute(6)).mag).toBe(0);
  expect(Meter(1).mod(Millimeter(1)).mag).toBe(0);
});

test("exactly, a foot is a whole number of two inches", () => {
  expect(Foot("1").mod(Inch("2")).exact.toString()).toBe("0");
  expect(Meter("0.3").mod(Meter("0.1")).exact.toString()).toBe("0");
});
