import * as m from "measurand";
import { bohrRadius, codata, gravitationalConstant, speedOfLight, uncertaintyOf } from "measurand/constants";
import { describe, expect, test } from "vitest";
import { digitsShared, PI, Precise } from "../support/digits.js";
import { hasShared, readShared } from "../support/shared.js";

describe.skipIf(!hasShared)("NIST's listing", () => {
  test.each(hasShared ? readShared("codata.json") : [{}])("$name", ({ name, value, truncated, uncertainty, unit }) => {
    const listedUnit = m.unit(unit || "1");
    const { exact, mag } = codata(name).to(listedUnit);
    const places = value.split("e")[0].replace(/^[-0.]+|\./g, "").length;
    expect(`${truncated ? exact.toSignificantDigits(places, Precise.ROUND_DOWN) : exact}`).toBe(
      `${m.One(value).exact}`,
    );
    expect(exact.sd() > places).toBe(truncated);
    expect(codata(name).mag).toBe(mag);
    expect(uncertaintyOf(codata(name)).in(listedUnit)).toBe(Number(uncertainty));
  });
});

const [h, c, k, e] = ["6.62607015e-34", "299792458", "1.380649e-23", "1.602176634e-19"].map((x) => new Precise(x));

/** The root of x = 3(1 − e⁻ˣ). Each step gains 0.75 digits. */
const wienRoot = Array.from({ length: 60 }).reduce((x) => Precise.sub(1, x.neg().exp()).mul(3), new Precise(3));

test.each([
  ["von Klitzing constant", h.div(e.pow(2))],
  ["reduced Planck constant times c in MeV fm", h.mul(c).div(PI.mul(2)).div(e).mul(1e9)],
  ["kelvin-inverse meter relationship", k.div(h.mul(c))],
  ["conventional value of watt-90", Precise.pow("483597.9e9", 2).mul("25812.807").mul(h).div(4)],
  ["Wien frequency displacement law constant", wienRoot.mul(k).div(h)],
])("the %s has 40 digits", (name, value) => expect(digitsShared(codata(name).exact, value)).toBeGreaterThan(38));

test.each([
  ["Bohr radius", m.BohrRadius],
  ["Hartree energy", m.Hartree],
  ["electron mass", m.ElectronMass],
  ["proton mass", m.ProtonMass],
  ["neutron mass", m.NeutronMass],
  ["atomic mass constant", m.Dalton],
  ["Bohr magneton", m.BohrMagneton],
  ["nuclear magneton", m.NuclearMagneton],
  ["reduced Planck constant", m.ReducedPlanckConstant],
  ["mag. flux quantum", m.FluxQuantum],
  ["conductance quantum", m.ConductanceQuantum],
])("the %s is the catalogue's unit", (name, unit) => expect(codata(name).in(unit)).toBe(1));

test("a named export is the table's own constant", () => expect(codata("Bohr radius")).toBe(bohrRadius));

test("a constant converts with all its digits, to one unit after another", () => {
  const hbar = codata("reduced Planck constant");
  expect(digitsShared(hbar.to(m.ElectronVoltSecond).exact, h.div(PI.mul(2)).div(e))).toBeGreaterThan(38);
  expect(hbar.in(m.ReducedPlanckConstant)).toBe(1);
  expect(() => hbar.to(m.Meter)).toThrow(m.DimensionMismatchError);
});

test.each([
  ["Bohr radios", "Bohr radius"],
  ["bohr radius", "Bohr radius"],
  ["speed of light", "speed of light in vacuum"],
  ["electron magnetic moment", "electron mag. mom."],
])("%s suggests %s", (typed, meant) => expect(() => codata(typed)).toThrow(`Did you mean "${meant}"`));

test.each(["", "__proto__", "constructor", "x".repeat(1e6), undefined, 5])("%# is no name", (name) => {
  expect(() => codata(name)).toThrow(m.InvalidArgumentError);
});

test("an uncertainty is a like quantity, and zero if the constant is exact", () => {
  expect(`${uncertaintyOf(gravitationalConstant)}`).toBe("1.5e-15 m³/(kg·s²)");
  expect(`${uncertaintyOf(speedOfLight)}`).toBe("0 m/s");
});

test.each([m.Meter(1), bohrRadius.mul(2), bohrRadius.to(m.Angstrom), uncertaintyOf(bohrRadius), undefined])(
  "%# only a constant has an uncertainty",
  (value) => expect(() => uncertaintyOf(value)).toThrow(m.InvalidArgumentError),
);
