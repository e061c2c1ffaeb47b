/** Puts values in the place of missing ones. */
import { quantityOf } from "../../core/index.js";
import { mean, median } from "../../math/index.js";
import { type Account, textOf } from "../cells/account.js";
import { isMissing, type Values } from "../draft.js";
import type { FieldRecord } from "../field-record.js";
import { finiteOf } from "./limits.js";

/** Of values that are as common, the least. */
function mode(values: Float64Array): number {
  const sorted = values.slice().sort();
  let [best, most, start] = [Number.NaN, 0, 0];
  for (const [index, value] of sorted.entries()) {
    if (value !== sorted[start]) start = index;
    if (index - start + 1 > most) [best, most] = [value, index - start + 1];
  }
  return best;
}

function summary(values: Float64Array, method: "mean" | "median" | "mode"): number {
  const finite = finiteOf(values);
  if (!finite.mag.length) return Number.NaN;
  return method === "mode" ? mode(finite.mag) : (method === "mean" ? mean(finite) : median(finite)).mag;
}

/** A gap with a value on both sides is bridged by a straight line. A row outside the stretch between them is not. */
function interpolate(values: Float64Array, at: (row: number) => number, fill: (row: number, value: number) => void) {
  let before = -1;
  for (let after = 0; after < values.length; after++) {
    const end = values[after] as number;
    if (Number.isNaN(end) || Number.isNaN(at(after))) continue;
    const start = values[before];
    for (let row = before + 1; start !== undefined && row < after; row++) {
      const share = (at(row) - at(before)) / (at(after) - at(before));
      if (share >= 0 && share <= 1) fill(row, start + share * (end - start));
    }
    before = after;
  }
}

export class Filler {
  /** The last value of the rows that came before these. */
  #last: unknown = null;

  constructor(
    private readonly field: FieldRecord,
    private readonly account: Account,
  ) {}

  /** `along` has the position of each row, if they are not evenly spaced. */
  fill(values: Values, along: Values | undefined): void {
    const { field, account } = this;
    const { missing } = field;
    const cells: Record<number, unknown> = values;
    const put = (row: number, value: unknown) => {
      if (!isMissing(cells[row]) || isMissing(value)) return;
      cells[row] = value;
      const shown = () => textOf("unit" in field ? quantityOf(value as number, field.unit) : value);
      account.note(
        row,
        "filled",
        () => `it is filled with ${shown()} (${typeof missing === "number" ? "constant" : missing})`,
      );
    };
    if (missing === "keep" || missing === "drop") return;
    if (missing === "raise") {
      const row = values.findIndex(isMissing);
      if (row >= 0) account.refuse(row, "its value is missing");
    } else if (missing === "forward") {
      for (let row = 0; row < values.length; row++) {
        put(row, this.#last);
        this.#last = cells[row];
      }
    } else if (missing === "backward") {
      for (let row = values.length - 2; row >= 0; row--) put(row, cells[row + 1]);
    } else if (missing === "interpolate") {
      interpolate(values as Float64Array, (row) => (along ? Number(along[row] ?? Number.NaN) : row), put);
    } else {
      const value = typeof missing === "number" ? missing : summary(values as Float64Array, missing);
      for (let row = 0; row < values.length; row++) put(row, value);
    }
  }
}
