/** A network as one list of numbers, which is how an optimizer outside the tensor engine sees it. */
import { One } from "measurand";
import { type Tensor, tensor } from "measurand/jax";
import { concatenate, reshape } from "measurand/math";
import type { Network } from "./network.js";

export async function weightsOf(network: Network): Promise<Float64Array> {
  const parts = network.flatMap(({ weights, biases }) => [weights, biases]);
  const arrays: One<Float64Array>[] = [];
  for (const part of parts) arrays.push(reshape(await part.toQuantity(), -1));
  return concatenate(arrays).mag;
}

/** A new float32 network, shaped as `like` is. */
export function withWeights(like: Network, values: Float64Array): Network {
  let end = 0;
  const next = ({ shape }: One<Tensor>): One<Tensor> => {
    const start = end;
    end += shape.reduce((size, length) => size * length, 1);
    return tensor(reshape(One(Float32Array.from(values.subarray(start, end))), shape));
  };
  return like.map(({ weights, biases }) => ({ weights: next(weights), biases: next(biases) }));
}
