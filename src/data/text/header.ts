/** Finds the header among a file's first rows. It is the first row, unless a later one shows that to be a title. */
import { isNameWithUnit, isNumeric, isValue, isWord, reachOf } from "./cell-kinds.js";
import { isMostly, isSameWidth, isWordy, type SampleRow } from "./sample.js";
import { ALIGNED, ONE_COLUMN } from "./syntax.js";
import { isUnitsRow } from "./units-row.js";

/** How many rows under a possible header are compared with it. */
const ROWS_BELOW = 20;
/** A line of a preamble such as "Latitude,42.3,deg" has no more cells than this. */
const MAX_SETTING = 3;

const reach = (row: SampleRow) => reachOf(row.cells);
const hasUnits = (row: SampleRow) => row.cells.some(isNameWithUnit);
const isSetting = (row: SampleRow) => row.cells[0]?.endsWith(":") === true && !row.cells[1]?.endsWith(":");
const startsWithValue = (row: SampleRow) => isValue(row.cells[0] ?? "");

/** Whether a row has values and no name, so that it cannot be a header. */
export function isData(row: SampleRow): boolean {
  const isName = (cell: string) => isWord(cell) || (!isNumeric(cell) && isNameWithUnit(cell));
  if (row.cells.some(isName)) return isNumeric(row.cells[0] ?? "") && !hasUnits(row);
  return row.cells.some(isValue);
}

/** Whether a word of `row` has values under it. */
function namesValues(row: SampleRow, below: readonly SampleRow[]): boolean {
  return row.cells.some((cell, index) => isWord(cell) && below.some(({ cells }) => isValue(cells[index] ?? "")));
}

/** Whether `row` is the header and `title` a title, though the two have as many cells. */
function outranks(row: SampleRow, title: SampleRow, below: SampleRow[], hasSettings: boolean, delimiter: string) {
  if (startsWithValue(title) && reach(title) > 1) return false;
  if (hasUnits(row) && !hasUnits(title)) return true;
  if (isSetting(title) || (delimiter === ALIGNED && !isWordy(title) && !hasSettings)) return true;
  // Rows of "name,3" are settings only if the first column holds something else under the header.
  if (hasSettings || !isWordy(title)) return isMostly(below, startsWithValue);
  if (row.followsGap && !below[0]?.followsGap) return true;
  if (hasUnits(title) || !below[0]?.cells.some(isValue)) return false;
  if (delimiter === ONE_COLUMN) return title.text.trim().split(" ").length > 2;
  if (delimiter === ALIGNED) return below[0].cells.every(isValue) && new Set(row.cells).size === row.cells.length;
  return title.text.includes(`${delimiter} `) && !row.text.includes(`${delimiter} `);
}

function displaces(row: SampleRow, title: SampleRow, below: SampleRow[], hasSettings: boolean, delimiter: string) {
  if (reach(title) === 1 && reach(row) > 1) return title.cells.length < reach(row) || !isData(row);
  const isNames = isWordy(row) || (hasUnits(row) && !row.cells.some(isNumeric));
  if (isNames && below.length === 0) return isData(title) && reach(row) > reach(title);
  if (!isNames || !namesValues(row, below) || !isMostly(below, (next) => isSameWidth(row, next))) return false;
  if (reach(row) < reach(title)) {
    if (isWordy(title) && below.some((next) => isSameWidth(title, next) && reach(next) > reach(row))) return false;
    if (reach(row) === 1 && delimiter !== ONE_COLUMN) return false;
  }
  if (reach(row) === reach(title) && !outranks(row, title, below, hasSettings, delimiter)) return false;
  // Names as short as "t" and "h" are units too, but a row of units would not be wider than its header.
  return !isSameWidth(row, title) || isData(title) || isSetting(title) || !isUnitsRow(row, below);
}

function firstAfterTitles(rows: readonly SampleRow[], delimiter: string): SampleRow | undefined {
  let header = rows[0];
  let hasSettings = false;
  for (const [index, row] of rows.entries()) {
    const previous = rows[index - 1];
    if (!header || !previous) continue;
    if (reach(header) > 1 && header.cells[0] && row.cells[0] === header.cells[0]) break;
    if (displaces(row, header, rows.slice(index + 1, index + 1 + ROWS_BELOW), hasSettings, delimiter)) {
      header = row;
      hasSettings = false;
    } else if (reach(row) === 1) {
      if ([row, previous].every(({ cells }) => /^[-+]?[\d.,]+( \S+)?$/.test(cells[0] ?? ""))) break;
    } else if (!isWordy(row)) {
      hasSettings = isWord(row.cells[0] ?? "") && reach(row) <= MAX_SETTING && !hasUnits(header);
      // Nothing below a row of data is the header. A title's words are not columns, so they prove nothing.
      const isProse = delimiter === ALIGNED && !isData(row) && !(isSameWidth(row, header) && isWordy(header));
      const isStation = delimiter === ALIGNED && !isSameWidth(row, header) && !isData(previous);
      if (!hasSettings && !isProse && !isStation) break;
    }
  }
  return header;
}

/** The header that is written as a comment above `first`, perhaps with a row of units between them. */
function markedHeader(sample: readonly SampleRow[], first: SampleRow | undefined): SampleRow | undefined {
  const data = sample.filter((row) => first && !row.isMarked && row.line >= first.line);
  const above = sample.filter((row) => row.isMarked && row.line < (first?.line ?? Number.POSITIVE_INFINITY));
  const fits = (row: SampleRow) =>
    data.length === 0 || data.slice(0, ROWS_BELOW).some((next) => isSameWidth(row, next));
  const last = above.filter((row) => fits(row) && row.cells.some(isWord)).at(-1);
  if (!last) return undefined;
  // Names that are a few too many or too few are an error, and no reason to take the units for the header.
  const names = above.find((row) => row.end === last.line);
  const isAlike = names && (isSameWidth(names, last) || Math.abs(reach(names) - reach(last)) * 4 < reach(last));
  if (isAlike && (!first || !isWordy(first)) && isUnitsRow(last, data)) return names;
  const isJoined = /^\s*\S[^\s#]/.test(last.text);
  if (!first) return isJoined && reach(last) > 1 ? last : undefined;
  if (isData(last) || (reach(last) === 1 && reach(first) > 1)) return undefined;
  if (!isWordy(first)) return isData(first) || (isWordy(last) && !hasUnits(first)) ? last : undefined;
  if (last.end !== first.line) return undefined;
  const isAllText = !data.some(({ cells }) => cells.some(isValue));
  return (isAllText ? isJoined && reach(last) > 1 : isJoined && isUnitsRow(first, data.slice(1))) ? last : undefined;
}

/** The row in the header's place. In a file that has no header, it is a row of data. */
export function findHeader(sample: readonly SampleRow[], delimiter: string): SampleRow | undefined {
  const plain = sample.filter((row) => !row.isMarked);
  const first = firstAfterTitles(plain, delimiter);
  return markedHeader(sample, first) ?? first;
}
