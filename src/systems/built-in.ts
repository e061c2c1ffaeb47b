/** The systems that have names. Each lists its base units, and then the derived units that it has names for. */
import type { UnitSystem } from "../../types/systems.js";
import {
  AstronomicalUnit,
  AtomicUnitOfCurrent,
  AtomicUnitOfDipoleMoment,
  AtomicUnitOfElectricField,
  AtomicUnitOfForce,
  AtomicUnitOfMomentum,
  AtomicUnitOfPolarizability,
  AtomicUnitOfPotential,
  AtomicUnitOfTime,
  AtomicUnitOfVelocity,
  Barye,
  Becquerel,
  BohrRadius,
  Centimeter,
  Coulomb,
  Dyne,
  DyneCentimeter,
  ElectronMass,
  ElementaryCharge,
  Erg,
  ErgPerSecond,
  Farad,
  Foot,
  FootPound,
  FootPoundPerSecond,
  Gram,
  Gray,
  Hartree,
  Henry,
  Hertz,
  Joule,
  Kiloparsec,
  Lumen,
  Lux,
  Megayear,
  Newton,
  NewtonMeter,
  Ohm,
  Pascal,
  PlanckEnergy,
  PlanckLength,
  PlanckMass,
  PlanckTemperature,
  PlanckTime,
  Poise,
  PoundFoot,
  PoundForce,
  Radian,
  Rankine,
  ReducedPlanckConstant,
  Second,
  Siemens,
  Sievert,
  Slug,
  SolarMass,
  SpeedOfLight,
  Steradian,
  Tesla,
  Volt,
  Watt,
  Weber,
  Year,
} from "../units/index.js";
import { Basis } from "./basis.js";
import { lazySystem } from "./system.js";

function basisOf(...units: unknown[]): Basis {
  return new Basis(units, "make a unit system");
}

/** The SI, with its named units: N, J, W, Pa, V and the rest. */
export const si: UnitSystem = /* @__PURE__ */ lazySystem(
  () => basisOf(),
  () => [
    Newton,
    Pascal,
    Joule,
    NewtonMeter,
    Watt,
    Hertz,
    Coulomb,
    Volt,
    Farad,
    Ohm,
    Siemens,
    Weber,
    Tesla,
    Henry,
    Steradian,
    Lumen,
    Lux,
    Becquerel,
    Gray,
    Sievert,
  ],
);

/** Centimeter, gram and second, with dyn, erg, Ba and P. Current stays in amperes: these are not Gaussian units. */
export const cgs: UnitSystem = /* @__PURE__ */ lazySystem(
  () => basisOf(Gram, Centimeter, Second),
  () => [Dyne, Erg, DyneCentimeter, ErgPerSecond, Barye, Poise, Hertz, Becquerel, Coulomb, Steradian],
);

/** Foot, slug, second and degree Rankine: the coherent system whose unit of force is the pound-force. */
export const imperial: UnitSystem = /* @__PURE__ */ lazySystem(
  () => basisOf(Slug, Foot, Second, Rankine),
  () => [
    PoundForce,
    FootPound,
    PoundFoot,
    FootPoundPerSecond,
    PoundForce.div(Foot.pow(2)),
    Hertz,
    Becquerel,
    Coulomb,
    Steradian,
  ],
);

/** Kiloparsec, megayear, solar mass and radian. */
export const galactic: UnitSystem = /* @__PURE__ */ lazySystem(() => basisOf(SolarMass, Kiloparsec, Megayear, Radian));

/** Astronomical unit, Julian year, solar mass and radian. */
export const solarSystem: UnitSystem = /* @__PURE__ */ lazySystem(() =>
  basisOf(SolarMass, AstronomicalUnit, Year, Radian),
);

/** Planck units, in which c, ħ, G and the Boltzmann constant are 1. Current stays in amperes. */
export const planck: UnitSystem = /* @__PURE__ */ lazySystem(
  () => basisOf(PlanckMass, PlanckLength, PlanckTime, PlanckTemperature),
  () => [PlanckEnergy, SpeedOfLight, ReducedPlanckConstant],
);

/** Hartree's atomic units, in which ħ, the electron's mass, the elementary charge and the Bohr radius are 1. */
export const atomic: UnitSystem = /* @__PURE__ */ lazySystem(
  () => basisOf(ElectronMass, BohrRadius, AtomicUnitOfTime, ElementaryCharge),
  () => [
    Hartree,
    ReducedPlanckConstant,
    AtomicUnitOfVelocity,
    AtomicUnitOfMomentum,
    AtomicUnitOfForce,
    AtomicUnitOfCurrent,
    AtomicUnitOfPotential,
    AtomicUnitOfElectricField,
    AtomicUnitOfDipoleMoment,
    AtomicUnitOfPolarizability,
  ],
);
