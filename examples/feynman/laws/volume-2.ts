/** The Feynman Lectures on Physics, volume II: electromagnetism and matter. */
import {
  type Action,
  type Angle,
  type AngularMomentum,
  type AngularVelocity,
  type AngularWavenumber,
  type Area,
  type Charge,
  type ChargeDensity,
  type Current,
  type CurrentDensity,
  type Dimensionless,
  type ElectricDipoleMoment,
  type ElectricField,
  type Energy,
  type EnergyDensity,
  type Entropy,
  type Force,
  type Irradiance,
  type Length,
  type MagneticFieldStrength,
  type MagneticFluxDensity,
  type MagneticMoment,
  type Mass,
  type NumberDensity,
  One,
  type Permittivity,
  type Power,
  Radian,
  type Stress,
  type SurfaceChargeDensity,
  type Temperature,
  type ThermalConductivity,
  type Velocity,
  type Voltage,
} from "measurand";
import { cos, exp, hypot, sin, sqrt, tanh } from "measurand/math";
import { lorentzFactor, reduced } from "./factors.js";

const { PI } = Math;

/** II.2.42: Heat flow through a slab. */
export function heatFlow(
  kappa: ThermalConductivity,
  T1: Temperature,
  T2: Temperature,
  A: Area,
  thickness: Length,
): Power {
  return kappa.mul(T2.sub(T1)).mul(A).div(thickness);
}

/** II.3.24: Flux from a point source. */
export function pointSourceFlux(P: Power, r: Length): Irradiance {
  return P.div(r.pow(2).mul(4 * PI));
}

/** II.4.23: Potential of a point charge. */
export function pointChargePotential(q: Charge, epsilon: Permittivity, r: Length): Voltage {
  return q.div(epsilon.mul(4 * PI).mul(r));
}

/** II.6.11: Potential of a dipole. */
export function dipolePotential(epsilon: Permittivity, p: ElectricDipoleMoment, theta: Angle, r: Length): Voltage {
  return p.mul(cos(theta)).div(epsilon.mul(4 * PI).mul(r.pow(2)));
}

/** II.6.15a: Transverse field of a dipole, by coordinates. */
export function dipoleFieldAtPoint(
  epsilon: Permittivity,
  p: ElectricDipoleMoment,
  r: Length,
  x: Length,
  y: Length,
  z: Length,
): ElectricField {
  const strength = p.div(epsilon.mul(4 * PI));
  return strength.mul(z.mul(3)).mul(hypot(x, y)).div(r.pow(5));
}

/** II.6.15b: Transverse field of a dipole, by angle. */
export function dipoleFieldAtAngle(
  epsilon: Permittivity,
  p: ElectricDipoleMoment,
  theta: Angle,
  r: Length,
): ElectricField {
  const strength = p.div(epsilon.mul(4 * PI));
  return strength.mul(cos(theta).mul(sin(theta)).mul(3)).div(r.pow(3));
}

/** II.8.7: Energy of a uniformly charged sphere. */
export function chargedSphereEnergy(q: Charge, epsilon: Permittivity, radius: Length): Energy {
  return q
    .pow(2)
    .mul(3 / 5)
    .div(epsilon.mul(4 * PI).mul(radius));
}

/** II.8.31: Energy density of an electrostatic field. */
export function electrostaticEnergyDensity(epsilon: Permittivity, E: ElectricField): EnergyDensity {
  return epsilon.mul(E.pow(2)).div(2);
}

/** II.10.9: Field in a dielectric. */
export function dielectricField(sigma: SurfaceChargeDensity, epsilon: Permittivity, chi: Dimensionless): ElectricField {
  return sigma.div(epsilon).div(chi.add(1));
}

/** II.11.3: Displacement of a driven electron. */
export function electronDisplacement(
  q: Charge,
  E: ElectricField,
  m: Mass,
  omega0: AngularVelocity,
  omega: AngularVelocity,
): Length {
  const detuning = omega0.pow(2).sub(omega.pow(2)).dropRadians();
  return q.mul(E).div(m.mul(detuning));
}

/** II.11.17: Orientation of polar molecules. */
export function countAtAngle(
  meanCount: Dimensionless,
  k: Entropy,
  T: Temperature,
  theta: Angle,
  p: ElectricDipoleMoment,
  E: ElectricField,
): Dimensionless {
  const alignment = p.mul(E).mul(cos(theta));
  return meanCount.mul(alignment.div(k.mul(T)).add(1));
}

/** II.11.20: Polarization of a polar gas. */
export function polarGasPolarization(
  n: NumberDensity,
  p: ElectricDipoleMoment,
  E: ElectricField,
  k: Entropy,
  T: Temperature,
): SurfaceChargeDensity {
  return n.mul(p.pow(2)).mul(E).div(k.mul(T).mul(3));
}

/** II.11.27: Polarization of a liquid. */
export function liquidPolarization(
  n: Dimensionless,
  alpha: Dimensionless,
  epsilon: Permittivity,
  E: ElectricField,
): SurfaceChargeDensity {
  const nAlpha = n.mul(alpha);
  const susceptibility = nAlpha.div(One(1).sub(nAlpha.div(3)));
  return susceptibility.mul(epsilon).mul(E);
}

/** II.11.28: Clausius–Mossotti equation. */
export function dielectricConstant(n: Dimensionless, alpha: Dimensionless): Dimensionless {
  const nAlpha = n.mul(alpha);
  return nAlpha.div(One(1).sub(nAlpha.div(3))).add(1);
}

/** II.13.17: Magnetic field of a straight wire. */
export function wireField(epsilon: Permittivity, c: Velocity, I: Current, r: Length): MagneticFluxDensity {
  const permeability = epsilon.mul(c.pow(2)).pow(-1);
  return permeability.mul(I).div(r.mul(2 * PI));
}

/** II.13.23: Density of a moving charge. */
export function movingChargeDensity(restDensity: ChargeDensity, v: Velocity, c: Velocity): ChargeDensity {
  return restDensity.mul(lorentzFactor(v, c));
}

/** II.13.34: Current density of a moving charge. */
export function movingCurrentDensity(restDensity: ChargeDensity, v: Velocity, c: Velocity): CurrentDensity {
  return restDensity.mul(v).mul(lorentzFactor(v, c));
}

/** II.15.4: Energy of a magnetic dipole. */
export function magneticDipoleEnergy(mu: MagneticMoment, B: MagneticFluxDensity, theta: Angle): Energy {
  return mu.mul(B).mul(cos(theta)).neg();
}

/** II.15.5: Energy of an electric dipole. */
export function electricDipoleEnergy(p: ElectricDipoleMoment, E: ElectricField, theta: Angle): Energy {
  return p.mul(E).mul(cos(theta)).neg();
}

/** II.21.32: Potential of an approaching charge. */
export function movingChargePotential(q: Charge, epsilon: Permittivity, r: Length, v: Velocity, c: Velocity): Voltage {
  const effectiveDistance = r.mul(One(1).sub(v.div(c)));
  return q.div(epsilon.mul(4 * PI).mul(effectiveDistance));
}

/** II.24.17: Wavenumber in a waveguide. */
export function guideWavenumber(omega: AngularVelocity, c: Velocity, width: Length): AngularWavenumber {
  const cutoff = Radian(PI).div(width);
  return sqrt(omega.div(c).pow(2).sub(cutoff.pow(2)));
}

/** II.27.16: Energy flux of a light wave. */
export function waveIntensity(epsilon: Permittivity, c: Velocity, E: ElectricField): Irradiance {
  return epsilon.mul(c).mul(E.pow(2));
}

/** II.27.18: Energy density of a light wave. */
export function waveEnergyDensity(epsilon: Permittivity, E: ElectricField): EnergyDensity {
  return epsilon.mul(E.pow(2));
}

/** II.34.2a: Current of an orbiting charge. */
export function orbitalCurrent(q: Charge, v: Velocity, r: Length): Current {
  return q.mul(v).div(r.mul(2 * PI));
}

/** II.34.2: Magnetic moment of an orbiting charge. */
export function orbitalMoment(q: Charge, v: Velocity, r: Length): MagneticMoment {
  return q.mul(v).mul(r).div(2);
}

/** II.34.11: Precession of an atomic magnet. */
export function precessionFrequency(g: Dimensionless, q: Charge, B: MagneticFluxDensity, m: Mass): AngularVelocity {
  return g.mul(q).mul(B).div(m.mul(2)).addRadians();
}

/** II.34.29a: Bohr magneton. */
export function magneton(q: Charge, h: Action, m: Mass): MagneticMoment {
  return q.mul(reduced(h)).div(m.mul(2));
}

/** II.34.29b: Zeeman energy. */
export function zeemanEnergy(
  g: Dimensionless,
  h: Action,
  Jz: AngularMomentum,
  mu: MagneticMoment,
  B: MagneticFluxDensity,
): Energy {
  return g.mul(mu).mul(B).mul(Jz).div(reduced(h));
}

/** II.35.18: Normalization of two spin populations. */
export function spinNormalization(
  count: Dimensionless,
  k: Entropy,
  T: Temperature,
  mu: MagneticMoment,
  B: MagneticFluxDensity,
): Dimensionless {
  const x = mu.mul(B).div(k.mul(T));
  return count.div(exp(x).add(exp(x.neg())));
}

/** II.35.21: Magnetization of a paramagnet. */
export function magnetization(
  n: NumberDensity,
  mu: MagneticMoment,
  B: MagneticFluxDensity,
  k: Entropy,
  T: Temperature,
): MagneticFieldStrength {
  const x = mu.mul(B).div(k.mul(T));
  return n.mul(mu).mul(tanh(x));
}

/** II.36.38: Mean field of a ferromagnet, over thermal energy. */
export function meanFieldRatio(
  mu: MagneticMoment,
  B: MagneticFluxDensity,
  k: Entropy,
  T: Temperature,
  lambda: Dimensionless,
  epsilon: Permittivity,
  c: Velocity,
  M: MagneticFieldStrength,
): Dimensionless {
  const internalField = lambda.mul(M).div(epsilon.mul(c.pow(2)));
  return mu.mul(B.add(internalField)).div(k.mul(T));
}

/** II.37.1: Energy of a spin in a magnetized medium. */
export function spinEnergy(mu: MagneticMoment, B: MagneticFluxDensity, chi: Dimensionless): Energy {
  return mu.mul(chi.add(1)).mul(B);
}

/** II.38.3: Hooke's law for a bar. */
export function stretchingForce(Y: Stress, A: Area, length: Length, stretch: Length): Force {
  return Y.mul(A).mul(stretch).div(length);
}

/** II.38.14: Shear modulus. */
export function shearModulus(Y: Stress, poissonRatio: Dimensionless): Stress {
  return Y.div(poissonRatio.add(1).mul(2));
}
