/** Reads the cases that test/fixtures/arrays.py wrote, and makes their operands as it did. */
import { readFileSync } from "node:fs";
import { fromJSON, Meter, ShapeError } from "measurand";
import { expect } from "vitest";

const cases = readFileSync(new URL("../fixtures/arrays.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

function meters(shape: number[], valueAt: (place: number) => number) {
  const mag = Array.from({ length: shape.reduce((size, length) => size * length, 1) }, (_, place) => valueAt(place));
  return fromJSON({ measurand: 1, mag, shape, unit: "m" });
}

export const left = (shape: number[]) => meters(shape, (place) => ((place * 7) % 101) - 4);
export const right = (shape: number[]) => meters(shape, (place) => (-2) ** (place % 5));
export const flags = (shape: number[]) => meters(shape, (place) => place ** 2 % 7).lt(Meter(2));

/** A quantity, mask, boolean or bare typed array as the fixture spells it. */
function spelled(result, shape) {
  if (typeof result === "boolean") return [[], [+result]];
  return [result.shape ?? shape, Array.from(result.mag ?? result, (x: number) => x + 0)];
}

/** Runs `compute` on each case of this name. Where NumPy refused, it must throw a ShapeError. */
export function expectAsNumPy(name: string, compute): void {
  const own = cases.filter(([each]) => each === name);
  expect(own.length).toBeGreaterThan(20);
  for (const [, given, expected] of own) {
    const label = `${name} ${JSON.stringify(given)}`;
    const run = () => compute(...given.map((argument) => argument ?? undefined));
    if (expected) expect(spelled(run(), expected[0]), label).toEqual(expected);
    else expect(run, label).toThrow(ShapeError);
  }
}
