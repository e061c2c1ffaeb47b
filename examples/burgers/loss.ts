/** How far a network is from the readings and from Burgers' equation, in pure numbers. */
import type { KinematicViscosity, One } from "measurand";
import { residualLoss, type Tensor, tensor } from "measurand/jax";
import { max } from "measurand/math";
import type { Network } from "../learning/network.js";
import { burgers } from "./equation.js";
import { asTensors, flowOf, SINGLE } from "./model.js";
import type { Points } from "./points.js";
import type { Domain, Readings } from "./readings.js";

export interface Problem {
  readonly readings: Readings;
  readonly domain: Domain;
  /** Without one, the equation is left out, and only the readings are fitted. */
  readonly viscosity: KinematicViscosity | undefined;
}

/** With less, the network gives up the readings for a flow that has no shock. */
const WEIGHT_OF_READINGS = 10;

/** The size of the equation's greatest term, for a flow that varies over the whole domain. */
function typicalTerm({ x, t, speed }: Domain, viscosity: KinematicViscosity) {
  const [reach, duration] = [x.max.sub(x.min).div(2), t.max.sub(t.min)];
  return max(speed.div(duration), speed.pow(2).div(reach), viscosity.mul(speed).div(reach.pow(2)));
}

export function lossOf({ readings, domain, viscosity }: Problem, network: Network, at: Points<Tensor>) {
  const flow = flowOf(network, domain);
  const [{ x, t }, u] = [asTensors(readings), tensor(readings.u, SINGLE)];
  const misfit: One<Tensor> = residualLoss(flow(x, t), u, { scale: domain.speed }).mul(WEIGHT_OF_READINGS);
  if (!viscosity) return { loss: misfit, residual: undefined };
  const { inertia, friction } = burgers(flow, viscosity)(at.x, at.t);
  const scale = typicalTerm(domain, viscosity);
  return {
    loss: misfit.add(residualLoss(inertia, friction, { scale })),
    residual: inertia.sub(friction).div(scale),
  };
}
