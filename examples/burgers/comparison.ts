/** Measures a trained network against the exact solution, which training never sees. */
import { type KinematicViscosity, Percent, Second, type Velocity } from "measurand";
import { dispose, tidy } from "measurand/jax";
import { norm } from "measurand/linalg";
import type { Network } from "../learning/network.js";
import { coleHopf, VISCOSITY } from "./cole-hopf.js";
import { asTensors, flowOf } from "./model.js";
import type { Points } from "./points.js";
import type { Domain, Readings } from "./readings.js";

export async function predict(network: Network, domain: Domain, points: Points): Promise<Velocity<Float64Array>> {
  const u = tidy(() => {
    const { x, t } = asTensors(points);
    return flowOf(network, domain)(x, t);
  });
  const values = await u.toQuantity();
  dispose(u);
  return values;
}

export function relativeError(found: Velocity<Float64Array>, exact: Velocity<Float64Array>) {
  return norm(found.sub(exact)).div(norm(exact)).to(Percent);
}

/** Whether these are readings of the one flow that `coleHopf` gives. It costs more the later the time. */
export function hasExactSolution({ x, t, u }: Readings, domain: Domain, viscosity: KinematicViscosity): boolean {
  if (!viscosity.closeTo(VISCOSITY, 1e-3) || domain.t.max.gt(Second(100))) return false;
  return relativeError(u, coleHopf(x, t)).lt(Percent(5));
}
