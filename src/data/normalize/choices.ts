/** What the user says of single columns. */
import { alternatives, InvalidArgumentError, quote, type UnitRecord } from "../../core/index.js";
import { MeasurandError } from "../../index.js";
import type { Batch } from "../batch.js";
import { findColumn } from "../header.js";
import { labelsLike } from "./cell-units.js";
import { ColumnName, recordOf } from "./column-name.js";
import { MEANINGS } from "./doubtful-spellings.js";
import { unitInHeader } from "./header-unit.js";
import { judge } from "./verdict.js";

/** A column, by its header, its name or its position from 1, and a unit's spelling. */
export type Assignment = readonly [column: string, unit: string];

export interface ColumnChoices {
  readonly to: readonly Assignment[];
  readonly from: readonly Assignment[];
  /** The columns to leave alone. */
  readonly keep: readonly string[];
}

export interface Choice {
  to?: string;
  from?: string;
  keep?: string;
}

function indexOf({ headings, headerLine }: Batch, column: string): number {
  if (/^[1-9]\d*$/.test(column) && !headings.some(({ text }) => text === column))
    return findColumn(headings, Number(column), headerLine);
  try {
    return findColumn(headings, [column], headerLine);
  } catch (error) {
    // "Temp, °C" answers to "Temp".
    const names = headings.map((heading) => ({ text: unitInHeader(heading, headings).name }));
    if (!names.some(({ text }) => text.toLowerCase() === column.toLowerCase())) throw error;
    return findColumn(names, [column], headerLine);
  }
}

/** By the index of their column. */
export function choicesFor(batch: Batch, { to, from, keep }: ColumnChoices): Map<number, Choice> {
  const choices = new Map<number, Choice>();
  const lists = { to, from, keep: keep.map((column): Assignment => [column, column]) };
  for (const option of ["to", "from", "keep"] as const) {
    for (const [column, value] of lists[option]) {
      const index = indexOf(batch, column);
      const choice = choices.get(index) ?? {};
      const earlier = (option === "keep" ? (["to", "from"] as const) : [option]).find((other) => other in choice);
      if (earlier)
        throw new InvalidArgumentError(
          `Cannot use the option ${option} for ${quote(column)}: it has the option ${earlier} already`,
        );
      choices.set(index, { ...choice, [option]: value });
    }
  }
  return choices;
}

/** The unit of a spelling that has only one dimension. */
export function certainUnit(spelling: string | undefined): UnitRecord | undefined {
  if (spelling === undefined || /^[CcFf]$|^(?:kt|oz|lbs?|g)$/.test(spelling)) return undefined;
  try {
    return recordOf(spelling);
  } catch (error) {
    if (error instanceof MeasurandError) return undefined;
    throw error;
  }
}

/** The unit that the user says a column is in. */
export function statedUnit(spelling: string, header: string, like: UnitRecord | undefined): UnitRecord {
  const meanings = MEANINGS.get(spelling);
  if (!meanings) return recordOf(spelling);
  const verdict = judge(spelling, new ColumnName(header, like), "reserved");
  if (verdict.type === "unit") return verdict.unit;
  const units = meanings.flatMap(({ unit }) => unit ?? []);
  const usual = meanings.find(({ isUsual }) => isUsual)?.unit;
  if (usual) return recordOf(usual);
  throw new InvalidArgumentError(
    `Cannot use the option from for ${quote(header)}: ${quote(spelling)} is doubtful. Write ${alternatives(units)}`,
  );
}

/** The unit that the user wants a column in. */
export function wantedUnit(spelling: string, header: string, source: UnitRecord): UnitRecord {
  const known = labelsLike(source).read(spelling);
  if (!known.reason) return known.unit as UnitRecord;
  throw new InvalidArgumentError(`Cannot convert the column ${quote(header)} to ${quote(spelling)}: ${known.message}`);
}
