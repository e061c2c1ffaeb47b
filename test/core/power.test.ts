import {
  Acre,
  CubicMeter,
  Degree,
  Foot,
  Hectare,
  Hertz,
  Hour,
  InvalidArgumentError,
  JoulePerKilogram,
  Kilometer,
  Liter,
  MeasurandError,
  Meter,
  MeterPerSecond,
  Nanovolt,
  NanovoltPerRootHertz,
  One,
  Percent,
  PerSecond,
  Second,
  SquareDegree,
  SquareFoot,
  SquareMeter,
} from "measurand";
import { expect, test } from "vitest";
import { digitsShared, Precise } from "../support/digits.js";

test("a whole power raises the unit", () => {
  expect(String(Foot(3).pow(2))).toBe("9 ft²");
  expect(Second(4).pow(-1).in(PerSecond)).toBe(0.25);
  expect(Kilometer(2).pow(12).in(Meter.pow(12))).toBe(4.096e39);
  expect(Kilometer(5).pow(0).in(One)).toBe(1);
});

test("roots undo powers", () => {
  expect(String(SquareFoot(9).sqrt())).toBe("3 ft");
  expect(Hectare(1).sqrt().in(Meter)).toBe(100);
  expect(Liter(1000).cbrt().in(Meter)).toBe(1);
  expect(JoulePerKilogram(25).sqrt().in(MeterPerSecond)).toBe(5);
  expect(SquareDegree(4).sqrt().in(Degree)).toBe(2);
});

test("exponents may be halves and thirds", () => {
  expect(Second(4).sqrt().pow(2).in(Second)).toBe(4);
  expect(SquareMeter(4).pow(1.5).in(CubicMeter)).toBe(8);
  expect(CubicMeter(27).pow(2, 3).in(SquareMeter)).toBe(9);
  expect(
    CubicMeter(27)
      .pow(1 / 3)
      .in(Meter),
  ).toBe(3);
  expect(Hour(1).sqrt().in(Second.pow(1, 2))).toBe(60);
  expect(Nanovolt(20).div(Hertz(100).sqrt()).in(NanovoltPerRootHertz)).toBe(2);
});

test("a negative quantity has a cube root and no square root", () => {
  expect(CubicMeter(-8).cbrt().in(Meter)).toBe(-2);
  expect(CubicMeter("-8").pow(2, 3).in(SquareMeter)).toBe(4);
  expect(SquareMeter(-4).sqrt().mag).toBeNaN();
  expect(SquareMeter("-4").sqrt().mag).toBeNaN();
});

test("a pure number takes any power, whatever its unit", () => {
  expect(Percent(25).sqrt().mag).toBe(0.5);
  expect(Percent(50).pow(2).mag).toBe(0.25);
  expect(Percent(200).pow(100).mag).toBe(2 ** 100);
  expect(Percent(200).pow(1.4).mag).toBeCloseTo(2.6390158215457884, 14);
});

test("exact powers hold their digits", () => {
  expect(Meter("1.1").pow(3).exact.toString()).toBe("1.331");
  expect(digitsShared(SquareMeter("2").sqrt().exact, Precise.sqrt(2))).toBeGreaterThan(39);
  expect(digitsShared(One("2").pow(1, 7).exact, Precise.pow(2, Precise.div(1, 7)))).toBeGreaterThan(38);
  expect(digitsShared(Acre("1").sqrt().to(Foot).exact, Precise.sqrt(43560))).toBeGreaterThan(38);
});

test("an exponent that a dimension cannot hold is refused", () => {
  for (const exponent of [Math.PI, 0.1, 1000, Number.NaN, Infinity])
    expect(() => Meter(2).pow(exponent)).toThrow(MeasurandError);
  expect(() => Meter(2).pow(1, 0)).toThrow(InvalidArgumentError);
  expect(() => Meter(2).pow("2")).toThrow(InvalidArgumentError);
  expect(() => Meter(2).pow(Meter(2))).toThrow(MeasurandError);
});
