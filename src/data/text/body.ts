/** Reads the text below the header into batches. */
import type { LayoutOptions } from "../../../types/data/table.js";
import { type Batch, SAMPLE_ROWS } from "../batch.js";
import { DataError } from "../errors.js";
import type { Reporter } from "../report.js";
import type { BadQuote } from "./framing.js";
import { columnName, type Layout } from "./layout.js";
import { MAX_CELL, MAX_ROW, spellCount } from "./limits.js";
import { RowSieve } from "./row-sieve.js";
import { columnOf, soundRows, spellBadQuote, split } from "./split.js";

/** Rows that stood one below the other, and the line of the first. A batch is most often one run. */
interface Run {
  readonly row: number;
  readonly line: number;
}

function lineOf(runs: readonly Run[], row: number): number {
  let [low, high] = [0, runs.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((runs[middle] as Run).row <= row) low = middle;
    else high = middle - 1;
  }
  const run = runs[low] as Run;
  return run.line + row - run.row;
}

function cellsAt(rows: readonly string[][], index: number): string[] {
  const cells = new Array<string>(rows.length);
  for (let row = 0; row < rows.length; row++) cells[row] = (rows[row] as string[])[index] as string;
  return cells;
}

function batchOf({ headings, syntax, header }: Layout, rows: readonly string[][], runs: readonly Run[]): Batch {
  return {
    headings,
    delimiter: syntax.delimiter,
    headerLine: header?.line,
    size: rows.length,
    line: (row) => lineOf(runs, row),
    column: (index) => cellsAt(rows, index),
  };
}

export class Body {
  /** The text that has not made a whole row yet. */
  pending = "";
  /** The line on which it starts. */
  line: number;
  /** How long it must be to be split again. This doubles while a row stays open, which keeps the time linear. */
  #wanted = 0;
  #rows: string[][] = [];
  #runs: Run[] = [];
  #isFirst = true;
  readonly #sieve: RowSieve;

  constructor(
    private readonly layout: Layout,
    options: LayoutOptions,
    private readonly reporter: Reporter,
  ) {
    this.line = layout.dataLine;
    this.#sieve = new RowSieve(layout, options, reporter);
  }

  push(text: string, isLast: boolean): Batch | undefined {
    this.pending += text;
    if (isLast || this.pending.length >= this.#wanted) this.#read(isLast);
    const size = this.#rows.length;
    if (this.#isFirst ? size < SAMPLE_ROWS && !isLast : size === 0) return undefined;
    const batch = batchOf(this.layout, this.#rows, this.#runs);
    this.#rows = [];
    this.#runs = [];
    this.#isFirst = false;
    return batch;
  }

  #read(isLast: boolean): void {
    let text = this.pending;
    if (isLast && text !== "" && !text.endsWith("\n")) text += "\n";
    const whole = text.slice(0, text.lastIndexOf("\n") + 1);
    const { rows, lines, used, badQuote } = split(whole, this.layout.syntax);
    const first = this.line;
    const lineCount = lines?.at(-1) ?? rows.length;
    this.#keepData(rows, lines, used > MAX_CELL);
    if (badQuote && (isLast || !badQuote.isOpen)) throw this.#quoteError(spellBadQuote(badQuote), badQuote, first);
    this.line += lineCount;
    this.pending = text.slice(used);
    this.#wanted = Math.min(2 * this.pending.length, MAX_ROW + 1);
    if (this.pending.length > MAX_CELL) this.#checkOpenRow();
  }

  /** Sifts `rows` in place. `lines` are as in a `Split`. */
  #keepData(rows: string[][], lines: readonly number[] | undefined, isLong: boolean): void {
    const [first, before, sieve] = [this.line, this.#rows.length, this.#sieve];
    let kept = 0;
    let next = 0;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index] as string[];
      const line = first + (lines ? (lines[index] as number) : index);
      if (isLong) this.#requireWithinLimits(row, line);
      if (!sieve.keeps(row, line)) continue;
      if (line !== next) this.#runs.push({ row: before + kept, line });
      if (kept < index) rows[kept] = row;
      kept++;
      next = line + 1;
    }
    rows.length = kept;
    this.#rows = before ? this.#rows.concat(rows) : rows;
    this.reporter.rowsIn += kept;
  }

  /** Refuses a row that is past a limit before its end has come. */
  #checkOpenRow(): void {
    const { syntax } = this.layout;
    const { rows, badQuote } = split(`${this.pending}\n`, syntax);
    if (badQuote && !badQuote.isOpen) throw this.#quoteError(spellBadQuote(badQuote), badQuote, this.line);
    // A quote within the cell is written twice, so the text of a cell may be twice its limit.
    if (badQuote && this.pending.length - badQuote.at > 2 * MAX_CELL + 1) {
      const problem = `the quote that opens this cell is not closed within ${spellCount(MAX_CELL)} characters, the most that a cell may have`;
      throw this.#quoteError(problem, badQuote, this.line);
    }
    const row = (badQuote ? soundRows(`${badQuote.before}\n`, syntax.delimiter) : rows)[0] ?? [];
    this.#requireWithinLimits(row, this.line);
    if (this.pending.length > MAX_ROW) throw this.#longRowError(this.line, row.length - 1);
  }

  #requireWithinLimits(row: readonly string[], line: number): void {
    let length = -1;
    for (const [index, cell] of row.entries()) {
      length += cell.length + 1;
      if (cell.length > MAX_CELL) {
        throw this.#error(`a cell may have at most ${spellCount(MAX_CELL)} characters`, line, index);
      }
      if (length > MAX_ROW) throw this.#longRowError(line, index);
    }
  }

  #longRowError(line: number, index: number): DataError {
    return this.#error(`a row may have at most ${spellCount(MAX_ROW)} characters`, line, index);
  }

  #quoteError(problem: string, badQuote: BadQuote, firstLine: number): DataError {
    return this.#error(problem, firstLine + badQuote.line, columnOf(badQuote, this.layout.syntax.delimiter));
  }

  #error(problem: string, line: number, index: number): DataError {
    return new DataError(problem, { line, column: columnName(this.layout.headings, index) });
  }
}
