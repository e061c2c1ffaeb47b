import * as m from "measurand";
import { expect, test } from "vitest";
import { digitsShared, PI, Precise } from "../support/digits.js";

const { equivalent, massEnergy, spectral, thermalEnergy } = m;
const [h, c, k, e] = ["6.62607015e-34", "299792458", "1.380649e-23", "1.602176634e-19"].map((x) => new Precise(x));
const frequency = c.div("500e-9");

const green = [
  [m.Nanometer, new Precise(500)],
  [m.PerCentimeter, new Precise(20000)],
  [m.RadianPerMeter, PI.mul(4e6)],
  [m.Terahertz, frequency.div(1e12)],
  [m.RadianPerSecond, frequency.mul(PI).mul(2)],
  [m.ElectronVolt, frequency.mul(h).div(e)],
];

test.each(green.flatMap((from) => green.map((to) => [from[0], to[0], from[1], to[1]])))(
  "green light, from %s to %s",
  (from, to, given, expected) => {
    const exact = equivalent(from(given.toPrecision(40)), to, spectral);
    expect(exact.unit).toBe(to);
    expect(digitsShared(exact.exact, expected)).toBeGreaterThan(38);
    expect(digitsShared(equivalent(from(given.toNumber()), to, spectral).mag, expected)).toBeGreaterThan(15);
  },
);

test("mass and energy", () => {
  expect(equivalent(m.Kilogram(1), m.Joule, massEnergy).mag).toBe(c.pow(2).toNumber());
  expect(equivalent(m.MegaelectronVolt(931.49410372), m.Dalton, massEnergy).mag).toBeCloseTo(1, 10);
});

test("a temperature counts from absolute zero, in both directions", () => {
  expect(equivalent(m.Celsius(20), m.ElectronVolt, thermalEnergy).mag).toBe(k.mul("293.15").div(e).toNumber());
  expect(equivalent(m.ElectronVolt(1), m.Celsius, thermalEnergy).mag).toBe(e.div(k).sub("273.15").toNumber());
  expect(() => equivalent(m.DeltaCelsius(1), m.Celsius, thermalEnergy)).toThrow(m.ScaleError);
});

test("a dimension or kind outside the law is refused", () => {
  expect(() => equivalent(m.Meter(1), m.Joule, massEnergy)).toThrow("expected mass or energy, got length (m)");
  expect(() => equivalent(m.Meter(1), m.Kelvin, spectral)).toThrow(m.DimensionMismatchError);
  expect(() => equivalent(m.Becquerel(1), m.Meter, spectral)).toThrow(m.DimensionMismatchError);
  expect(() => equivalent(m.Kilogram(1), m.NewtonMeter, massEnergy)).toThrow(m.DimensionMismatchError);
});

test("the law must be named", () => {
  expect(() => equivalent(m.Meter(1), m.Hertz)).toThrow("expected an equivalence, such as spectral, got undefined");
});
