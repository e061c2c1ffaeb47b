/** Reads Parquet's row groups as groups. */
import type { Compressors, FileMetaData, RowGroup, SchemaElement, SchemaTree } from "hyparquet";
import { DataError } from "../errors.js";
import type { Ranges } from "./bytes.js";
import {
  DAYS,
  type Decoding,
  decimals,
  decodeColumn,
  decodedField,
  NotTextError,
  requireDistinct,
  textOf,
  timesOfDay,
  timestamps,
  unsupported,
  wholeOf,
} from "./decoding.js";
import { damaged } from "./format.js";
import { type Group, joined, type ReadContext } from "./group.js";
import { readUnits } from "./parquet-units.js";
import { missing } from "./peer.js";

const DIGITS = { MILLIS: 3, MICROS: 6, NANOS: 9 } as const;
const BUILT_IN_CODECS: readonly unknown[] = ["UNCOMPRESSED", "SNAPPY", undefined];
const PARSERS = { stringFromBytes: textOf, timestampFromNanoseconds: (nanoseconds: bigint) => nanoseconds };

/**
 * How a column is read, and the element that hyparquet is shown. That has no annotation where hyparquet's own
 * conversion would round twice, round toward 1970, or parse text.
 */
function planOf({ element, children }: SchemaTree): [Decoding, SchemaElement] {
  const { converted_type: converted, logical_type: logical, ...bare } = element;
  const { name, type } = element;
  const annotation = logical?.type ?? converted;
  if (children.length > 0 || !type || element.repetition_type === "REPEATED") unsupported(name, "a nested one");
  if (annotation === "DECIMAL") {
    const { precision = 0, scale = 0 } = logical?.type === "DECIMAL" ? logical : element;
    const decoding = decimals(precision, scale);
    const cell: Decoding["cell"] = (bytes, warn) => decoding.cell?.(wholeOf(bytes) as never, warn);
    return [type.endsWith("BYTE_ARRAY") ? { ...decoding, cell } : decoding, bare];
  }
  if (logical?.type === "TIMESTAMP") return [timestamps(DIGITS[logical.unit]), bare];
  if (logical?.type === "TIME") return [timesOfDay(DIGITS[logical.unit]), bare];
  switch (annotation ?? type) {
    case "TIMESTAMP_MILLIS":
      return [timestamps(3), bare];
    case "TIMESTAMP_MICROS":
      return [timestamps(6), bare];
    case "INT96":
      return [timestamps(9), bare];
    case "TIME_MILLIS":
      return [timesOfDay(3), bare];
    case "TIME_MICROS":
      return [timesOfDay(6), bare];
    case "DATE":
      return [DAYS, bare];
    case "STRING":
    case "UTF8":
    case "ENUM":
    case "JSON":
    case "BYTE_ARRAY":
      return [{ type: "text" }, { ...bare, converted_type: "UTF8" }];
    case "UUID":
    case "NULL":
      return [{ type: "text" }, element];
    case "BOOLEAN":
      return [{ type: "boolean" }, element];
    case "FLOAT":
    case "FLOAT16":
      return [{ type: "float32" }, element];
    case "DOUBLE":
      return [{ type: "float64" }, element];
    default:
      if (!/^U?INT(EGER|_?\d+)$/.test(annotation ?? type)) unsupported(name, annotation ?? type);
      return [{ type: type === "INT64" ? "bigint" : "float64" }, element];
  }
}

async function compressorsFor({ row_groups }: FileMetaData): Promise<Compressors> {
  const codecs = row_groups.flatMap(({ columns }) => columns.map(({ meta_data }) => meta_data?.codec));
  if (codecs.every((codec) => BUILT_IN_CODECS.includes(codec))) return {};
  const { compressors } = await import("hyparquet-compressors").catch(missing("hyparquet-compressors"));
  return compressors;
}

/** The metadata of a file that had only this column of this group, so that planning a read takes a fixed time. */
function narrowed(metadata: FileMetaData, group: RowGroup, index: number, element: SchemaElement): FileMetaData {
  const chunk = group.columns[index];
  const { type, num_values } = chunk?.meta_data ?? {};
  if (!chunk || type !== element.type || num_values !== group.num_rows)
    throw new Error("its footer disagrees with itself");
  const schema = [{ name: "root", num_children: 1 }, element];
  return { ...metadata, schema, num_rows: group.num_rows, row_groups: [{ ...group, columns: [chunk] }] };
}

/** The first group is empty, so that there is always one. */
export async function* parquetGroups(ranges: Ranges, context: ReadContext): AsyncGenerator<Group> {
  const { parquetMetadataAsync, parquetScan, parquetSchema } = await import("hyparquet").catch(missing("hyparquet"));
  const file = {
    byteLength: ranges.size,
    slice: async (start: number, end = ranges.size) => (await ranges.read(start, end)).buffer,
  };
  let column: string | undefined;
  try {
    const metadata = await parquetMetadataAsync(file, { geoparquet: false });
    if (metadata.row_groups.reduce((rows, { num_rows }) => rows + num_rows, 0n) !== metadata.num_rows) {
      throw new Error("its row groups do not add up to its rows");
    }
    const units = readUnits(metadata.key_value_metadata ?? []);
    const plans = parquetSchema(metadata).children.map(planOf);
    requireDistinct(plans.map(([, { name }]) => name));
    if (metadata.row_groups.some(({ columns }) => columns.length !== plans.length)) {
      throw new Error("its row groups do not have its columns");
    }
    const fields = plans.map(([decoding, { name }]) => decodedField(name, decoding, units.get(name), context));
    const compressors = await compressorsFor(metadata);
    yield joined(fields, []);
    let before = 0;
    for (const group of metadata.row_groups) {
      const size = Number(group.num_rows);
      if (size === 0) continue;
      const columns = [];
      for (const [index, field] of fields.entries()) {
        column = field.name;
        const part = narrowed(metadata, group, index, plans[index]?.[1] as SchemaElement);
        const options = { file, metadata: part, compressors, parsers: PARSERS, utf8: false, useOffsetIndex: false };
        const stored = await (await parquetScan(options)).readColumn({ column, rowStart: 0, rowEnd: size });
        if (stored.length !== size) throw new Error(`a row group has ${stored.length} of its ${size} rows`);
        columns.push(decodeColumn(field, size, (row) => stored[row], before, context));
      }
      yield { fields, size, columns };
      before += size;
    }
  } catch (error) {
    throw error instanceof NotTextError ? new DataError(error.message, { column }) : damaged("parquet", error, column);
  }
}
