/** Whole tables, to and from Arrow and Parquet. */
import type { FloatArray } from "../../../types/array.js";
import type { Column, Table } from "../../../types/data/table.js";
import { type Check, checkOptions, quantityOf, reject, typedQuantity, ValueArray } from "../../core/index.js";
import type { Registry } from "../../index.js";
import { columnsOf, type TableLike } from "../columns.js";
import { Allowance } from "./allowance.js";
import { batchGroups, type RecordBatches } from "./arrow-reader.js";
import { concatenated, rangesOf } from "./bytes.js";
import { type ColumnarFormat, FORMAT_NAMES } from "./format.js";
import { type Group, joined, type ReadContext } from "./group.js";
import { groupsInRanges } from "./reader.js";
import { columnarWriter } from "./writer.js";

/** The options of `fromArrow` and `fromParquet`. */
export interface StorageOptions {
  /** Knows the units of your own that the data holds. */
  readonly registry?: Pick<Registry, "fromJSON"> | undefined;
}

/** A `Table` of apache-arrow, by its structure, so that these types compile without that package. */
export interface ArrowTable {
  readonly schema: { readonly fields: readonly unknown[] };
  readonly batches: readonly unknown[];
}

const isRegistry: Check = (value) =>
  typeof (value as Partial<Registry> | null)?.fromJSON === "function" ? undefined : "a registry";

function contextOf(options: unknown): ReadContext {
  const { registry } = checkOptions<StorageOptions>(options, { registry: isRegistry });
  return { registry, allowance: new Allowance("file"), warn() {} };
}

function bytesOf(source: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return source instanceof ArrayBuffer ? new Uint8Array(source) : undefined;
}

function isArrowTable(source: unknown): source is RecordBatches {
  const { schema, batches } = (source ?? {}) as Partial<ArrowTable>;
  return Array.isArray(schema?.fields) && Array.isArray(batches);
}

async function tableOf(source: AsyncIterable<Group>): Promise<Table> {
  const groups: Group[] = [];
  for await (const group of source) groups.push(group);
  const { fields, size, columns } = joined(groups[0]?.fields ?? [], groups);
  return Object.fromEntries(
    fields.map(({ name, unit }, index) => {
      const cells = columns[index];
      const column = unit && typedQuantity<Column>(quantityOf(new ValueArray(cells as FloatArray, [size]), unit));
      return [name, column ?? (cells as Column)];
    }),
  );
}

async function written(format: ColumnarFormat, table: unknown): Promise<Uint8Array> {
  const columns = columnsOf(table, `write ${FORMAT_NAMES[format]}`);
  const parts: Uint8Array[] = [];
  const writer = await columnarWriter(format, async (bytes) => void parts.push(bytes));
  await writer.add(columns);
  await writer.finish();
  return concatenated(parts);
}

/**
 * A table as the bytes of an Arrow IPC file, with its units in the fields' metadata. Needs apache-arrow.
 *
 * @example
 * const bytes = await toArrow({ depth: Meter([1.5, 3]), site: ["north", "south"] });
 */
export function toArrow<T extends TableLike<T>>(table: T): Promise<Uint8Array> {
  return written("arrow", table);
}

/**
 * A table as the bytes of a Parquet file, with its units in the file's metadata. Needs hyparquet-writer.
 *
 * @example
 * const bytes = await toParquet({ depth: Meter([1.5, 3]), site: ["north", "south"] });
 */
export function toParquet<T extends TableLike<T>>(table: T): Promise<Uint8Array> {
  return written("parquet", table);
}

/**
 * The table in an Arrow IPC file or stream, or in a `Table` of apache-arrow, with its units. Bytes need apache-arrow.
 *
 * @example
 * const { depth } = await fromArrow(await toArrow({ depth: Meter([1.5, 3]) }));
 */
export async function fromArrow(
  source: Uint8Array | ArrayBuffer | ArrowTable,
  options?: StorageOptions,
): Promise<Table> {
  const context = contextOf(options);
  if (isArrowTable(source)) return tableOf(batchGroups(source, context));
  const bytes = bytesOf(source) ?? reject("read Arrow", "bytes or a Table of apache-arrow", source);
  return tableOf(groupsInRanges("arrow", rangesOf(bytes), context));
}

/**
 * The table in a Parquet file, with its units. Needs hyparquet, and hyparquet-compressors for any codec but Snappy.
 *
 * @example
 * const { depth } = await fromParquet(await toParquet({ depth: Meter([1.5, 3]) }));
 */
export async function fromParquet(bytes: Uint8Array | ArrayBuffer, options?: StorageOptions): Promise<Table> {
  const file = rangesOf(bytesOf(bytes) ?? reject("read Parquet", "bytes", bytes));
  return tableOf(groupsInRanges("parquet", file, contextOf(options)));
}
