import {
  Ampere,
  Foot,
  Hour,
  Inch,
  Kilogram,
  Kilohertz,
  Kilometer,
  KilometerPerHour,
  Kilowatt,
  LimitError,
  Meter,
  MeterPerSecond,
  MeterPerSecondSquared,
  Minute,
  Newton,
  Ohm,
  One,
  PartPerQuadrillion,
  Percent,
  Pound,
  Second,
  SquareMeter,
  Volt,
} from "measurand";
import { describe, expect, test } from "vitest";
import { digitsShared, Precise } from "../support/digits.js";

test("a product multiplies the units and converts nothing", () => {
  expect(String(Kilowatt(2).mul(Hour(3)))).toBe("6 kW·h");
  expect(String(Kilometer(90).div(Hour(2)))).toBe("45 km/h");
  expect(Foot(2).mul(Meter(3)).mag).toBe(6);
  expect(Foot(2).mul(Meter(3)).in(SquareMeter)).toBe(1.8288);
});

test("products of coherent units are coherent", () => {
  expect(Meter(100).div(Second(8)).unit).toBe(MeterPerSecond);
  expect(Kilogram(2).mul(MeterPerSecondSquared(3)).in(Newton)).toBe(6);
  expect(Volt(12).div(Ohm(4)).in(Ampere)).toBe(3);
});

test("a plain number scales and keeps the unit", () => {
  expect(String(Foot(3).mul(2))).toBe("6 ft");
  expect(String(Foot("3").div(2))).toBe("1.5 ft");
  expect(String(Percent(5).mul(2))).toBe("10 %");
});

test("a dimensionless result is a pure number", () => {
  expect(Kilometer(1).div(Meter(1)).mag).toBe(1000);
  expect(Kilometer(1).div(Meter(1)).unit).toBe(One);
  expect(Kilohertz(2).mul(Minute(1)).mag).toBe(120000);
  expect(Percent(50).mul(Percent(50)).mag).toBe(0.25);
  expect(Percent(50).mul(One(1)).mag).toBe(0.5);
  expect(One(1).div(Percent(50)).mag).toBe(2);
});

test("units that cancel leave the rest", () => {
  expect(String(KilometerPerHour(60).mul(Hour(2)))).toBe("120 km");
  expect(KilometerPerHour(60).mul(Minute(30)).in(Kilometer)).toBe(30);
});

test("division by zero is as in floats", () => {
  expect(Meter(1).div(Second(0)).mag).toBe(Infinity);
  expect(Meter("-1").div(Second("0")).mag).toBe(-Infinity);
  expect(Meter(0).div(Foot(0)).mag).toBeNaN();
});

describe("a long chain", () => {
  const repeat = (start, times, step) => Array.from({ length: times }).reduce(step, start);

  test.each([1, 23, 24, 25, 26, 500])("of %i rises of 5 percent compounds", (times) => {
    const expected = Precise.pow("1.05", times).mul(100);
    const float = repeat(Kilogram(100), times, (mass) => mass.mul(Percent(105)));
    const exact = repeat(Kilogram("100"), times, (mass) => mass.mul(Percent(105)));
    expect(digitsShared(float.in(Kilogram), expected)).toBeGreaterThan(13);
    expect(digitsShared(exact.to(Kilogram).exact, expected)).toBeGreaterThan(36);
  });

  test("of divisions by 105 % discounts", () => {
    const mass = repeat(Pound(100), 200, (left) => left.div(Percent(105)));
    expect(digitsShared(mass.in(Pound), Precise.pow("1.05", -200).mul(100))).toBeGreaterThan(13);
  });

  test("of ratios of unlike units keeps its value", () => {
    const length = repeat(Meter(7), 200, (last) => last.mul(Foot(1)).div(Inch(12)));
    expect(digitsShared(length.in(Meter), 7)).toBeGreaterThan(13);
  });

  test("of factors of one does not overflow", () => {
    const mass = repeat(Kilogram(1), 100, (last) => last.mul(PartPerQuadrillion(1e15)));
    expect(digitsShared(mass.in(Kilogram), 1)).toBeGreaterThan(13);
  });

  test("that raises the dimension without end is refused", () => {
    expect(() => repeat(Meter(1), 100, (last) => last.mul(Meter(1)))).toThrow(LimitError);
  });
});
