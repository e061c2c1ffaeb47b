/**
 * Kingma and Ba's Adam, as pure functions, so that a whole step compiles.
 *
 * @example
 * const step = jit((adam: Adam, rate: One<Tensor>) => stepAdam(adam, grad(loss)(adam.network), rate));
 * let adam = startAdam(network);
 * for (let count = 0; count < 1000; count++) {
 *   const next = step(adam, One(0.01));
 *   dispose(adam);
 *   adam = next;
 * }
 */
import type { One } from "measurand";
import { type Tensor, tensor, tidy } from "measurand/jax";
import { mapNetwork, type Network } from "./network.js";

const MEAN_DECAY = 0.9;
const SQUARE_DECAY = 0.999;
const EPSILON = 1e-8;

export interface Adam {
  readonly network: Network;
  /** Running means of the gradient and of its square. They start at 0. */
  readonly mean: Network;
  readonly meanSquare: Network;
  /** The same running means of 1. Dividing by them takes out the pull towards the start. */
  readonly meanWeight: One<Tensor>;
  readonly squareWeight: One<Tensor>;
}

/** The state holds `network` itself, so disposing of the one frees the other. */
export function startAdam(network: Network): Adam {
  const zeros = () => mapNetwork(network, (of) => of(network).mul(0));
  // In float32, which leaves the precision of a step to the network.
  const zero = () => tensor(0, { precision: "float32" });
  return { network, mean: zeros(), meanSquare: zeros(), meanWeight: zero(), squareWeight: zero() };
}

function blend(old: One<Tensor>, fresh: One<Tensor> | number, decay: number): One<Tensor> {
  return old.sub(old.sub(fresh).mul(1 - decay));
}

/** The state after one step against `gradient`. Each weight moves by about `rate` at most. */
export function stepAdam(adam: Adam, gradient: Network, rate: One<Tensor> | number): Adam {
  return tidy(() => {
    const mean = mapNetwork(gradient, (of) => blend(of(adam.mean), of(gradient), MEAN_DECAY));
    const meanSquare = mapNetwork(gradient, (of) => blend(of(adam.meanSquare), of(gradient).pow(2), SQUARE_DECAY));
    const meanWeight = blend(adam.meanWeight, 1, MEAN_DECAY);
    const squareWeight = blend(adam.squareWeight, 1, SQUARE_DECAY);
    const stride = tensor(rate, { precision: "float32" }).div(meanWeight);
    const network = mapNetwork(gradient, (of) => {
      const spread = of(meanSquare).div(squareWeight).sqrt().add(EPSILON);
      return of(adam.network).sub(of(mean).div(spread).mul(stride));
    });
    return { network, mean, meanSquare, meanWeight, squareWeight };
  });
}
