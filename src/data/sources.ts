/** Tells what kind of source it is given, and turns it into batches. */
import type { ReadOptions } from "../../types/data/schema.js";
import type { FileSource } from "../../types/data/table.js";
import { type Check, checkOptions, InvalidArgumentError, quote, reject } from "../core/index.js";
import type { Registry } from "../index.js";
import type { Batch } from "./batch.js";
import type { CellOptions } from "./cells/quantities.js";
import { columnarBatches, columnarFormat } from "./columnar/index.js";
import { checkMarks, NUMBER_CHECKS } from "./field.js";
import { chunksOf } from "./file-source.js";
import { batchOfColumns, batchOfRecords } from "./memory-source.js";
import type { Reporter } from "./report.js";
import { LAYOUT_CHECKS, streamedTextBatches, textBatches } from "./text/index.js";

export type SourceOptions = Omit<ReadOptions, "registry"> & CellOptions;

const MAGIC_LENGTH = 8;

const isRegistry: Check = (value) =>
  typeof (value as Partial<Registry> | null)?.fromJSON === "function" ? undefined : "what createRegistry gives";

export function checkReadOptions(given: unknown): SourceOptions {
  const options = checkOptions<SourceOptions>(given, {
    ...LAYOUT_CHECKS,
    ...NUMBER_CHECKS,
    maxDetails: (value) => (typeof value === "number" && value >= 0 ? undefined : "a number from 0"),
    registry: isRegistry,
  });
  checkMarks(options);
  return options;
}

function useLoad(what: string): never {
  throw new InvalidArgumentError(`Cannot read ${what} with read(): write await schema.load(…)`);
}

export function batchesInMemory(source: unknown, options: SourceOptions, reporter: Reporter): Iterable<Batch> {
  if (typeof source === "string") {
    if (/^[^\n\r,;]{1,1000}\.(?:[ct]sv|txt|dat|log|arrow|parquet)$/i.test(source)) useLoad(`the path ${quote(source)}`);
    return textBatches(source, options, reporter);
  }
  if (typeof source !== "object" || !source) reject("read", "text, bytes, records or columns", source);
  if (ArrayBuffer.isView(source) || source instanceof ArrayBuffer) {
    const bytes = ArrayBuffer.isView(source)
      ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
      : new Uint8Array(source);
    return columnarFormat(bytes.subarray(0, MAGIC_LENGTH))
      ? useLoad("Arrow or Parquet")
      : textBatches(bytes, options, reporter);
  }
  if (source instanceof Promise) reject("read", "what the promise gives", source);
  if (Symbol.asyncIterator in source || source instanceof URL || source instanceof Blob) useLoad("a file or a stream");
  const isRecords = Symbol.iterator in source && !(source instanceof Map);
  const batch = isRecords ? batchOfRecords([...(source as Iterable<unknown>)]) : batchOfColumns(source);
  reporter.rowsIn += batch.size;
  return [batch];
}

/** Text, Arrow or Parquet, as its first bytes say. */
export async function* batchesOfFile(source: FileSource, options: SourceOptions, reporter: Reporter) {
  const rest = chunksOf(source)[Symbol.asyncIterator]();
  try {
    const first: (Uint8Array | string)[] = [];
    const head: number[] = [];
    while (head.length < MAGIC_LENGTH && typeof first[0] !== "string") {
      const next = await rest.next();
      if (next.done) break;
      // A source may fill the same buffer again.
      first.push(typeof next.value === "string" ? next.value : Uint8Array.prototype.slice.call(next.value));
      if (typeof next.value !== "string") head.push(...next.value.subarray(0, MAGIC_LENGTH));
    }
    const chunks = (async function* () {
      yield* first.splice(0);
      yield* { [Symbol.asyncIterator]: () => rest };
    })();
    const format = columnarFormat(Uint8Array.from(head.slice(0, MAGIC_LENGTH)));
    const path = typeof source === "string" ? source : undefined;
    const registry = options.registry as Registry | undefined;
    yield* format
      ? columnarBatches(format, chunks as AsyncIterable<Uint8Array>, reporter, { registry, path })
      : streamedTextBatches(chunks, options, reporter);
  } finally {
    await rest.return?.();
  }
}
