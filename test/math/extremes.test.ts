import {
  Becquerel,
  Celsius,
  DecibelMilliwatt,
  DeltaCelsius,
  DimensionMismatchError,
  Fahrenheit,
  Foot,
  Hertz,
  Inch,
  InvalidArgumentError,
  Kelvin,
  KindMismatchError,
  Meter,
  Molar,
  Percent,
  PerSecond,
  PH,
  ScaleError,
  Second,
  Watt,
  Yard,
} from "measurand";
import { clamp, hypot, max, min } from "measurand/math";
import { expect, test } from "vitest";
import { digitsShared, Precise } from "../support/digits.js";

test("min and max answer in the first argument's unit", () => {
  expect(String(min(Inch(20), Foot(1), Yard(1)))).toBe("12 in");
  expect(String(max(Inch(20), Foot(1), Yard(1)))).toBe("36 in");
  expect(String(max(Foot(2)))).toBe("2 ft");
  expect(String(max(Percent(50), 0.75))).toBe("75 %");
  expect(max(Yard("0"), Foot(1)).exact.toString()).toBe(`0.${"3".repeat(40)}`);
});

test("min and max take points and levels", () => {
  expect(String(max(Celsius(20), Fahrenheit(212)))).toBe("100 °C");
  expect(String(min(Celsius(20), Kelvin(273.15)))).toBe("0 °C");
  expect(String(max(DecibelMilliwatt(20), Watt(1)))).toBe("30 dBm");
  expect(() => max(PH(7), Molar(1))).toThrow(ScaleError);
  expect(() => max(Celsius(1), DeltaCelsius(1))).toThrow(ScaleError);
});

test("a level is greater than a negative quantity, which it cannot hold", () => {
  expect(String(max(DecibelMilliwatt(20), Watt(-1)))).toBe("20 dBm");
});

test("NaN anywhere gives NaN", () => {
  for (const f of [min, max, hypot, clamp]) {
    for (const one of [Meter(1), Meter("1")]) {
      const missing = Foot(Number.NaN);
      expect([f(missing, one, one).mag, f(one, missing, one).mag, f(one, one, missing).mag]).toEqual([
        Number.NaN,
        Number.NaN,
        Number.NaN,
      ]);
    }
  }
});

test("clamp keeps a quantity within its bounds", () => {
  for (const form of [Number, String]) {
    expect([5, 20, 50].map((x) => String(clamp(Inch(form(x)), Foot(1), Yard(1))))).toEqual(["12 in", "20 in", "36 in"]);
  }
  expect(clamp(Fahrenheit(0), Celsius(0), Celsius(100)).mag).toBe(32);
  expect(() => clamp(Meter(1), Meter(2), Foot(2))).toThrow(InvalidArgumentError);
});

test("hypot is the length of a vector", () => {
  expect(String(hypot(Foot(3), Inch(48)))).toBe("5 ft");
  expect(hypot(Meter(-3), Meter(4), Meter(12)).mag).toBe(13);
  expect(hypot(Meter(-3)).mag).toBe(3);
  expect(digitsShared(hypot(Meter("1"), Meter(1)).exact, Precise.sqrt(2))).toBeGreaterThan(39);
  expect(() => hypot(Kelvin(3), Celsius(4))).toThrow(ScaleError);
});

test("hypot does not overflow or underflow on the way", () => {
  expect(digitsShared(hypot(Meter(3e200), Meter(4e200)).mag, 5e200)).toBeGreaterThan(15);
  expect(hypot(Meter("3e9000"), Meter("4e9000")).exact.toString()).toBe("5e+9000");
  expect(hypot(Meter("3e-9000"), Meter("4e-9000")).exact.toString()).toBe("5e-9000");
  expect(hypot(Meter("1e9999"), Meter("1e-9999")).exact.toString()).toBe("1e+9999");
});

test("unlike or missing arguments are refused", () => {
  for (const f of [min, max, hypot, clamp]) {
    expect(() => f(Meter(1), Meter(1), Second(2))).toThrow(DimensionMismatchError);
    expect(() => f(PerSecond(1), Hertz(1), Becquerel(2))).toThrow(KindMismatchError);
    expect(() => f()).toThrow(InvalidArgumentError);
  }
});
