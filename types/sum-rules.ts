/** When a sum, comparison or conversion is refused, and what a sum's type is. src/core/ has the same rules. */
import type { Broadcast } from "./calculus.js";
import type { StepUnits } from "./generated/tables.js";
import type { Named, NameOf, Resized } from "./named.js";
import type { Marked, Role, Traits } from "./quantity.js";
import type { Else, Fine, Unless } from "./refusal.js";

type GainSignature = "[gain]";

type NameFor<T extends Traits> = NameOf<T["dimension"], T["kind"]>;

type LongSignature = `${string} ${string} ${string} ${string}`;

// tsc prints the argument's type too, so a long signature would stand in the message twice.
type Mismatch<Verb extends string, S extends Traits, T extends Traits> =
  NameFor<T> extends LongSignature
    ? `Cannot ${Verb}: expected ${NameFor<S>}`
    : `Cannot ${Verb}: expected ${NameFor<S>}, got ${NameFor<T>}`;

export type KindsAgree<K, L> = [K] extends [L] ? true : [L] extends [K] ? true : false;

/** The dimensions must be known and equal, and the kinds must agree. */
export type DimensionProblem<Verb extends string, S extends Traits, T extends Traits> = string extends
  | S["dimension"]
  | T["dimension"]
  ? "The dimension is unknown: check it with .is(dimension) or .as(dimension)"
  : [S["dimension"], T["dimension"], KindsAgree<S["kind"], T["kind"]>] extends [T["dimension"], S["dimension"], true]
    ? Fine
    : Mismatch<Verb, S, T>;

type Both<S extends Traits, RoleOfS, T extends Traits, RoleOfT> = RoleOfS extends S["role"]
  ? RoleOfT extends T["role"]
    ? true
    : false
  : false;

type Either<S extends Traits, T extends Traits, A, B> = Both<S, A, T, B> | Both<S, B, T, A>;

type IsLevelWithGain<S extends Traits, T extends Traits> = [S["role"], T["dimension"]] extends ["level", GainSignature]
  ? true
  : false;

type LevelProblem<S extends Traits, T extends Traits> = "level" extends S["role"] | T["role"]
  ? S["role"] | T["role"] extends "level"
    ? Fine
    : "A level takes only a gain or a level: convert it, as in .to(Watt)"
  : Fine;

export type AddProblem<S extends Traits, T extends Traits> = true extends IsLevelWithGain<S, T> | IsLevelWithGain<T, S>
  ? Fine
  : Else<
      Else<DimensionProblem<"add", S, T>, LevelProblem<S, T>>,
      Both<S, "point", T, "point"> extends true ? "Cannot add two points: add a difference, such as DeltaCelsius" : Fine
    >;

export type SubProblem<S extends Traits, T extends Traits> =
  IsLevelWithGain<S, T> extends true
    ? Fine
    : Else<
        Else<DimensionProblem<"subtract", S, T>, LevelProblem<S, T>>,
        Both<S, "point", T, "plain"> extends true
          ? "Point or difference? Subtract a Celsius or a DeltaCelsius, not a Kelvin"
          : Both<S, "difference", T, "point"> extends true
            ? "Cannot subtract a point from a difference: swap them"
            : Fine
      >;

export type CompareProblem<S extends Traits, T extends Traits> = Else<
  DimensionProblem<"compare", S, T>,
  true extends Either<S, T, "point", "difference"> | Either<S, T, "level", "difference">
    ? "Cannot compare a point with a difference: convert it, as in .to(Kelvin)"
    : Fine
>;

export type ZeroProblem<R> = [R] extends ["plain" | "difference"]
  ? Fine
  : "Not for points or levels: convert it, as in .to(Kelvin)";

/** For `mod`, `hypot` and the like, whose operands must be alike and have a true zero. */
export type LinearProblem<Verb extends string, S extends Traits, T extends Traits> = Else<
  DimensionProblem<Verb, S, T>,
  ZeroProblem<S["role"] | T["role"]>
>;

type NoDifference = "A point is no difference: subtract another point from it";

/** `T` is the target. A conversion from or to an unknown dimension is checked at run time. */
export type ConvertProblem<S extends Traits, T extends Traits> = string extends S["dimension"] | T["dimension"]
  ? Fine
  : [S["dimension"], T["dimension"]] extends ["1", GainSignature] | [GainSignature, "1"]
    ? Fine
    : Else<
        DimensionProblem<"convert", S, T>,
        true extends Both<S, "difference", T, "point"> | Both<S, "difference", T, "level">
          ? "A difference is no point: add it to one, or convert to DeltaCelsius"
          : true extends Both<S, "point", T, "difference"> | Both<S, "level", T, "difference">
            ? NoDifference
            : Fine
      >;

/** An absolute tolerance is a difference, or a gain for levels. */
export type ToleranceProblem<S extends Traits, T extends Traits> = S["role"] extends "level"
  ? T["dimension"] extends GainSignature
    ? Fine
    : "The tolerance of a level is a gain, such as Decibel"
  : Else<
      DimensionProblem<"compare", S, T>,
      T["role"] extends "plain" | "difference" ? Fine : "A tolerance is a difference, such as DeltaCelsius"
    >;

/**
 * `T` is the target. `as` crosses kinds, and converts points and levels to a plain unit, but cannot make a difference
 * of them. From or to an unknown dimension it is checked at run time.
 */
export type RelabelProblem<S extends Traits, T extends Traits> = T extends unknown
  ? string extends S["dimension"] | T["dimension"]
    ? Fine
    : S["dimension"] extends T["dimension"]
      ? true extends Both<S, "point", T, "difference"> | Both<S, "level", T, "difference">
        ? NoDifference
        : Fine
      : `Cannot relabel: expected ${NameFor<T>}, got ${NameFor<S>}`
  : never;

/**
 * The type `A` itself, where neither dimension is known: two values of one type parameter may always meet. So may its
 * mean or one of its elements, whose magnitude is `N`.
 */
export type Itself<A, S extends Traits, T extends Traits = S, N = number> = string extends S["dimension"] &
  T["dimension"]
  ? NoInfer<A | Resized<A, N>>
  : never;

/** As `Itself`, for operations that are not open to every pair of points or levels. */
export type ItselfIfLinear<A, S extends Traits, T extends Traits = S, N = number> = S["role"] extends
  | "plain"
  | "difference"
  ? Itself<A, S, T, N>
  : never;

/** The second operand of a sum or comparison, of nature `T`. A plain number leaves `T` at its default. */
export type Operand<Problem, T extends Traits, V, N> = Unless<
  Problem,
  Marked<T, V, N> | (T["dimension"] extends "1" ? number : never)
>;

type WithRole<S extends Traits, U extends string, R extends Role, M> = Named<S["dimension"], U, S["kind"], R, M>;

type Widened<S extends Traits, U extends string, M, T extends Traits, N> = Named<
  S["dimension"],
  U,
  S["kind"] | T["kind"],
  S["role"],
  Broadcast<M, N>
>;

/** The left operand's type `A`, widened by what the right one brings: a kind, or an array. `K` is the `Sort` of `N`. */
export type Left<A, S extends Traits, U extends string, M, T extends Traits, N, K = N> = [K, T["kind"]] extends [
  number,
  S["kind"],
]
  ? A
  : string extends S["dimension"]
    ? [M, N] extends [N, M]
      ? A
      : Widened<S, U, M, T, N>
    : Widened<S, U, M, T, N>;

export type Added<A, S extends Traits, U extends string, M, T extends Traits, V extends string, N, K = N> =
  Both<S, "difference", T, "point"> extends true
    ? [S["role"], T["role"]] extends ["difference", "point"]
      ? WithRole<T, V, "point", Broadcast<M, N>>
      : WithRole<
          T,
          string,
          Exclude<S["role"], "difference"> | T["role"] | ("plain" extends T["role"] ? "difference" : never),
          Broadcast<M, N>
        >
    : [S["role"], T["role"]] extends ["plain", "level"]
      ? WithRole<T, V, "level", Broadcast<M, N>>
      : Left<A, S, U, M, T, N, K>;

type StepUnit<U> = U extends keyof StepUnits ? StepUnits[U] : string;

export type Subtracted<A, S extends Traits, U extends string, M, T extends Traits, N, K = N> =
  Both<S, "point", T, "point"> extends true
    ? S["role"] | T["role"] extends "point"
      ? WithRole<S, StepUnit<U>, "difference", Broadcast<M, N>>
      : WithRole<
          S,
          string,
          Exclude<S["role"], "point"> | "difference" | ("difference" extends T["role"] ? "point" : never),
          Broadcast<M, N>
        >
    : Both<S, "level", T, "level"> extends true
      ? Named<GainSignature, StepUnit<U>, "none", "plain", Broadcast<M, N>>
      : Left<A, S, U, M, T, N, K>;
