/** A file's first lines as one delimiter would split them, for weighing layouts. Nothing here is an error yet. */
import { alignedNames } from "./aligned-names.js";
import { isMissing, isRule, isValue, isWord, reachOf } from "./cell-kinds.js";
import type { BadQuote } from "./framing.js";
import { MAX_COLUMNS } from "./limits.js";
import { split } from "./split.js";
import { ALIGNED, type Syntax } from "./syntax.js";

/** A row that is neither empty nor a rule. */
export interface SampleRow {
  readonly line: number;
  /** The line that follows it. */
  readonly end: number;
  /** Its first line, as written. */
  readonly text: string;
  /** As the rows of the data are split. */
  readonly raw: readonly string[];
  /** Trimmed, and without the mark of a comment. */
  cells: readonly string[];
  readonly isMarked: boolean;
  /** Whether an empty line is above it. */
  readonly followsGap: boolean;
  readonly badQuote: BadQuote | undefined;
}

/** Whether a row may be one of names. A few may look like missing markers, as the month's "MM" does. */
export function isWordy({ cells }: SampleRow): boolean {
  return !cells.some(isValue) && cells.filter(isWord).length > cells.filter(isMissing).length;
}

/** Whether two rows have the same columns, empty ones at the end aside. */
export function isSameWidth(a: SampleRow, b: SampleRow): boolean {
  return reachOf(a.cells) <= b.cells.length && reachOf(b.cells) <= a.cells.length;
}

export function isMostly<T>(items: readonly T[], test: (item: T) => boolean): boolean {
  return items.filter(test).length * 2 >= items.length;
}

function isProse({ cells }: SampleRow): boolean {
  return cells.filter(isWord).length * 2 > cells.length;
}

function commonestWidth(rows: readonly SampleRow[]): number | undefined {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0];
}

function withoutQuotes(text: string, delimiter: string): string[] {
  const bare = text.replaceAll('"', "");
  if (delimiter === ALIGNED) return bare.trim().split(/\s+/);
  return delimiter ? bare.split(delimiter) : [bare];
}

/** The cells of a line that starts as a comment does, in case it is a header. */
function markedCells(text: string, syntax: Syntax): string[] {
  const rest = syntax.unmarked(text);
  const cells = split(`${rest}\n`, syntax).rows[0] ?? withoutQuotes(rest, syntax.delimiter);
  // In "# of items" the mark is a word.
  if (/^\s*# of /.test(text) && syntax.delimiter !== ALIGNED) cells[0] = `#${cells[0]}`;
  return cells;
}

/** `lines` are the file's first, and those before the line `from` are left out. */
export function sampleRows(lines: readonly string[], from: number, syntax: Syntax): SampleRow[] {
  const { delimiter, marker } = syntax;
  const sample: SampleRow[] = [];
  /** The line below the last row, or below the rule that underlines its cells. */
  let next: number | undefined;
  function add(raw: string[], line: number, end: number, badQuote?: BadQuote): void {
    if (!badQuote && (reachOf(raw) === 0 || isRule(raw))) {
      if (line === next && reachOf(raw) > 1) next = end;
      return;
    }
    // One cell past the limit is enough to refuse the row.
    raw.length = Math.min(raw.length, MAX_COLUMNS + 1);
    const text = lines[line - 1] ?? "";
    const isNumberSign = raw.length > 1 && raw[0]?.trim() === marker;
    const isMarked = syntax.isMarked(text.trimStart()) && !isNumberSign;
    const cells = (isMarked ? markedCells(text, syntax) : raw).map((cell) => cell.trim());
    sample.push({ line, end, text, raw, cells, isMarked, followsGap: line > (next ?? line), badQuote });
    next = end;
  }

  let rest = `${lines.slice(from - 1).join("\n")}\n`;
  for (let line = from; rest !== ""; line++) {
    const { rows, lines: offsets, used, badQuote } = split(rest, syntax);
    const lineOf = (index: number) => line + (offsets?.[index] ?? index);
    for (const [index, row] of rows.entries()) add(row, lineOf(index), lineOf(index + 1));
    if (!badQuote) break;
    const quoteLine = line + badQuote.line;
    line = lineOf(rows.length);
    add(withoutQuotes(lines[line - 1] ?? "", delimiter), line, line + 1, { ...badQuote, line: quoteLine });
    rest = rest.slice(rest.indexOf("\n", used) + 1);
  }

  if (delimiter === ALIGNED) {
    const width = commonestWidth(sample.filter((row) => !row.isMarked && row.cells.some(isValue) && !isProse(row)));
    for (const [index, row] of sample.entries()) {
      if (!isProse(row) || row.cells.length > MAX_COLUMNS) continue;
      const above = sample[index - 1];
      const isBelowNames = above !== undefined && above.cells.length === width && !row.followsGap;
      row.cells = alignedNames(row.cells, row.isMarked ? syntax.unmarked(row.text) : row.text, width, isBelowNames);
    }
  }
  return sample;
}
