/** Which pairs of dimensions an equivalence joins. */
import type { NameOf } from "./named.js";
import type { QuantityLike, Traits } from "./quantity.js";
import type { Else, Fine } from "./refusal.js";
import type { ConvertProblem, DimensionProblem } from "./sum-rules.js";

/**
 * A law by which quantities of different dimensions stand for one another. `Q` is the union of their types.
 *
 * @example
 * const law: Equivalence<"massEnergy", Mass | Energy> = massEnergy;
 */
export interface Equivalence<Name extends string, Q extends QuantityLike> {
  /** For the type checker only; absent at run time. */
  readonly "~quantities": Q;
  /** The name of its export. */
  readonly name: Name;
}

type Mismatches<S extends Traits, Form extends Traits> = Form extends unknown
  ? DimensionProblem<"convert", Form, S>
  : never;

export type MemberProblem<S extends Traits, Name extends string, Q extends QuantityLike> = S extends unknown
  ? Fine extends Mismatches<S, Q["~nature"]>
    ? Fine
    : `The ${Name} equivalence does not cover ${NameOf<S["dimension"], S["kind"]>}`
  : never;

/** Within one dimension, the rules are those of `to`. */
export type EquivalentProblem<
  S extends Traits,
  T extends Traits,
  Name extends string,
  Q extends QuantityLike,
> = T extends unknown
  ? Else<MemberProblem<T, Name, Q>, S["dimension"] extends T["dimension"] ? ConvertProblem<S, T> : Fine>
  : never;
