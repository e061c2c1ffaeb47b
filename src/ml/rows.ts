/** Turns columns into the rows of bare numbers that an estimator takes, and its answers back into columns. */

import type { Missing } from "../../types/ml/estimator.js";
import {
  allocate,
  InvalidArgumentError,
  indexAt,
  isList,
  reject,
  type Shape,
  ShapeError,
  sizeOf,
  spellPlace,
  ValueArray,
} from "../core/index.js";
import { type Column, valueAt } from "./columns.js";

/** The rows that the estimator is to see. Most estimators would make a plausible number of a NaN or an infinity. */
export function usableRows(columns: readonly Column[], shape: Shape, missing: Missing, action: string): number[] {
  const rows: number[] = [];
  for (let row = 0, count = sizeOf(shape); row < count; row++) {
    let isComplete = true;
    for (const { label, values } of columns) {
      const x = valueAt(values, row);
      if (Number.isFinite(x)) continue;
      isComplete = false;
      if (Number.isNaN(x) && missing !== "raise") continue;
      const place = spellPlace(indexAt(shape, row));
      const problem = Number.isNaN(x) ? `missing${place}. Fill it in, or set missing: "drop"` : `infinite${place}`;
      throw new InvalidArgumentError(`Cannot ${action}: ${label} is ${problem}`);
    }
    if (isComplete || missing === "keep") rows.push(row);
  }
  return rows;
}

export function matrixOf(columns: readonly Column[], rows: readonly number[]): number[][] {
  return rows.map((row) => columns.map(({ values }) => valueAt(values, row)));
}

/** One column for each output, from an answer for each of `rows`. The other rows are missing. */
export function columnsOf(answers: unknown, width: number, rows: readonly number[], shape: Shape): ValueArray[] {
  const action = "read the estimator's predictions";
  if (!isList(answers)) reject(action, "a list", answers);
  if (answers.length !== rows.length) {
    throw new ShapeError(`Cannot ${action}: expected ${rows.length}, one for each row, got ${answers.length}`);
  }
  const columns = Array.from({ length: width }, () => allocate(Float64Array, shape).fill(Number.NaN));
  for (const [i, row] of rows.entries()) {
    const answer = answers[i];
    const values = isList(answer) ? answer : [answer];
    if (values.length !== width) {
      throw new ShapeError(`Cannot ${action}: expected ${width} in a row, one for each output, got ${values.length}`);
    }
    for (const [output, column] of columns.entries()) {
      const x = values[output];
      column[row] = typeof x === "number" ? x : reject(action, "a number", x);
    }
  }
  return columns.map((data) => new ValueArray(data, shape));
}
