/** Holds values to their bounds, and to a distance from the mean. */
import { ONE, quantityOf, typedQuantity, ValueArray } from "../../core/index.js";
import type { One } from "../../index.js";
import { mean, std } from "../../math/index.js";
import type { Account } from "../cells/account.js";
import type { Measured } from "../field-record.js";

/** The finite values, as pure numbers for measurand/math. */
export function finiteOf(values: Float64Array): One<Float64Array> {
  const finite = values.filter(Number.isFinite);
  return typedQuantity(quantityOf(new ValueArray(finite, [finite.length]), ONE));
}

function confine(
  values: Float64Array,
  [low, high]: readonly [number, number],
  field: Measured,
  account: Account,
  reason: "bound" | "outlier",
  expected: (isLow: boolean) => string,
): void {
  for (let row = 0; row < values.length; row++) {
    const value = values[row] as number;
    if (!(value < low || value > high)) continue;
    const isClipped = field.onError === "clip";
    const problem = () => `expected ${expected(value < low)}, got ${quantityOf(value, field.unit)}`;
    account.reject(row, reason, problem, undefined, isClipped ? "It is clipped" : undefined);
    values[row] = isClipped ? (value < low ? low : high) : Number.NaN;
  }
}

export function applyBounds(values: Float64Array, field: Measured, account: Account): void {
  const { min, max } = field;
  if (!min && !max) return;
  const expected = (isLow: boolean) => (isLow ? `at least ${min?.given}` : `at most ${max?.given}`);
  confine(values, [min?.value ?? -Infinity, max?.value ?? Infinity], field, account, "bound", expected);
}

/** One pass, by the mean and the sample standard deviation of all the values, outliers included. */
export function applyOutliers(values: Float64Array, field: Measured, account: Account): void {
  const { outliers, unit } = field;
  if (outliers === undefined) return;
  const finite = finiteOf(values);
  // Equal values have no spread, though their mean may be a last digit away from them.
  if (finite.mag.every((value) => value === finite.mag[0])) return;
  const centre = mean(finite).mag;
  const reach = outliers * std(finite, { ddof: 1 }).mag;
  const expected = () => `a value within ${outliers} standard deviations of ${quantityOf(centre, unit)}`;
  confine(values, [centre - reach, centre + reach], field, account, "outlier", expected);
}
