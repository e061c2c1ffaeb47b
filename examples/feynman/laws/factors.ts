/** Factors that many of the laws share. */
import { type Action, type Dimensionless, One, type Velocity } from "measurand";
import { sqrt } from "measurand/math";

/** γ = 1 / √(1 − v²/c²). */
export function lorentzFactor(v: Velocity, c: Velocity): Dimensionless {
  const beta = v.div(c);
  return One(1).div(sqrt(One(1).sub(beta.pow(2))));
}

/** ħ = h / 2π. */
export function reduced(h: Action): Action {
  return h.div(2 * Math.PI);
}
