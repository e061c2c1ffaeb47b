import type { Batch } from "../../../src/data/batch.js";
import { DataError } from "../../../src/data/errors.js";
import { Reporter } from "../../../src/data/report.js";
import { streamedTextBatches, textBatches } from "../../../src/data/text/index.js";
import type { LayoutOptions } from "../../../types/data/table.js";

function gather(batches: Batch[], reporter: Reporter) {
  const { headings, delimiter, headerLine } = batches[0];
  const rows: string[][] = [];
  const lines: number[] = [];
  for (const batch of batches) {
    const columns = headings.map((_, index) => batch.column(index));
    for (let row = 0; row < batch.size; row++) {
      rows.push(columns.map((column) => column[row] as string));
      lines.push(batch.line(row));
    }
  }
  const report = reporter.report();
  return {
    names: headings.map(({ text }) => text),
    labels: headings.map(({ label }) => label),
    skipped: report.details.filter(({ reason }) => reason === "skipped").map(({ line }) => line),
    sizes: batches.map(({ size }) => size),
    delimiter,
    headerLine,
    rows,
    lines,
    report,
  };
}

export function read(input: string | Uint8Array, options: LayoutOptions = {}) {
  const reporter = new Reporter();
  return gather([...textBatches(input, options, reporter)], reporter);
}

export async function readChunks(chunks: Iterable<string | Uint8Array>, options: LayoutOptions = {}) {
  const reporter = new Reporter();
  const batches: Batch[] = [];
  async function* stream() {
    yield* chunks;
  }
  for await (const batch of streamedTextBatches(stream(), options, reporter)) batches.push(batch);
  return gather(batches, reporter);
}

export function failure(input: string | Uint8Array, options: LayoutOptions = {}): DataError {
  let names: string[];
  try {
    names = read(input, options).names;
  } catch (error) {
    if (error instanceof DataError) return error;
    throw error;
  }
  throw new Error(`It was read, with the columns ${JSON.stringify(names)}`);
}
