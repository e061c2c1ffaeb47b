/** Compiles the reading of a column of quantities, up to its bounds. */
import type { UnitRecord } from "../../core/index.js";
import { unitOfColumn } from "../cells/column-unit.js";
import { type Known, Labels, SHARED } from "../cells/labels.js";
import { Nulls, USUAL_NULLS } from "../cells/nulls.js";
import type { CellOptions } from "../cells/quantities.js";
import { DataError } from "../errors.js";
import type { QuantityField } from "../field-record.js";
import { converted, scaledOf } from "./conversion.js";
import { firstOf } from "./query.js";
import { readingsOf } from "./readings.js";
import { unitOfRow } from "./row-units.js";
import { groupByUnit, usualSpellings } from "./spellings.js";
import type { Steps } from "./steps.js";
import { threshold } from "./threshold.js";

/** What the options say of one field's source. */
export interface Source extends CellOptions {
  readonly column: string;
  readonly unitColumn: string | undefined;
  readonly spellings: readonly string[] | undefined;
}

/** The reader's conversion. A reading that has no level counts as the level of zero, so that the order holds. */
function monotonic({ convert = Number }: Known, { scale }: UnitRecord): (reading: number) => number {
  return (reading) => {
    const value = convert(reading);
    return Number.isNaN(value) ? -(scale?.multiplier ?? 1) * Infinity : value;
  };
}

/** Gives the name of the column of values. */
export function readQuantities(steps: Steps, field: QuantityField, source: Source): string {
  const { column } = source;
  const labels = new Labels(field, source.registry ?? SHARED);
  const found = unitOfColumn(field, { text: column.trim() }, labels, { column });
  const own = found.reason ? undefined : found;
  const listed = source.spellings?.map((each) => each.trim()) ?? usualSpellings(field, labels, own, source.registry);
  const meanings = [...new Set([...field.aliases.keys(), ...listed])].map((spelling) => {
    const meaning = labels.read(spelling);
    if (meaning.reason) throw new DataError(meaning.message, { column }, { cause: meaning.cause });
    return [spelling, meaning] as const;
  });
  const units = groupByUnit(meanings, own);
  if (!units.length) throw new DataError("it has no unit, and the option spellings lists none", { column });

  const nulls = new Nulls([...USUAL_NULLS, ...field.nulls, ...(source.nulls ?? [])]);
  const marks = field.decimal || field.grouping !== undefined ? field : source;
  const readings = readingsOf(steps, column, source.unitColumn, marks, nulls);
  const { reading } = readings;
  // Where the schema does not say that rows have units, it is the schema that lacks one, and no cell is to blame.
  const unitless = (message: string) =>
    field.from.type === "any" ? steps.fail(message) : steps.reject("expected a number with a unit", reading);
  const { unit, scaled } = steps.next({
    unit: unitOfRow(steps, readings, units, nulls.numbers, found.reason ? unitless(found.message) : "0"),
    scaled: scaledOf(reading),
  });

  const byUnit = (write: (known: Known) => string) =>
    firstOf(units.map(({ known }, index) => [`${unit} = ${index}`, write(known)]));
  const passing = (test: (value: number) => boolean) =>
    byUnit((known) => {
      const convert = monotonic(known, field.unit);
      return threshold(steps, reading, (each) => test(convert(each)));
    });
  const { min, max } = field;
  const { value, low, high } = steps.next({
    value: byUnit((known) => converted(steps, { value: reading, scaled }, known.unit as UnitRecord, field.unit)),
    low: min && passing((each) => each < min.value),
    high: max && passing((each) => each > max.value),
  });
  if (!min && !max) return value;

  const limits = [
    ...(min ? [{ limit: min, isPast: low as string, sign: "<", words: "at least" }] : []),
    ...(max ? [{ limit: max, isPast: high as string, sign: ">", words: "at most" }] : []),
  ];
  const got = `${steps.shown(value)} || ${steps.dialect.literal(` ${field.unit.symbol}`)}`;
  const outcomes = limits.map(({ limit, isPast, words }) => {
    const problem = `expected ${words} ${limit.given}`;
    return [isPast, field.onError === "clip" ? steps.number(limit.value) : steps.reject(problem, got)] as const;
  });
  // The engine's rounding can take a value that is within a bound a last digit past it.
  const settled = limits.map(
    ({ limit, sign }) => [`${value} ${sign} ${steps.number(limit.value)}`, steps.number(limit.value)] as const,
  );
  return steps.next({ value: firstOf([[`${value} IS NULL`, "NULL"], ...outcomes, ...settled], value) }).value;
}
