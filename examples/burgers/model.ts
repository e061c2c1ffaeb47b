/** A network as a flow: quantities in, pure numbers inside, and a velocity out. */
import type { Length, Time, Velocity } from "measurand";
import { assemble, type Tensor, tensor } from "measurand/jax";
import { reshape } from "measurand/math";
import { applyNetwork, type Network } from "../learning/network.js";
import type { Points } from "./points.js";
import type { Domain } from "./readings.js";

/** Training is in float32, the only precision for which jax-js has vector instructions. */
export const SINGLE = { precision: "float32" } as const;

export const asTensors = ({ x, t }: Points): Points<Tensor> => ({ x: tensor(x, SINGLE), t: tensor(t, SINGLE) });

/** The flow takes one place and time, or many. */
export function flowOf(network: Network, domain: Domain) {
  return (x: Length<Tensor>, t: Time<Tensor>): Velocity<Tensor> => {
    const features = assemble({ x, t }, { x: domain.x, t: domain.t });
    return reshape(applyNetwork(network, features), x.shape).mul(domain.speed);
  };
}
