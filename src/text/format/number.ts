/** Rounds and writes a magnitude, for `format` and `convert`. Rounding works on the decimal that the float prints as. */
import type { Decimal } from "decimal.js";
import { remember } from "../../core/bounded-map.js";
import { InvalidArgumentError } from "../../core/errors.js";
import { type Check, isBoolean, isOneOf, isText, isWhole } from "../../core/options.js";
import { exactOf, type Value } from "../../core/value.js";
import { numberFormat } from "../number.js";

/** The names are `Intl.NumberFormat`'s, and the numbers decimal.js's. */
const ROUNDINGS = {
  expand: 0,
  trunc: 1,
  ceil: 2,
  floor: 3,
  halfExpand: 4,
  halfTrunc: 5,
  halfEven: 6,
  halfCeil: 7,
  halfFloor: 8,
} as const;

/** How to round and write a number. */
export interface NumberOptions {
  /** Significant digits, from 1 to 100. Trailing zeros are written. */
  readonly digits?: number | undefined;
  /** Digits after the decimal mark, from 0 to 100. Trailing zeros are written. */
  readonly decimals?: number | undefined;
  /** By default, halves go away from zero. */
  readonly rounding?: keyof typeof ROUNDINGS | undefined;
  /** By default, as JavaScript does: plain from 1e-6 up to 1e21, and scientific beyond. */
  readonly notation?: "auto" | "plain" | "scientific" | "engineering" | undefined;
  /** Whether to group the digits, or the mark to group them with. By default, only if there is a locale. */
  readonly delim?: boolean | string | undefined;
  /** Sets the decimal mark, the grouping and the digits, as in "de-DE". */
  readonly locale?: string | undefined;
}

export const NUMBER_CHECKS: { readonly [Name in keyof NumberOptions]-?: Check } = {
  digits: /* @__PURE__ */ isWhole(1, 100),
  decimals: /* @__PURE__ */ isWhole(0, 100),
  rounding: /* @__PURE__ */ isOneOf(ROUNDINGS),
  notation: /* @__PURE__ */ isOneOf({ auto: 0, plain: 0, scientific: 0, engineering: 0 }),
  delim: (value) =>
    isBoolean(value) && (isText(value) || /\d/.test(`${value}`)) ? "true, false or a mark" : undefined,
  locale: isText,
};

/** The power of ten that the notation takes out, if it takes one. */
function exponentOf(x: Decimal, { notation = "auto" }: NumberOptions): number | undefined {
  if (notation === "engineering") return 3 * Math.floor(x.e / 3);
  return notation === "scientific" || (notation === "auto" && (x.e < -6 || x.e > 20)) ? x.e : undefined;
}

/** Rounds as the options ask. In scientific or engineering notation, `decimals` counts the mantissa's. */
export function roundDecimal(x: Decimal, options: NumberOptions): Decimal {
  const { digits, decimals, notation } = options;
  const mode = ROUNDINGS[options.rounding ?? "halfExpand"];
  if (digits !== undefined && decimals !== undefined)
    throw new InvalidArgumentError("Cannot use both digits and decimals: give one");
  if (digits !== undefined) return x.toSignificantDigits(digits, mode);
  if (decimals === undefined || !x.isFinite()) return x;
  const exponent = notation === "scientific" || notation === "engineering" ? exponentOf(x, options) : undefined;
  return exponent === undefined
    ? x.toDecimalPlaces(decimals, mode)
    : x.toSignificantDigits(x.e - exponent + 1 + decimals, mode);
}

/** A number in parts. */
export interface NumberParts {
  /** In the locale's digits, with its sign, marks and grouping; or "NaN" or "Infinity". */
  readonly mantissa: string;
  /** The power of ten, if one is written. */
  readonly exponent: number | undefined;
  /** The number that is written. */
  readonly rounded: Decimal;
  /** How many decimal places it is written to, trailing zeros included. */
  readonly places: number;
}

const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

function intlFormat(locale: string): Intl.NumberFormat {
  return formats.get(locale) ?? remember(formats, locale, numberFormat(locale));
}

function localize(whole: string, fraction: string, { locale, delim = locale !== undefined }: NumberOptions): string {
  if (locale === undefined) {
    const mark = delim === true ? "," : delim || "";
    if (mark === ".")
      throw new InvalidArgumentError('Cannot group with "." when it is the decimal mark: give a locale');
    return whole.replace(/\B(?=(?:\d{3})+$)/g, () => mark) + (fraction && `.${fraction}`);
  }
  // Intl gets whole numbers only, as bigints, so that it rounds nothing.
  const format = intlFormat(locale);
  const group = (mark: string) => (delim === true ? mark : delim || "");
  const grouped = format
    .formatToParts(BigInt(whole))
    .map(({ type, value }) => (type === "group" ? group(value) : value));
  const point = format.formatToParts(0.5).find(({ type }) => type === "decimal")?.value;
  if (delim === point && fraction)
    throw new InvalidArgumentError(`Cannot group with "${point}": it is the decimal mark in ${locale}`);
  return grouped.join("") + (fraction && point + fraction.replace(/\d/g, (digit) => format.format(+digit)));
}

export function numberParts(value: Value, options: NumberOptions): NumberParts {
  const { digits, decimals, locale, notation = "auto" } = options;
  const given = exactOf(value);
  // A number too large to write plainly has its mantissa rounded to `decimals`.
  const x = roundDecimal(given, notation === "auto" && given.e > 20 ? { ...options, notation: "scientific" } : options);
  // A bad locale is refused whatever the number.
  if (locale !== undefined) intlFormat(locale);
  if (!x.isFinite()) return { mantissa: x.toString(), exponent: undefined, rounded: x, places: 0 };
  const exponent = notation === "auto" && decimals !== undefined && x.e <= 20 ? undefined : exponentOf(x, options);
  // The point is moved in the text, since multiplying would round to 40 digits.
  const [figures = ""] = x.abs().toExponential().replace(".", "").split("e");
  const before = x.e - (exponent ?? 0) + 1;
  const padded = "0".repeat(Math.max(1 - before, 0)) + figures.padEnd(Math.max(before, digits ?? 0), "0");
  const split = Math.max(before, 1);
  const fraction = padded.slice(split).padEnd(decimals ?? 0, "0");
  const text = localize(padded.slice(0, split), fraction, options);
  const places = Math.max(fraction.length - (exponent ?? 0), 0);
  return { mantissa: x.lt(0) ? `-${text}` : text, exponent, rounded: x, places };
}

export function joinNumber({ mantissa, exponent }: NumberParts): string {
  return exponent === undefined ? mantissa : `${mantissa}e${exponent < 0 ? "" : "+"}${exponent}`;
}

/** A number as text that `parse` reads back, given the same locale. */
export function spellNumber(value: Value, options: NumberOptions): string {
  return joinNumber(numberParts(value, options));
}
