/** A multilayer perceptron. It works on pure numbers: `assemble` makes them from quantities. */
import { One } from "measurand";
import { type Tensor, tensor } from "measurand/jax";
import { matmul } from "measurand/linalg";
import { tanh } from "measurand/math";
import type { Random } from "measurand/random";

export interface Layer {
  /** Of shape [inputs, outputs]. */
  readonly weights: One<Tensor>;
  readonly biases: One<Tensor>;
}

/** A slice of one is a network too, such as the encoder or the decoder of an autoencoder. */
export type Network = readonly Layer[];

/**
 * Draws the weights by Glorot's rule, and starts the biases at 0.
 *
 * @param widths The number of inputs, of units in each hidden layer, and of outputs.
 * @example
 * createNetwork([2, 16, 16, 1], createRandom(1));
 */
export function createNetwork(
  widths: readonly number[],
  random: Random,
  precision: "float32" | "float64" = "float32",
): Network {
  if (widths.length < 2 || !widths.every((width) => Number.isInteger(width) && width > 0)) {
    throw new RangeError(`A network needs two or more widths, each a whole number above 0, got [${widths}]`);
  }
  return widths.slice(1).map((outputs, index) => {
    const inputs = widths[index] ?? 0;
    const weights = random.normal(0, Math.sqrt(2 / (inputs + outputs)), { shape: [inputs, outputs] });
    return {
      weights: tensor(weights, { precision }),
      biases: tensor(One(new Float64Array(outputs)), { precision }),
    };
  });
}

/**
 * Takes features of shape [inputs] or [samples, inputs] to [outputs] or [samples, outputs], in the network's precision
 * if the features are in it too. There is a tanh between layers, and none after the last.
 */
export function applyNetwork(network: Network, features: One<Tensor>): One<Tensor> {
  return network.reduce(
    (signal, { weights, biases }, index) => matmul(index ? tanh(signal) : signal, weights).add(biases),
    features,
  );
}

/** Combines networks of one shape, tensor by tensor. `of` gives the tensor at the same place in any of them. */
export function mapNetwork(like: Network, combine: (of: (network: Network) => One<Tensor>) => One<Tensor>): Network {
  return like.map((_, index) => {
    const part = (name: keyof Layer) =>
      combine((network) => {
        const layer = network[index];
        if (!layer || network.length !== like.length) {
          throw new RangeError(`Expected a network of ${like.length} layers, got ${network.length}`);
        }
        return layer[name];
      });
    return { weights: part("weights"), biases: part("biases") };
  });
}
