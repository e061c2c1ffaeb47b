/** A user's physics. No result type is written, so that the type tests check what each formula works out to. */
import type { Acceleration, Length, Mass, Velocity } from "measurand";

export function kineticEnergy(mass: Mass, speed: Velocity) {
  return mass.mul(speed.pow(2)).div(2);
}

export function pendulumPeriod(length: Length, gravity: Acceleration) {
  return length
    .div(gravity)
    .sqrt()
    .mul(2 * Math.PI);
}
