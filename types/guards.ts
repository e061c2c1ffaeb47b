/** What a guarded or prepared function takes and gives. */
import type { Held } from "./array.js";
import type { Broadcast } from "./calculus.js";
import type { Named, WithMagnitude } from "./named.js";
import type { Magnitude, Marked, Nature, QuantityLike } from "./quantity.js";
import type { AnyUnit, UnitOf } from "./unit.js";

/** The fields from which a signature infers what a validator lets through. */
export interface Validating<Q, M> {
  /** For the type checker only; absent at run time. */
  readonly "~valid": readonly [Q, M];
}

/**
 * What a quantity is checked against: a dimension, a unit or a validator.
 *
 * @example
 * const checks: Check[] = [Length, Second, validator(Mass).finite()];
 */
export type Check =
  { readonly "~quantities": readonly [QuantityLike, unknown] } | AnyUnit | Validating<QuantityLike, unknown>;

/** A check for each parameter. `null` leaves one alone. */
export type Checks = readonly (Check | null)[];

/** The scalar type of the quantities that pass a check. */
export type ScalarOf<C> = C extends { readonly "~quantities": readonly [infer Q extends QuantityLike, unknown] }
  ? Q
  : C extends UnitOf<infer Q extends QuantityLike>
    ? Q
    : C extends Validating<infer Q extends QuantityLike, unknown>
      ? Q
      : never;

/** The magnitudes that pass a check, or `Any` if all do. */
export type MagnitudeFor<C, Any = Magnitude> =
  C extends Validating<unknown, infer M> ? (Magnitude extends M ? Any : M) : Any;

/** A plain number serves wherever a pure number does. */
export type OrNumber<Q extends QuantityLike, M> = Q extends unknown
  ? number extends M
    ? [Q["~nature"]["dimension"], "SI"] extends ["1", Q["~unit"]]
      ? number
      : never
    : never
  : never;

/** What a caller may pass for a check. */
export type Accepted<C> = C extends null
  ? unknown
  : WithMagnitude<ScalarOf<C>, MagnitudeFor<C>> | OrNumber<ScalarOf<C>, MagnitudeFor<C>>;

type Mark<Place> = { readonly [Key in `~argument ${Place & string}`]?: never };

/** Any magnitude. Its arrays are marked with the argument's place, so a result's type tells which went into it. */
export type Argument<Place> = number | (Float64Array & Mark<Place>) | (Float32Array & Mark<Place>);

/** What the function under a guard is given. */
export type Received<C> = {
  -readonly [Place in keyof C]: C[Place] extends null
    ? unknown
    : WithMagnitude<ScalarOf<C[Place]>, MagnitudeFor<C[Place], Argument<Place>>>;
};

type MagnitudeIn<Value> = Value extends { readonly mag: infer M }
  ? M extends Float64Array
    ? Float64Array
    : M extends Float32Array
      ? Float32Array
      : number
  : number;

type MarksIn<M> = M extends unknown ? (keyof M extends infer Key ? PlaceOf<Key> : never) : never;
type PlaceOf<Key> = Key extends `~argument ${infer Place}` ? Place : never;

/** The magnitudes of the arguments at those places, broadcast together. */
type Broadcasted<Given, Places, M = number> = Given extends readonly [infer Place, ...infer Others]
  ? Broadcasted<Others, Places, Place extends [Places, infer N] ? Broadcast<M, N> : M>
  : M;

type ByPlace<Given> = { [Place in keyof Given]: [Place, MagnitudeIn<Given[Place]>] };

/** A result that is made from the arguments is a scalar or an array as they are. */
export type Outcome<R, Given> =
  R extends Promise<infer Later>
    ? Promise<Outcome<Later, Given>>
    : R extends QuantityLike
      ? [MarksIn<R["mag"]>] extends [never]
        ? R
        : number extends R["mag"]
          ? WithMagnitude<R, Broadcasted<ByPlace<Given>, MarksIn<R["mag"]>>>
          : R
      : R;

type List<T> = T extends readonly unknown[] ? T : never;

/** The parameters that follow the checked ones. */
type Unchecked<P, C> = C extends readonly [unknown, ...infer MoreChecks]
  ? P extends readonly []
    ? []
    : P extends readonly [unknown?, ...infer More]
      ? Unchecked<More, MoreChecks>
      : []
  : List<P>;

/** A function that suits the checks. It may declare narrower parameters, such as scalars only. */
// A method, since tsc compares a method's parameters both ways.
export type Guardable<C extends Checks, R = unknown> = {
  method(...values: [...List<Received<C>>, ...never[]]): R;
}["method"];

/** What a function may return under a check of its result. */
export type Returned<Result> = Result extends Check ? Accepted<Result> | PromiseLike<Accepted<Result>> : unknown;

/** A plain number that passes the check of a result comes back as a quantity. */
type Checked<R, Result> = Result extends Check
  ? R extends Promise<infer Later>
    ? Promise<Checked<Later, Result>>
    : R extends number
      ? ScalarOf<Result>
      : R
  : R;

/** The guarded function. One that declared narrower parameters than its checks keeps them. */
export type Guarded<C extends Checks, F, Result> = F extends (this: infer This, ...values: infer P) => infer R
  ? ((...values: P) => void) extends (...values: [...List<Received<C>>, ...never[]]) => void
    ? <Given extends [...List<{ -readonly [Place in keyof C]: Accepted<C[Place]> }>, ...Unchecked<P, C>]>(
        this: This,
        ...values: Given
      ) => Outcome<Checked<R, Result>, Given>
    : (this: This, ...values: P) => Checked<R, Result>
  : never;

/**
 * The options of `guard` and `prepare`.
 *
 * @example
 * guard([Time, Power], (duration, power) => duration.mul(power), { name: "energyOf", returns: Energy });
 */
export interface GuardOptions<Result = Check> {
  /** What the result is checked against. For `prepare`, the unit that it is given. */
  readonly returns?: Result | undefined;
  /** The function's name, if it has none of its own or a minifier may change it. */
  readonly name?: string | undefined;
}

type RolesInto<R> = R extends "plain"
  ? "plain" | "difference" | "point" | "level"
  : R extends "difference"
    ? "plain" | "difference"
    : "plain" | "point" | "level";

/** The quantities that convert to the unit of `Q`. The first member is there to give errors a name. */
export type ConvertibleTo<Q extends QuantityLike, M> = Q extends unknown
  ? string extends Q["~nature"]["dimension"]
    ? Marked<unknown, string, M>
    :
        | Named<Q["~nature"]["dimension"], string, Q["~nature"]["kind"], "plain", M>
        | Marked<
            Nature<
              Q["~nature"]["dimension"],
              Q["~nature"]["kind"] extends "none" ? string : Q["~nature"]["kind"],
              RolesInto<Q["~nature"]["role"]>
            >,
            string,
            M
          >
        | (Q["~nature"]["dimension"] extends "1" ? M & number : never)
  : never;

/** A unit for each parameter. `null` leaves one alone. */
export type Units = readonly (AnyUnit | null)[];

/** What a prepared function is given if it does not say. */
export type Numbers<U> = List<{ -readonly [Place in keyof U]: U[Place] extends null ? unknown : number }>;

type PreparedParameters<U, P> = {
  -readonly [Place in keyof U]: Place extends keyof P
    ? U[Place] extends null
      ? P[Place]
      : ConvertibleTo<ScalarOf<U[Place]>, P[Place]>
    : Accepted<U[Place]>;
};

type Labelled<R, Result> = Result extends AnyUnit
  ? R extends PromiseLike<infer Later>
    ? Promise<Labelled<Later, Result>>
    : WithMagnitude<ScalarOf<Result>, Held<R>>
  : R;

/** The prepared function. Each quantity must hold the magnitude that the numeric function declares. */
export type Prepared<U extends Units, This, P, R, Result> = (
  this: This,
  ...values: [...List<PreparedParameters<U, P>>, ...Unchecked<P, U>]
) => Labelled<R, Result>;
