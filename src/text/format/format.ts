/** `format`: checks the options, chooses the unit, and writes the quantity in it. */
import type { AnyQuantity, Magnitude } from "../../../types/quantity.js";
import type { AnyUnit } from "../../../types/unit.js";
import { operand } from "../../core/arithmetic.js";
import { ValueArray } from "../../core/array.js";
import { conversions } from "../../core/conversion.js";
import { InvalidArgumentError } from "../../core/errors.js";
import { checkOptions, isBoolean, isOneOf } from "../../core/options.js";
import { unitRecord } from "../../core/unit.js";
import type { UnitRecord } from "../../core/unit-record.js";
import { map, type Value } from "../../core/value.js";
import { largestSize, spellValues } from "./array.js";
import { spellMixed } from "./mixed.js";
import { NUMBER_CHECKS } from "./number.js";
import { bestPrefixed, type PrefixSeries } from "./prefix.js";
import { simplified } from "./simplify.js";
import { type StyleOptions, spellMagnitude, spellQuantity, unitSuffix } from "./style.js";

/** How `format` writes a quantity. */
export interface FormatOptions extends StyleOptions {
  /** "auto" takes the SI prefix that leaves a number from 1 to 999; "binary" takes kibi, mebi and the rest. */
  readonly prefix?: PrefixSeries | undefined;
  /** Units to split the quantity into, largest first: `[Foot, Inch]`. Rounding applies to the last. */
  readonly mixed?: readonly AnyUnit[] | undefined;
  /** Writes a product as the named SI unit that it is: kg·m/s² as N. */
  readonly simplify?: boolean | undefined;
}

const CHECKS = /* @__PURE__ */ Object.assign(
  {
    style: /* @__PURE__ */ isOneOf({ unicode: 0, ascii: 0, long: 0, latex: 0 }),
    prefix: /* @__PURE__ */ isOneOf({ auto: 0, binary: 0 }),
    // As many parts as `parse` reads.
    mixed: (value: unknown) =>
      Array.isArray(value) && value.length && value.length <= 8 ? undefined : "a list of 1 to 8 units",
    simplify: isBoolean,
  },
  NUMBER_CHECKS,
);

export function readFormatOptions(given: unknown): FormatOptions {
  const options = checkOptions<FormatOptions>(given, CHECKS);
  const { mixed, prefix, notation } = options;
  if (mixed && (prefix || notation === "scientific" || notation === "engineering")) {
    throw new InvalidArgumentError(`Cannot use both mixed and ${prefix ? "prefix" : `${notation} notation`}: give one`);
  }
  return options;
}

/** The unit that `simplify` and `prefix` ask for, given a magnitude in `unit` that stands for all to be written. */
export function chooseUnit(value: Value, unit: UnitRecord, options: FormatOptions): UnitRecord {
  const named = options.simplify ? simplified(unit) : unit;
  if (!options.prefix) return named;
  return bestPrefixed(map(conversions.get(unit, named, "format"), value), named, options.prefix, options);
}

/**
 * A quantity as text. With no options, it is what `toString` gives.
 *
 * @example
 * format(Meter(1234.5), { locale: "de-DE", digits: 3, prefix: "auto" }); // "1,23 km"
 */
export function format(quantity: AnyQuantity<Magnitude> | number, options?: FormatOptions): string {
  const { value, record } = operand(quantity, "format");
  const checked = readFormatOptions(options);
  const units = checked.mixed && Array.from(checked.mixed, (unit) => unitRecord(unit, "use the option mixed"));
  if (value instanceof ValueArray) return formatArray(value, record, units, checked);
  if (units) return spellMixed(value, record, units, checked);
  const unit = chooseUnit(value, record, checked);
  return spellQuantity(map(conversions.get(record, unit, "format"), value), unit, checked);
}

function formatArray(
  array: ValueArray,
  record: UnitRecord,
  mixed: UnitRecord[] | undefined,
  options: FormatOptions,
): string {
  const unit = mixed ? record : chooseUnit(options.prefix ? largestSize(array) : 0, record, options);
  const spell = (x: number) => (mixed ? spellMixed(x, record, mixed, options) : spellMagnitude(x, options));
  const values = spellValues(array, conversions.get(record, unit, "format"), spell, options);
  const dots = options.style === "ascii" ? "..." : options.style === "latex" ? "\\ldots" : "…";
  return values.replaceAll("…", dots) + (mixed ? "" : unitSuffix(unit, options));
}
