import { expect } from "vitest";

/** `tolerance` is relative. */
export function expectNear(actual: number, expected: number, tolerance = 1e-14, what = ""): void {
  const isNear = actual === expected || Math.abs(actual / expected - 1) <= tolerance;
  expect(isNear, `${what} gave ${actual}, not ${expected}`).toBe(true);
}
