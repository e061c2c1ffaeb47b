/** Tells a row of units from a first row of data. */
import { bracketed, isNumeric, isUnitText, isValue, isWord } from "./cell-kinds.js";
import type { SampleRow } from "./sample.js";

/** Text that is no unit takes long to refuse, so only this many cells are weighed. */
const MAX_WEIGHED = 40;
const ROWS_BELOW = 200;

const NO_UNIT = /^(|[-–—]+|1|#|units?:?|none|text|string|code|id|count|unitless|dimensionless)$/i;
const DATE_FORMAT = /^(UTC|GMT|[ymdhs]{1,4}([-/.: T]+[ymdhs]{1,4})+)$/i;

/** `below` are the rows under it, less comments. */
export function isUnitsRow(row: SampleRow, below: readonly SampleRow[]): boolean {
  if (row.badQuote || row.cells.some((cell) => cell !== "1" && isNumeric(cell))) return false;
  // Joined logs repeat the row, and the header with it.
  const data = below.slice(0, ROWS_BELOW).filter(({ cells }) => cells.some(isValue) && `${cells}` !== `${row.cells}`);
  const labels = [...row.cells.entries()].filter(([, cell]) => !NO_UNIT.test(cell)).slice(0, MAX_WEIGHED);
  let units = 0;
  let isAboveNumbers = below.length === 0 && (row.isMarked || labels.every(([, cell]) => bracketed(cell)));
  for (const [index, label] of labels) {
    const column = data.map(({ cells }) => cells[index] ?? "");
    const hasValues = column.some(isValue);
    // What comes again below is a marker or a category, as "M" and "T" are in weather records.
    if (column.includes(label)) continue;
    const canHaveUnit = hasValues || !column.some(isWord);
    if (bracketed(label) === undefined && !DATE_FORMAT.test(label)) {
      if (!canHaveUnit || (isValue(label) && !/^1\/|^10\^/.test(label)) || !isUnitText(label)) continue;
    }
    units++;
    isAboveNumbers ||= hasValues;
  }
  return isAboveNumbers && units * 2 > labels.length;
}
