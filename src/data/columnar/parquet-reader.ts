/** Reads Parquet's row groups as groups. */
import type { ColumnChunk, Compressors, FileMetaData, SchemaElement } from "hyparquet";
import { DataError } from "../errors.js";
import type { Allowance } from "./allowance.js";
import type { Ranges } from "./bytes.js";
import { decodeColumn, decodedField, NotTextError, requireDistinct, textOf } from "./decoding.js";
import { damaged } from "./format.js";
import { type Group, joined, type ReadContext } from "./group.js";
import { checkPages } from "./parquet-pages.js";
import { type Form, parquetDecoding } from "./parquet-types.js";
import { readUnits } from "./parquet-units.js";
import { missing } from "./peer.js";
import { zstdDecompressor } from "./zstd.js";

type Decompress = (bytes: Uint8Array, size: number) => Uint8Array;

const PARSERS = { stringFromBytes: textOf, timestampFromNanoseconds: (nanoseconds: bigint) => nanoseconds };

/** The element with the annotation that makes hyparquet give this form. */
function elementFor(element: SchemaElement, form: Form): SchemaElement {
  const { converted_type, logical_type, ...physical } = element;
  if (form === "text") return { ...physical, converted_type: "UTF8" };
  return form === "physical" ? physical : element;
}

async function decompressorOf(codec: keyof Compressors): Promise<Decompress> {
  if (codec === "UNCOMPRESSED") return (bytes) => bytes;
  if (codec === "SNAPPY") {
    const { snappyUncompress } = await import("hyparquet").catch(missing("hyparquet"));
    return (bytes, size) => {
      const page = new Uint8Array(size);
      snappyUncompress(bytes, page);
      return page;
    };
  }
  if (codec === "ZSTD") return zstdDecompressor();
  // The Brotli of hyparquet-compressors takes no limit on its output.
  const zlib = codec === "BROTLI" ? globalThis.process?.getBuiltinModule?.("node:zlib") : undefined;
  if (zlib) return (bytes, size) => new Uint8Array(zlib.brotliDecompressSync(bytes, { maxOutputLength: size || 1 }));
  const { compressors } = await import("hyparquet-compressors").catch(missing("hyparquet-compressors"));
  const decompress = compressors[codec];
  if (!decompress) throw new DataError(`it is compressed with ${codec ?? "an unknown codec"}, which is not supported`);
  return decompress;
}

/** One column of one row group. hyparquet is shown it as a file of its own. */
async function readChunk(
  ranges: Ranges,
  chunk: ColumnChunk | undefined,
  element: SchemaElement,
  rows: bigint,
  allowance: Allowance,
) {
  const { parquetScan } = await import("hyparquet").catch(missing("hyparquet"));
  const thrift = await import("hyparquet/src/thrift.js").catch(missing("hyparquet"));
  const stated = chunk?.meta_data;
  if (chunk?.file_path) throw new DataError("its values are in another file", { column: element.name });
  if (!stated || stated.type !== element.type || stated.num_values !== rows) {
    throw new Error("its footer disagrees with itself");
  }
  const start = Number(stated.dictionary_page_offset || stated.data_page_offset);
  const bytes = await ranges.read(start, start + Number(stated.total_compressed_size));

  // The check and hyparquet both go through the pages, which are decompressed once.
  const codec = await decompressorOf(stated.codec);
  const pages = new Map<number, Uint8Array>();
  const decompress: Decompress = (page, size) => {
    if (size > stated.total_uncompressed_size && size > page.length)
      throw new Error("a page is larger than its column");
    if (stated.codec !== "UNCOMPRESSED" && !pages.has(page.byteOffset)) allowance.decompress(size);
    const plain = pages.get(page.byteOffset) ?? codec(page, size);
    pages.set(page.byteOffset, plain);
    return plain;
  };
  checkPages(bytes, {
    rows: Number(rows),
    isOptional: element.repetition_type !== "REQUIRED",
    isBoolean: element.type === "BOOLEAN",
    readStruct: thrift.deserializeTCompactProtocol,
    decompress,
  });

  const columns = [{ file_offset: 0n, meta_data: { ...stated, data_page_offset: 0n, dictionary_page_offset: 0n } }];
  const metadata: FileMetaData = {
    version: 2,
    schema: [{ name: "root", num_children: 1 }, element],
    num_rows: rows,
    row_groups: [{ columns, num_rows: rows, total_byte_size: stated.total_uncompressed_size }],
    metadata_length: 0,
  };
  const file = { byteLength: bytes.length, slice: (from: number, to?: number) => bytes.buffer.slice(from, to) };
  const compressors = { [stated.codec]: decompress };
  const scan = await parquetScan({ file, metadata, compressors, parsers: PARSERS, utf8: false, useOffsetIndex: false });
  return scan.readColumn({ column: element.name, rowStart: 0, rowEnd: Number(rows) });
}

/** The first group is empty, so that there is always one. */
export async function* parquetGroups(ranges: Ranges, context: ReadContext): AsyncGenerator<Group> {
  const { parquetMetadataAsync, parquetSchema } = await import("hyparquet").catch(missing("hyparquet"));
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
    const plans = parquetSchema(metadata).children.map(({ element }) => {
      const [decoding, form] = parquetDecoding(element);
      return [decoding, elementFor(element, form)] as const;
    });
    requireDistinct(plans.map(([, { name }]) => name));
    if (metadata.row_groups.some(({ columns }) => columns.length !== plans.length)) {
      throw new Error("its row groups do not have its columns");
    }
    const fields = plans.map(([decoding, { name }]) => decodedField(name, decoding, units.get(name), context));
    yield joined(fields, []);
    let before = 0;
    for (const { columns: chunks, num_rows } of metadata.row_groups) {
      const size = Number(num_rows);
      if (size === 0) continue;
      context.allowance.startGroup(size, fields.length);
      const columns = [];
      for (const [index, field] of fields.entries()) {
        column = field.name;
        const stored = await readChunk(
          ranges,
          chunks[index],
          plans[index]?.[1] as SchemaElement,
          num_rows,
          context.allowance,
        );
        columns.push(decodeColumn(field, size, (row) => stored[row], before, context));
      }
      yield { fields, size, columns };
      before += size;
    }
  } catch (error) {
    throw error instanceof NotTextError ? new DataError(error.message, { column }) : damaged("parquet", error, column);
  }
}
