/** Reads a magnitude and its unit. */
import { quote } from "../core/argument.js";
import { follow } from "../core/arithmetic.js";
import { remember } from "../core/bounded-map.js";
import { ONE } from "../core/compound.js";
import { areAlike, mismatch, unitOfDimension } from "../core/conversion.js";
import type { DimensionRecord } from "../core/dimension.js";
import { type QuantityRecord, quantityOf } from "../core/quantity.js";
import { relabel } from "../core/relabel.js";
import type { UnitRecord } from "../core/unit-record.js";
import type { Value } from "../core/value.js";
import { ParseError } from "./errors.js";
import { fittingMeaning, JUST_ONE, plainMeaning } from "./meanings.js";
import { isRange, readMixed } from "./mixed.js";
import { inLatinDigits, numeralsOf, readAmount, valueOfDecimal, valueOfRatio } from "./number.js";
import { matchAt, normalize, syntaxError } from "./source.js";
import type { Label, Vocabulary } from "./vocabulary.js";

/** How to read text. */
export interface ParseOptions {
  /** Sets the decimal mark, the grouping mark and the digits, as in "de-DE". Without it, they are "." and ",". */
  readonly locale?: string | undefined;
  /** Makes the quantity exact. Without it, it is exact only if a float would lose some of its digits. */
  readonly exact?: boolean | undefined;
}

/** A magnitude, and the units that it may be in. */
export interface Written extends Label {
  readonly value: Value;
}

const SIGN = / *([+-]?)/y;
const HAS_NUMBER = /[\d¼-¾⅐-⅞]/;

/** A second number, as in "5 20 m" and "1/2.5 in". It is a slip, not a factor of the unit. */
const SECOND_NUMBER = /^(?:(?:1 *)?\/ *\d|(?!1 *(?:\/|$))\d)/;
/** The (4) of "1.23(4) m". A factor prints apart from the number, and with a dot before the next unit. */
const UNCERTAINTY = /^(?:\([\d.]+\)| +\([\d.]+\) *[^ ·/⁻⁰¹²³⁴⁵⁶⁷⁸⁹^*])/;
/** What cannot be part of the number before it, whatever that number is. */
const PLAIN_LABEL = /^ ?[\p{L}°%](?:\^-?\d|[^\d¼-¾⅐-⅞])*$/u;
const MAX_PLAIN_DIGITS = 15;
const MAX_PLAIN_LENGTH = 64;

/** Most text is a short decimal and a label that has been read before. That takes one pass and one look-up. */
export function readWritten(
  vocabulary: Vocabulary,
  input: unknown,
  options: ParseOptions,
  dimension?: DimensionRecord,
): Written {
  if (typeof input !== "string" || input.length > MAX_PLAIN_LENGTH || options.locale !== undefined || options.exact)
    return readInFull(vocabulary, input, options, dimension);
  const isNegative = input.charCodeAt(0) === 45;
  let end = +isNegative;
  let digits = 0;
  let whole = 0;
  let divisor = 0;
  for (; end < input.length; end++) {
    const digit = input.charCodeAt(end) - 48;
    if (digit >= 0 && digit <= 9) {
      whole = whole * 10 + digit;
      divisor *= 10;
      digits++;
    } else if (digit === -2 && !divisor) divisor = 1;
    else break;
  }
  const rest = digits && digits <= MAX_PLAIN_DIGITS ? input.slice(end) : "";
  const known = vocabulary.labels.get(rest);
  // Both terms are exact, so their quotient is the double nearest to the decimal.
  if (known)
    return { value: (isNegative ? -whole : whole) / (divisor || 1), meanings: known.meanings, label: known.label };
  const written = readInFull(vocabulary, input, options, dimension);
  if (PLAIN_LABEL.test(rest)) remember(vocabulary.labels, rest, written);
  return written;
}

/** The dimension settles a mixed form, which has to be summed before its unit is known. */
function readInFull(
  vocabulary: Vocabulary,
  input: unknown,
  { locale, exact }: ParseOptions,
  dimension: DimensionRecord | undefined,
): Written {
  const numerals = numeralsOf(locale);
  const text = inLatinDigits(normalize(input, "quantity"), numerals);
  const [lead = "", sign = ""] = matchAt(SIGN, text, 0) ?? [];
  const amount = readAmount(text, lead.length, numerals);
  if (!amount) throw syntaxError(text, lead.length, "a number");
  const signed = ([n, d]: readonly [bigint, bigint]) => valueOfRatio([sign === "-" ? -n : n, d], exact);
  const label = text.slice(amount.end).trim();
  if (HAS_NUMBER.test(label)) {
    const fits = dimension && ((unit: UnitRecord) => areAlike(unit.dimension, dimension));
    const mixed = readMixed(vocabulary, text, amount, numerals, fits);
    if (mixed) return { value: signed(mixed.total), meanings: [{ unit: mixed.unit, doubt: 0 }], label };
    const start = text.indexOf(label, amount.end);
    if (SECOND_NUMBER.test(label) || UNCERTAINTY.test(text.slice(amount.end))) throw syntaxError(text, start, "a unit");
    if (isRange(vocabulary, label))
      throw new ParseError(`Cannot read ${quote(text)}: expected one quantity, not a range or a difference`, start);
  }
  const value = amount.fraction
    ? signed(amount.fraction)
    : valueOfDecimal((sign === "-" ? sign : "") + amount.decimal, exact);
  return { value, meanings: label ? vocabulary.meanings(text, amount.end) : JUST_ONE, label };
}

/** Reads a quantity. With a dimension, the result fits that dimension's type, or it throws. */
export function readQuantity(
  vocabulary: Vocabulary,
  text: unknown,
  dimension: DimensionRecord | undefined,
  options: ParseOptions,
): QuantityRecord {
  if (!dimension) {
    const { value, meanings, label } = readWritten(vocabulary, text, options);
    return quantityOf(value, plainMeaning(meanings, label));
  }
  const fits = (unit: UnitRecord) => areAlike(unit.dimension, dimension);
  const { value, meanings, label } = readWritten(vocabulary, text, options, dimension);
  return asDimension(value, fittingMeaning(meanings, label, fits), dimension, "read the text");
}

/** As `as` does, but it crosses no kinds, and reads "5 °C" as a difference where one is expected. */
export function asDimension(
  value: Value,
  unit: UnitRecord,
  dimension: DimensionRecord,
  action: string,
): QuantityRecord {
  if (!areAlike(unit.dimension, dimension)) throw mismatch(action, unitOfDimension(dimension), unit);
  const isStep = dimension.details.admits === "difference" && unit.role === "point";
  const record = isStep ? (unit.scale?.step ?? ONE) : unit;
  return follow(relabel(record, dimension, action), quantityOf(value, record));
}
