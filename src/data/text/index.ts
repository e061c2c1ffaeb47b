/** Delimited and aligned text as a source of batches. */
import type { LayoutOptions } from "../../../types/data/table.js";
import type { Batch } from "../batch.js";
import type { Reporter } from "../report.js";
import { TextReader } from "./reader.js";

export { LAYOUT_CHECKS } from "./options.js";

/** A string is the file's text. Nothing is parsed before its batch is asked for. */
export function* textBatches(input: string | Uint8Array, options: LayoutOptions, reporter: Reporter): Iterable<Batch> {
  const reader = new TextReader(options, reporter);
  yield* reader.push(input);
  yield* reader.end();
}

export async function* streamedTextBatches(
  chunks: AsyncIterable<Uint8Array | string>,
  options: LayoutOptions,
  reporter: Reporter,
): AsyncIterable<Batch> {
  const reader = new TextReader(options, reporter);
  for await (const chunk of chunks) for (const batch of reader.push(chunk)) yield batch;
  yield* reader.end();
}
