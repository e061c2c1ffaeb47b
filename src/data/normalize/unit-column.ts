/** Pairs a column of units with the column of numbers that it speaks for. */
import type { Heading } from "../batch.js";
import { bracketsOf } from "../header.js";
import { ColumnName } from "./column-name.js";
import { isNumeric, type Sample } from "./sample.js";

const UNIT = /^(?:(.+) )?(?:units?(?: of measure(?:ment)?)?|uom)$|^units? (?:of |for )?(.+)$/;
const VALUE = /^(?:(?:obs|result|measured) )?(?:value|val|result|reading|measurement|magnitude)$/;

export interface UnitColumn {
  readonly index: number;
  /** Set if it may speak for other columns of numbers as well. */
  readonly isShared: boolean;
}

/** Digits count, so that "unit 2" goes with "value 2". */
function keyOf(header: string): string {
  return header
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim()
    .toLowerCase();
}

/** For each column of numbers that has one, its column of units. */
export function unitColumns(headings: readonly Heading[], samples: readonly Sample[]): Map<number, UnitColumn> {
  const keys = headings.map(({ text }) => keyOf(bracketsOf(text)[0]?.name ?? text));
  const numeric = samples.flatMap((sample, index) => (isNumeric(sample) ? [index] : []));
  const measured = numeric.filter((index) => !new ColumnName(keys[index] ?? "").measuresNothing);
  const pairs = new Map<number, UnitColumn>();
  for (const [index, { text }] of headings.entries()) {
    const match = UNIT.exec(keyOf(text));
    if (!match || numeric.includes(index)) continue;
    const stem = match[1] ?? match[2];
    const named = measured.filter((other) => {
      const key = keys[other] ?? "";
      return stem ? [stem, `${stem} value`, `value ${stem}`].includes(key) : VALUE.test(key);
    });
    const pool = named.length || stem ? named : measured;
    const beside = [index - 1, index + 1].find((other) => pool.includes(other) && !pairs.has(other));
    const partner = beside ?? (named.length === 1 ? named[0] : undefined);
    if (partner !== undefined) pairs.set(partner, { index, isShared: !stem && measured.length > 1 });
  }
  return pairs;
}
