import type { Check, MagnitudeFor, Outcome, Received, ScalarOf } from "./guards.js";
import type { WithMagnitude } from "./named.js";
import type { PureNumber, QuantityLike, Traits } from "./quantity.js";
import type { Refused } from "./refusal.js";
import type { KindsAgree } from "./sum-rules.js";

type Overlap<A, B> = [A & B] extends [never] ? false : true;

type MayBe<S extends Traits, U, Q> = Q extends QuantityLike
  ? string extends S["dimension"]
    ? true
    : false extends
          | Overlap<S["dimension"], Q["~nature"]["dimension"]>
          | Overlap<S["role"], Q["~nature"]["role"]>
          | Overlap<U, Q["~unit"]>
          | KindsAgree<S["kind"], Q["~nature"]["kind"]>
      ? false
      : true
  : false;

type MayPass<Value, C> = true extends (
  Value extends QuantityLike
    ? MayBe<Value["~nature"], Value["~unit"], ScalarOf<C>>
    : Value extends number
      ? MayBe<PureNumber, "SI", ScalarOf<C>>
      : false
)
  ? true
  : false;

type Places<T> = T extends readonly unknown[] ? Extract<keyof T, `${number}`> : keyof T;

type MayMatch<Given, C> = [Places<Given>, Places<C>] extends [Places<C>, Places<Given>]
  ? false extends { [Key in Places<C> & keyof Given & keyof C]: MayPass<Given[Key], C[Key]> }[Places<C> &
      keyof Given &
      keyof C]
    ? false
    : true
  : false;

/** The results, each in a tuple, of the implementations that the arguments may reach. */
type Results<Cases, Given> = Cases extends readonly [infer C, infer R]
  ? C extends readonly unknown[]
    ? MayMatch<Given, C> extends true
      ? [Outcome<R, Given>]
      : never
    : Given extends [infer Options]
      ? MayMatch<Options, C> extends true
        ? [R]
        : never
      : never
  : never;

type Handed<C> = C extends readonly unknown[]
  ? Extract<Received<C>, readonly unknown[]>
  : [{ [Key in keyof C]: WithMagnitude<ScalarOf<C[Key]>, MagnitudeFor<C[Key]>> }];

/**
 * A function whose implementation is chosen by its arguments. `Cases` pairs each one's checks with its result.
 *
 * @example
 * const size = dispatch("size").on([Length], (side) => side.pow(3)).on([Volume], (volume) => volume);
 */
export interface Dispatcher<Cases = never> {
  <Given extends unknown[]>(
    this: [Results<Cases, Given>] extends [never] ? Refused<"No implementation takes these arguments"> : unknown,
    ...values: Given
  ): Results<Cases, Given>[0];
  /** A new function with one more implementation, for a list of arguments or for the fields of one options object. */
  on<const C extends readonly Check[] | { readonly [name: string]: Check }, R>(
    checks: C,
    implementation: (...values: Handed<C>) => R,
  ): Dispatcher<Cases | readonly [C, R]>;
}
