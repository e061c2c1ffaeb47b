import * as m from "measurand";
import { expect, test } from "vitest";
import { digitsShared, PI, Precise } from "../support/digits.js";

const constants = await import("measurand/constants");
const { uncertaintyOf } = constants;

test.each([
  ["astronomicalUnit", "149597870700 m"],
  ["solarRadius", "695700000 m"],
  ["solarIrradiance", "1361 W/m²"],
  ["solarLuminosity", "3.828e+26 W"],
  ["solarEffectiveTemperature", "5772 K"],
  ["solarMassParameter", "132712440000000000000 m³/s²"],
  ["earthEquatorialRadius", "6378100 m"],
  ["earthPolarRadius", "6356800 m"],
  ["earthMassParameter", "398600400000000 m³/s²"],
  ["jupiterEquatorialRadius", "71492000 m"],
  ["jupiterPolarRadius", "66854000 m"],
  ["jupiterMassParameter", "126686530000000000 m³/s²"],
  ["zeroPointLuminosity", "3.0128e+28 W"],
])("%s is exactly %s", (name, text) => {
  expect(`${constants[name]}`).toBe(text);
  expect(uncertaintyOf(constants[name]).mag).toBe(0);
});

test("the parsec and the zero of apparent magnitudes are those of Resolution B2", () => {
  expect(digitsShared(constants.parsec.exact, Precise.mul(149597870700, 648000).div(PI))).toBeGreaterThan(38);
  expect(constants.zeroPointIrradiance.mag * 1e8).toBeCloseTo(2.518021002, 8);
  expect(constants.solarLuminosity.in(m.AbsoluteBolometricMagnitude)).toBeCloseTo(4.74, 4);
  expect(constants.solarIrradiance.in(m.ApparentBolometricMagnitude)).toBeCloseTo(-26.832, 3);
});

test.each([
  ["solarMass", m.SolarMass, 1.98841e30, 4.5e25],
  ["earthMass", m.EarthMass, 5.97217e24, 1.3e20],
  ["jupiterMass", m.JupiterMass, 1.89812e27, 4.3e22],
])("%s is the catalogue's unit, and is uncertain by G's 22 parts in a million", (name, unit, mass, uncertainty) => {
  expect(constants[name].in(unit)).toBe(1);
  expect(constants[name].mag / mass).toBeCloseTo(1, 5);
  expect(uncertaintyOf(constants[name]).mag).toBe(uncertainty);
});
