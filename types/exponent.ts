/**
 * Arithmetic on one exponent.
 *
 * An exponent is its own text: "2", "-1", "3/2". To calculate, it is written out as a tally with one mark for
 * each twelfth. Joining and trimming strings costs tsc far less than building tuples, and tsc caches each pair
 * of operands, so a program pays once for "2" + "-1".
 */

/** The exponent of a result that is past ±24, or is no whole number of twelfths. */
export type Unsupported = "!";

/** The tally of one part, for each denominator that an exponent may have. */
interface Part {
  "1": "||||||||||||";
  "2": "||||||";
  "3": "||||";
  "4": "|||";
  "6": "||";
  "12": "|";
}

type Limit = Repeat<Part["1"], "24">;

type Copies<S extends string> = [
  "",
  S,
  `${S}${S}`,
  `${S}${S}${S}`,
  `${S}${S}${S}${S}`,
  `${S}${S}${S}${S}${S}`,
  `${S}${S}${S}${S}${S}${S}`,
  `${S}${S}${S}${S}${S}${S}${S}`,
  `${S}${S}${S}${S}${S}${S}${S}${S}`,
  `${S}${S}${S}${S}${S}${S}${S}${S}${S}`,
];

/** `S` written `Digits` times, by Horner's rule. */
type Repeat<
  S extends string,
  Digits extends string,
  Done extends string = "",
> = Digits extends `${infer Digit extends number}${infer Rest}`
  ? Repeat<S, Rest, `${Copies<Done>[9]}${Done}${Copies<S>[Digit]}`>
  : Done;

/** A tally with one mark for each `Divisor` that `Dividend` holds. */
type Share<Dividend extends string, Divisor extends string, Done extends string = ""> = Dividend extends ""
  ? Done
  : Dividend extends `${Divisor}${infer Rest}`
    ? Share<Rest, Divisor, `${Done}|`>
    : Unsupported;

type Count<Marks extends string, Seen extends 0[] = []> = Marks extends `|${infer Rest}`
  ? Count<Rest, [...Seen, 0]>
  : Seen["length"];

/** The tally of an exponent that has no sign. */
type Tally<E extends string> = E extends `${infer Numerator}/${infer Denominator extends keyof Part}`
  ? Repeat<Part[Denominator], Numerator>
  : Repeat<Part["1"], E>;

/** The exponent that a tally stands for. The smallest denominator is tried first, which gives lowest terms. */
type Read<Marks extends string> = Marks extends Unsupported | `${Limit}|${string}`
  ? Unsupported
  : ReadOver<Marks, ["1", "2", "3", "4", "6", "12"]>;

type ReadOver<Marks extends string, Denominators> = Denominators extends [infer First extends keyof Part, ...infer Rest]
  ? Share<Marks, Part[First]> extends Unsupported
    ? ReadOver<Marks, Rest>
    : `${Count<Share<Marks, Part[First]>>}${First extends "1" ? "" : `/${First}`}`
  : Unsupported;

type Plus<A extends string, B extends string> = Read<`${Tally<A>}${Tally<B>}`>;

type Minus<A extends string, B extends string> =
  Tally<A> extends `${Tally<B>}${infer Rest}`
    ? Read<Rest>
    : Tally<B> extends `${Tally<A>}${infer Rest}`
      ? Negated<Read<Rest>>
      : never;

/** −E. */
export type Negated<E extends string> = E extends "0" | Unsupported ? E : E extends `-${infer Size}` ? Size : `-${E}`;

/** A + B. */
export type Sum<A extends string, B extends string> = B extends "0"
  ? A
  : A extends "0"
    ? B
    : A extends `-${infer SizeA}`
      ? Negated<Sum<SizeA, Negated<B>>>
      : B extends `-${infer SizeB}`
        ? Minus<A, SizeB>
        : Plus<A, B>;

/** E × Numerator ÷ Denominator, for whole numbers of up to four digits. Only the numerator may be negative. */
export type Scaled<E extends string, Numerator extends string, Denominator extends string> = E extends "0"
  ? E
  : E extends `-${infer Size}`
    ? Negated<Scaled<Size, Numerator, Denominator>>
    : Numerator extends `-${infer Size}`
      ? Negated<Scaled<E, Size, Denominator>>
      : Repeat<Tally<E>, Numerator> extends `${Repeat<Limit, Denominator>}|${string}`
        ? Unsupported
        : Read<Share<Repeat<Tally<E>, Numerator>, Repeat<"|", Denominator>>>;

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

type IsShortWhole<Text extends string, Seen extends 0[] = []> = Text extends ""
  ? true
  : Seen["length"] extends 4
    ? false
    : Text extends `${Digit}${infer Rest}`
      ? IsShortWhole<Rest, [...Seen, 0]>
      : false;

/** A power such as 1.5, or 2 over 3, as the texts of a whole numerator and denominator. */
export type Fraction<Numerator extends string, Denominator extends string> = Numerator extends `-${infer Size}`
  ? Fraction<Size, Denominator> extends [infer Top extends string, infer Bottom]
    ? [`-${Top}`, Bottom]
    : Unsupported
  : Numerator extends `${infer Whole}.${infer Tenths}${infer Rest}`
    ? Fraction<`${Whole}${Tenths}${Rest extends "" ? "" : `.${Rest}`}`, `${Denominator}0`>
    : [IsShortWhole<Numerator>, IsShortWhole<Denominator>, Denominator extends "0" ? false : true] extends true[]
      ? [Numerator, Denominator]
      : Unsupported;
