/** When an operation on branded numbers is refused, and what its result is. */
import type { Brand, BrandIfAny, Result } from "./branded.js";
import type { BrandedTypes } from "./generated/branded-tables.js";
import type { Traits } from "./quantity.js";
import type { Else, Fine, Unless } from "./refusal.js";
import type { DimensionProblem, Itself } from "./sum-rules.js";

/** An argument from which tsc infers the traits `S`. A plain number leaves `S` at its default. */
// The second half keeps out a union of a plain number and a branded one.
export type Having<S extends Traits> = BrandIfAny<S> & ("1" extends S["dimension"] ? unknown : Brand<S>);

type Unknown = "The dimension is unknown: give both operands one type parameter";

export type AlikeProblem<Verb extends string, S extends Traits, T extends Traits> = string extends
  | S["dimension"]
  | T["dimension"]
  ? Unknown
  : DimensionProblem<Verb, S, T>;

type Crosses<S extends Traits, RoleOfS, T extends Traits, RoleOfT> = [RoleOfS, RoleOfT] extends [S["role"], T["role"]]
  ? true
  : false;

export type CompareProblem<S extends Traits, T extends Traits> = Else<
  AlikeProblem<"compare", S, T>,
  true extends Crosses<S, "point", T, "difference"> | Crosses<S, "difference", T, "point">
    ? "Cannot compare a point with a difference: relabel one with as()"
    : Fine
>;

/** `T` is the unit's. */
export type ReadProblem<S extends Traits, T extends Traits> = Else<
  AlikeProblem<"convert", T, S>,
  true extends Crosses<S, "difference", T, "point"> | Crosses<S, "difference", T, "level">
    ? "A difference is no point: add it to one, or read it in DeltaCelsius"
    : true extends Crosses<S, "point", T, "difference">
      ? "A point is no difference: subtract another point from it"
      : Fine
>;

/** The second operand, of traits `T`, beside a first of type `A` and traits `S`. */
export type Second<Problem, A, S extends Traits, T extends Traits> = Unless<Problem, number & Having<T>> | Itself<A, S>;

type Lookup<Key, Otherwise> = Key extends keyof BrandedTypes ? BrandedTypes[Key] : Otherwise;

/** The named type of this signature, kind and role. No dimension has both kinds and points. */
export type Named<D extends string, K, R> = Extract<
  [Exclude<K, "none"> | Exclude<R, "plain">] extends [never]
    ? Result<D>
    : Lookup<`${D}: ${(Exclude<K, "none"> | Exclude<R, "plain">) & string}`, Result<D>>,
  number
>;

/** The type of an operand. It is looked up where it can be, since an inferred `A` has lost its name, or is a literal. */
export type Kept<A extends number, S extends Traits> = string extends S["dimension"]
  ? A
  : Named<S["dimension"], S["kind"], S["role"]>;

/** The result of two like operands, in the role `R`. In a generic function it is `A`. */
export type Joined<A, S extends Traits, T extends Traits, R> = string extends S["dimension"]
  ? A
  : Named<S["dimension"], S["kind"] | T["kind"], R>;

export type SumRole<S extends Traits, T extends Traits> = "point" extends T["role"] ? T["role"] : S["role"];

/** Two temperatures always give a difference. Two pressures do if one may be a gauge's, since stresses are alike. */
export type DifferenceRole<S extends Traits, T extends Traits> = "difference" extends T["role"]
  ? S["role"]
  : "point" extends S["role"] | T["role"]
    ? "plain" | "difference"
    : S["dimension"] extends "K"
      ? "plain" | "difference"
      : S["role"];

/** A result of signature `D`. While an operand is generic it is `Pending`, which tsc works out for each caller. */
export type Computed<D extends string, Pending> = string extends D ? Pending : Result<D>;
