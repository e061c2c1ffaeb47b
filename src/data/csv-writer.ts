/** Writes columns as CSV. */
import { isFloat32, QuantityRecord } from "../core/index.js";
import { type Cells, cellsOf, columnsOf, type TableLike } from "./columns.js";

/** In East Asian locales, the full-width signs start a formula too. */
const FORMULA = /^[\t\r]|^\s*[=+\-@＝＋－＠]/;
/** A signed number, a percentage or a dash, of which a spreadsheet runs nothing. */
const HARMLESS = /^ *(?:[+-](?=[.,]?\d)[\d.,'’\u00a0\u202f ]+(?:[eE][+-]?\d+)?%?|[+-]+) *$/;
/** A semicolon or a tab parts cells in some spreadsheets, and "#" starts a comment for some readers. */
const NEEDS_QUOTES = /[",;\t\r\n]|^[\s#]|\s$/;

/** Told of text that was given an apostrophe. A header has no row. */
export type OnFormula = (text: string, column: number, row: number | undefined) => void;

function textCell(text: string, column: number, row: number | undefined, onFormula: OnFormula | undefined): string {
  const isFormula = FORMULA.test(text) && !HARMLESS.test(text);
  if (isFormula) onFormula?.(text, column, row);
  const safe = isFormula ? `'${text}` : text;
  return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** The fewest digits that give the same 32-bit float. */
function shortFloat32(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

/** Past 2⁵³, a row of digits would be taken for an exact integer, or for text where no integer type holds it. */
function numberCell(value: number): string {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : `${value}`;
}

// An empty line would be no row.
function lineOf(cells: string): string {
  return cells ? `${cells}\n` : '""\n';
}

/** A name with its unit, as in `speed [m/s]`. */
export function headerWith(name: string, symbol: string): string {
  return name ? `${name} [${symbol}]` : `[${symbol}]`;
}

export function csvHeader(headers: readonly string[], onFormula?: OnFormula): string {
  return lineOf(headers.map((header, column) => textCell(header, column, undefined, onFormula)).join(","));
}

/** The rows from `start` up to `end`. What is missing is an empty cell. */
export function csvRows(columns: readonly Cells[], start: number, end: number, onFormula?: OnFormula): string {
  const areSingle = columns.map((cells) => isFloat32(cells));
  const lines: string[] = [];
  for (let row = start; row < end; row++) {
    let line = "";
    for (let column = 0; column < columns.length; column++) {
      const cell = columns[column]?.[row];
      if (column) line += ",";
      if (typeof cell === "string") line += textCell(cell, column, row, onFormula);
      else if (typeof cell === "number")
        line += Number.isNaN(cell) ? "" : numberCell(areSingle[column] ? shortFloat32(cell) : cell);
      else line += cell instanceof Date ? cell.toISOString() : (cell ?? "");
    }
    lines.push(lineOf(line));
  }
  return lines.join("");
}

/**
 * A table as CSV, with each quantity's unit in its header. Text that a spreadsheet would run gets an apostrophe.
 *
 * @example
 * toCSV({ site: ["north", null], depth: Meter([1.5, 3]) }); // "site,depth [m]\nnorth,1.5\n,3\n"
 */
export function toCSV<T extends TableLike<T>>(table: T): string {
  const columns = columnsOf(table, "write CSV");
  if (!columns.length) return "";
  const headers = columns.map(([name, column]) =>
    column instanceof QuantityRecord ? headerWith(name, column.record.symbol) : name,
  );
  const cells = columns.map(([, column]) => cellsOf(column));
  return csvHeader(headers) + csvRows(cells, 0, cells[0]?.length ?? 0);
}
