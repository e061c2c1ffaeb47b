/** Works out how a file is laid out, from its first lines and the options. */
import type { LayoutOptions } from "../../../types/data/table.js";
import { quote } from "../../core/index.js";
import type { Heading } from "../batch.js";
import { DataError } from "../errors.js";
import type { Reporter } from "../report.js";
import { bracketed, isMissing, isValue, reachOf } from "./cell-kinds.js";
import { chooseDelimiter, delimiterForWidth, type Reading } from "./delimiter.js";
import { findHeader, isData } from "./header.js";
import { MAX_CELL, MAX_COLUMNS, MAX_PREAMBLE, MAX_ROW, spellCount } from "./limits.js";
import { isMostly, type SampleRow, sampleRows } from "./sample.js";
import { columnOf, spellBadQuote } from "./split.js";
import { ALIGNED, Syntax } from "./syntax.js";
import { isUnitsRow } from "./units-row.js";

export interface Layout {
  readonly syntax: Syntax;
  readonly headings: readonly Heading[];
  readonly header: SampleRow | undefined;
  readonly units: SampleRow | undefined;
  readonly titles: readonly SampleRow[];
  /** The first line below the header and its units. */
  readonly dataLine: number;
  /** Whether the first column holds numbers, so that a "#" there is no part of a cell. */
  readonly startsWithValues: boolean;
}

/** What an error calls a column: its header, or its number if it has none. */
export function columnName(headings: readonly Heading[], index: number): string {
  return headings[index]?.text || `${index + 1}`;
}

function readingOf(lines: readonly string[], options: LayoutOptions): Reading {
  const { header: asked, comment } = options;
  const declared = /^"?sep=([^"])"?[,;\t]*$/i.exec(lines[0] ?? "")?.[1];
  const from = typeof asked === "number" ? asked : declared ? 2 : 1;
  function read(delimiter: string): Reading {
    const sample = sampleRows(lines, from, new Syntax(delimiter, comment));
    const header = asked === undefined ? findHeader(sample, delimiter) : sample.find(({ line }) => line === asked);
    return { delimiter, sample, header, body: sample.filter((row) => !row.isMarked && row.line > (header?.line ?? 0)) };
  }
  const delimiter = options.delimiter ?? declared;
  if (delimiter !== undefined) return read(delimiter);
  return typeof asked === "object" ? delimiterForWidth(asked.length, read) : chooseDelimiter(lines.join("\n"), read);
}

/** Refuses a row of names or units that has a bad quote or is past a limit. */
function requireSound({ line, text, cells, badQuote }: SampleRow, delimiter: string): void {
  if (badQuote) {
    throw new DataError(spellBadQuote(badQuote), {
      line: badQuote.line,
      column: `${columnOf(badQuote, delimiter) + 1}`,
    });
  }
  if (reachOf(cells) > MAX_COLUMNS) {
    const column = `${MAX_COLUMNS + 1}`;
    throw new DataError(`a file may have at most ${spellCount(MAX_COLUMNS)} columns`, { line, column });
  }
  const long = cells.findIndex((cell) => cell.length > MAX_CELL);
  if (long !== -1) {
    throw new DataError(`a cell may have at most ${spellCount(MAX_CELL)} characters`, { line, column: `${long + 1}` });
  }
  if (text.length > MAX_ROW) {
    const column = `${cells.length}`;
    throw new DataError(`a row may have at most ${spellCount(MAX_ROW)} characters`, { line, column });
  }
}

function requireHeader({ header, sample, delimiter }: Reading, asked: number | undefined, lineCount: number): void {
  if (!header && asked !== undefined) {
    const problem = asked > lineCount ? `the file ends at line ${lineCount}` : "it is empty";
    throw new DataError(`the option header names this line, but ${problem}`, { line: asked });
  }
  if ((header?.line ?? lineCount) > MAX_PREAMBLE + 1) {
    throw new DataError(`at most ${spellCount(MAX_PREAMBLE)} lines may come before the header`, {
      line: MAX_PREAMBLE + 1,
    });
  }
  if (!header) {
    const comments = "it has only comments. If one of them is the header, give its line as the option header";
    throw new DataError(sample.length > 0 ? comments : "the file is empty");
  }
  requireSound(header, delimiter);
  if (asked === undefined && isData(header)) {
    throw new DataError(
      `${quote(header.text)} looks like data, so the file seems to have no header. Give the columns' names, or the header's line, as the option header`,
      { line: header.line },
    );
  }
}

function unitsRowOf({ header, sample, body }: Reading, asked: boolean | undefined): SampleRow | undefined {
  if (asked === false || (!header && !asked)) return undefined;
  const next = sample.find((row) => row.line > (header?.line ?? 0));
  const [first, ...rest] = body;
  const isCommented = next?.isMarked && next.cells.length === (header ?? next).cells.length;
  if (isCommented && (asked || isUnitsRow(next, body))) return next;
  if (!first || !header) return first;
  return asked || (reachOf(first.cells) <= header.cells.length && isUnitsRow(first, rest)) ? first : undefined;
}

function headingsOf(names: readonly string[], units: SampleRow | undefined, width: number): Heading[] {
  return names.slice(0, width).map((text, index) => {
    const cell = units?.cells[index] ?? "";
    const label = bracketed(cell) ?? cell;
    return /[^-–—]/.test(label) ? { text, label } : { text };
  });
}

function reportPreamble(lines: readonly string[], layout: Layout, reporter: Reporter): void {
  const { header, units, syntax, dataLine } = layout;
  for (const [index, text] of lines.slice(0, dataLine - 1).entries()) {
    const line = index + 1;
    if ([header, units].some((row) => row && line >= row.line && line < row.end)) continue;
    const kind = !text.trim()
      ? "An empty line"
      : syntax.isMarked(text.trim())
        ? "A comment"
        : "A line above the header";
    reporter.note("skipped", line, undefined, () => [text, `${kind} was skipped`]);
  }
}

/** Titles that are shaped like the table, or like a table of their own, may have been meant as one. */
function isDoubtful({ header, titles, syntax }: Layout): boolean {
  const widths = titles.filter((row) => !row.isMarked).map(({ cells }) => reachOf(cells));
  const isTable =
    syntax.delimiter !== ALIGNED && widths.some((width, index) => width > 1 && width === widths[index + 1]);
  return isTable || widths.includes(reachOf(header?.cells ?? []));
}

/** `lines` are the file's first. Those above the data are reported here. */
export function findLayout(lines: readonly string[], options: LayoutOptions, reporter: Reporter): Layout {
  const asked = options.header;
  const reading = readingOf(lines, options);
  const { delimiter, sample, header, body, warning } = reading;
  if (typeof asked !== "object") requireHeader(reading, asked, lines.length);
  else if (sample.length === 0 && lines.length <= MAX_PREAMBLE) throw new DataError("the file is empty");
  const units = unitsRowOf(reading, options.unitsRow);
  if (units) requireSound(units, delimiter);

  const names = typeof asked === "object" ? asked : (header?.cells ?? []);
  // An empty name at the end is a column only if something stands under it.
  const reaches = body.filter((row) => row.cells.length <= names.length).map(({ cells }) => reachOf(cells));
  const width = header ? Math.max(1, reachOf(names), ...reaches) : names.length;
  if (units && (reachOf(units.cells) > width || (delimiter === ALIGNED && units.cells.length < width))) {
    throw new DataError(
      `the row of units has ${units.cells.length} cells, but there are ${width} columns. If it is not one, set the option unitsRow to false`,
      { line: units.line },
    );
  }
  const starts = body.map(({ cells }) => cells[0] ?? "").filter((cell) => /^[^#]/.test(cell) && !isMissing(cell));
  const layout = {
    syntax: new Syntax(delimiter, options.comment),
    headings: headingsOf(names, units, width),
    header,
    units,
    titles: sample.filter((row) => row.line < (header?.line ?? 0)),
    dataLine: (units ?? header)?.end ?? (/^"?sep=/i.test(lines[0] ?? "") ? 2 : 1),
    startsWithValues: starts.length > 0 && isMostly(starts, isValue),
  };
  reportPreamble(lines, layout, reporter);
  if (warning) reporter.warn(warning);
  if (isDoubtful(layout)) {
    reporter.warn(
      `Line ${header?.line} was taken for the header, and what is above it was skipped. If that is wrong, give the header's line as the option header`,
    );
  }
  return layout;
}
