import {
  Activity,
  Becquerel,
  Celsius,
  Centimeter,
  Decibel,
  DecibelMilliwatt,
  DecibelWatt,
  Decimeter,
  DeltaCelsius,
  Fahrenheit,
  Foot,
  Frequency,
  Hectare,
  Hertz,
  Hour,
  InvalidArgumentError,
  Kelvin,
  Kilogram,
  Kilometer,
  Knot,
  Length,
  Liter,
  Meter,
  MeterPerSecond,
  Mile,
  Milligram,
  Minute,
  NauticalMile,
  Newton,
  One,
  PartPerMillion,
  Second,
  Watt,
} from "measurand";
import { expect, test } from "vitest";

test("units multiply, divide and take powers", () => {
  expect(Newton.mul(Second).symbol).toBe("N·s");
  expect(Kilometer.div(Hour)(36).in(MeterPerSecond)).toBe(10);
  expect(Foot.pow(3)(1).in(Liter)).toBe(28.316846592);
  expect(Minute.pow(-1)(120).in(Hertz)).toBe(2);
  expect(Hectare.pow(1, 2)(1).in(Meter)).toBe(100);
  expect(Liter.pow(1, 3)(1).in(Centimeter)).toBe(10);
});

test("a ratio of like units keeps its size", () => {
  expect(Milligram.div(Kilogram)(5).in(PartPerMillion)).toBe(5);
  expect(Meter.div(Kilometer)(5).add(1).in(One)).toBeCloseTo(1.005, 14);
  expect(Meter.div(Meter).equals(One)).toBe(true);
});

test("units are equal if size, dimension, kind and zero are", () => {
  expect(Kilogram.mul(Meter).div(Second.pow(2)).equals(Newton)).toBe(true);
  expect(Liter.equals(Decimeter.pow(3))).toBe(true);
  expect(NauticalMile.div(Hour).equals(Knot)).toBe(true);
  for (const [a, b] of [
    [Meter, Foot],
    [Meter, Second],
    [Hertz, Becquerel],
    [Celsius, Kelvin],
    [Celsius, DeltaCelsius],
    [Celsius, Fahrenheit],
    [DecibelWatt, Watt],
    [DecibelWatt, DecibelMilliwatt],
    [Decibel, One],
  ]) {
    expect([a.equals(b), b.equals(a)], `${a} and ${b}`).toEqual([false, false]);
  }
});

test("a unit knows its dimension", () => {
  expect(Mile.dimension.equals(Length)).toBe(true);
  expect(Mile.div(Hour).dimension.name).toBe("velocity");
  expect(Newton.dimension.exponents).toEqual({ mass: 1, length: 1, time: -2 });
  expect(Second.pow(1, 2).dimension.exponents).toEqual({ time: 0.5 });
  expect(Frequency.equals(Activity)).toBe(false);
});

test("a unit is an ordinary function", () => {
  expect([1, 2].map(Meter).map(String)).toEqual(["1 m", "2 m"]);
  expect(String(Meter.call(undefined, 3))).toBe("3 m");
  expect(String(Meter.bind(undefined)(3))).toBe("3 m");
});

test("unit algebra takes only units", () => {
  expect(() => Meter.mul(2)).toThrow(InvalidArgumentError);
  expect(() => Meter.div(Second(1))).toThrow(InvalidArgumentError);
});
