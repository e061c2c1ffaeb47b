/** The constants in everyday use, from CODATA 2022. One that is exact but never ends is given to 40 digits. */
import type { SI } from "../../types/quantity.js";
import {
  Coulomb,
  CoulombPerMole,
  CubicMeterPerKilogramSecondSquared,
  FaradPerMeter,
  HenryPerMeter,
  JoulePerKelvin,
  JoulePerMoleKelvin,
  JouleSecond,
  Kelvin,
  Kilogram,
  Meter,
  MeterPerSecond,
  MeterPerSecondSquared,
  One,
  Pascal,
  PerMeter,
  PerMole,
  WattPerSquareMeterKelvinToTheFourth,
} from "../index.js";
import { constant } from "./constant.js";

/** The speed of light in vacuum, c. Exact. */
export const speedOfLight: MeterPerSecond = /* @__PURE__ */ constant("299792458", MeterPerSecond);

/** The Planck constant, h. Exact. */
export const planckConstant: JouleSecond = /* @__PURE__ */ constant("6.62607015e-34", JouleSecond);

/** The reduced Planck constant, ħ = h/2π, in J·s with no radian. Exact. */
export const reducedPlanckConstant: JouleSecond = /* @__PURE__ */ constant(
  "1.054571817646156391262428003302280744723e-34",
  JouleSecond,
);

/** The elementary charge, e. Exact. */
export const elementaryCharge: Coulomb = /* @__PURE__ */ constant("1.602176634e-19", Coulomb);

/** The Boltzmann constant, k. Exact. */
export const boltzmannConstant: JoulePerKelvin = /* @__PURE__ */ constant("1.380649e-23", JoulePerKelvin);

/** The Avogadro constant, Nᴀ. Exact. */
export const avogadroConstant: PerMole = /* @__PURE__ */ constant("6.02214076e23", PerMole);

/** The molar gas constant, R = Nᴀk. Exact. */
export const molarGasConstant: JoulePerMoleKelvin = /* @__PURE__ */ constant("8.31446261815324", JoulePerMoleKelvin);

/** The Faraday constant, F = Nᴀe. Exact. */
export const faradayConstant: CoulombPerMole = /* @__PURE__ */ constant("96485.3321233100184", CoulombPerMole);

/** The Stefan–Boltzmann constant, σ = 2π⁵k⁴/15h³c². Exact. */
export const stefanBoltzmannConstant: WattPerSquareMeterKelvinToTheFourth = /* @__PURE__ */ constant(
  "5.67037441918442945397099673188923087584e-8",
  WattPerSquareMeterKelvinToTheFourth,
);

/** Wien's constant, b: a black body's peak wavelength times its temperature. Exact. */
export const wienDisplacementConstant: SI<"m K"> = /* @__PURE__ */ constant(
  "0.002897771955185172661478605448092884726802",
  /* @__PURE__ */ Meter.mul(Kelvin),
);

/** Standard gravity, gₙ, as the 3rd CGPM fixed it. Exact. */
export const standardGravity: MeterPerSecondSquared = /* @__PURE__ */ constant("9.80665", MeterPerSecondSquared);

/** The standard atmosphere. Exact. */
export const standardAtmosphere: Pascal = /* @__PURE__ */ constant("101325", Pascal);

/** The Newtonian constant of gravitation, G. */
export const gravitationalConstant: CubicMeterPerKilogramSecondSquared = /* @__PURE__ */ constant(
  "6.67430e-11",
  CubicMeterPerKilogramSecondSquared,
);

/** The electric constant, ε₀. */
export const vacuumPermittivity: FaradPerMeter = /* @__PURE__ */ constant("8.8541878188e-12", FaradPerMeter);

/** The magnetic constant, μ₀. */
export const vacuumPermeability: HenryPerMeter = /* @__PURE__ */ constant("1.25663706127e-6", HenryPerMeter);

/** The fine-structure constant, α. */
export const fineStructureConstant: One = /* @__PURE__ */ constant("7.2973525643e-3", One);

/** The mass of the electron. */
export const electronMass: Kilogram = /* @__PURE__ */ constant("9.1093837139e-31", Kilogram);

/** The mass of the proton. */
export const protonMass: Kilogram = /* @__PURE__ */ constant("1.67262192595e-27", Kilogram);

/** The mass of the neutron. */
export const neutronMass: Kilogram = /* @__PURE__ */ constant("1.67492750056e-27", Kilogram);

/** A twelfth of the mass of an atom of carbon-12. */
export const atomicMassConstant: Kilogram = /* @__PURE__ */ constant("1.66053906892e-27", Kilogram);

/** The Bohr radius, a₀. */
export const bohrRadius: Meter = /* @__PURE__ */ constant("5.29177210544e-11", Meter);

/** The Rydberg constant, R∞. */
export const rydbergConstant: PerMeter = /* @__PURE__ */ constant("10973731.568157", PerMeter);
