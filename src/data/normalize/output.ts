/** Writes normalized batches as CSV, Arrow or Parquet. */
import type { Column } from "../../../types/data/table.js";
import { typedUnit } from "../../core/index.js";
import type { Batch } from "../batch.js";
import { type ColumnarFormat, columnarWriter } from "../columnar/index.js";
import type { Cells } from "../columns.js";
import { csvHeader, csvRows, type OnFormula } from "../csv-writer.js";
import type { Reporter } from "../report.js";
import type { ColumnPlan } from "./plan.js";

/** Where the result goes. `write` settles once it can take more, with false if its reader has gone. */
export type Sink =
  | { readonly format: "csv"; write(text: string): Promise<boolean> }
  | { readonly format: ColumnarFormat; write(bytes: Uint8Array): Promise<boolean> };

export interface Output {
  /** `columns` are the batch's, normalized. False if the reader has gone. */
  add(columns: readonly Cells[], batch: Batch): Promise<boolean>;
  finish(): Promise<void>;
}

/** The text of so many cells is written at once. */
const CELLS_AT_ONCE = 16_384;

function csvOutput(
  write: (text: string) => Promise<boolean>,
  plans: readonly ColumnPlan[],
  reporter: Reporter,
): Output {
  const step = Math.ceil(CELLS_AT_ONCE / plans.length);
  let hasHeader = false;
  return {
    async add(columns, batch) {
      const onFormula: OnFormula = (text, column, row) => {
        const line = row === undefined ? (batch.headerLine ?? 1) : batch.line(row);
        const header = batch.headings[plans[column]?.index ?? column]?.text;
        reporter.note("corrected", line, header, () => [text, "a spreadsheet would run it, so it starts with ' now"]);
      };
      const headers = plans.map(({ header }) => header);
      if (!hasHeader && !(await write(csvHeader(headers, onFormula)))) return false;
      hasHeader = true;
      for (let start = 0; start < batch.size; start += step) {
        if (!(await write(csvRows(columns, start, Math.min(start + step, batch.size), onFormula)))) return false;
      }
      return true;
    },
    finish: async () => {},
  };
}

/** Both formats find a column by its name. */
function distinctNames(plans: readonly ColumnPlan[], reporter: Reporter): string[] {
  const wanted = plans.map(({ name }) => name);
  const [reserved, used] = [new Set(wanted), new Set<string>()];
  return wanted.map((name, column) => {
    const position = (plans[column]?.index ?? column) + 1;
    let distinct = name;
    if (!name || used.has(name)) {
      do distinct = `${distinct || "column"}_${position}`;
      while (reserved.has(distinct) || used.has(distinct));
      reporter.warn(`Column ${position} has no name of its own, so it is stored as ${JSON.stringify(distinct)}`);
    }
    used.add(distinct);
    return distinct;
  });
}

export async function openOutput(sink: Sink, plans: readonly ColumnPlan[], reporter: Reporter): Promise<Output> {
  if (sink.format === "csv") return csvOutput(sink.write, plans, reporter);
  const names = distinctNames(plans, reporter);
  const writer = await columnarWriter(sink.format, async (bytes) => void (await sink.write(bytes)));
  return {
    async add(columns, { headings }) {
      const named = plans.map((plan, at) => {
        const unit = plan.type === "converted" ? plan.target : headings[plan.index]?.unit;
        const face = unit && (typedUnit(unit) as unknown as (cells: unknown) => unknown);
        return [names[at] ?? "", (face ? face(columns[at]) : columns[at]) as Column] as const;
      });
      await writer.add(named);
      return true;
    },
    finish: () => writer.finish(),
  };
}
