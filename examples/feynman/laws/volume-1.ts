/** The Feynman Lectures on Physics, volume I: mechanics, radiation and heat. */
import {
  type Acceleration,
  type Action,
  type Angle,
  type AngularMomentum,
  type AngularVelocity,
  type AngularWavenumber,
  type Area,
  type Capacitance,
  type Charge,
  type Density,
  type Dimensionless,
  type ElectricField,
  type Energy,
  type Entropy,
  type Force,
  type GravitationalCoupling,
  type Irradiance,
  type KinematicViscosity,
  type Length,
  type MagneticFluxDensity,
  type Mass,
  type MechanicalMobility,
  type Momentum,
  One,
  type Permittivity,
  type Power,
  type Pressure,
  type SpectralFluxDensity,
  type Stiffness,
  type Temperature,
  type ThermalConductivity,
  type Time,
  type Torque,
  type Velocity,
  type Voltage,
  type Volume,
} from "measurand";
import { asin, cos, exp, hypot, ln, sin, sqrt } from "measurand/math";
import { lorentzFactor, reduced } from "./factors.js";

const { PI } = Math;

/** I.6.2a: Standard normal distribution. */
export function standardNormalDensity(x: Dimensionless): Dimensionless {
  return exp(x.pow(2).div(-2)).div(Math.sqrt(2 * PI));
}

/** I.6.2: Normal distribution about zero. */
export function centeredNormalDensity(sigma: Dimensionless, x: Dimensionless): Dimensionless {
  return exp(x.div(sigma).pow(2).div(-2)).div(sigma.mul(Math.sqrt(2 * PI)));
}

/** I.6.2b: Normal distribution. */
export function normalDensity(sigma: Dimensionless, x: Dimensionless, mean: Dimensionless): Dimensionless {
  const score = x.sub(mean).div(sigma);
  return exp(score.pow(2).div(-2)).div(sigma.mul(Math.sqrt(2 * PI)));
}

/** I.8.14: Distance in a plane. */
export function distance(x1: Length, x2: Length, y1: Length, y2: Length): Length {
  return hypot(x2.sub(x1), y2.sub(y1));
}

/** I.9.18: Newton's law of gravitation. */
export function gravitationalForce(
  m1: Mass,
  m2: Mass,
  G: GravitationalCoupling,
  x1: Length,
  x2: Length,
  y1: Length,
  y2: Length,
  z1: Length,
  z2: Length,
): Force {
  const r = hypot(x2.sub(x1), y2.sub(y1), z2.sub(z1));
  return G.mul(m1).mul(m2).div(r.pow(2));
}

/** I.10.7: Relativistic mass. */
export function relativisticMass(restMass: Mass, v: Velocity, c: Velocity): Mass {
  return restMass.mul(lorentzFactor(v, c));
}

/** I.11.19: Scalar product. */
export function scalarProduct(x1: Length, x2: Length, x3: Length, y1: Length, y2: Length, y3: Length): Area {
  return x1.mul(y1).add(x2.mul(y2)).add(x3.mul(y3));
}

/** I.12.1: Sliding friction. */
export function friction(mu: Dimensionless, normalForce: Force): Force {
  return normalForce.mul(mu);
}

/** I.12.2: Coulomb's law. */
export function coulombForce(q1: Charge, q2: Charge, epsilon: Permittivity, r: Length): Force {
  return q1.mul(q2).div(epsilon.mul(4 * PI).mul(r.pow(2)));
}

/** I.12.4: Field of a point charge. */
export function pointChargeField(q: Charge, epsilon: Permittivity, r: Length): ElectricField {
  return q.div(epsilon.mul(4 * PI).mul(r.pow(2)));
}

/** I.12.5: Force on a charge in an electric field. */
export function electricForce(q: Charge, E: ElectricField): Force {
  return q.mul(E);
}

/** I.12.11: Lorentz force. */
export function lorentzForce(q: Charge, E: ElectricField, B: MagneticFluxDensity, v: Velocity, theta: Angle): Force {
  return q.mul(E.add(B.mul(v).mul(sin(theta))));
}

/** I.13.4: Kinetic energy. */
export function kineticEnergy(m: Mass, vx: Velocity, vy: Velocity, vz: Velocity): Energy {
  const speedSquared = vx.pow(2).add(vy.pow(2)).add(vz.pow(2));
  return m.mul(speedSquared).div(2);
}

/** I.13.12: Work done by gravity between two radii. */
export function gravitationalWork(m1: Mass, m2: Mass, r1: Length, r2: Length, G: GravitationalCoupling): Energy {
  const inverseRadii = r2.pow(-1).sub(r1.pow(-1));
  return G.mul(m1).mul(m2).mul(inverseRadii);
}

/** I.14.3: Potential energy near the ground. */
export function potentialEnergy(m: Mass, g: Acceleration, height: Length): Energy {
  return m.mul(g).mul(height);
}

/** I.14.4: Energy of a stretched spring. */
export function springEnergy(k: Stiffness, x: Length): Energy {
  return k.mul(x.pow(2)).div(2);
}

/** I.15.3x: Lorentz transformation of position. */
export function boostedPosition(x: Length, u: Velocity, c: Velocity, t: Time): Length {
  return x.sub(u.mul(t)).mul(lorentzFactor(u, c));
}

/** I.15.3t: Lorentz transformation of time. */
export function boostedTime(x: Length, c: Velocity, u: Velocity, t: Time): Time {
  const lag = u.mul(x).div(c.pow(2));
  return t.sub(lag).mul(lorentzFactor(u, c));
}

/** I.15.1: Relativistic momentum. */
export function relativisticMomentum(restMass: Mass, v: Velocity, c: Velocity): Momentum {
  return restMass.mul(v).mul(lorentzFactor(v, c));
}

/** I.16.6: Relativistic addition of velocities. */
export function composedVelocity(c: Velocity, v: Velocity, u: Velocity): Velocity {
  return u.add(v).div(u.mul(v).div(c.pow(2)).add(1));
}

/** I.18.4: Center of mass. */
export function centerOfMass(m1: Mass, m2: Mass, r1: Length, r2: Length): Length {
  return m1.mul(r1).add(m2.mul(r2)).div(m1.add(m2));
}

/** I.18.12: Torque. */
export function torque(r: Length, F: Force, theta: Angle): Torque {
  return r.mul(F).mul(sin(theta));
}

/** I.18.14: Angular momentum. */
export function angularMomentum(m: Mass, r: Length, v: Velocity, theta: Angle): AngularMomentum {
  return m.mul(r).mul(v).mul(sin(theta));
}

/** I.24.6: Mean energy of a driven oscillator. */
export function oscillatorEnergy(m: Mass, omega: AngularVelocity, omega0: AngularVelocity, amplitude: Length): Energy {
  const rateSquared = omega.pow(2).add(omega0.pow(2)).dropRadians();
  return m.mul(rateSquared).mul(amplitude.pow(2)).div(4);
}

/** I.25.13: Voltage across a capacitor. */
export function capacitorVoltage(q: Charge, C: Capacitance): Voltage {
  return q.div(C);
}

/** I.26.2: Snell's law. */
export function angleOfIncidence(n: Dimensionless, refracted: Angle): Angle {
  return asin(n.mul(sin(refracted)));
}

/** I.27.6: Focal length of a refracting surface. */
export function focalLength(objectDistance: Length, imageDistance: Length, n: Dimensionless): Length {
  return objectDistance.pow(-1).add(n.div(imageDistance)).pow(-1);
}

/** I.29.4: Wavenumber. */
export function wavenumber(omega: AngularVelocity, c: Velocity): AngularWavenumber {
  return omega.div(c);
}

/** I.29.16: Law of cosines, for two phasors. */
export function phasorDifference(a1: Length, a2: Length, phase1: Angle, phase2: Angle): Length {
  const crossTerm = a1.mul(a2).mul(cos(phase1.sub(phase2)));
  return sqrt(a1.pow(2).add(a2.pow(2)).sub(crossTerm.mul(2)));
}

/** I.30.3: Intensity from n equal oscillators. */
export function gratingIntensity(I0: Irradiance, phase: Angle, n: Dimensionless): Irradiance {
  const amplitude = sin(phase.mul(n).div(2)).div(sin(phase.div(2)));
  return I0.mul(amplitude.pow(2));
}

/** I.30.5: First minimum of a grating. */
export function firstMinimum(wavelength: Length, spacing: Length, n: Dimensionless): Angle {
  return asin(wavelength.div(spacing.mul(n)));
}

/** I.32.5: Larmor's formula. */
export function larmorPower(q: Charge, a: Acceleration, epsilon: Permittivity, c: Velocity): Power {
  return q
    .mul(a)
    .pow(2)
    .div(epsilon.mul(6 * PI).mul(c.pow(3)));
}

/** I.32.17: Power scattered by a bound electron. */
export function scatteredPower(
  epsilon: Permittivity,
  c: Velocity,
  E: ElectricField,
  r: Length,
  omega: AngularVelocity,
  omega0: AngularVelocity,
): Power {
  const intensity = epsilon.mul(c).mul(E.pow(2)).div(2);
  const crossSection = r.pow(2).mul((8 * PI) / 3);
  const resonance = omega.pow(4).div(omega.pow(2).sub(omega0.pow(2)).pow(2));
  return intensity.mul(crossSection).mul(resonance);
}

/** I.34.8: Cyclotron frequency. */
export function cyclotronFrequency(q: Charge, v: Velocity, B: MagneticFluxDensity, p: Momentum): AngularVelocity {
  return q.mul(v).mul(B).div(p).addRadians();
}

/** I.34.1: Doppler effect of a moving source. */
export function dopplerFrequency(c: Velocity, v: Velocity, omega0: AngularVelocity): AngularVelocity {
  return omega0.div(One(1).sub(v.div(c)));
}

/** I.34.14: Relativistic Doppler effect. */
export function relativisticDopplerFrequency(c: Velocity, v: Velocity, omega0: AngularVelocity): AngularVelocity {
  return omega0.mul(v.div(c).add(1)).mul(lorentzFactor(v, c));
}

/** I.34.27: Energy of a photon. */
export function photonEnergy(omega: AngularVelocity, h: Action): Energy {
  return reduced(h).mul(omega).dropRadians();
}

/** I.37.4: Interference of two waves. */
export function interference(I1: Irradiance, I2: Irradiance, phase: Angle): Irradiance {
  const crossTerm = sqrt(I1.mul(I2)).mul(cos(phase));
  return I1.add(I2).add(crossTerm.mul(2));
}

/** I.38.12: Bohr radius. */
export function atomicRadius(m: Mass, q: Charge, h: Action, epsilon: Permittivity): Length {
  return epsilon
    .mul(4 * PI)
    .mul(reduced(h).pow(2))
    .div(m.mul(q.pow(2)));
}

/** I.39.1: Energy of a monatomic gas. */
export function monatomicGasEnergy(p: Pressure, V: Volume): Energy {
  return p.mul(V).mul(3 / 2);
}

/** I.39.11: Energy of an ideal gas. */
export function gasEnergy(gamma: Dimensionless, p: Pressure, V: Volume): Energy {
  return p.mul(V).div(gamma.sub(1));
}

/** I.39.22: Ideal gas law. */
export function gasPressure(count: Dimensionless, T: Temperature, V: Volume, k: Entropy): Pressure {
  return count.mul(k).mul(T).div(V);
}

/** I.40.1: Barometric formula. */
export function countAtHeight(
  countAtGround: Dimensionless,
  m: Mass,
  height: Length,
  T: Temperature,
  g: Acceleration,
  k: Entropy,
): Dimensionless {
  const potential = m.mul(g).mul(height);
  return countAtGround.mul(exp(potential.div(k.mul(T)).neg()));
}

/** I.41.16: Planck's radiation law. */
export function blackBodyIntensity(
  omega: AngularVelocity,
  T: Temperature,
  h: Action,
  k: Entropy,
  c: Velocity,
): SpectralFluxDensity {
  const quantum = reduced(h).mul(omega).dropRadians();
  const modesPerArea = omega.div(c.mul(PI)).pow(2).dropRadians();
  return modesPerArea.mul(quantum).div(exp(quantum.div(k.mul(T))).sub(1));
}

/** I.43.16: Drift velocity of an ion. */
export function driftVelocity(mobility: MechanicalMobility, q: Charge, V: Voltage, gap: Length): Velocity {
  return mobility.mul(q).mul(V).div(gap);
}

/** I.43.31: Einstein's relation for diffusion. */
export function diffusivity(mobility: MechanicalMobility, T: Temperature, k: Entropy): KinematicViscosity {
  return mobility.mul(k).mul(T);
}

/** I.43.43: Thermal conductivity of a gas. */
export function gasConductivity(
  gamma: Dimensionless,
  k: Entropy,
  crossSection: Area,
  v: Velocity,
): ThermalConductivity {
  return k.mul(v).div(crossSection).div(gamma.sub(1));
}

/** I.44.4: Work of an isothermal expansion. */
export function isothermalWork(count: Dimensionless, k: Entropy, T: Temperature, V1: Volume, V2: Volume): Energy {
  return count
    .mul(k)
    .mul(T)
    .mul(ln(V2.div(V1)));
}

/** I.47.23: Speed of sound. */
export function speedOfSound(gamma: Dimensionless, p: Pressure, rho: Density): Velocity {
  return sqrt(gamma.mul(p).div(rho));
}

/** I.48.2: Relativistic energy. */
export function relativisticEnergy(m: Mass, v: Velocity, c: Velocity): Energy {
  return m.mul(c.pow(2)).mul(lorentzFactor(v, c));
}

/** I.50.26: Response of a nonlinear device. */
export function nonlinearResponse(amplitude: Length, omega: AngularVelocity, t: Time, alpha: Dimensionless): Length {
  const drive = cos(omega.mul(t));
  return amplitude.mul(drive.add(alpha.mul(drive.pow(2))));
}
