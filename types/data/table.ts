/** What is read, what comes of it, and the report on the way between. */
import type { FloatArray } from "../array.js";
import type { AnyQuantity } from "../quantity.js";

/**
 * One column of a table. What is missing is NaN in a quantity or a float array, and `null` in a list.
 *
 * @example
 * const columns: Column[] = [Meter([1.5, Number.NaN]), ["north", null]];
 */
export type Column =
  | AnyQuantity<FloatArray>
  | FloatArray
  | readonly (string | null)[]
  | readonly (Date | null)[]
  | readonly (boolean | null)[]
  | readonly (bigint | null)[];

/**
 * Columns of one length, by name.
 *
 * @example
 * const table: Table = { depth: Meter([1.5, 3]), site: ["north", "south"] };
 */
export type Table = { readonly [name: string]: Column };

/**
 * A file, or a stream of one: a path, a `file:` URL, a `Blob`, a Node or web stream, or the file's bytes.
 *
 * @example
 * const sources: FileSource[] = ["log.csv", process.stdin, new Blob(["x (m)\n1"])];
 */
export type FileSource =
  | string
  | { readonly href: string; readonly protocol: string }
  | Uint8Array
  | ArrayBuffer
  | AsyncIterable<Uint8Array | string>
  | { getReader(): unknown }
  | { stream(): unknown };

/** How a file is laid out. What is left out is found from its first lines. */
export interface LayoutOptions {
  /** A label that `TextDecoder` knows, such as "utf-16le" or "windows-1250". */
  readonly encoding?: string | undefined;
  /** One character. A space stands for any run of spaces and tabs. */
  readonly delimiter?: string | undefined;
  /** The header's line, counted from 1; or the columns' names, for a file that has no header. */
  readonly header?: number | readonly string[] | undefined;
  /** Whether the line below the header holds units. */
  readonly unitsRow?: boolean | undefined;
  /** What starts a line that is no row, such as "#". */
  readonly comment?: string | undefined;
  /** What to do with a row that has too few or too many cells. "pad" fills out a short one, and refuses a long one. */
  readonly onRagged?: "raise" | "drop" | "pad" | undefined;
}

/**
 * Why a cell or a line is in a report.
 *
 * @example
 * const rejected = (["unreadable", "dimension"] satisfies Reason[]).map((reason) => report.counts[reason]);
 */
export type Reason =
  | "skipped"
  | "ragged"
  | "missing"
  | "unreadable"
  | "dimension"
  | "corrected"
  | "bound"
  | "outlier"
  | "filled"
  | "rounded"
  | "dropped";

/**
 * A cell that was changed or rejected, or a line that gave no row.
 *
 * @example
 * const place = ({ line, column }: Detail) => `${line}:${column}`;
 */
export interface Detail {
  /** Counted from 1: the line on which a file's row starts, or else the number of the row. */
  readonly line: number;
  /** The column's header. A whole line has none. */
  readonly column: string | undefined;
  /** What stood there, cut to 200 characters. */
  readonly text: string;
  readonly reason: Reason;
  /** What was wrong, and what was done. */
  readonly message: string;
}

/**
 * All that a read changed, rejected or left out.
 *
 * @example
 * const isWhole = ({ rowsIn, rowsOut }: Report) => rowsIn === rowsOut;
 */
export interface Report {
  /** Rows of data in the source. Titles, comments and empty lines are not rows; they count as "skipped". */
  readonly rowsIn: number;
  readonly rowsOut: number;
  /** In full, however many details were kept. */
  readonly counts: { readonly [R in Reason]: number };
  /** In the order of their lines. Only the first `maxDetails` of each reason in each column are kept. */
  readonly details: readonly Detail[];
  /** What was assumed of the source as a whole, such as its code page. */
  readonly warnings: readonly string[];
  /** The headers of the columns that no field read. */
  readonly unread: readonly string[];
}
