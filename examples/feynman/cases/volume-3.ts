/** Sample inputs for the laws of volume III. */
import {
  Ampere,
  AmperePerSquareMeter,
  AmpereSquareMeter,
  Angstrom,
  CoulombPerCubicMeter,
  Debye,
  Degree,
  ElectronVolt,
  Joule,
  JouleSecond,
  Kelvin,
  Kilogram,
  MeterPerSecond,
  Microsecond,
  Microtesla,
  One,
  Picosecond,
  RadianPerMeter,
  RadianPerSecond,
  Tesla,
  TeslaMeter,
  Volt,
  VoltPerMeter,
} from "measurand";
import {
  elementaryCharge as e,
  electronMass,
  vacuumPermittivity as epsilon0,
  planckConstant as h,
  boltzmannConstant as k,
} from "measurand/constants";
import * as laws from "../laws/volume-3.js";
import { type Case, worked } from "./case.js";

const electronMoment = AmpereSquareMeter(9.285e-24);

export const volume3: readonly Case[] = [
  worked("III.4.32", "Bose–Einstein occupation of a mode", laws.meanPhotonCount, One, [
    h,
    RadianPerSecond(1e12),
    k,
    Kelvin(2.725),
  ]),
  worked("III.4.33", "Mean energy of a mode", laws.meanModeEnergy, Joule, [h, RadianPerSecond(1e12), k, Kelvin(2.725)]),
  worked("III.7.38", "Precession of a spin one-half", laws.spinPrecession, RadianPerSecond, [
    electronMoment,
    Tesla(0.35),
    h,
  ]),
  worked("III.8.54", "Probability of a flip between two states", laws.flipProbability, One, [
    ElectronVolt(5e-5),
    Picosecond(10),
    h,
  ]),
  worked("III.9.52", "Transition off resonance", laws.offResonanceTransition, One, [
    Debye(1.47),
    VoltPerMeter(1),
    Microsecond(1),
    h,
    RadianPerSecond(1.50002e11),
    RadianPerSecond(1.5e11),
  ]),
  worked("III.10.19", "Energy of a spin in any field", laws.spinLevel, Joule, [
    electronMoment,
    Microtesla(20),
    Microtesla(5),
    Microtesla(45),
  ]),
  worked("III.12.43", "Quantized angular momentum", laws.quantizedAngularMomentum, JouleSecond, [One(2), h]),
  worked("III.13.18", "Group velocity in a lattice", laws.groupVelocity, MeterPerSecond, [
    ElectronVolt(1),
    Angstrom(3),
    RadianPerMeter(1e9),
    h,
  ]),
  worked("III.14.14", "Current through a diode", laws.diodeCurrent, Ampere, [
    Ampere(1e-12),
    e,
    Volt(0.6),
    k,
    Kelvin(300),
  ]),
  worked("III.15.12", "Energy of a spin wave", laws.spinWaveEnergy, Joule, [
    ElectronVolt(0.01),
    RadianPerMeter(1e9),
    Angstrom(3),
  ]),
  worked("III.15.14", "Effective mass in a lattice", laws.effectiveMass, Kilogram, [h, ElectronVolt(1), Angstrom(3)]),
  worked("III.15.27", "Wavenumbers allowed on a ring", laws.ringWavenumber, RadianPerMeter, [
    One(1),
    One(6),
    Angstrom(1.4),
  ]),
  worked("III.17.37", "Angular distribution of a decay", laws.decayDistribution, One, [
    One(0.5),
    One(-0.62),
    Degree(60),
  ]),
  worked("III.19.51", "Energy levels of hydrogen", laws.hydrogenLevel, Joule, [electronMass, e, h, One(1), epsilon0]),
  worked("III.21.20", "London equation", laws.supercurrentDensity, AmperePerSquareMeter, [
    CoulombPerCubicMeter(5e9),
    e.mul(2),
    TeslaMeter(4e-10),
    electronMass.mul(2),
  ]),
];
