/** Branded units and dimensions, and the signatures of the functions that take them. */
import type { FloatArray, MagnitudeOf } from "./array.js";
import type { Dimensionless, Pure, TraitsOf } from "./branded.js";
import type { QuantityArray } from "./branded-array.js";
import type { AlikeProblem, Having, Named, ReadProblem } from "./branded-rules.js";
import type { WithMagnitude } from "./named.js";
import type { Marked, QuantityLike, Role, Traits } from "./quantity.js";
import type { Unless } from "./refusal.js";
import type { ConvertProblem } from "./sum-rules.js";
import type { UnitOf } from "./unit.js";

/**
 * A unit. Calling it converts a reading to coherent SI units, and brands the result as a `Q`. Its arrays
 * hold `Element`s, which may be wider: one made in kelvins takes `Celsius(20)`.
 *
 * @example
 * const report = (x: Length, unit: Unit<Length>) => valueIn(x, unit).toFixed(1);
 */
export interface Unit<Q extends number, Element extends number = Q> {
  /** A typed array is never written to. In a coherent SI unit it is branded as it is, and in any other it is copied. */
  <X extends Dimensionless | FloatArray>(
    reading: X,
  ): 0 extends 1 & X ? Q : X extends FloatArray ? QuantityArray<Element, MagnitudeOf<X>> : Q;
  /** For the type checker only; absent at run time. */
  readonly "~branded": Q;
}

/**
 * A dimension as a value, for `as`.
 *
 * @example
 * const target: Dimension<Torque> = Torque;
 */
export interface Dimension<Q extends number> {
  /** For the type checker only; absent at run time. */
  readonly "~quantities"?: Q;
  /** In lower case: "velocity". */
  readonly name: string;
}

/** A branded number or array, of which tsc infers the traits `S`. */
type Holder<S extends Traits> = Having<S> | { readonly [index: number]: number & Having<S> };

type Branded = number | { readonly [index: number]: number; readonly [Symbol.toStringTag]: `Float${32 | 64}Array` };

type MagnitudeIn<X> = X extends number
  ? number
  : X extends { readonly [Symbol.toStringTag]: "Float32Array" }
    ? Float32Array
    : Float64Array;

/** Where the dimension is generic, the value must be of the unit's own type parameter. */
type ReadIn<X, S extends Traits, T extends Traits> =
  | Unless<ReadProblem<S, T>, { readonly "~branded": number & Having<T> }>
  | (string extends S["dimension"] ? { readonly "~branded": NoInfer<X> } : never);

export type ValueIn = <X extends Branded, S extends Traits = Pure, T extends Traits = Pure>(
  x: X & Holder<S>,
  unit: ReadIn<X, S, T>,
) => MagnitudeIn<X>;

interface Kindless<T extends Traits> {
  readonly dimension: T["dimension"];
  readonly kind: "none";
  readonly role: "plain";
}

export type Relabel = <Q extends number, S extends Traits = Pure>(
  x: number & Having<S>,
  dimension: Unless<AlikeProblem<"relabel", Kindless<TraitsOf<Q>>, Kindless<S>>, Dimension<Q>>,
) => Q;

export type ToQuantity = <X extends Branded, Q extends QuantityLike, S extends Traits = Pure>(
  x: X & Holder<S>,
  unit: Unless<ReadProblem<S, Q["~nature"]>, UnitOf<Q>>,
) => WithMagnitude<Q, MagnitudeIn<X>>;

/** What a full quantity of traits `S` becomes in a unit of traits `T`. It keeps what is known of its role. */
type Entered<S extends Traits, T extends Traits> = Named<
  T["dimension"],
  T["kind"],
  Absolute<T["role"] extends "plain" ? (Role extends S["role"] ? "plain" : OneOf<S["role"]>) : T["role"]>
>;

type OneOf<R> = "difference" extends R ? "difference" : R;

type Absolute<R> = R extends "level" ? "plain" : R;

/** As for a `Unit`'s arrays: one that may hold points or differences is taken to hold points. */
type ElementFor<Q extends number, T extends Traits = TraitsOf<Q>> = [T["kind"], T["role"]] extends ["none", "plain"]
  ? Named<T["dimension"], "none", "point">
  : Q;

export type FromQuantity = <Q extends QuantityLike, S extends Traits = Pure, M = number>(
  quantity: Marked<S, string, M> | Dimensionless,
  unit: Unless<ConvertProblem<S, Q["~nature"]>, UnitOf<Q>>,
) => M extends FloatArray ? QuantityArray<ElementFor<Entered<S, Q["~nature"]>>, M> : Entered<S, Q["~nature"]>;
