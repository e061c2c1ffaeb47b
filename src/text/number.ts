/** Reads the magnitude at the start of a quantity. */
import { quote } from "../core/argument.js";
import { remember } from "../core/bounded-map.js";
import { InvalidArgumentError } from "../core/errors.js";
import { exactRatio, readExact, roundRatio } from "../core/exact.js";
import { nearest, over, plus, type Ratio, readRatio } from "../core/ratio.js";
import type { Value } from "../core/value.js";
import { ParseError } from "./errors.js";
import { fromSuperscript, matchAt, normalize } from "./source.js";

/** How a locale writes numbers. */
export interface Numerals {
  readonly pattern: RegExp;
  readonly decimal: string;
  /** The locale's own digits, if they are not 0 to 9. */
  readonly digits: string | undefined;
}

/** A number with no sign. */
export interface Amount {
  readonly end: number;
  /** As a plain decimal, unless it is a fraction. */
  readonly decimal?: string;
  readonly fraction?: Ratio;
}

function numerals(decimal: string, group: string, isIndian: boolean, digits?: string): Numerals {
  // Groups must be regular, so that "1,5" is never 15. A space may stand between groups in any locale.
  const grouped = (mark: string) => `[1-9]\\d{0,2}(?:[${mark}]\\d{3})+(?!\\d)`;
  const indian = isIndian ? `|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3}(?!\\d)` : "";
  const whole = `${grouped(group)}|${grouped(" ")}(?![/^])${indian}|\\d+`;
  const exponent = "[eE]([+-]?\\d+)| *[*x·] *10(?:(?:\\^|\\*\\*)([+-]?\\d+)|([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))";
  const source = `(?:(${whole})(?:[${decimal}](\\d*))?|[${decimal}](\\d+))(?:${exponent})?`;
  return { pattern: new RegExp(source, "y"), decimal, digits };
}

const known = /* @__PURE__ */ new Map<string | undefined, Numerals>();

/** An `Intl.NumberFormat`, with a clear error for a locale that is malformed or that this platform lacks. */
export function numberFormat(locale: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  try {
    if (typeof locale === "string" && Intl.NumberFormat.supportedLocalesOf(locale).length)
      return new Intl.NumberFormat(locale, options);
  } catch {
    // Refused below.
  }
  throw new InvalidArgumentError(
    `Cannot use the locale ${quote(String(locale))}: expected one that Intl knows, such as "de-DE"`,
  );
}

export function numeralsOf(locale: string | undefined): Numerals {
  const found = known.get(locale);
  if (found) return found;
  if (locale === undefined) return remember(known, locale, numerals(".", ",", false));
  const format = numberFormat(locale);
  const parts = format.formatToParts(1234567890.5);
  const mark = (type: string) => normalize(parts.find((part) => part.type === type)?.value ?? " ", "number");
  const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit)).join("");
  const isIndian = parts.filter((part) => part.type === "group").length > 3;
  return remember(
    known,
    locale,
    numerals(mark("decimal"), mark("group"), isIndian, digits[0] === "0" ? undefined : digits),
  );
}

/** The text with the locale's digits as 0 to 9. */
export function inLatinDigits(text: string, { digits }: Numerals): string {
  if (!digits) return text;
  const list = [...digits];
  return text
    .replace(/[\u061c\u200e\u200f]/g, "")
    .replace(/\p{Nd}/gu, (digit) => (list.includes(digit) ? `${list.indexOf(digit)}` : digit));
}

const FRACTION = /(?:(\d+)(?: +|-))?(\d+) *\/ *(\d+)(?![\d.,^])|(?:(\d+) *)?([¼-¾⅐-⅞])/y;
const POWER_OF_TEN = /10(?:(?:\^|\*\*)([+-]?\d+)|([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))/y;
const NOT_FINITE = /NaN|Infinity|∞/y;

function readFraction(text: string, position: number): Amount | undefined {
  const match = matchAt(FRACTION, text, position);
  if (!match) return undefined;
  const [written, whole = match[4], ...rest] = match;
  const [top = "", bottom = ""] = match[5]?.normalize("NFKC").split("⁄") ?? rest;
  const ratio = (digits: string) => exactRatio(readExact(digits) ?? roundRatio([0n, 1n]));
  // "10-20/30", "10 000/4" or "1 5/4" is more likely a range or a slip than a mixed number.
  const isRange = written.includes("-") && +bottom > 4 && !Number.isInteger(Math.log2(+bottom));
  if (!+bottom || (whole && (+top >= +bottom || top[0] === "0" || isRange))) {
    throw new ParseError(`Cannot read ${quote(text)}: ${quote(written)} is no proper fraction`, position);
  }
  const end = position + written.length;
  if (text.slice(end).trim() && !isFractionLike(+top, +bottom)) {
    throw new ParseError(
      `Cannot read ${quote(text)}: ${quote(written)} may be a fraction, two readings or a rate. Write a decimal, or a rate as in 5/(100 km)`,
      position,
    );
  }
  return { end, fraction: plus(ratio(whole ?? "0"), over(ratio(top), ratio(bottom))) };
}

/** 3/2, 6/32, 7/20 and 1/250 are. "120/80 mmHg", "50/60 Hz" and "3/100km" are something else. */
function isFractionLike(top: number, bottom: number): boolean {
  if (bottom <= 16 || top === 1) return true;
  return top < bottom && ([32, 64, 128].includes(bottom) || (bottom % 100 > 0 && areCoprime(top, bottom)));
}

function areCoprime(a: number, b: number): boolean {
  return b > 0 && Number.isFinite(b) ? areCoprime(b, a % b) : a === 1;
}

export function readAmount(text: string, position: number, { pattern, decimal }: Numerals): Amount | undefined {
  const fraction = readFraction(text, position);
  if (fraction) return fraction;
  const power = matchAt(POWER_OF_TEN, text, position);
  if (power) return { end: position + power[0].length, decimal: `1e${power[1] ?? fromSuperscript(power[2] ?? "")}` };
  const match = matchAt(pattern, text, position);
  if (!match) {
    const word = matchAt(NOT_FINITE, text, position)?.[0];
    return word ? { end: position + word.length, decimal: word === "∞" ? "Infinity" : word } : undefined;
  }
  const [written, whole = "0", after = match[3], , e = match[5], , superscript] = match;
  const end = position + written.length;
  if (/^[.,']\d/.test(text.slice(end, end + 2)) && (text[end] !== "'" || pattern.source.includes("'"))) {
    throw new ParseError(
      `Cannot read ${quote(text)}: the "${text[end]}" at position ${end} is neither the decimal mark, "${decimal}", nor a mark between groups of three digits. Give the locale that the text is in`,
      end,
    );
  }
  const exponent = e ?? (superscript && fromSuperscript(superscript));
  return { end, decimal: `${whole.replace(/\D/g, "")}${after ? `.${after}` : ""}${exponent ? `e${exponent}` : ""}` };
}

/** The amount as a ratio; nothing if it is not finite. */
export function ratioOfAmount({ decimal = "", fraction }: Amount): Ratio | undefined {
  const exact = fraction ? undefined : readExact(decimal);
  return fraction ?? (exact?.isFinite() ? readRatio(exact.toString()) : undefined);
}

export function valueOfRatio(ratio: Ratio, isExact: boolean | undefined): Value {
  return isExact ? roundRatio(ratio) : nearest(ratio);
}

/** A float, unless exactness was asked for or a float would lose some of what was written. */
export function valueOfDecimal(decimal: string, isExact: boolean | undefined): Value {
  const float = Number(decimal);
  if (!isExact && decimal.length <= 15 && !decimal.includes("e")) return float;
  const exact = readExact(decimal.replace("-NaN", "NaN")) ?? float;
  return isExact || (typeof exact !== "number" && exact.isFinite() && !exact.eq(float)) ? exact : float;
}
