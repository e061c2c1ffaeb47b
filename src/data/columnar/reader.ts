/** Chooses how a columnar source is read. Each way gives at least one group. */
import { DataError } from "../errors.js";
import { fileMessages, streamMessages } from "./arrow-messages.js";
import { arrowGroups } from "./arrow-reader.js";
import { ByteQueue, type Ranges, rangesOf } from "./bytes.js";
import { type ColumnarFormat, columnarFormat, FORMAT_NAMES, isArrowFile } from "./format.js";
import type { Group, ReadContext } from "./group.js";
import { parquetGroups } from "./parquet-reader.js";

const HEAD_SIZE = 8;
const CHUNK_SIZE = 2 ** 20;

function requireFormat(format: ColumnarFormat, head: Uint8Array): void {
  const found = columnarFormat(head);
  if (found === format) return;
  const name = FORMAT_NAMES[format];
  if (found) throw new DataError(`it is ${FORMAT_NAMES[found]}, not ${name}`);
  throw new DataError(head.length > 0 ? `it does not start as ${name} data does` : "it is empty");
}

async function* chunksOf(file: Ranges): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < file.size; start += CHUNK_SIZE) {
    yield await file.read(start, Math.min(start + CHUNK_SIZE, file.size));
  }
}

export async function* groupsInRanges(
  format: ColumnarFormat,
  file: Ranges,
  context: ReadContext,
): AsyncGenerator<Group> {
  const head = await file.read(0, Math.min(HEAD_SIZE, file.size));
  requireFormat(format, head);
  if (format === "parquet") yield* parquetGroups(file, context);
  else if (isArrowFile(head)) yield* arrowGroups(fileMessages(file, context.allowance), context);
  else yield* arrowGroups(streamMessages(new ByteQueue(chunksOf(file)), context.allowance), context);
}

/** A file has its index at its end, so only an Arrow stream can be read without holding all its bytes. */
export async function* groupsInStream(
  format: ColumnarFormat,
  chunks: AsyncIterable<Uint8Array>,
  context: ReadContext,
): AsyncGenerator<Group> {
  const iterator = chunks[Symbol.asyncIterator]();
  try {
    const queue = new ByteQueue(iterator);
    const head = await queue.peek(HEAD_SIZE);
    requireFormat(format, head);
    if (format === "arrow" && !isArrowFile(head)) yield* arrowGroups(streamMessages(queue, context.allowance), context);
    else yield* groupsInRanges(format, rangesOf(await queue.take(Number.POSITIVE_INFINITY)), context);
  } finally {
    await iterator.return?.();
  }
}
