/** Keeps the account of one read. */
import type { Detail, Reason, Report } from "../../types/data/table.js";

const MAX_TEXT = 200;
const DEFAULT_MAX_DETAILS = 100;

/** A copy, since a slice would keep the whole chunk of the file that it was cut from in memory. */
function detached(text: string): string {
  return [...text.slice(0, MAX_TEXT)].join("");
}

export class Reporter {
  /** A source counts every row here, those that it drops too. */
  rowsIn = 0;
  rowsOut = 0;
  unread: readonly string[] = [];
  readonly #tallies = new Map<string | undefined, Map<Reason, number>>();
  readonly #details: Detail[] = [];
  readonly #warnings = new Set<string>();

  constructor(private readonly maxDetails: number = DEFAULT_MAX_DETAILS) {}

  /** Counts a cell, or with no column a line. `describe` is called only if the detail is kept. */
  note(reason: Reason, line: number, column: string | undefined, describe: () => [text: string, message: string]) {
    let tally = this.#tallies.get(column);
    if (!tally) {
      tally = new Map();
      this.#tallies.set(column, tally);
    }
    const count = tally.get(reason) ?? 0;
    tally.set(reason, count + 1);
    if (count >= this.maxDetails) return;
    const [text, message] = describe();
    this.#details.push({ line, column, text: detached(text), reason, message });
  }

  warn(warning: string): void {
    this.#warnings.add(warning);
  }

  count(reason: Reason, column: string | undefined): number {
    return this.#tallies.get(column)?.get(reason) ?? 0;
  }

  /** The report as it now stands. */
  report(): Report {
    const counts = {
      skipped: 0,
      ragged: 0,
      missing: 0,
      unreadable: 0,
      dimension: 0,
      corrected: 0,
      bound: 0,
      outlier: 0,
      filled: 0,
      rounded: 0,
      dropped: 0,
    };
    for (const tally of this.#tallies.values()) for (const [reason, count] of tally) counts[reason] += count;
    const { rowsIn, rowsOut, unread } = this;
    const details = [...this.#details.sort((a, b) => a.line - b.line)];
    return { rowsIn, rowsOut, counts, details, warnings: [...this.#warnings], unread };
  }
}
