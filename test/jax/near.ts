import { expect } from "vitest";

/** A tensor, array or scalar as plain values, with its unit and shape. */
export async function seen(quantity) {
  const { mag, unit, shape } = await quantity.toQuantity();
  return { values: typeof mag === "number" ? [mag] : [...mag], unit: unit.symbol, shape };
}

export async function expectNear(actual, expected, tolerance = 1e-13) {
  const [got, wanted] = [await seen(actual), await seen(expected)];
  const isNear = (x, y) => Math.abs(x - y) <= tolerance * Math.max(Math.abs(y), 1e-3) && Number.isFinite(y);
  const values = got.values.map((x, i) => (isNear(x, wanted.values[i]) ? wanted.values[i] : x));
  expect({ ...got, values }).toEqual(wanted);
}
