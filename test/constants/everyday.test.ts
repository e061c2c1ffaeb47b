import {
  Ampere,
  Coulomb,
  Farad,
  Hertz,
  Joule,
  JouleSecond,
  Kelvin,
  KiloelectronVolt,
  Kilogram,
  Meter,
  Mole,
  Newton,
  One,
  Pascal,
  Second,
  Watt,
} from "measurand";
import { describe, expect, test } from "vitest";
import { digitsShared, PI, Precise } from "../support/digits.js";
import { hasShared, readShared } from "../support/shared.js";

const constants = await import("measurand/constants");

const CODATA_NAMES = {
  speedOfLight: "speed of light in vacuum",
  planckConstant: "Planck constant",
  reducedPlanckConstant: "reduced Planck constant",
  elementaryCharge: "elementary charge",
  boltzmannConstant: "Boltzmann constant",
  avogadroConstant: "Avogadro constant",
  molarGasConstant: "molar gas constant",
  faradayConstant: "Faraday constant",
  stefanBoltzmannConstant: "Stefan-Boltzmann constant",
  wienDisplacementConstant: "Wien wavelength displacement law constant",
  standardGravity: "standard acceleration of gravity",
  standardAtmosphere: "standard atmosphere",
  gravitationalConstant: "Newtonian constant of gravitation",
  vacuumPermittivity: "vacuum electric permittivity",
  vacuumPermeability: "vacuum mag. permeability",
  fineStructureConstant: "fine-structure constant",
  electronMass: "electron mass",
  protonMass: "proton mass",
  neutronMass: "neutron mass",
  atomicMassConstant: "atomic mass constant",
  bohrRadius: "Bohr radius",
  rydbergConstant: "Rydberg constant",
};

describe.skipIf(!hasShared)("CODATA 2022", () => {
  const rows = hasShared ? readShared("codata.json") : [];
  const units = {
    m: Meter,
    s: Second,
    kg: Kilogram,
    A: Ampere,
    K: Kelvin,
    mol: Mole,
    J: Joule,
    Hz: Hertz,
    C: Coulomb,
    W: Watt,
    Pa: Pascal,
    F: Farad,
    N: Newton,
  };

  test.each(Object.entries(CODATA_NAMES))("%s is the %s", (name, listed) => {
    const { value, unit, truncated } = rows.find((row) => row.name === listed);
    const listedUnit = [...unit.matchAll(/(\w+)(?:\^(-?\d+))?/g)].reduce(
      (product, [, symbol, exponent = 1]) => product.mul(units[symbol].pow(Number(exponent))),
      One,
    );
    const { exact, mag } = constants[name];
    const expected = new Precise(value);
    expect(constants[name].in(listedUnit)).toBe(mag);
    expect(mag).toBe(exact.toNumber());
    expect(String(truncated ? exact.toSignificantDigits(expected.sd(), Precise.ROUND_DOWN) : exact)).toBe(
      String(expected),
    );
  });
});

const [h, c, k, e, avogadro] = ["6.62607015e-34", "299792458", "1.380649e-23", "1.602176634e-19", "6.02214076e23"].map(
  (digits) => new Precise(digits),
);

/** The root of x = 5(1 − e⁻ˣ). Each step gains 1.4 digits. */
const wienRoot = Array.from({ length: 32 }).reduce((x) => Precise.sub(1, x.neg().exp()).mul(5), new Precise(5));

test.each([
  ["speedOfLight", c],
  ["planckConstant", h],
  ["boltzmannConstant", k],
  ["elementaryCharge", e],
  ["avogadroConstant", avogadro],
  ["reducedPlanckConstant", h.div(PI.mul(2))],
  ["molarGasConstant", avogadro.mul(k)],
  ["faradayConstant", avogadro.mul(e)],
  [
    "stefanBoltzmannConstant",
    PI.pow(5)
      .mul(2)
      .mul(k.pow(4))
      .div(h.pow(3).mul(c.pow(2)).mul(15)),
  ],
  ["wienDisplacementConstant", h.mul(c).div(k.mul(wienRoot))],
])("%s follows from the definition of the SI", (name, value) =>
  expect(digitsShared(constants[name].exact, value)).toBeGreaterThan(38),
);

test("the measured constants agree with one another", () => {
  const {
    vacuumPermittivity,
    vacuumPermeability,
    speedOfLight,
    electronMass,
    fineStructureConstant,
    planckConstant,
    rydbergConstant,
    bohrRadius,
  } = constants;
  expect(vacuumPermittivity.mul(vacuumPermeability).mul(speedOfLight.pow(2)).in(One)).toBeCloseTo(1, 10);
  expect(
    fineStructureConstant.pow(2).mul(electronMass).mul(speedOfLight).div(planckConstant).div(rydbergConstant).in(One),
  ).toBeCloseTo(2, 9);
  expect(fineStructureConstant.div(bohrRadius).div(rydbergConstant).in(One)).toBeCloseTo(4 * Math.PI, 9);
});

test("a constant calculates as a float beside floats", () => {
  expect(constants.standardGravity.mul(Kilogram(0.7)).mag).toBe(9.80665 * 0.7);
  expect(constants.electronMass.mul(constants.speedOfLight.pow(2)).in(KiloelectronVolt)).toBeCloseTo(510.99895069, 7);
});

test("a constant gives all its digits to an exact operand, on either side", () => {
  const { reducedPlanckConstant } = constants;
  expect(digitsShared(reducedPlanckConstant.mul(Hertz("2")).exact, h.div(PI))).toBeGreaterThan(38);
  expect(digitsShared(Hertz("2").mul(reducedPlanckConstant).exact, h.div(PI))).toBeGreaterThan(38);
  expect(digitsShared(JouleSecond("0").add(reducedPlanckConstant).exact, h.div(PI.mul(2)))).toBeGreaterThan(38);
});
