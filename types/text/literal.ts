/** What the text functions' signatures make of a string literal. */
import type { Dimension } from "../dimension.js";
import type { Named } from "../named.js";
import type { AnyQuantity, QuantityLike } from "../quantity.js";
import type { Fine, Unless } from "../refusal.js";
import type { ConvertProblem } from "../sum-rules.js";
import type { UnitOf } from "../unit.js";
import type { Read } from "./expression.js";
import type { Suggested } from "./lexicon.js";

/**
 * The units that you define with `defineUnit`, for the type checker: each spelling, with the type of its quantities.
 *
 * @example
 * declare module "measurand" {
 *   interface UserUnits {
 *     smoot: Length;
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it
export interface UserUnits {}

/** `string`, and patterns such as `${string}/s`, are no literals: a record with such keys needs none of them. */
export type IsLiteral<S extends string> = Record<never, never> extends Record<S, 0> ? false : true;

type ReadUnit<S extends string, Reads extends "sure" | "all", Own> = S extends unknown
  ? IsLiteral<S> extends true
    ? Read<S, { reads: Reads; own: Own }>
    : AnyQuantity
  : never;

type Quantities<R> = R extends QuantityLike ? R : never;

/**
 * Any text, in a form that makes the editor offer the symbols. The editor infers nothing from the literal under the
 * cursor, so this is a parameter's type where the text is `string`.
 */
// Not the constraint of that text: tsc would parse each of a thousand symbols on a program's first call.
type UnitText<Own> = Suggested<Own> | (string & Record<never, never>);

/** The type of the quantities of a unit given as text. */
export type QuantityOf<S extends string, Own> = [Quantities<ReadUnit<S, "sure", Own>>] extends [never]
  ? AnyQuantity
  : Quantities<ReadUnit<S, "sure", Own>>;

type ProblemIn<R> = [Extract<R, string>] extends [never] ? Fine : Extract<R, string>;

/** The text `S`, if it is a unit. */
export type CheckedText<S extends string, Own> = string extends S
  ? UnitText<Own>
  : Unless<S extends unknown ? ProblemIn<ReadUnit<S, "sure", Own>> : never, S>;

/** A unit, as itself or as text. */
export type UnitArgument = string | UnitOf<QuantityLike>;

type Possible<T, Own> = T extends string ? ReadUnit<T, "all", Own> : T extends UnitOf<infer Q> ? Q : never;

/** The types that the quantities of a unit in a conversion may have, since the other unit can settle a doubt. */
export type Candidates<T, Own> = [Quantities<Possible<T, Own>>] extends [never]
  ? AnyQuantity
  : Quantities<Possible<T, Own>>;

type UnitProblem<T, Own> = [Quantities<Possible<T, Own>>] extends [never] ? Possible<T, Own> : Fine;

export type CheckedSource<T, Own> = string extends T
  ? UnitText<Own> | Exclude<T, string>
  : Unless<T extends unknown ? UnitProblem<T, Own> : never, T>;

type PairProblems<From, To> = From extends QuantityLike
  ? To extends QuantityLike
    ? ConvertProblem<From["~nature"], To["~nature"]>
    : never
  : never;

/** The readings that a message names: the plain one, if there is one. */
export type Likeliest<T, Own> = T extends string
  ? [Quantities<ReadUnit<T, "sure", Own>>] extends [never]
    ? Candidates<T, Own>
    : Quantities<ReadUnit<T, "sure", Own>>
  : Candidates<T, Own>;

type TargetProblem<From, Plain, T, Own> = T extends unknown
  ? UnitProblem<T, Own> extends Fine
    ? Fine extends PairProblems<From, Candidates<T, Own>>
      ? Fine
      : PairProblems<Plain, Likeliest<T, Own>>
    : UnitProblem<T, Own>
  : never;

/** The unit `T`, if some reading of it suits one in `From`. `Plain` is the source's reading for the message. */
export type CheckedTarget<From, Plain, T, Own> = string extends T
  ? UnitText<Own> | Exclude<T, string>
  : Unless<TargetProblem<From, Plain, T, Own>, T>;

/** The dimension whose quantities are `Q`. `is` lets its points through, if it has any. */
export type DimensionFor<Q> = Q extends QuantityLike
  ? string extends Q["~nature"]["dimension"]
    ? Dimension
    : Dimension<
        Q,
        Q["~nature"] extends { dimension: "K" | "kg m^-1 s^-2"; role: "plain" } ? Widened<Q, "plain" | "point"> : Q
      >
  : Dimension;

/** The type of the dimension of `Q`, in roles `R`. */
export type Widened<Q extends QuantityLike, R extends "plain" | "point" | "difference"> = Named<
  Q["~nature"]["dimension"],
  string,
  Q["~nature"]["kind"],
  R,
  number
>;

/** The dimension that a unit's quantities `Q` belong to. */
export type DimensionOfQuantity<Q> = Q extends QuantityLike
  ? DimensionFor<Widened<Q, Q["~nature"]["role"] extends "difference" ? "plain" | "difference" : "plain">>
  : never;

/** A name that the checker does not know may be one of the user's, so it gives an unknown dimension and no error. */
export type DimensionOfText<S extends string> =
  IsLiteral<S> extends true ? DimensionFor<Read<S, { reads: "dimensions"; own: unknown }>> : Dimension;
