/** A columnar file as the batches that a schema reads. */
import type { Registry } from "../../index.js";
import { type Batch, type Heading, SAMPLE_ROWS } from "../batch.js";
import type { Cells } from "../columns.js";
import type { Reporter } from "../report.js";
import { Allowance } from "./allowance.js";
import { openRanges } from "./bytes.js";
import type { ColumnarFormat } from "./format.js";
import { type Group, joined } from "./group.js";
import { groupsInRanges, groupsInStream } from "./reader.js";

/** Joins the first groups until they make a sample, and leaves out later ones that are empty. */
async function* withSampleFirst(groups: AsyncIterable<Group>): AsyncGenerator<Group> {
  const early: Group[] = [];
  let size = 0;
  for await (const group of groups) {
    if (size < SAMPLE_ROWS) {
      early.push(group);
      size += group.size;
      if (size >= SAMPLE_ROWS) yield joined(group.fields, early.splice(0));
    } else if (group.size > 0) yield group;
  }
  if (early[0]) yield joined(early[0].fields, early);
}

/** If `path` names the regular file that `chunks` come from, that is read by ranges and `chunks` is closed. */
export async function* columnarBatches(
  format: ColumnarFormat,
  chunks: AsyncIterable<Uint8Array>,
  reporter: Reporter,
  options: { registry?: Pick<Registry, "fromJSON"> | undefined; path?: string | undefined },
): AsyncIterable<Batch> {
  const context = {
    registry: options.registry,
    allowance: new Allowance("group"),
    warn: (warning: string) => reporter.warn(warning),
  };
  const file = options.path === undefined ? undefined : await openRanges(options.path);
  try {
    // A generator that has not started would not run its `finally`.
    if (file) for await (const _ of chunks) break;
    const groups = file ? groupsInRanges(format, file, context) : groupsInStream(format, chunks, context);
    let headings: readonly Heading[] | undefined;
    let rows = 0;
    for await (const { fields, size, columns } of withSampleFirst(groups)) {
      headings ??= fields.map(({ name, unit }) => ({ text: name.trim(), unit }));
      const first = rows + 1;
      rows += size;
      reporter.rowsIn += size;
      yield { headings, size, line: (row) => first + row, column: (index) => columns[index] as Cells };
    }
  } finally {
    await file?.close();
  }
}
