/**
 * Finds the messages of an Arrow file or stream, checks them, and gives them as the bytes of a stream. apache-arrow
 * trusts every length that it reads, and takes a stream that breaks off for one that has ended.
 */
import { DataError } from "../errors.js";
import type { Allowance } from "./allowance.js";
import { decompressBody } from "./arrow-compression.js";
import {
  CONTINUATION,
  FIELD,
  framed,
  HEADER,
  MESSAGE,
  pairsOf,
  SCHEMA,
  schemaMessage,
  unframed,
} from "./arrow-schema.js";
import { type ByteQueue, type Ranges, viewOf } from "./bytes.js";
import { unsupported } from "./decoding.js";
import { FlatTable } from "./flatbuffer.js";
import { damaged, startsWith } from "./format.js";

const FOOTER = { version: 0, schema: 1, dictionaries: 2, recordBatches: 3 } as const;
const BATCH = { length: 0, nodes: 1, buffers: 2, compression: 3, variadicCounts: 4 } as const;
const DICTIONARY_DATA = 1;
const CODEC = 0;
const BLOCK_SIZE = 24;
/** The footer's length, and the magic word. */
const TAIL_SIZE = 10;

function longAt(struct: DataView, offset: number): number {
  return Number(struct.getBigInt64(offset, true));
}

function checkSchema(schema: FlatTable): void {
  if (schema.byte(SCHEMA.endianness)) throw new DataError("it is big-endian Arrow data, which is not supported");
  pairsOf(schema, SCHEMA.metadata);
  for (const field of schema.tables(SCHEMA.fields)) {
    const name = field.text(FIELD.name);
    pairsOf(field, FIELD.metadata);
    if (field.tables(FIELD.children).length > 0) unsupported(name, "a nested one");
  }
}

function checkBatch(batch: FlatTable | undefined, bodyLength: number): FlatTable {
  if (!batch) throw new Error("a batch is missing");
  const size = batch.long(BATCH.length);
  const buffers = batch.structs(BATCH.buffers, 16);
  const isWithin = (value: number, max: number) => value >= 0 && value <= max;
  const fits =
    size >= 0 &&
    batch.structs(BATCH.nodes, 16).every((node) => longAt(node, 0) === size && isWithin(longAt(node, 8), size)) &&
    buffers.every((buffer) => longAt(buffer, 0) >= 0 && isWithin(longAt(buffer, 8), bodyLength - longAt(buffer, 0))) &&
    batch.structs(BATCH.variadicCounts, 8).every((count) => isWithin(longAt(count, 0), buffers.length));
  if (!fits) throw new Error("the lengths in a batch disagree");
  return batch;
}

/** Gives the length of the message's body, and its batch unless it is a schema. */
function checkMessage(metadata: Uint8Array, expected: readonly number[]) {
  try {
    const message = new FlatTable(metadata);
    const [type, header] = [message.byte(MESSAGE.headerType), message.table(MESSAGE.header)];
    const bodyLength = message.long(MESSAGE.bodyLength);
    if (!header || !expected.includes(type) || bodyLength < 0) throw new Error("a message is out of place");
    if (pairsOf(message, MESSAGE.metadata).has("ARROW:experimental_compression")) {
      throw new DataError("it is compressed as Arrow did before version 1.0, which is not supported");
    }
    if (type === HEADER.schema) {
      checkSchema(header);
      return { message, bodyLength };
    }
    const batch = checkBatch(type === HEADER.recordBatch ? header : header.table(DICTIONARY_DATA), bodyLength);
    return { message, bodyLength, batch, codec: batch.table(BATCH.compression)?.byte(CODEC) };
  } catch (error) {
    throw damaged("arrow", error);
  }
}

/** Checks a message, and gives it as part of a stream, with its body decompressed. `metadata` is changed. */
async function* plainMessage(
  metadata: Uint8Array,
  expected: readonly number[],
  readBody: (length: number) => Promise<Uint8Array>,
  allowance: Allowance,
): AsyncGenerator<Uint8Array> {
  const { message, bodyLength, batch, codec } = checkMessage(metadata, expected);
  if (batch) allowance.startGroup(batch.long(BATCH.length), batch.structs(BATCH.nodes, 16).length);
  let body = await readBody(bodyLength);
  if (batch && codec !== undefined) {
    try {
      body = await decompressBody(codec, body, batch.structs(BATCH.buffers, 16), allowance);
      message.setLong(MESSAGE.bodyLength, body.length);
      batch.remove(BATCH.compression);
      // In a corrupt message, what was changed may overlap what was checked.
      if (checkMessage(metadata, expected).bodyLength !== body.length) throw new Error("a message overlaps itself");
    } catch (error) {
      throw damaged("arrow", error);
    }
  }
  yield framed(metadata);
  yield body;
}

export async function* streamMessages(queue: ByteQueue, allowance: Allowance): AsyncGenerator<Uint8Array> {
  const take = async (size: number) => {
    const bytes = await queue.take(size);
    if (bytes.length < size) throw damaged("arrow", "it stops before its end marker");
    return bytes;
  };
  for (let isFirst = true; ; isFirst = false) {
    const prefix = viewOf(await take(8));
    const length = prefix.getInt32(4, true);
    if (prefix.getInt32(0, true) !== CONTINUATION || length < 0) throw damaged("arrow", "a message has no marker");
    if (length === 0 && !isFirst) break;
    const expected = isFirst ? [HEADER.schema] : [HEADER.dictionaryBatch, HEADER.recordBatch];
    yield* plainMessage(await take(length), expected, take, allowance);
  }
  if ((await queue.take(1)).length > 0) throw damaged("arrow", "more follows its end marker");
}

export async function* fileMessages(file: Ranges, allowance: Allowance): AsyncGenerator<Uint8Array> {
  try {
    const end = file.size - TAIL_SIZE;
    const tail = await file.read(Math.max(end, 0), file.size);
    if (!startsWith(tail.subarray(4), "ARROW1")) throw new Error("it has no footer");
    const footer = new FlatTable(await file.read(end - viewOf(tail).getUint32(0, true), end));
    const schema = footer.table(FOOTER.schema);
    if (!schema) throw new Error("it has no schema");
    // The footer's schema, since the files of apache-arrow itself have no other.
    checkSchema(schema);
    yield framed(schemaMessage(schema, footer.byte(FOOTER.version)));
    for (const [slot, type] of [
      [FOOTER.dictionaries, HEADER.dictionaryBatch],
      [FOOTER.recordBatches, HEADER.recordBatch],
    ] as const) {
      for (const block of footer.structs(slot, BLOCK_SIZE)) {
        const start = longAt(block, 0);
        const bodyStart = start + block.getInt32(8, true);
        const metadata = unframed(await file.read(start, bodyStart));
        yield* plainMessage(metadata, [type], (length) => file.read(bodyStart, bodyStart + length), allowance);
      }
    }
  } catch (error) {
    throw damaged("arrow", error);
  }
}
