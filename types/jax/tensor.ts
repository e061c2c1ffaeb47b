/** The signatures of the functions that make tensors, and pass them to and from jax-js. */
import type { Tensor } from "../array.js";
import type { PrecisionOption } from "../array-functions.js";
import type { One } from "../generated/quantities.js";
import type { Target } from "../method-types.js";
import type { WithMagnitude } from "../named.js";
import type { Marked, QuantityLike, Traits } from "../quantity.js";
import type { AnyUnit, UnitOf } from "../unit.js";

/** A quantity, or a plain number, as a tensor. */
export type AsTensor<Q> = Q extends QuantityLike ? WithMagnitude<Q, Tensor> : One<Tensor>;

export type MakeTensor = <Q extends QuantityLike | number>(x: Q, options?: PrecisionOption) => AsTensor<Q>;

/** As much of jax-js's `Array` as tells it from other things. Its own declarations need `skipLibCheck`. */
export interface JaxArray {
  readonly shape: readonly number[];
  readonly dtype: string;
  readonly ref: unknown;
  dispose(): void;
}

/** The result takes the type that its use asks for, as in `const a: np.Array = toJax(x, Meter)`. */
export type ToJax = <S extends Traits, V extends AnyUnit, A = JaxArray>(
  x: Marked<S, string, unknown>,
  unit: Target<S, V>,
) => [Extract<A, JaxArray>] extends [never] ? JaxArray : Extract<A, JaxArray>;

export type FromJax = <Q extends QuantityLike>(array: JaxArray, unit: UnitOf<Q>) => WithMagnitude<Q, Tensor>;
