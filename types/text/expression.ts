/**
 * Reads a unit or dimension expression, by the grammar in src/text/expression.ts.
 * Each step gives its meaning and the text that is left, or else a sentence that says what is wrong.
 */
import type { DimensionReadings, Sure, UnitReadings } from "./lexicon.js";
import type { Factor, JustOne, Meaning, MeaningOf, Outcome, Times } from "./meaning.js";
import type { Normalize } from "./normalize.js";

/** "sure" takes only readings that need no dimension to settle them, and "all" the doubtful ones too. */
export interface Context {
  readonly reads: "sure" | "all" | "dimensions";
  readonly own: unknown;
}

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

interface Superscripts {
  "⁰": "0";
  "¹": "1";
  "²": "2";
  "³": "3";
  "⁴": "4";
  "⁵": "5";
  "⁶": "6";
  "⁷": "7";
  "⁸": "8";
  "⁹": "9";
}

/** No spelling reaches over one of these. */
type Stop = "*" | "^" | "·" | "(" | ")" | "," | "+" | "√" | "⁻" | "⁺" | keyof Superscripts;

/** A spelling may end before one of these, or hold it. */
type Pause = " " | "." | "-" | "/" | Digit;

type Trim<S extends string> = S extends ` ${infer Rest}` ? Rest : S;

type Expected<
  What extends string,
  S extends string,
> = `Expected ${What}, found ${S extends "" | " " ? "the end" : `'${Trim<S>}'`}`;

type FirstWord<S extends string, Seen extends string = ""> = S extends `${infer C}${infer Rest}`
  ? C extends Stop | Pause
    ? Seen
    : FirstWord<Rest, `${Seen}${C}`>
  : Seen;

type Readings<Word extends string, X extends Context> = X["reads"] extends "dimensions"
  ? DimensionReadings<Word>
  : UnitReadings<Word, X["own"]>;

type Better<Seen extends string, Rest, Best, X extends Context> = Seen extends `${string} `
  ? Best
  : [Readings<Seen, X>] extends [never]
    ? Best
    : [Seen, Rest];

// Only levels such as dBµV/m hold a slash, so any other search ends at one.
type Longest<
  S extends string,
  X extends Context,
  Seen extends string = "",
  Best = undefined,
> = S extends `${infer C}${infer Rest}`
  ? C extends Stop | (Seen extends `${"d" | "D"}${"b" | "B"}${string}` ? never : "/")
    ? Better<Seen, S, Best, X>
    : Longest<Rest, X, `${Seen}${C}`, C extends Pause ? Better<Seen, S, Best, X> : Best>
  : Better<Seen, "", Best, X>;

type Unwrapped<R> = R extends [infer Doubtful] ? Doubtful : R;

/** "m" may be the minute only when it stands alone, or "m/s²" would pass for a frequency. */
type Taken<Word extends string, X extends Context> = X["reads"] extends (Word extends "m" ? never : "all")
  ? Unwrapped<Readings<Word, X>>
  : Sure<Readings<Word, X>>;

type Spelling<S extends string, X extends Context> =
  FirstWord<S> extends ""
    ? Expected<"a unit", S>
    : Longest<S, X> extends [infer Word extends string, infer Rest extends string]
      ? [Taken<Word, X>] extends [never]
        ? `Ambiguous unit '${Word}'`
        : AfterSpelling<MeaningOf<Taken<Word, X>>, Word, Rest>
      : `Unknown unit '${FirstWord<S>}'`;

type AfterSpelling<
  M extends Meaning,
  Word,
  S extends string,
> = S extends `.${infer Rest extends "" | `${" " | "/" | ")"}${string}`}`
  ? Powers<M, Rest, false>
  : Powers<M, S, Word extends `${string}${"'" | '"' | "′" | "″" | "°" | "."}` ? false : true>;

type Digits<S extends string, Seen extends string = ""> = S extends `${infer C}${infer Rest}`
  ? C extends Digit
    ? Digits<Rest, `${Seen}${C}`>
    : [Seen, S]
  : [Seen, S];

type Decimal<S extends string> =
  Digits<S> extends [infer Whole extends string, infer Rest extends string]
    ? Rest extends `.${Digit}${string}`
      ? Rest extends `.${infer After}`
        ? Digits<After, `${Whole}.`>
        : never
      : [Whole, Rest]
    : never;

type Signed<S extends string> = S extends `-${infer Rest}`
  ? Decimal<Rest> extends [infer N extends `${Digit}${string}`, infer After]
    ? [`-${N}`, After]
    : undefined
  : Decimal<S extends `+${infer Rest}` ? Rest : S> extends [infer N extends `${Digit}${string}`, infer After]
    ? [N, After]
    : undefined;

type Superscript<S extends string, Seen extends string> = S extends `${infer C}${infer Rest}`
  ? C extends keyof Superscripts
    ? Superscript<Rest, `${Seen}${Superscripts[C]}`>
    : [Seen, "1", S]
  : [Seen, "1", S];

/** What follows "^": a numerator, a denominator and the rest. */
type Raised<S extends string> = S extends `(${infer Inside})${infer Rest}`
  ? Signed<Trim<Inside>> extends [infer N, infer After extends string]
    ? Trim<After> extends ""
      ? [N, "1", Rest]
      : Trim<After> extends `/${infer Below}`
        ? Digits<Trim<Below>> extends [infer D extends `${Digit}${string}`, "" | " "]
          ? [N, D, Rest]
          : undefined
        : undefined
    : undefined
  : Signed<S> extends [infer N, infer Rest]
    ? Rest extends `${"e" | "E"}${"" | "+" | "-"}${Digit}${string}`
      ? undefined
      : Unbracketed<N, Rest>
    : undefined;

/** "Hz^1/2" would halve the unit where a root was meant. */
type Unbracketed<N, Rest> = Rest extends `/${Digit}${string}`
  ? Rest extends `/${infer _}${infer After}`
    ? After extends `${Digit}${string}`
      ? [N, "1", Rest]
      : undefined
    : never
  : [N, "1", Rest];

type Exponent<S extends string, MayAttach> =
  Trim<S> extends `^${infer Rest}`
    ? Raised<Trim<Rest>>
    : Trim<S> extends `**${infer Rest}`
      ? Raised<Trim<Rest>>
      : S extends `${"" | "⁻" | "⁺"}${keyof Superscripts}${string}`
        ? S extends `⁻${infer Rest}`
          ? Superscript<Rest, "-">
          : Superscript<S extends `⁺${infer Rest}` ? Rest : S, "">
        : [MayAttach, S] extends [true, `${"" | "-"}${Exclude<Digit, "0">}${string}`]
          ? (S extends `-${infer Rest}` ? Digits<Rest, "-"> : Digits<S>) extends [infer N, infer Rest]
            ? N extends `${"" | "-"}${Digit}`
              ? Unbracketed<N, Rest>
              : ["1", "1", S]
            : never
          : ["1", "1", S];

/** The text after a keyword, which matches in any case. */
type Skip<S extends string, Keyword extends string> = Keyword extends `${infer _}${infer More}`
  ? S extends `${infer _}${infer Rest}`
    ? Skip<Rest, More>
    : S
  : S;

type WordEnd = "" | `${" " | "*" | "/" | "·" | ")"}${string}`;

type PowerAfter<M extends Meaning, S extends string> =
  Lowercase<S> extends ` squared${WordEnd}`
    ? [Times<JustOne, M, "2">, Skip<S, " squared">]
    : Lowercase<S> extends ` cubed${WordEnd}`
      ? [Times<JustOne, M, "3">, Skip<S, " cubed">]
      : [M, S];

type Powers<M extends Meaning, S extends string, MayAttach> =
  Exponent<S, MayAttach> extends [infer N extends string, infer D extends string, infer Rest extends string]
    ? PowerAfter<Times<JustOne, M, N, D>, Rest>
    : Expected<"an exponent such as 2, -1 or (1/2)", S>;

/** Each word that may stand before a term, with its power. */
interface PowersBefore {
  "square root": "0.5";
  sqrt: "0.5";
  "√": "0.5";
  "square ": "2";
  "sq ": "2";
  "sq. ": "2";
  "cubic ": "3";
  "cu ": "3";
  "cu. ": "3";
}

type Leading<S extends string, Keyword = keyof PowersBefore> = S extends `square root${" " | "("}${string}`
  ? "square root"
  : S extends `sqrt${" " | "("}${string}`
    ? "sqrt"
    : Keyword extends "square root" | "sqrt"
      ? never
      : S extends `${Keyword & string}${string}`
        ? Keyword
        : never;

type PowerBefore<S extends string, Keyword extends keyof PowersBefore, X extends Context> =
  Term<Trim<Skip<S, Keyword>>, X> extends infer Step
    ? Step extends [infer M extends Meaning, infer Rest]
      ? [Times<JustOne, M, PowersBefore[Keyword]>, Rest]
      : Step
    : never;

type Bracket<Step> = Step extends [infer M extends Meaning, infer S extends string]
  ? S extends `)${infer Rest}`
    ? Powers<M, Rest, true>
    : Expected<"')'", S>
  : Step;

type LedByPower = `${Exclude<keyof PowersBefore, "sqrt">}${string}` | `sqrt${" " | "("}${string}`;

type BareTerm<S extends string, X extends Context> =
  Lowercase<S> extends LedByPower ? PowerBefore<S, Leading<Lowercase<S>>, X> : Spelling<S, X>;

/** The text before the first operator or closing bracket. */
type Head<S extends string> = S extends `${infer Before}/${string}`
  ? Head<Before>
  : S extends `${infer Before}*${string}`
    ? Head<Before>
    : S extends `${infer Before}·${string}`
      ? Head<Before>
      : S extends `${infer Before})${string}`
        ? Before
        : S;

/** Text in which what follows the head may change how it is read. */
type Entangled = `${"d" | "D"}${"b" | "B"}${string}` | `${string}${"." | "**" | `/${Digit}`}${string}`;

// Reading the head apart from the rest lets tsc use its answer for "km²" in every literal that holds it.
type Term<S extends string, X extends Context> = S extends `(${infer Rest}`
  ? Bracket<Expression<Trim<Rest>, X>>
  : S extends Entangled
    ? BareTerm<S, X>
    : BareTerm<Head<S>, X> extends [infer M, ""]
      ? S extends `${Head<S>}${infer Rest}`
        ? [M, Rest]
        : never
      : BareTerm<S, X>;

type Per = ` per${" " | "("}${string}`;

/** The text from the next term of a group, if there is one. */
type NextTerm<S extends string> =
  Trim<S> extends `·${infer Rest}`
    ? Trim<Rest>
    : S extends `.${infer Rest}`
      ? Rest extends "" | `${" " | Digit}${string}`
        ? undefined
        : Rest
      : Lowercase<S> extends Per
        ? undefined
        : Trim<S> extends "" | `${Exclude<Stop, "(" | "√"> | Pause}${string}`
          ? undefined
          : IsRemark<Trim<S>> extends true
            ? undefined
            : Trim<S>;

/** Whether a bracket remarks on the unit before it and is no factor: "ft (1.5 m)", "bar(g)". */
type IsRemark<S extends string> = S extends `(${infer First}${infer Rest}`
  ? Rest extends `)${string}`
    ? true
    : Trim<`${First}${Rest}`> extends `1/${string}`
      ? false
      : Trim<`${First}${Rest}`> extends `${Digit}${string}`
        ? true
        : false
  : false;

type Terms<Step, X extends Context> = Step extends [infer M extends Meaning, infer S extends string]
  ? NextTerm<S> extends infer Next extends string
    ? Terms<Multiply<M, Term<Next, X>, "1">, X>
    : Step
  : Step;

type Multiply<A extends Meaning, Step, N extends string> = Step extends [infer B extends Meaning, infer Rest]
  ? [Times<A, B, N>, Rest]
  : Step;

/** The text after the power of ten that may follow a factor's digits `N`. Only 10 itself can be raised. */
type AfterFactor<
  N,
  S extends string,
> = S extends `${"e" | "E" | (N extends "10" ? "^" : never)}${"" | "+" | "-"}${Digit}${string}`
  ? Digits<Skip<S, S extends `${"e" | "E" | "^"}${Digit}${string}` ? "e" : "e+">>[1]
  : [N, S] extends ["10", `${"" | "⁻" | "⁺"}${keyof Superscripts}${string}`]
    ? Superscript<Skip<S, "⁻">, "">[2]
    : S;

type Group<S extends string, X extends Context> = S extends `${Digit}${string}`
  ? Decimal<S> extends [infer N extends string, infer Rest extends string]
    ? N extends `${string}${Exclude<Digit, "0">}${string}`
      ? Terms<[[N, Rest] extends ["1", AfterFactor<N, Rest>] ? JustOne : Factor, AfterFactor<N, Rest>], X>
      : Expected<"a factor above zero", S>
    : never
  : Terms<Term<S, X>, X>;

type Groups<Step, X extends Context> = Step extends [infer M extends Meaning, infer S extends string]
  ? Trim<S> extends `*${infer Rest}`
    ? Groups<Multiply<M, Group<Trim<Rest>, X>, "1">, X>
    : Trim<S> extends `/${infer Rest}`
      ? Groups<Multiply<M, Group<Trim<Rest>, X>, "-1">, X>
      : Lowercase<S> extends Per
        ? Groups<Multiply<M, Group<Trim<Skip<S, " per">>, X>, "-1">, X>
        : [M, Trim<S>]
  : Step;

type Expression<S extends string, X extends Context> =
  Lowercase<S> extends `per cent${"" | ` ${string}`}`
    ? Groups<Group<S, X>, X>
    : Lowercase<S> extends `per ${string}`
      ? Groups<[JustOne, ` ${S}`], X>
      : Groups<Group<S, X>, X>;

type Whole<Step> = Step extends [infer M extends Meaning, infer Rest extends string]
  ? Rest extends ""
    ? Outcome<M>
    : Expected<"*, / or the end", Rest>
  : Step;

/** The type of the expression's quantities, or a sentence that says what is wrong with it. */
export type Read<S extends string, X extends Context> = S extends unknown
  ? [S, X["reads"]] extends ["m", "all"]
    ? Unwrapped<Readings<S, X>>
    : Whole<Expression<Trim<Normalize<S>>, X>>
  : never;
