/** What `toSQL` takes. */
import type { ReadOptions } from "./schema.js";

/**
 * The table that a query reads, and the engine that runs it.
 *
 * @example
 * const options: SQLOptions = { table: ["lake", "readings"], columns: ["Speed (km/h)"], dialect: "trino" };
 */
export interface SQLOptions<Name extends string = string>
  extends Pick<ReadOptions, "decimal" | "grouping" | "nulls" | "registry"> {
  /** A table's or a view's name, or the parts of a qualified one. A dot in a name is part of that name. */
  readonly table: string | readonly string[];
  /** The table's columns, which fields match as they do a file's headers. Without it, a field names its column exactly. */
  readonly columns?: readonly string[] | undefined;
  /** "duckdb" by default. */
  readonly dialect?: "duckdb" | "spark" | "trino" | undefined;
  /** The fields to select, in this order. The others are not read, so they check nothing and drop no rows. */
  readonly fields?: readonly Name[] | undefined;
  /** The spellings of units that a field's rows may hold, in place of the usual ones. Its aliases always count. */
  readonly spellings?: { readonly [N in Name]?: readonly string[] | undefined } | undefined;
}
