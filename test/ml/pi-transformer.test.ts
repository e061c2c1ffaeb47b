import {
  Becquerel,
  Bit,
  Byte,
  Celsius,
  Centimeter,
  Centipoise,
  Decibel,
  DecibelMilliwatt,
  DecibelPerKilometer,
  Degree,
  DeltaCelsius,
  DeltaFahrenheit,
  DimensionMismatchError,
  Fahrenheit,
  Foot,
  Frequency,
  Gram,
  Inch,
  Information,
  Kelvin,
  Kilogram,
  Kilometer,
  KilometerPerHour,
  KindMismatchError,
  Length,
  Meter,
  MeterPerSecond,
  Molar,
  One,
  Pascal,
  Percent,
  PH,
  PsiGauge,
  RadianPerSecond,
  ScaleError,
  Second,
  ShapeError,
  Temperature,
  TemperatureDifference,
  TemperaturePoint,
  Time,
  Watt,
} from "measurand";
import { Mach } from "measurand/axioms";
import { piTransformer } from "measurand/ml";
import { expect, test } from "vitest";

const near = (values) => values.map((x) => expect.closeTo(x, 9));
const valuesOf = (table) => [...piTransformer().fit(table).transform(table).mag];

test("water at 1 and 2 m/s in a pipe of 1 inch has the same Reynolds numbers in any units", () => {
  const si = {
    rho: Kilogram.div(Meter.pow(3))(1000),
    v: MeterPerSecond([1, 2]),
    l: Meter(0.0254),
    mu: Pascal.mul(Second)(0.001),
  };
  const mixed = {
    mu: Centipoise(1),
    l: Inch("1"),
    v: KilometerPerHour([3.6, 7.2]),
    rho: Gram.div(Centimeter.pow(3))(1),
  };
  const step = piTransformer().fit(si);
  expect(step.groups).toEqual([{ rho: 1, v: 1, l: 1, mu: -1 }]);
  for (const table of [si, { ...mixed, id: ["a", "b"] }]) {
    expect([...step.transform(table).mag]).toEqual(near([25400, 50800]));
    expect(step.transform(table).unit).toBe(One);
  }
});

test("groups lie along a new last axis", () => {
  const step = piTransformer().fit({ x: Length, l: Length, share: Percent });
  expect(`${step.transform({ x: Meter([1, 3]), l: Meter(2), share: Percent([10, NaN]) })}`).toBe(
    "[[0.5, 0.1], [1.5, NaN]]",
  );
  expect(`${step.transform({ x: Meter(1), l: Meter(2), share: 3 })}`).toBe("[0.5, 3]");
  expect(step.transform({ x: Meter([[1, 2, 3]]), l: Meter(2), share: 3 }).shape).toEqual([1, 3, 2]);
  expect(step.transform({ x: Meter([]), l: Meter(2), share: 3 }).shape).toEqual([0, 2]);
});

test("points count from the true zero, and levels as their linear quantities", () => {
  expect(valuesOf({ a: Celsius([26.85]), b: Fahrenheit(-189.67) })).toEqual(near([2]));
  expect(valuesOf({ a: DeltaFahrenheit(54), b: Celsius(26.85) })).toEqual(near([0.1]));
  expect(valuesOf({ a: PsiGauge(0), b: Pascal(101325) })).toEqual(near([1]));
  expect(valuesOf({ a: DecibelMilliwatt([30, 40]), b: Watt(2) })).toEqual(near([0.5, 5]));
  expect(valuesOf({ a: PH(3), b: Molar(0.01) })).toEqual(near([0.1]));
  expect(valuesOf({ a: Byte(2), b: Bit(4) })).toEqual([4]);
  expect(valuesOf({ a: Mach(2), b: MeterPerSecond(340.294) })[0]).toBeCloseTo(2, 4);
});

test.each([
  [DeltaCelsius, Celsius],
  [Celsius, DeltaCelsius],
  [TemperatureDifference, Celsius],
  [TemperaturePoint, DeltaCelsius],
])("what was fitted as %s is not transformed from %s", (fitted, unit) => {
  const step = piTransformer().fit({ a: fitted, b: Temperature });
  expect(() => step.transform({ a: unit(3), b: Kelvin(1) })).toThrow(ScaleError);
  expect(step.transform({ a: Kelvin(600), b: Celsius(26.85) }).mag[0]).toBe(2);
});

test("an angle or a gain is never dropped in silence", () => {
  expect(() => valuesOf({ x: Meter(1), l: Meter(1), tilt: Degree(3) })).toThrow(/"tilt" is in no group.*dropRadians/);
  expect(() => valuesOf({ w: RadianPerSecond(1), t: Second(1) })).toThrow("dropRadians");
  expect(() => valuesOf({ x: Meter(1), l: Meter(1), snr: Decibel(3) })).toThrow(/"snr" is in no group.*to\(One\)/);
  expect(valuesOf({ w: RadianPerSecond(Math.PI), t: Second(1), turn: Degree(90) })).toEqual(near([2]));
  expect(valuesOf({ loss: DecibelPerKilometer(0.2), l: Kilometer(30), budget: Decibel(3) })).toEqual(near([2]));
});

test("a group is right though its factors overflow", () => {
  const [large] = valuesOf({ x: Meter(-2e110), v: Meter.pow(3)(1e300) });
  const [small] = valuesOf({ x: Meter(2e-110), v: Meter.pow(3)(1e-300) });
  expect([large / 1e30, small / 1e-30]).toEqual(near([-8, 8]));
  expect(valuesOf({ a: Kilometer(new Float32Array([2 ** 127])), b: Meter(2 ** 127) })).toEqual([1000]);
  expect(valuesOf({ a: Meter([0, 1, 0]), b: Meter([1, 0, 0]) })).toEqual([0, Infinity, NaN]);
});

test("what does not match the fit is refused", () => {
  const step = piTransformer().fit({ f: Frequency, t: Time });
  expect(() => step.transform({ f: Foot(1), t: Second(1) })).toThrow(DimensionMismatchError);
  expect(() => step.transform({ f: Foot(1), t: Second(1) })).toThrow('Cannot use the variable "f": expected frequency');
  expect(() => step.transform({ f: Becquerel(1), t: Second(1) })).toThrow(KindMismatchError);
  expect(() => step.transform({ t: Second(1) })).toThrow('there is no column "f"');
  expect(() => valuesOf({ a: Meter([1, 2]), b: Meter([[1], [2]]) })).toThrow(ShapeError);
  expect(() => piTransformer().fit({ l: Length, n: Information })).toThrow("no dimensionless group");
  expect(() => piTransformer().transform({})).toThrow("before a fit");
  expect(() => piTransformer({ l: Length })).toThrow("pass the variables to fit");
});
