/** Cuts a formula's text into tokens, one at a time. */

export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

type Space = " " | "\t" | "\n" | "\r";

type CharactersOf<S extends string, Seen = never> = S extends `${infer C}${infer Rest}`
  ? CharactersOf<Rest, Seen | C>
  : Seen;

/** What ends a name. tsc cannot tell a letter of any script, so it takes every other character for one. */
export type Punctuation = CharactersOf<"+-*/^(),.!\"#$%&':;<=>?@[\\]`{|}~·×÷−√°²³¹⁻′">;

export type Trimmed<S extends string> = S extends `${Space}${infer Rest}` ? Trimmed<Rest> : S;

type Word<S extends string, Seen extends string> = S extends `${infer C}${infer Rest}`
  ? C extends Punctuation | Space
    ? [Seen, S]
    : Word<Rest, `${Seen}${C}`>
  : [Seen, S];

type Digits<S extends string, Seen extends string> = S extends `${infer C}${infer Rest}`
  ? C extends Digit
    ? Digits<Rest, `${Seen}${C}`>
    : [Seen, S]
  : [Seen, S];

type Decimals<Read> = Read extends [infer Whole extends string, `.${infer Rest extends `${Digit}${string}`}`]
  ? Digits<Rest, `${Whole}.`>
  : Read;

type PowerOfTen<Read> = Read extends [infer N extends string, `${"e" | "E"}${infer After}`]
  ? After extends `${Digit}${string}`
    ? Digits<After, `${N}e`>
    : After extends `${infer Sign extends "+" | "-"}${infer Rest extends `${Digit}${string}`}`
      ? Digits<Rest, `${N}e${Sign extends "-" ? Sign : ""}`>
      : Read
  : Read;

/**
 * The first token and the text after it. The token is "" at the end and "^" for `**`. A number is respelled to begin
 * with a digit, and to mark its power of ten with "e" or "e-".
 */
export type NextToken<S extends string> = S extends `${infer C}${infer Rest}`
  ? C extends Space
    ? NextToken<Rest>
    : C extends Digit
      ? PowerOfTen<Decimals<Digits<Rest, C>>>
      : C extends Punctuation
        ? S extends `**${infer After}`
          ? ["^", After]
          : S extends `.${Digit}${string}`
            ? NextToken<`0${S}`>
            : [C, Rest]
        : Word<Rest, C>
  : ["", ""];

type Clip<S extends string, Seen extends string, Count extends 0[]> = S extends `${infer C}${infer Rest}`
  ? Count["length"] extends 20
    ? `${Seen}…`
    : Clip<Rest, `${Seen}${C}`, [...Count, 0]>
  : Seen;

/** The start of some text, as a message quotes it. */
export type Quoted<S extends string> = `'${Clip<S, "", []>}'`;
