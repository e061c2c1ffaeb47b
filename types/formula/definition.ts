/** What `formula` makes of its text and its declarations. */
import type { Coherent, Opaque } from "../named.js";
import type { Marked, Quantity, QuantityLike, Traits } from "../quantity.js";
import type { Fine } from "../refusal.js";
import type { IsLiteral } from "../text/literal.js";
import type { AnyUnit, UnitOf } from "../unit.js";
import type { Computed, Value } from "./operations.js";
import type { Parse, Parsed } from "./parser.js";
import type { Quoted } from "./tokens.js";

/** A unit declares a parameter, and a scalar quantity or a number binds a constant. */
type Declaration = AnyUnit | Marked<Traits, string, number> | number;

/** `D` if it is one signature. A choice of several counts as unknown. */
export type Settled<D extends string, All = D> = D extends unknown ? ([All] extends [D] ? D : string) : never;

type NatureOf<Declared> =
  Declared extends UnitOf<infer Q extends QuantityLike>
    ? Q["~nature"]
    : Declared extends QuantityLike
      ? Declared["~nature"]
      : Computed<"1">;

type ValueOf<T> = [T] extends [{ dimension: infer D extends string; kind: infer K extends string }]
  ? Value<Settled<D>, K, "">
  : never;

type ScopeOf<Names> = { [Name in keyof Names]: ValueOf<NatureOf<Names[Name]>> };

type ParameterName<Names> = { [Name in keyof Names]: Names[Name] extends AnyUnit ? Name : never }[keyof Names];

/** The type of each parameter's declared unit. */
// Within a conditional type, so that a hover spells the object out and does not name this alias.
export type ParametersOf<Names> = Names extends unknown
  ? {
      -readonly [Name in keyof Names as Names[Name] extends AnyUnit ? Name : never]: Names[Name] extends UnitOf<infer Q>
        ? Q
        : never;
    }
  : never;

/** What is left to the run time: text that is no literal, or names that tsc cannot list. */
type Unread = Parsed<string, PropertyKey>;

type Reading<Text extends string, Names> = Text extends unknown
  ? string extends keyof Names
    ? Unread
    : IsLiteral<Text> extends true
      ? Parse<Text, ScopeOf<Names>>
      : Unread
  : never;

type UnusedProblem<Unused> = [Unused] extends [never]
  ? Fine
  : `Unused parameter ${Quoted<Unused & string>}: use it or remove it`;

type ProblemIn<Read, Names> =
  Read extends Parsed<string, infer Used> ? UnusedProblem<Exclude<ParameterName<Names>, Used>> : Read;

type DeclarationProblem<Names> = {
  [Name in keyof Names]-?: [Names[Name]] extends [Declaration]
    ? never
    : `Cannot declare ${Quoted<Name & string>}: expected a unit, a scalar quantity or a number`;
}[keyof Names];

/** Why the formula is refused, or `Fine`. */
// The declarations are checked here and by no constraint, from which tsc would infer into each `unit("…")` among them.
export type DefinitionProblem<Text extends string, Names> = [DeclarationProblem<Names>] extends [never]
  ? ProblemIn<Reading<Text, Names>, Names>
  : DeclarationProblem<Names>;

/** A refused formula counts as one of unknown dimension, so that its error is not buried under others. */
type DimensionIn<Read> = Read extends Parsed<infer D, unknown> ? D : string;

type UnknownIn<Values> = Values extends Value ? (string extends Values["dimension"] ? string : never) : never;

/** The type of the coherent unit of `D`, or `Quantity` if there is none. */
export type ResultIn<D extends string> =
  Opaque<Coherent<D, number>> extends infer Q extends QuantityLike ? Q : Quantity;

/** The type of the formula's scalar result. */
export type ResultOf<Text extends string, Names> = ResultIn<
  Settled<DimensionIn<Reading<Text, Names>> | UnknownIn<ScopeOf<Names>[keyof Names]>>
>;
