/** What `measurand normalize` does, apart from its command line. It is built as an entry of its own, and not exported. */
import type { FileSource, LayoutOptions, Report } from "../../../types/data/table.js";
import type { UnitSystem } from "../../index.js";
import type { Batch } from "../batch.js";
import type { MarkOptions } from "../cells/marks.js";
import type { Cells } from "../columns.js";
import { DataError } from "../errors.js";
import { Reporter } from "../report.js";
import { batchesOfFile, checkReadOptions } from "../sources.js";
import type { ColumnChoices } from "./choices.js";
import { Converter, type ConverterOptions, withUnitsOf } from "./converter.js";
import { type Output, openOutput, type Sink } from "./output.js";
import { type ColumnPlan, planColumns } from "./plan.js";

export type { Sink };
export { checkReadOptions };

export interface NormalizeOptions extends ColumnChoices {
  readonly read: LayoutOptions & MarkOptions & { readonly nulls?: readonly string[] | undefined };
  readonly system: UnitSystem;
  readonly onError: "raise" | "coerce";
  /** Called after each batch, with the number of rows so far. */
  onProgress?(rows: number): unknown;
}

export interface ColumnSummary {
  readonly header: string;
  readonly type: ColumnPlan["type"];
  /** The symbols of the units in its first rows, and of the unit that it was written in. */
  readonly from: readonly string[];
  readonly to: string | undefined;
}

export interface Outcome {
  readonly report: Report;
  readonly columns: readonly ColumnSummary[];
  /** False if the output's reader went before the end. */
  readonly isWhole: boolean;
}

const MAX_DETAILS = 5;

function asItIs(batch: Batch, index: number): Cells {
  const cells = batch.column(index);
  // The space around a file's cell is its layout.
  if (batch.delimiter === undefined) return cells as Cells;
  return Array.prototype.map.call(cells, (cell: string) => cell.trim() || null);
}

function readersOf(plans: readonly ColumnPlan[], sample: Batch, options: ConverterOptions, reporter: Reporter) {
  const told = withUnitsOf(plans, sample);
  return plans.map((plan): ((batch: Batch) => Cells) => {
    if (plan.type !== "converted") return (batch) => asItIs(batch, plan.index);
    const converter = new Converter(plan, told, options, reporter);
    return (batch) => converter.convert(batch);
  });
}

function summaryOf(plan: ColumnPlan, { headings }: Batch): ColumnSummary {
  const header = headings[plan.index]?.text ?? "";
  if (plan.type !== "converted") return { header, type: plan.type, from: [], to: undefined };
  return {
    header,
    type: plan.type,
    from: [...new Set(plan.units.map(({ symbol }) => symbol))],
    to: plan.target.symbol,
  };
}

export async function normalize(source: FileSource, sink: Sink, options: NormalizeOptions): Promise<Outcome> {
  const read = checkReadOptions(options.read);
  const reporter = new Reporter(MAX_DETAILS);
  let columns: ColumnSummary[] = [];
  let readers: ((batch: Batch) => Cells)[] = [];
  let output: Output | undefined;
  for await (const batch of batchesOfFile(source, read, reporter)) {
    if (!output) {
      if (!batch.headings.length) throw new DataError("it has no columns");
      const plans = planColumns(batch, { ...options, nulls: read.nulls }, reporter);
      const written = plans.filter(({ type }) => type !== "folded");
      columns = plans.map((plan) => summaryOf(plan, batch));
      readers = readersOf(written, batch, { ...read, onError: options.onError }, reporter);
      output = await openOutput(sink, written, reporter);
    }
    const cells = readers.map((reader) => reader(batch));
    if (!(await output.add(cells, batch))) return { report: reporter.report(), columns, isWhole: false };
    reporter.rowsOut += batch.size;
    await options.onProgress?.(reporter.rowsOut);
  }
  await output?.finish();
  return { report: reporter.report(), columns, isWhole: true };
}
