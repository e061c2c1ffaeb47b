/** Reads a column's cells as text, dates or booleans. */
import { quote } from "../../core/index.js";
import type { Batch } from "../batch.js";
import type { Draft } from "../draft.js";
import type { PlainField } from "../field-record.js";
import { type Account, textOf } from "./account.js";
import { type DateOrder, orderOf, readDate } from "./dates.js";
import { Nulls, USUAL_NULLS } from "./nulls.js";

/** In lower case. */
export const TRUE_WORDS: readonly string[] = ["true", "t", "yes", "y", "on", "1"];
export const FALSE_WORDS: readonly string[] = ["false", "f", "no", "n", "off", "0"];

const EXPECTED = {
  text: "text",
  date: "a date such as 2024-03-01 or 2024-03-01 14:30, with four digits of the year",
  boolean: "true or false, yes or no, 1 or 0",
};

export class PlainCells {
  readonly #nulls: Nulls;
  readonly #order: DateOrder | undefined;

  /** `sample` is the source's first batch. */
  constructor(
    private readonly field: PlainField,
    sample: Batch,
    private readonly index: number,
    private readonly account: Account,
  ) {
    // In text, "NA" may be Namibia.
    this.#nulls = new Nulls(field.type === "text" ? field.nulls : [...USUAL_NULLS, ...field.nulls]);
    if (field.type === "date") this.#order = field.order ?? orderOf(account.column, sample.column(index));
  }

  read(batch: Batch): Draft<unknown[]> {
    const { account } = this;
    const cells = batch.column(this.index);
    account.origin = { line: (row) => batch.line(row), cells };
    const values: unknown[] = new Array(batch.size);
    for (let row = 0; row < batch.size; row++) {
      const cell = cells[row];
      const text = Number.isNaN(cell) ? "" : textOf(cell);
      const isMarker = text && this.#nulls.texts.size && this.#nulls.has(text);
      const value = text && !isMarker ? this.#valueOf(cell, text, batch, row) : null;
      if (isMarker) account.marker(row);
      if (value === undefined)
        account.reject(row, "unreadable", () => `expected ${EXPECTED[this.field.type]}, got ${quote(text)}`);
      values[row] = value ?? null;
    }
    return { values, cells };
  }

  #valueOf(cell: unknown, text: string, batch: Batch, row: number): unknown {
    const { type } = this.field;
    if (cell instanceof Date && Number.isNaN(cell.getTime())) return undefined;
    if (type === "date") return cell instanceof Date ? cell : readDate(text, this.#order, this.account, row);
    if (type === "boolean") {
      const word = text.toLowerCase();
      return TRUE_WORDS.includes(word) || (FALSE_WORDS.includes(word) ? false : undefined);
    }
    // The space around a file's cell is its layout. That in a record's is its own.
    if (typeof cell === "string") return batch.delimiter === undefined ? cell : text;
    return typeof cell !== "object" || cell instanceof Date ? text : undefined;
  }
}
