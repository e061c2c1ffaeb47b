import {
  Candela,
  Day,
  Degree,
  DimensionMismatchError,
  Foot,
  FootPerSecond,
  Hertz,
  Hour,
  InvalidArgumentError,
  Kilolumen,
  Kilometer,
  Meter,
  MeterPerSecond,
  MeterPerSecondSquared,
  NewtonMeter,
  NewtonMeterPerDegree,
  One,
  Percent,
  Radian,
  RadianPerSecond,
  Revolution,
  RevolutionPerMinute,
  Spat,
} from "measurand";
import { describe, expect, test } from "vitest";
import { digitsShared, PI } from "../support/digits.js";

test("angle is a dimension", () => {
  expect(() => Hertz(1).to(RadianPerSecond)).toThrow(DimensionMismatchError);
  expect(() => RevolutionPerMinute(60).to(Hertz)).toThrow(DimensionMismatchError);
  expect(() => Radian(1).add(1)).toThrow(DimensionMismatchError);
  expect(() => RadianPerSecond(1).mul(Meter(1)).to(MeterPerSecond)).toThrow(/dropRadians/);
});

describe("dropRadians", () => {
  test("gives v = ωr", () => expect(RadianPerSecond(3).mul(Meter(2)).dropRadians().in(MeterPerSecond)).toBe(6));

  test("measures the angle in radians first", () => {
    expect(Degree(180).dropRadians().mag).toBe(Math.PI);
    const speed = RevolutionPerMinute("60").mul(Foot(1)).dropRadians();
    expect(digitsShared(speed.to(FootPerSecond).exact, PI.mul(2))).toBeGreaterThan(38);
  });

  test("drops every power of the angle", () => {
    expect(RadianPerSecond(3).pow(2).mul(Meter(2)).dropRadians().in(MeterPerSecondSquared)).toBe(18);
    expect(Spat(1).dropRadians().mag).toBe(4 * Math.PI);
    expect(Kilolumen(2).dropRadians().in(Candela)).toBe(2000);
    expect(digitsShared(NewtonMeterPerDegree(1).dropRadians().in(NewtonMeter), 180 / Math.PI)).toBeGreaterThan(15);
  });

  test("leaves the size of a quantity with no angle", () => {
    expect(Foot(2).dropRadians().in(Foot)).toBe(2);
    expect(Percent(50).dropRadians().in(One)).toBe(0.5);
    expect(Meter(1).mul(Degree(180)).div(Radian(1)).dropRadians().in(Meter)).toBe(Math.PI);
  });
});

test("addRadians gives ω = v/r and θ = s/r", () => {
  expect(MeterPerSecond(6).div(Meter(2)).addRadians().in(RadianPerSecond)).toBe(3);
  expect(Kilometer(1).div(Meter(500)).addRadians().in(Radian)).toBe(2);
  expect(String(Percent(50).addRadians())).toBe("0.5 rad");
});

describe("wrapTo", () => {
  test.each([
    [370, 10],
    [-10, 350],
    [360, 0],
    [-360, 0],
    [0, 0],
    [725.5, 5.5],
    [-1e-20, 0],
    [1e20, 280],
    [Infinity, Number.NaN],
    [Number.NaN, Number.NaN],
  ])("%d° in [0°, 360°) is %d°", (angle, wrapped) => {
    expect(Degree(angle).wrapTo(Degree(0), Degree(360)).mag).toBe(wrapped);
  });

  test.each([
    [190, -170],
    [180, -180],
    [-180, -180],
    [-190, 170],
    [1e-20, 1e-20],
    [1e20, -80],
  ])("%d° in [−180°, 180°) is %d°", (angle, wrapped) => {
    expect(Degree(angle).wrapTo(Degree(-180), Degree(180)).mag).toBe(wrapped);
  });

  test("keeps the unit, whatever the bounds'", () => {
    expect(String(Degree(370).wrapTo(Radian(0), Revolution(1)))).toBe("10°");
    expect(String(Hour(26).wrapTo(Day(0), Day(1)))).toBe("2 h");
    expect(Radian(7).wrapTo(Degree(0), Degree(360)).mag).toBeCloseTo(7 - 2 * Math.PI, 14);
  });

  test("is exact for an exact angle", () => {
    expect(Degree("-0.1").wrapTo(Degree(0), Degree(360)).exact.toString()).toBe("359.9");
  });

  test("refuses an empty, endless or unlike range", () => {
    for (const high of [0, -1, Infinity, Number.NaN])
      expect(() => Degree(1).wrapTo(Degree(0), Degree(high))).toThrow(InvalidArgumentError);
    expect(() => Degree(1).wrapTo(0, 360)).toThrow(DimensionMismatchError);
  });
});
