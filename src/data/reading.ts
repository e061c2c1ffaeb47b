/** One read of one source through a schema. */
import type { ReadResult } from "../../types/data/schema.js";
import type { Batch } from "./batch.js";
import { Account } from "./cells/account.js";
import { PlainCells } from "./cells/plain.js";
import { type CellOptions, QuantityCells } from "./cells/quantities.js";
import { type Draft, joinDrafts, joinFloats, type Rows } from "./draft.js";
import { findColumn } from "./header.js";
import { type Fields, inputsOf, Refiner, wholeColumnOption } from "./refine/index.js";
import { present } from "./refine/linked.js";
import type { Reporter } from "./report.js";

type Drafts = ReadonlyMap<string, Draft>;

/** The fields in the order in which they were declared, and in one in which each follows those that it reads. */
export interface Plan {
  readonly names: readonly string[];
  readonly fields: Fields;
}

function join(parts: readonly Drafts[]): Drafts {
  const names = [...(parts[0]?.keys() ?? [])];
  return new Map(names.map((name) => [name, joinDrafts(parts.map((part) => part.get(name) as Draft))]));
}

export class Reading {
  readonly #readers = new Map<string, { read(batch: Batch): Draft }>();
  readonly #accounts = new Map<string, Account>();
  readonly #needsWhole: boolean;
  #refiner: Refiner | undefined;
  #parts: Drafts[] = [];
  #lines: Float64Array[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly options: CellOptions,
    private readonly reporter: Reporter,
  ) {
    this.#needsWhole = [...plan.fields.values()].some(wholeColumnOption);
  }

  add(batch: Batch): void {
    this.#refiner ??= this.#bind(batch);
    const drafts = new Map(Array.from(this.#readers, ([name, reader]) => [name, reader.read(batch)]));
    const rows: Rows = { size: batch.size, line: (row) => batch.line(row), drafts };
    // Where it can be, each batch is finished at once, so that its text need not be kept.
    this.#parts.push(this.#needsWhole ? drafts : this.#refiner.refine(rows));
    if (this.#needsWhole) this.#lines.push(new Float64Array(batch.size).map((_, row) => batch.line(row)));
  }

  /** The rows that were added since the last call. */
  take(): ReadResult<object> {
    const { names, fields } = this.plan;
    let drafts = join(this.#parts);
    if (this.#needsWhole && this.#refiner) {
      const lines = joinFloats(this.#lines);
      drafts = this.#refiner.refine({ size: lines.length, line: (row) => lines[row] as number, drafts });
    }
    [this.#parts, this.#lines] = [[], []];
    const columns = names.map((name) => {
      const [field, draft] = [fields.get(name), drafts.get(name) as Draft<Float64Array>];
      const isMeasured = field?.type === "quantity" || field?.type === "derived";
      return [name, isMeasured ? present(draft, field, inputsOf(field, fields, drafts)) : draft.values] as const;
    });
    this.reporter.rowsOut += drafts.get(names[0] as string)?.values.length ?? 0;
    return { table: Object.fromEntries(columns), report: this.reporter.report() };
  }

  /** Finds each field's column, and how it is written, from the first batch. */
  #bind(sample: Batch): Refiner {
    const { headings, headerLine } = sample;
    const used = new Set<number | undefined>();
    for (const [name, field] of this.plan.fields) {
      // An empty list of records cannot say which columns it has.
      const isAbsent = field.type === "derived" || (!sample.size && !headings.length);
      const index = isAbsent ? -1 : findColumn(headings, field.column ?? [name], headerLine);
      const account = new Account(headings[index]?.text ?? name, field.onError, this.reporter);
      this.#accounts.set(name, account);
      used.add(index);
      if (field.type === "derived") continue;
      if (isAbsent) {
        const values = field.type === "quantity" ? new Float64Array(0) : [];
        this.#readers.set(name, { read: () => ({ values, cells: [] }) });
      } else if (field.type === "quantity") {
        const reader = new QuantityCells(field, sample, index, account, this.options, this.reporter);
        this.#readers.set(name, reader);
        used.add(reader.unitIndex);
      } else this.#readers.set(name, new PlainCells(field, sample, index, account));
    }
    this.reporter.unread = headings.filter((_, index) => !used.has(index)).map(({ text }) => text);
    return new Refiner(this.plan.fields, this.#accounts);
  }
}
