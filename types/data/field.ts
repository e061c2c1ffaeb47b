/** The types of `field`. */
import type { Axiom, Bounds } from "../axioms.js";
import type { SignatureOf } from "../calculus.js";
import type { Formula } from "../formula/index.js";
import type { WithMagnitude } from "../named.js";
import type { Marked, QuantityLike, Role } from "../quantity.js";
import type { Refused } from "../refusal.js";
import type { AnyUnit, UnitOf } from "../unit.js";

type Empty = Record<never, never>;

/** A single quantity of the dimension of `Q`, in any unit. */
type Like<Q extends QuantityLike> = Marked<{ dimension: SignatureOf<Q>; kind: string; role: Role }, string, number>;

/** A level is rounded to a gain. */
type Step<Q extends QuantityLike> = Q["~nature"]["role"] extends "level" ? QuantityLike : Like<Q>;

type OrNumber<Q extends QuantityLike> = "1" extends SignatureOf<Q> ? number : never;

/**
 * One column of a schema. `C` is what it gives, and `Needs` has the quantity that it expects of each field that it reads.
 *
 * @example
 * const depth: Field<Meter<Float64Array>> = field(Meter, { column: "Depth" });
 */
export interface Field<C = unknown, Needs = Empty> {
  /** For the type checker only; absent at run time. */
  readonly "~column": C;
  /** For the type checker only; absent at run time. */
  readonly "~needs": Needs;
}

/** A header, with or without its unit; several, of which the first that is there is taken; or a position, from 1. */
type ColumnChoice = string | readonly string[] | number;

interface SourceOptions {
  /** The column to read. Letter case, spaces, hyphens and underscores aside, it is by default the field's name. */
  readonly column?: ColumnChoice | undefined;
  /** Further markers of a missing value. A number matches however it is written. */
  readonly nulls?: readonly (string | number)[] | undefined;
}

type Carrying = "keep" | "raise" | "drop" | "forward" | "backward";

interface PlainOptions extends SourceOptions {
  /** What a cell that cannot be read does: throw, by default, or turn into a missing value. */
  readonly onError?: "raise" | "coerce" | undefined;
  /** What to do with a missing value. By default it stays, as `null`. */
  readonly missing?: Carrying | undefined;
}

interface DateOptions extends PlainOptions {
  /** Which of 01/02/2024's first two parts is the day, where neither the header nor the dates tell. */
  readonly order?: "DMY" | "MDY" | undefined;
}

interface ValueOptions<Q extends QuantityLike> extends Bounds<Q> {
  /** How many standard deviations from the column's mean a value may be. */
  readonly outliers?: number | undefined;
  /** What a bad cell does: throw, by default; turn into a missing value; or, if it is out of range, move to the limit. */
  readonly onError?: "raise" | "coerce" | "clip" | undefined;
  /** What to do with a missing value, or the quantity to put in its place. By default it stays, as NaN. */
  readonly missing?: Carrying | "mean" | "median" | "mode" | "interpolate" | Like<Q> | OrNumber<Q> | undefined;
  /** The field of dates or quantities along which to interpolate. By default, rows are taken as evenly spaced. */
  readonly along?: string | undefined;
  /** Rounds to a whole number of a unit, or to a multiple of a step. */
  readonly round?: Step<Q> | UnitOf<Step<Q>> | OrNumber<Q> | undefined;
}

type UnitSource<Q extends QuantityLike> =
  UnitOf<Like<Q>> | "header" | "unitsRow" | "cell" | { readonly column: ColumnChoice };

interface QuantityOptions<Q extends QuantityLike, From, Links> extends SourceOptions, ValueOptions<Q> {
  /** Where a bare number's unit comes from. By default, from the header or the units row. */
  readonly from?: (From & UnitSource<Q>) | undefined;
  /** By default it is found from the numbers. */
  readonly decimal?: "." | "," | undefined;
  /** The mark between groups of digits, or "" for none. By default, any that is usual beside the decimal mark. */
  readonly grouping?: string | undefined;
  /** What the source's own spellings of units mean. */
  readonly aliases?: { readonly [spelling: string]: UnitOf<Like<Q>> | string } | undefined;
  /** Takes an unknown spelling for the one unit of this dimension that is near it, and reports that. */
  readonly fuzzy?: boolean | undefined;
  /** For an axiom: the field that holds each value of its context. */
  readonly context?: Links | undefined;
}

interface DerivedOptions<Q extends QuantityLike, To, Links> extends ValueOptions<Q> {
  /** The field that holds each parameter. By default, the one of the same name. */
  readonly inputs?: Links | undefined;
  /** The unit of the result. By default, the formula's. */
  readonly to?: (To & UnitOf<Like<Q>>) | undefined;
}

type AnyFormula = { readonly parameters: readonly string[]; readonly unit: AnyUnit };

type Kind = AnyUnit | AnyFormula | StringConstructor | DateConstructor | BooleanConstructor;

/** The context of whichever of the two is an axiom. */
type ContextOf<K, From> =
  From extends Axiom<infer _Q, infer C, infer _A> ? C : K extends Axiom<infer _Q, infer C, infer _A> ? C : Empty;

/** Each link must start at one of `Names`. */
type Within<Links, Names, Noun extends string> = Links & {
  readonly [Name in keyof Links]: Name extends keyof Names ? unknown : Refused<`There is no ${Noun} ${Name & string}`>;
};

type OptionsOf<K, Unit, Links> = K extends AnyFormula
  ? K extends Formula<infer P, infer R>
    ? DerivedOptions<R, Unit, Within<Links, P, "parameter">>
    : // tsc passes over a call of `formula` written in place at first, and checks the options against all of `Kind`.
      DerivedOptions<QuantityLike, Unit, Links>
  : K extends AnyUnit
    ? QuantityOptions<K["~quantity"], Unit, Within<Links, ContextOf<K, Unit>, "context value">>
    : K extends DateConstructor
      ? DateOptions
      : PlainOptions;

type ColumnIn<U> = U extends AnyUnit ? WithMagnitude<U["~quantity"], Float64Array> : never;

/** What is expected under each name, moved to the name of the field that it is linked to. */
type Linked<Expected, Links> = {
  [Name in keyof Expected as Name extends keyof Links ? Links[Name] & string : Name]: Expected[Name];
};

type FieldOf<K, Unit, Links> = K extends AnyFormula
  ? K extends Formula<infer P, infer _R>
    ? Field<ColumnIn<Unit extends AnyUnit ? Unit : K["unit"]>, Linked<P, Links>>
    : never
  : K extends AnyUnit
    ? Field<ColumnIn<K>, Linked<Pick<ContextOf<K, Unit>, keyof Links & keyof ContextOf<K, Unit>>, Links>>
    : Field<((K extends DateConstructor ? Date : K extends StringConstructor ? string : boolean) | null)[]>;

/** The type of `field`. */
// The test always passes. Its other branch is where tsc infers `Unit` and `Links`.
export type MakeField = <K extends Kind, const Unit = unknown, const Links extends Record<string, string> = Empty>(
  kind: K,
  options?: [K] extends [unknown]
    ? OptionsOf<K, Unit, Links>
    : { from?: Unit; to?: Unit; context?: Links; inputs?: Links },
) => FieldOf<K, Unit, Links>;
