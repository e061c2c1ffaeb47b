/** Decides of each row below the header whether it is data, and accounts for those that are not. */
import type { LayoutOptions } from "../../../types/data/table.js";
import { quote } from "../../core/index.js";
import { DataError } from "../errors.js";
import type { Reporter } from "../report.js";
import { isNumeric, isRule, isSummary, isUnitText, reachOf } from "./cell-kinds.js";
import { isData } from "./header.js";
import { columnName, type Layout } from "./layout.js";
import { ALIGNED } from "./syntax.js";

const ASCII = 128;
/** What a row's first character shows: nothing, that the row is data, or that it is if a digit follows. */
const [UNSAFE, SAFE, SIGN] = [0, 1, 2];
/** A rule or a row of totals starts with one of these. */
const UNSAFE_STARTS = "=_~|:AaGgMmSsTt";

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function keyOf(cells: readonly string[]): string {
  return JSON.stringify(cells.slice(0, reachOf(cells)).map((cell) => cell.trim()));
}

export class RowSieve {
  readonly #width: number;
  /** By its first character, whether a row of the right width is sure to be data. Most rows need no other test. */
  readonly #starts = new Uint8Array(ASCII).fill(SAFE, " ".charCodeAt(0) + 1);
  /** The lines at the top of the file, which come again where files were joined. */
  readonly #repeats = new Map<string, "header" | "row of units" | "title">();
  readonly #repeatStarts = new Set<string>();
  /** Where the row of units would be, below a repeated header. */
  #unitsLine = 0;
  #hasKeptSummary = false;

  constructor(
    private readonly layout: Layout,
    private readonly options: LayoutOptions,
    private readonly reporter: Reporter,
  ) {
    const { headings, header, units, titles, syntax } = layout;
    this.#width = headings.length;
    for (const start of UNSAFE_STARTS) this.#starts[start.charCodeAt(0)] = UNSAFE;
    for (const sign of "+-") this.#starts[sign.charCodeAt(0)] = SIGN;
    const top = [
      ...titles.map(({ raw }) => [raw, "title"] as const),
      [units?.raw, "row of units"],
      [header ? !isData(header) && header.raw : headings.map(({ text }) => text), "header"],
    ] as const;
    for (const [cells, kind] of top) {
      if (!cells) continue;
      const first = cells[0]?.trim() ?? "";
      this.#repeats.set(keyOf(cells), kind);
      this.#repeatStarts.add(first);
      if (first) this.#starts[first.charCodeAt(0)] = UNSAFE;
    }
    if (syntax.marker) this.#starts[syntax.marker.charCodeAt(0)] = UNSAFE;
  }

  /** Whether the row is data. If so, it has a cell for every column by the time this returns. */
  keeps(row: string[], line: number): boolean {
    const first = row[0] as string;
    const code = first.length > 0 ? first.charCodeAt(0) : 0;
    const start = code < ASCII ? this.#starts[code] : UNSAFE;
    const isSafe = start === SAFE || (start === SIGN && first.length > 1 && isDigit(first.charCodeAt(1)));
    return (isSafe && row.length === this.#width && line !== this.#unitsLine) || this.#examine(row, line);
  }

  #examine(row: string[], line: number): boolean {
    const first = row[0]?.trim() ?? "";
    const reach = reachOf(row);
    if (reach === 0 || (reach === 1 && first === "\x1a")) return this.#skip(row, line, "An empty line");
    if (isRule(row) || this.#underlinesHeader(row, line)) {
      if (line === this.#unitsLine) this.#unitsLine++;
      return this.#skip(row, line, "A line of dashes");
    }
    const repeat = this.#repeatStarts.has(first) && this.#repeats.get(keyOf(row));
    if (repeat === "header" && this.layout.units) this.#unitsLine = line + 1;
    if (repeat && (repeat !== "row of units" || line === this.#unitsLine)) {
      return this.#skip(row, line, `A repeat of the ${repeat}`);
    }
    if (line === this.#unitsLine) this.#refuseOtherUnits(row, line);
    const fits = row.length >= this.#width && reach <= this.#width;
    const { syntax, startsWithValues } = this.layout;
    if (syntax.isMarked(first)) {
      const isAlone = row.length === 1 ? syntax.isComment(first) : reach === 1;
      if (isAlone || startsWithValues || (!fits && !/^#\d/.test(first))) return this.#skip(row, line, "A comment");
    }
    const label = first || (row.find((cell) => cell.trim())?.trim() ?? "");
    if (isSummary(label)) {
      const isNoData = !fits || (first !== "" && startsWithValues) || syntax.isMarked(label);
      if (isNoData) return this.#skip(row, line, "A row of totals");
      this.#warnOfSummary(label, line);
    }
    return fits || this.#mend(row, line);
  }

  /** Short dashes right below the header are a rule, or a row of units that has none. Further down they are data. */
  #underlinesHeader(row: readonly string[], line: number): boolean {
    const { header, dataLine } = this.layout;
    const isPlaced = header !== undefined && line === dataLine && this.#width > 1 && this.options.unitsRow !== false;
    return isPlaced && row.every((cell) => /^[-–—\s]*$/.test(cell));
  }

  /** In a column of names, "Total" may be one of them. */
  #warnOfSummary(label: string, line: number): void {
    if (this.#hasKeptSummary) return;
    this.#hasKeptSummary = true;
    this.reporter.warn(
      `Line ${line} may sum up other rows, but was read as data. To skip such lines, give ${quote(label)} as the option comment`,
    );
  }

  /** A joined file whose units differ would otherwise be read in those of the first. */
  #refuseOtherUnits(row: readonly string[], line: number): void {
    const words = row.join(" ").split(/[\s,;|#()[\]]+/);
    if (words.some(isNumeric) || !words.slice(0, 40).some((word) => word && isUnitText(word))) return;
    const problem = `the header comes again, with other units than on line ${this.layout.units?.line}. Read the parts of the file one by one`;
    throw new DataError(problem, { line });
  }

  #skip(row: readonly string[], line: number, kind: string): false {
    this.reporter.note("skipped", line, undefined, () => [this.#spell(row), `${kind} was skipped`]);
    return false;
  }

  #spell(row: readonly string[]): string {
    return row.join(this.layout.syntax.delimiter);
  }

  #mend(row: string[], line: number): boolean {
    const { headings, syntax } = this.layout;
    const width = this.#width;
    const isShort = row.length < width;
    const problem = `row has ${row.length} ${row.length === 1 ? "cell" : "cells"}, but the header has ${width}`;
    const isPadded = isShort && this.options.onRagged === "pad";
    if (!isPadded && this.options.onRagged !== "drop") {
      const extra = row.slice(width).find((cell) => cell.trim()) ?? "";
      const advice = isShort
        ? 'Set the option onRagged to "pad" or "drop" to read on'
        : `${quote(extra)} is past the last column. Put quotes around a cell that holds ${syntax.delimiter === ALIGNED ? "a space" : quote(syntax.delimiter)}, or set the option onRagged to "drop"`;
      const doubt =
        line === this.layout.dataLine
          ? ". If the file is laid out otherwise, use the option header or the option delimiter"
          : "";
      const column = columnName(headings, Math.min(row.length, width - 1));
      throw new DataError(`the ${problem}. ${advice}${doubt}`, { line, column });
    }
    const outcome = isPadded ? "filled out with empty cells" : "dropped";
    this.reporter.note("ragged", line, undefined, () => [this.#spell(row), `The ${problem}, so it was ${outcome}`]);
    if (!isPadded) this.reporter.rowsIn++;
    else while (row.length < width) row.push("");
    return isPadded;
  }
}
