import {
  BoundError,
  Celsius,
  DimensionMismatchError,
  Fahrenheit,
  InvalidArgumentError,
  Kelvin,
  Kilogram,
  Meter,
  MeterPerSecond,
  Percent,
} from "measurand";
import { axiom, bounded, Mach } from "measurand/axioms";
import { expect, test } from "vitest";

test("absolute zero is the least temperature on every scale, for those who ask", () => {
  expect(bounded(Celsius)(-273.15)).toEqual(Celsius(-273.15));
  expect(bounded(Fahrenheit)(-459.67).mag).toBe(-459.67);
  expect(() => bounded(Celsius)(-273.16)).toThrow("Out of bounds: expected at least 0 K, got -273.16 °C");
  expect(() => Celsius(-300).to(bounded(Kelvin))).toThrow(BoundError);
  expect(Kelvin(-1).mag).toBe(-1);
});

test("an array's violation names the first index and value, and NaN is none", () => {
  const make = () =>
    bounded(Percent, { min: 0, max: 1 })([
      [5, Number.NaN],
      [101, -1],
    ]);
  expect(make).toThrow("Out of bounds at [1, 0]: expected at most 1, got 101 %");
  expect(make).toThrow(expect.objectContaining({ code: "BOUND", index: [1, 0] }));
});

test("a bound limits the value, not the reading", () => {
  const Subsonic = Mach.bound({ max: MeterPerSecond(300) });
  expect(Subsonic(1, { temperature: Kelvin(216.65) }).mag).toBe(1);
  expect(() => Subsonic(1)).toThrow(/at most 300 m\/s, got 1 Ma \(340\.29\d+ m\/s\)/);
  expect(() => MeterPerSecond(-1).to(Subsonic)).toThrow(BoundError);
});

test("a later bound never loosens an earlier one", () => {
  expect(() => axiom("x", bounded(Meter)).bound({ min: Meter(-5) })(-1)).toThrow("at least 0 m");
});

test("a bound is judged in the value's own precision", () => {
  const Short = bounded(Meter, { max: Meter(0.1) });
  expect(Short(Float32Array.of(0.1)).shape).toEqual([1]);
  expect(() => Short("0.10000000000000000000001")).toThrow(BoundError);
});

test("bounds that make no sense are refused at once", () => {
  expect(() => bounded(Meter, { min: Kilogram(0) } as never)).toThrow(DimensionMismatchError);
  for (const bounds of [
    {},
    { least: Meter(0) },
    { min: Meter(Number.NaN) },
    { min: Meter([0]) },
    { min: Meter(2), max: Meter(1) },
  ])
    expect(() => bounded(Meter, bounds as never)).toThrow(InvalidArgumentError);
});
