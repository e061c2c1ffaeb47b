/** The types of `schema`, and of what it reads. */
import type { PureNumber, QuantityLike } from "../quantity.js";
import type { Fine, Refused } from "../refusal.js";
import type { ConvertProblem } from "../sum-rules.js";
import type { Field } from "./field.js";
import type { SQLOptions } from "./sql.js";
import type { FileSource, LayoutOptions, Report } from "./table.js";

/** What reading needs of a registry. Any `Registry` has it. */
export interface UnitLookup {
  readonly unit: (text: never) => unknown;
  readonly parse: (text: string) => unknown;
  readonly fromJSON: (json: unknown) => unknown;
}

/**
 * How to read a source.
 *
 * @example
 * const german: ReadOptions = { delimiter: ";", decimal: "," };
 */
export interface ReadOptions extends LayoutOptions {
  /** The decimal mark of every field that states none. */
  readonly decimal?: "." | "," | undefined;
  /** The grouping mark of every field that states none. */
  readonly grouping?: string | undefined;
  /** Markers of a missing value in every field of quantities. */
  readonly nulls?: readonly (string | number)[] | undefined;
  /** How many details the report keeps of each reason in each column: 100 by default. */
  readonly maxDetails?: number | undefined;
  /** The registry that knows your own units, if it is not the shared one. */
  readonly registry?: UnitLookup | undefined;
}

/**
 * Typed columns, and the account of how they came from the source.
 *
 * @example
 * const { table, report }: ReadResult<{ depth: Meter<Float64Array> }> = Dive.read("depth (ft)\n30");
 */
export interface ReadResult<T> {
  readonly table: T;
  readonly report: Report;
}

/**
 * Reads sources into the table `T`.
 *
 * @example
 * const Dive: Schema<{ depth: Meter<Float64Array> }> = schema({ depth: field(Meter) });
 */
export interface Schema<T> {
  /** Reads what is in memory: a file's text or bytes, a list of records, or an object of columns. */
  read(source: string | object, options?: ReadOptions): ReadResult<T>;

  /** Reads a file or a stream whole. It may be text, Arrow or Parquet. */
  load(source: FileSource, options?: ReadOptions): Promise<ReadResult<T>>;

  /** Reads a file or a stream some rows at a time, in bounded memory. Each report covers all that has been read so far. */
  stream(source: FileSource, options?: ReadOptions): AsyncIterable<ReadResult<T>>;

  /** A query that makes the same conversions and checks inside a database. */
  toSQL(options: SQLOptions<keyof T & string>): string;
}

/**
 * The table that a schema gives.
 *
 * @example
 * const deepest = ({ depth }: TableOf<typeof Dive>) => max(depth);
 */
export type TableOf<S> = S extends Schema<infer T> ? T : never;

type Fields = Record<string, Field>;

type LinkProblem<F extends Fields, Name, Expected> = Name extends keyof F
  ? F[Name]["~column"] extends infer C extends QuantityLike
    ? ConvertProblem<
        C["~nature"],
        Expected extends QuantityLike ? Expected["~nature"] : PureNumber
      > extends infer Problem
      ? Problem extends Fine
        ? never
        : `Cannot use the field ${Name & string}. ${Problem & string}`
      : never
    : `The field ${Name & string} holds no quantities`
  : string extends Name
    ? never
    : `The schema has no field ${Name & string}`;

type Problems<F extends Fields, Needs> = { [Name in keyof Needs]-?: LinkProblem<F, Name, Needs[Name]> }[keyof Needs];

type Checked<F extends Fields> = {
  [Name in keyof F]: [Problems<F, F[Name]["~needs"]>] extends [never]
    ? F[Name]
    : Refused<Problems<F, F[Name]["~needs"]>>;
};

/** The type of `schema`. */
// The test always passes. Its other branch is where tsc infers `F`.
export type MakeSchema = <F extends Fields>(
  fields: [F] extends [unknown] ? Checked<F> : F,
) => Schema<{ [Name in keyof F]: F[Name]["~column"] }>;
