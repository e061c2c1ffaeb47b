/** The Feynman Lectures on Physics, volume III: quantum mechanics. */
import {
  type Action,
  type Angle,
  type AngularMomentum,
  type AngularVelocity,
  type AngularWavenumber,
  type Charge,
  type ChargeDensity,
  type Current,
  type CurrentDensity,
  type Dimensionless,
  type ElectricDipoleMoment,
  type ElectricField,
  type Energy,
  type Entropy,
  type Length,
  type MagneticFluxDensity,
  type MagneticMoment,
  type MagneticVectorPotential,
  type Mass,
  One,
  type Permittivity,
  Radian,
  type Temperature,
  type Time,
  type Velocity,
  type Voltage,
} from "measurand";
import { cos, exp, hypot, sin } from "measurand/math";
import { reduced } from "./factors.js";

const { PI } = Math;

/** III.4.32: Bose–Einstein occupation of a mode. */
export function meanPhotonCount(h: Action, omega: AngularVelocity, k: Entropy, T: Temperature): Dimensionless {
  const quantum = reduced(h).mul(omega).dropRadians();
  return exp(quantum.div(k.mul(T)))
    .sub(1)
    .pow(-1);
}

/** III.4.33: Mean energy of a mode. */
export function meanModeEnergy(h: Action, omega: AngularVelocity, k: Entropy, T: Temperature): Energy {
  const quantum = reduced(h).mul(omega).dropRadians();
  return quantum.div(exp(quantum.div(k.mul(T))).sub(1));
}

/** III.7.38: Precession of a spin one-half. */
export function spinPrecession(mu: MagneticMoment, B: MagneticFluxDensity, h: Action): AngularVelocity {
  return mu.mul(B).mul(2).div(reduced(h)).addRadians();
}

/** III.8.54: Probability of a flip between two states. */
export function flipProbability(coupling: Energy, t: Time, h: Action): Dimensionless {
  return sin(coupling.mul(t).div(reduced(h))).pow(2);
}

/** III.9.52: Transition off resonance. */
export function offResonanceTransition(
  p: ElectricDipoleMoment,
  E: ElectricField,
  t: Time,
  h: Action,
  omega: AngularVelocity,
  omega0: AngularVelocity,
): Dimensionless {
  const phase = omega.sub(omega0).mul(t).div(2);
  const lineShape = sin(phase).div(phase.dropRadians()).pow(2);
  return p.mul(E).mul(t).div(reduced(h)).mul(lineShape);
}

/** III.10.19: Energy of a spin in any field. */
export function spinLevel(
  mu: MagneticMoment,
  Bx: MagneticFluxDensity,
  By: MagneticFluxDensity,
  Bz: MagneticFluxDensity,
): Energy {
  return mu.mul(hypot(Bx, By, Bz));
}

/** III.12.43: Quantized angular momentum. */
export function quantizedAngularMomentum(n: Dimensionless, h: Action): AngularMomentum {
  return n.mul(reduced(h));
}

/** III.13.18: Group velocity in a lattice. */
export function groupVelocity(coupling: Energy, spacing: Length, k: AngularWavenumber, h: Action): Velocity {
  return coupling.mul(2).mul(spacing.pow(2)).mul(k.dropRadians()).div(reduced(h));
}

/** III.14.14: Current through a diode. */
export function diodeCurrent(saturation: Current, q: Charge, V: Voltage, k: Entropy, T: Temperature): Current {
  const x = q.mul(V).div(k.mul(T));
  return saturation.mul(exp(x).sub(1));
}

/** III.15.12: Energy of a spin wave. */
export function spinWaveEnergy(coupling: Energy, k: AngularWavenumber, spacing: Length): Energy {
  return coupling.mul(2).mul(One(1).sub(cos(k.mul(spacing))));
}

/** III.15.14: Effective mass in a lattice. */
export function effectiveMass(h: Action, coupling: Energy, spacing: Length): Mass {
  return reduced(h)
    .pow(2)
    .div(coupling.mul(2).mul(spacing.pow(2)));
}

/** III.15.27: Wavenumbers allowed on a ring. */
export function ringWavenumber(mode: Dimensionless, sites: Dimensionless, spacing: Length): AngularWavenumber {
  return Radian(2 * PI)
    .mul(mode)
    .div(sites.mul(spacing));
}

/** III.17.37: Angular distribution of a decay. */
export function decayDistribution(beta: Dimensionless, alpha: Dimensionless, theta: Angle): Dimensionless {
  return beta.mul(alpha.mul(cos(theta)).add(1));
}

/** III.19.51: Energy levels of hydrogen. */
export function hydrogenLevel(m: Mass, q: Charge, h: Action, n: Dimensionless, epsilon: Permittivity): Energy {
  const attraction = q.pow(2).div(epsilon.mul(4 * PI));
  const rydberg = m.mul(attraction.div(reduced(h)).pow(2)).div(2);
  return rydberg.div(n.pow(2)).neg();
}

/** III.21.20: London equation. */
export function supercurrentDensity(
  rho: ChargeDensity,
  q: Charge,
  A: MagneticVectorPotential,
  m: Mass,
): CurrentDensity {
  return rho.mul(q).mul(A).div(m).neg();
}
