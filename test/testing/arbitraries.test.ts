import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Celsius,
  Centimeter,
  cgs,
  createRegistry,
  Degree,
  DeltaCelsius,
  DimensionMismatchError,
  Energy,
  Foot,
  Frequency,
  InvalidArgumentError,
  Kelvin,
  Kilogram,
  Kilometer,
  Length,
  Meter,
  Newton,
  Power,
  Pressure,
  Temperature,
  TemperatureDifference,
  TemperaturePoint,
  Velocity,
} from "../../src/index.js";
import {
  arbitraryAngle,
  arbitraryArrayQuantity,
  arbitraryDerivedUnit,
  arbitraryDimension,
  arbitraryQuantity,
  arbitraryUnit,
  arbitraryUnitSystem,
} from "../../src/testing/index.js";

const sample = <T>(arbitrary: fc.Arbitrary<T>, numRuns = 300) => fc.sample(arbitrary, { seed: 1, numRuns });
const texts = (arbitrary: fc.Arbitrary<unknown>) => new Set(sample(arbitrary).map(String));

/** The distinct counterexamples that 20 seeds shrink to, as fast-check prints them. */
function shrunk<T>(arbitrary: fc.Arbitrary<T>, holds: (value: T) => boolean): string[] {
  const found = (seed: number) => fc.check(fc.property(arbitrary, holds), { seed }).counterexample?.[0];
  return [...new Set(Array.from({ length: 20 }, (_, seed) => fc.stringify(found(seed))))];
}

describe("what comes out", () => {
  test("dimensions are named and unnamed", () => {
    const names = [...texts(arbitraryDimension())];
    expect(names.filter((name) => /^[a-z ]+$/.test(name)).length).toBeGreaterThan(50);
    expect(names.filter((name) => /[²³]/.test(name)).length).toBeGreaterThan(10);
  });

  test("only a dimension whose type holds points or differences gives them", () => {
    const roles = (units: Set<string>) => [units.has("K"), units.has("°C"), units.has("Δ°C")];
    expect(roles(texts(arbitraryUnit(Temperature)))).toEqual([true, false, false]);
    expect(roles(texts(arbitraryUnit(TemperaturePoint)))).toEqual([true, true, false]);
    expect(roles(texts(arbitraryUnit(TemperatureDifference)))).toEqual([true, false, true]);
  });

  test("whatever is typed as a product's operand can be one", () => {
    for (const each of [arbitraryQuantity(), arbitraryQuantity(Pressure), arbitraryQuantity(Power)]) {
      for (const q of sample<{ mul(n: number): unknown }>(each)) expect(() => q.mul(2)).not.toThrow();
    }
  });

  test("kinds stay apart", () => {
    expect(texts(arbitraryUnit(Frequency))).toContain("Hz");
    expect(texts(arbitraryUnit(Frequency))).not.toContain("Bq");
  });

  test("derived units are many, and of the dimension", () => {
    expect(texts(arbitraryDerivedUnit(Velocity)).size).toBeGreaterThan(200);
    for (const unit of sample(arbitraryDerivedUnit(Energy))) expect(unit(1).is(Energy)).toBe(true);
  });

  test("a user's own dimension has quantities and derived units", () => {
    const { dimension } = createRegistry().defineDimension("money", "USD");
    for (const q of sample(arbitraryQuantity(dimension), 20)) expect(q.unit.symbol).toBe("USD");
    for (const unit of sample(arbitraryDerivedUnit(dimension), 20)) expect(unit(1).is(dimension)).toBe(true);
  });

  test("magnitudes are of both signs and many sizes, and within a million", () => {
    const magnitudes = sample(arbitraryQuantity(Meter)).map((q) => q.mag);
    expect(new Set(magnitudes.map(Math.sign))).toEqual(new Set([-1, 0, 1]));
    expect(new Set(magnitudes.map((x) => Math.round(Math.log10(Math.abs(x))))).size).toBeGreaterThan(10);
    expect(Math.max(...magnitudes.map(Math.abs))).toBe(1e6);
  });

  test("bounds hold in every unit, and are reached", () => {
    const lengths = sample(arbitraryQuantity(Length, { min: Centimeter(10), max: Foot(7) }), 2000);
    expect(Math.min(...lengths.map((q) => q.in(Centimeter)))).toBe(10);
    expect(Math.max(...lengths.map((q) => q.in(Foot)))).toBe(7);
    expect(new Set(lengths.map((q) => q.unit)).size).toBeGreaterThan(30);
  });

  test("a point may bound an absolute temperature, and the reverse", () => {
    const warm = sample(arbitraryQuantity(Temperature, { min: Celsius(20) }));
    expect(Math.min(...warm.map((q) => q.in(Kelvin)))).toBe(293.15);
    const physical = sample(arbitraryQuantity(Celsius, { min: Kelvin(0) }));
    expect(Math.min(...physical.map((q) => q.mag))).toBe(-273.15);
  });

  test("Float32 arrays have their shape, and rounding does not take them past the bounds", () => {
    const options = { min: Meter(0.7), max: Meter(1.1), shape: [2, 3], precision: "float32" } as const;
    for (const q of sample(arbitraryArrayQuantity(Length, options))) {
      expect([q.shape, q.mag.constructor]).toEqual([[2, 3], Float32Array]);
      expect([...q].filter((x) => !(x.in(Meter) >= 0.7 && x.in(Meter) <= 1.1))).toEqual([]);
    }
  });

  test("angles are within a turn", () => {
    const degrees = sample(arbitraryAngle()).map((angle) => angle.in(Degree));
    expect([Math.min(...degrees), Math.max(...degrees)]).toEqual([-360, 360]);
  });

  test("a system prints as the code that makes it", () => {
    const systems = sample(arbitraryUnitSystem());
    expect(systems.find((each) => `${each}` === "cgs")?.express(Newton(1))).toEqual(cgs.express(Newton(1)));
    expect(fc.stringify(systems)).toMatch(/unitSystem\(\S+, \S+, \S+\)/);
  });
});

describe("shrinking", () => {
  const never = () => false;

  test.each<[string, fc.Arbitrary<unknown>]>([
    ["length", arbitraryDimension()],
    ["m", arbitraryUnit()],
    ["J", arbitraryUnit(Energy)],
    ["m/s", arbitraryDerivedUnit(Velocity)],
    ["0 m", arbitraryQuantity()],
    ["0 rad", arbitraryAngle()],
    ["3 m", arbitraryQuantity(Length, { min: Centimeter(250) })],
    ["-2000 m", arbitraryQuantity(Length, { max: Kilometer(-2) })],
    ["0.3 m", arbitraryQuantity(Length, { min: Centimeter(21), max: Centimeter(37) })],
    ["[0] m", arbitraryArrayQuantity(Length)],
    ["[[0, 0], [0, 0]] m", arbitraryArrayQuantity(Length, { shape: [2, 2] })],
    ["si", arbitraryUnitSystem()],
  ])("ends at %s if everything fails", (simplest, arbitrary) => {
    expect(shrunk(arbitrary, never)).toEqual([simplest]);
  });

  test("finds a threshold in the SI unit, from whichever unit first failed", () => {
    expect(shrunk(arbitraryQuantity(Length), (q) => q.lt(Kilometer(1.5)))).toEqual(["1500 m"]);
  });

  test("keeps a fraction if the failure needs one", () => {
    expect(shrunk(arbitraryQuantity(Meter), (q) => Number.isInteger(q.mag))).toEqual(["0.1 m"]);
  });

  test("keeps the unit if the failure needs it", () => {
    const found = shrunk(arbitraryQuantity(Temperature), (q) => q.mag === q.in(Kelvin));
    expect(found.filter((text) => !/^1 (?!K$)/.test(text))).toEqual([]);
  });

  test("cuts an array down to the value that fails", () => {
    expect(shrunk(arbitraryArrayQuantity(Length), (q) => [...q].every((x) => x.lt(Meter(7))))).toEqual(["[7] m"]);
  });
});

test.each<[string, () => unknown, new (...args: never[]) => Error]>([
  ["a dimension", () => arbitraryUnit("length" as never), InvalidArgumentError],
  ["got undefined", () => arbitraryQuantity(undefined as never), InvalidArgumentError],
  ["from 2 m to 1 m", () => arbitraryQuantity(Length, { min: Meter(2), max: Meter(1) }), InvalidArgumentError],
  ["no finite float", () => arbitraryQuantity(Length, { min: Meter(Infinity) }), InvalidArgumentError],
  ["other than NaN", () => arbitraryQuantity(Length, { min: Meter(NaN) }), InvalidArgumentError],
  ["a scalar", () => arbitraryQuantity(Length, { min: Meter([1]) as never }), InvalidArgumentError],
  ["got mass", () => arbitraryQuantity(Length, { max: Kilogram(1) as never }), DimensionMismatchError],
  ["Δ°C", () => arbitraryQuantity(Celsius, { max: DeltaCelsius(1) }), Error],
  ['Unknown option "mn"', () => arbitraryAngle({ mn: Degree(1) } as never), InvalidArgumentError],
  ["whole lengths", () => arbitraryArrayQuantity(Length, { shape: [1.5] }), InvalidArgumentError],
  ["2^20", () => arbitraryArrayQuantity(Length, { shape: [1e5, 1e5] }), InvalidArgumentError],
  ['"float32"', () => arbitraryArrayQuantity(Length, { precision: "half" as never }), InvalidArgumentError],
])("bad input is refused at once, saying %s", (words, make, type) => {
  expect(make).toThrow(type);
  expect(make).toThrow(words);
});
