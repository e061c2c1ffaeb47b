/**
 * Checks the pages of a flat column before hyparquet decodes them. It trusts their lengths and counts, so one wrong
 * byte could make it loop for ever or fill the memory. The numbers of fields are those of parquet.thrift.
 */
import { viewOf } from "./bytes.js";

type Struct = Readonly<Record<string, unknown>>;

export interface Chunk {
  readonly rows: number;
  readonly isOptional: boolean;
  readonly isBoolean: boolean;
  readStruct(reader: { view: DataView; offset: number }): Struct;
  decompress(bytes: Uint8Array, size: number): Uint8Array;
}

const PAGE = { data: 0, dictionary: 2, dataV2: 3 } as const;
/** PLAIN_DICTIONARY, RLE and RLE_DICTIONARY. */
const RUN_ENCODINGS: readonly unknown[] = [2, 3, 8];
const MAX_INT = 2 ** 31 - 1;
/** Some writers round the last run up to a whole block. */
const MAX_PADDING = 2 ** 16;

function count(struct: unknown, field: number, max: number): number {
  const value = (struct as Struct | undefined)?.[`field_${field}`];
  if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= max) return value;
  throw new Error("a page's header is malformed");
}

/** Walks `size` values of the run-length and bit-packed encoding, and counts the ones if each is a bit. */
function walkRuns(bytes: Uint8Array, width: number, size: number): number {
  const view = viewOf(bytes);
  let [offset, ones] = [0, 0];
  for (let seen = 0; seen < size; ) {
    let header = 0;
    for (let scale = 1, byte = 0x80; byte & 0x80; scale *= 128) {
      byte = view.getUint8(offset++);
      header += (byte & 0x7f) * scale;
    }
    const isPacked = header % 2 === 1;
    const length = Math.floor(header / 2) * (isPacked ? 8 : 1);
    if (!(length <= size - seen + MAX_PADDING)) throw new Error("a run is longer than its page");
    const used = Math.min(length, size - seen);
    if (!isPacked) ones += bytes[offset] === 1 ? used : 0;
    else if (width === 1)
      for (let bit = 0; bit < used; bit++) ones += ((bytes[offset + (bit >> 3)] ?? 0) >> (bit & 7)) & 1;
    offset += isPacked ? (length / 8) * width : Math.ceil(width / 8);
    seen += length;
  }
  return ones;
}

function checkValues(values: Uint8Array, encoding: number, size: number, { isBoolean }: Chunk): void {
  if (!RUN_ENCODINGS.includes(encoding) || size === 0) return;
  // Booleans start with their length, and the indices of a dictionary with their width.
  const [start, width = 0] = isBoolean ? [4, 1] : [1, values[0]];
  if (width > 32) throw new Error("a page's indices are too wide");
  if (width > 0 || values.length > start) walkRuns(values.subarray(start), width, size);
}

/** Gives the number of rows. */
function checkDataPage(header: Struct, body: Uint8Array, size: number, chunk: Chunk): number {
  const rows = count(header.field_5, 1, chunk.rows);
  const page = chunk.decompress(body, size);
  const start = chunk.isOptional ? 4 + viewOf(page).getUint32(0, true) : 0;
  const present = chunk.isOptional ? walkRuns(page.subarray(4), 1, rows) : rows;
  checkValues(page.subarray(start), count(header.field_5, 2, MAX_INT), present, chunk);
  return rows;
}

/** Gives the number of rows. Here the levels that mark nulls stand uncompressed before the values. */
function checkDataPageV2(header: Struct, body: Uint8Array, size: number, chunk: Chunk): number {
  const details = header.field_8;
  const rows = count(details, 1, chunk.rows);
  const levels = count(details, 6, body.length);
  const start = chunk.isOptional ? levels + count(details, 5, body.length) : levels;
  const present = chunk.isOptional ? walkRuns(body.subarray(levels), 1, rows) : rows;
  if (present !== rows - count(details, 2, rows)) throw new Error("a page miscounts its nulls");
  const isCompressed = (details as Struct).field_7 !== false && size > start;
  const values = isCompressed ? chunk.decompress(body.subarray(start), size - start) : body.subarray(start);
  checkValues(values, count(details, 4, MAX_INT), present, chunk);
  return rows;
}

export function checkPages(bytes: Uint8Array, chunk: Chunk): void {
  const reader = { view: viewOf(bytes), offset: 0 };
  for (let rows = 0; rows < chunk.rows; ) {
    const header = chunk.readStruct(reader);
    const [type, size] = [count(header, 1, MAX_INT), count(header, 2, MAX_INT)];
    const body = bytes.subarray(reader.offset, reader.offset + count(header, 3, bytes.length - reader.offset));
    reader.offset += body.length;
    if (type === PAGE.dictionary) count(header.field_7, 1, 8 * size);
    else if (type === PAGE.data) rows += checkDataPage(header, body, size, chunk);
    else if (type === PAGE.dataV2) rows += checkDataPageV2(header, body, size, chunk);
    else throw new Error("a page is of no known type");
  }
}
