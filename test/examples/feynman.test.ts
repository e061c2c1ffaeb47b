import { Ampere, type AnyQuantity, Kelvin, Kilogram, Meter, One, Radian, Second, type Unit } from "measurand";
import { describe, expect, test, vi } from "vitest";
import { cases } from "../../examples/feynman/cases/index.js";
import { hasShared, readShared } from "../support/shared.js";

type Reading = [value: number, unit: string];

interface Row {
  id: string;
  inputs: Record<string, Reading>;
  result: Reading;
}

const BASE_UNITS: Record<string, Unit> = { kg: Kilogram, m: Meter, s: Second, A: Ampere, K: Kelvin, 1: One };

/** The unit that the reference spells as "kg*m^2*s^-2". It leaves out radians, so those come from `like`. */
function referenceUnit(text: string, like: AnyQuantity | undefined): Unit {
  const radians: Unit = Radian.pow(like?.unit.dimension.exponents.angle ?? 0);
  return text.split("*").reduce((unit, term) => {
    const [symbol = "", exponent = 1] = term.split("^");
    const base = BASE_UNITS[symbol];
    if (!base) throw new Error(`Unknown base unit in ${text}`);
    return unit.mul(base.pow(Number(exponent)));
  }, radians);
}

describe.skipIf(!hasShared)("against the reference results", () => {
  const rows: Row[] = hasShared ? readShared("feynman.json") : [];

  test("the example has every equation, in order", () => {
    expect(cases.map(({ id }) => id)).toEqual(rows.map(({ id }) => id));
  });

  test.each(cases)("$id $name", ({ id, law, inputs, result }) => {
    const row = rows.find((candidate) => candidate.id === id);
    if (!row) throw new Error(`No reference for ${id}`);
    const given = Object.values(row.inputs).map(([value, unit], index) => referenceUnit(unit, inputs[index])(value));
    expect(given.map((q) => q.unit.dimension.signature)).toEqual(inputs.map((q) => q.unit.dimension.signature));

    const [expected, unit] = row.result;
    const actual: AnyQuantity = Reflect.apply(law, undefined, given);
    expect(Math.abs(actual.in(referenceUnit(unit, result)) / expected - 1)).toBeLessThan(1e-12);
  });
});

test("every sample has a finite result that is not zero", () => {
  expect(cases.filter(({ result }) => !Number.isFinite(1 / result.mag + result.mag)).map(({ id }) => id)).toEqual([]);
});

test("the program prints 100 results with their units", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await import("../../examples/feynman/index.js");
  const rows = log.mock.calls.map(([line]) => String(line).split(/ {2,}/));
  log.mockRestore();

  expect(rows).toHaveLength(100);
  // A 3-4-5 triangle, and three values from CODATA 2022.
  expect(rows).toContainEqual(["I.8.14", "Distance in a plane", "5000 m"]);
  expect(rows).toContainEqual(["I.38.12", "Bohr radius", "5.29177e-11 m"]);
  expect(rows).toContainEqual(["II.34.29a", "Bohr magneton", "9.27401e-24 A·m²"]);
  expect(rows).toContainEqual(["III.19.51", "Energy levels of hydrogen", "-2.17987e-18 J"]);
});
