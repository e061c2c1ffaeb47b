/** Takes the values of some rows through every step after reading, field by field. */
import { quantityOf, quote } from "../../core/index.js";
import { round } from "../../math/index.js";
import type { Account } from "../cells/account.js";
import { type Draft, isMissing, type Rows } from "../draft.js";
import type { DerivedField, FieldRecord, Measured, QuantityField } from "../field-record.js";
import { Filler } from "./filling.js";
import { applyBounds, applyOutliers } from "./limits.js";
import { applyContext, applyTarget, columnIn, derive, type Inputs } from "./linked.js";

export type Fields = ReadonlyMap<string, FieldRecord>;

/** The option of this field that needs its whole column, if one does. */
export function wholeColumnOption(field: FieldRecord): string | undefined {
  if ("outliers" in field && field.outliers !== undefined) return "outliers";
  const { missing } = field;
  const isLocal = typeof missing === "number" || ["keep", "raise", "drop", "forward"].includes(missing);
  return isLocal ? undefined : `missing: "${missing}"`;
}

export function inputsOf({ links }: Measured, fields: Fields, drafts: ReadonlyMap<string, Draft>): Inputs {
  const column = (name: string) =>
    columnIn((fields.get(name) as Measured).unit, drafts.get(name)?.values as Float64Array);
  return Object.fromEntries(Array.from(links, ([key, name]) => [key, column(name)]));
}

function applyRounding(values: Float64Array, field: Measured, account: Account): void {
  if (field.round === undefined) return;
  const rounded: unknown = round(columnIn(field.unit, values) as never, field.round as never).mag;
  for (const [row, value] of (rounded as Float64Array).entries()) {
    if (value === values[row] || Number.isNaN(value)) continue;
    account.note(row, "rounded", () => `it is rounded to ${quantityOf(value, field.unit)}`);
    // Adding zero turns the −0 of a small negative value into 0.
    values[row] = value + 0;
  }
}

export class Refiner {
  readonly #fillers: Map<string, Filler>;

  /** Each field comes after those that it reads. */
  constructor(
    private readonly fields: Fields,
    private readonly accounts: ReadonlyMap<string, Account>,
  ) {
    this.#fillers = new Map(Array.from(fields, ([name, field]) => [name, new Filler(field, this.#account(name))]));
  }

  /** The drafts of the rows that stay, with no cells. */
  refine(rows: Rows): Map<string, Draft> {
    const drafts = new Map(rows.drafts);
    for (const [name, field] of this.fields) {
      const account = this.#account(name);
      account.origin = { line: rows.line, cells: drafts.get(name)?.cells ?? [] };
      if (field.type === "quantity" || field.type === "derived") this.#measure(name, field, drafts, rows.size);
      else this.#fillers.get(name)?.fill((drafts.get(name) as Draft).values, undefined);
    }
    const dropped = this.#dropped(drafts, rows.size);
    const staying = <V extends Draft["values"]>(values: V) =>
      (dropped ? (values as unknown[]).filter((_, row) => !dropped[row]) : values) as V;
    return new Map(
      Array.from(drafts, ([name, { values, readings }]) => [
        name,
        { values: staying(values), readings: readings && staying(readings), cells: [] },
      ]),
    );
  }

  #account(name: string): Account {
    return this.accounts.get(name) as Account;
  }

  #measure(name: string, field: QuantityField | DerivedField, drafts: Map<string, Draft>, size: number): void {
    const account = this.#account(name);
    const inputs = inputsOf(field, this.fields, drafts);
    if (field.type === "derived") drafts.set(name, { values: derive(field, inputs, size, account), cells: [] });
    const draft = drafts.get(name) as Draft<Float64Array>;
    const { values, readings } = draft;
    if (field.type === "quantity") applyContext(draft, field, inputs, account);
    const asRead = readings && values.slice();
    applyBounds(values, field, account);
    applyTarget(values, field, inputs, account);
    applyOutliers(values, field, account);
    this.#fillers.get(name)?.fill(values, field.along === undefined ? undefined : drafts.get(field.along)?.values);
    applyRounding(values, field, account);
    if (readings) for (const [row, value] of values.entries()) if (value !== asRead?.[row]) readings[row] = Number.NaN;
  }

  #dropped(drafts: ReadonlyMap<string, Draft>, size: number): Uint8Array | undefined {
    let dropped: Uint8Array | undefined;
    for (const [name, { missing }] of this.fields) {
      if (missing !== "drop") continue;
      const { values } = drafts.get(name) as Draft;
      for (let row = 0; row < size; row++) {
        if (!isMissing(values[row]) || dropped?.[row]) continue;
        dropped ??= new Uint8Array(size);
        dropped[row] = 1;
        this.#account(name).note(row, "dropped", () => `the row is dropped, as it has no ${quote(name)}`);
      }
    }
    return dropped;
  }
}
