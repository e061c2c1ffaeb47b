/** The one form in which every source hands over its rows. */
import type { UnitRecord } from "../core/index.js";

/** Formats are worked out from this many rows. A source's first batch has them all, however its bytes arrive. */
export const SAMPLE_ROWS = 1000;

export interface Heading {
  /** The header as it was written, less the space around it. */
  readonly text: string;
  /** The column's cell in the units row, if it has one. Brackets around it are gone. */
  readonly label?: string | undefined;
  /** The unit of a column that is a quantity already. */
  readonly unit?: UnitRecord | undefined;
}

/** Some rows of a source. Every source gives at least one batch, if only an empty one. */
export interface Batch {
  /** The same list in every batch of a source. */
  readonly headings: readonly Heading[];
  /** What parts the cells of a text file: one character, a space for any run of them, or "" if it has one column. */
  readonly delimiter?: string | undefined;
  /** The line of a text file's header. */
  readonly headerLine?: number | undefined;
  readonly size: number;
  /** Counted from 1: the line on which a file's row starts, or else the number of the row. */
  line(row: number): number;
  /** A file's cells are text, with the space around them. Other sources may hold anything. */
  column(index: number): ArrayLike<unknown>;
}
