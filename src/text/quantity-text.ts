/** Reads a magnitude and its unit. */
import { ONE } from "../core/compound.js";
import { areAlike, mismatch, unitOfDimension } from "../core/conversion.js";
import type { DimensionRecord } from "../core/dimension.js";
import { follow, QuantityRecord } from "../core/quantity.js";
import { relabel } from "../core/relabel.js";
import type { UnitRecord } from "../core/unit-record.js";
import type { Value } from "../core/value.js";
import { fittingMeaning, JUST_ONE, type Meanings, plainMeaning } from "./meanings.js";
import { readMixed } from "./mixed.js";
import { inLatinDigits, numeralsOf, readAmount, valueOfDecimal, valueOfRatio } from "./number.js";
import { matchAt, normalize, syntaxError } from "./source.js";
import type { Vocabulary } from "./vocabulary.js";

/** How to read text. */
export interface ParseOptions {
  /** Sets the decimal mark, the grouping mark and the digits, as in "de-DE". Without it, they are "." and ",". */
  readonly locale?: string | undefined;
  /** Makes the quantity exact. Without it, it is exact only if a float would lose some of its digits. */
  readonly exact?: boolean | undefined;
}

/** A magnitude, and the units that it may be in. */
export interface Written {
  readonly value: Value;
  readonly meanings: Meanings;
  /** The unit as it was written. */
  readonly label: string;
}

const SIGN = / *([+-]?)/y;
const HAS_NUMBER = /[\d¼-¾⅐-⅞]/;

/** `fits` settles a mixed form, which has to be summed before its unit is known. */
export function readWritten(
  vocabulary: Vocabulary,
  input: unknown,
  { locale, exact }: ParseOptions,
  fits?: (unit: UnitRecord) => boolean,
): Written {
  const numerals = numeralsOf(locale);
  const text = inLatinDigits(normalize(input, "quantity"), numerals);
  const [lead = "", sign = ""] = matchAt(SIGN, text, 0) ?? [];
  const amount = readAmount(text, lead.length, numerals);
  if (!amount) throw syntaxError(text, lead.length, "a number");
  const signed = ([n, d]: readonly [bigint, bigint]) => valueOfRatio([sign === "-" ? -n : n, d], exact);
  const label = text.slice(amount.end).trim();
  if (HAS_NUMBER.test(label)) {
    const mixed = readMixed(vocabulary, text, amount, numerals, fits);
    if (mixed) return { value: signed(mixed.total), meanings: [{ unit: mixed.unit, doubt: 0 }], label };
    // "5 20 m" is a slip, not five times twenty meters.
    if (/^(?!1 *(\/|$))\d/.test(label)) throw syntaxError(text, text.indexOf(label, amount.end), "a unit");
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
    return new QuantityRecord(value, plainMeaning(meanings, label));
  }
  const fits = (unit: UnitRecord) => areAlike(unit.dimension, dimension);
  const { value, meanings, label } = readWritten(vocabulary, text, options, fits);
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
  return follow(relabel(record, dimension, action), new QuantityRecord(value, record));
}
