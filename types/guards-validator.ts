import type { FloatArray, Mask } from "./array.js";
import type { Check, ConvertibleTo, MagnitudeFor, ScalarOf, Validating } from "./guards.js";
import type { WithMagnitude } from "./named.js";
import type { Magnitude, QuantityJSON, QuantityLike } from "./quantity.js";

/** The result of Standard Schema's `validate`. */
export type Validated<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/**
 * A check built from clauses, and a Standard Schema. `Q` is the scalar type that passes, and `M` its magnitudes.
 *
 * @example
 * const height: Validator<Length, number> = validator(Length).shape([]).range({ min: Meter(0) });
 */
export interface Validator<Q extends QuantityLike, M = Magnitude> extends Validating<Q, M> {
  /** The other check must pass too. */
  and<C extends Check>(other: C): Validator<Q, M & Magnitude extends MagnitudeFor<C> ? M : Extract<M, MagnitudeFor<C>>>;
  /** What passes the other check will do instead. */
  or<C extends Check>(other: C): Validator<Q | ScalarOf<C>, M | MagnitudeFor<C>>;
  /** The other check must fail. */
  not(other: Check): Validator<Q, M>;
  /** Each value is within the limits, ends included. NaN is in no range. */
  range(limits: { readonly min?: ConvertibleTo<Q, number>; readonly max?: ConvertibleTo<Q, number> }): Validator<Q, M>;
  /** No value is NaN or infinite. */
  finite(): Validator<Q, M>;
  /** The length of each axis, where −1 is any. With no axes, a scalar. */
  shape<const S extends readonly number[]>(
    lengths: S,
  ): Validator<Q, S extends readonly [] ? number : S extends readonly [number, ...number[]] ? FloatArray : M>;
  /** The predicate must hold. `expected` words it for messages: "an even number". */
  satisfies(predicate: (quantity: WithMagnitude<Q, M>) => boolean | Mask, expected: string): Validator<Q, M>;
  /** Standard Schema, version 1. It takes a quantity, its JSON or text, and converts to the unit asked for. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Validated<WithMagnitude<Q, M>>;
    readonly types?:
      | { readonly input: QuantityLike | QuantityJSON | string | number; readonly output: WithMagnitude<Q, M> }
      | undefined;
  };
}
