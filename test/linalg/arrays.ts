import { fromJSON } from "measurand";
import { expect } from "vitest";

/** Each value is within `tolerance` of its own expected size, or of `floor` if that is more. */
export function expectClose(actual, expected: number[], tolerance = 1e-13, floor = 0) {
  const values = typeof actual === "number" ? [actual] : [...actual];
  const isClose = (x, k) => Math.abs(x - expected[k]) <= tolerance * Math.max(Math.abs(expected[k]), floor);
  expect(values.map((x, k) => (isClose(x, k) ? expected[k] : x))).toEqual(expected);
}

/** A quantity of any shape, empty or not. */
export const shaped = (unit, shape: number[], values: number[], precision?: "float32") =>
  fromJSON({ measurand: 1, mag: values, shape, unit: unit.symbol, ...(precision && { precision }) });
