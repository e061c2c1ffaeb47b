import { readFileSync } from "node:fs";
import {
  Activity,
  Celsius,
  DeltaCelsius,
  DimensionMismatchError,
  fromJSON,
  Hertz,
  InvalidArgumentError,
  Joule,
  KindMismatchError,
  Length,
  Mass,
  Meter,
  Newton,
  NewtonMeter,
  Temperature,
  TemperatureDifference,
  TemperaturePoint,
  UnknownUnitError,
  unit,
} from "measurand";
import { describe, expect, test } from "vitest";
import { UNITS } from "./catalogue-units.js";
import { expectNear } from "./expect-near.js";

const stored = (quantity) => JSON.parse(JSON.stringify(quantity));

test.each([Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, -0, 5e-324, 0.1 + 0.2])(
  "keeps %d",
  (mag) => {
    expect(fromJSON(stored(Meter(mag))).mag).toBe(mag);
    expect(fromJSON(stored(Meter(Object.is(mag, -0) ? "-0" : `${mag}`))).mag).toBe(mag);
  },
);

test("keeps exact digits, and exactness", () => {
  for (const digits of ["1.000000000000000000000000000000000000001", "1e+400", "1e-400"])
    expect(fromJSON(stored(Meter(digits))).exact.toString()).toBe(digits);
  expect(fromJSON(stored(Meter("0.1")), Length).add(Meter(0.2)).mag).toBe(0.3);
  expect(fromJSON(stored(Meter(0.1)), Length).add(Meter(0.2)).mag).toBe(0.1 + 0.2);
});

test("keeps a kind, and the lack of one", () => {
  expect(() => fromJSON(stored(NewtonMeter(1))).to(Joule)).toThrow(KindMismatchError);
  expect(fromJSON(stored(Newton(2).mul(Meter(1)))).in(Joule)).toBe(2);
  expect(() => fromJSON(stored(Hertz(1)), Activity)).toThrow(KindMismatchError);
});

test("keeps points and differences apart", () => {
  expect(fromJSON(stored(Celsius(20)), TemperaturePoint).unit).toBe(Celsius);
  expect(fromJSON(stored(Celsius(20)), Temperature).mag).toBe(293.15);
  expect(fromJSON(stored(DeltaCelsius(20))).unit).toBe(DeltaCelsius);
  expect(() => fromJSON(stored(Celsius(20)), TemperatureDifference)).toThrow("difference");
});

test("checks the dimension, and takes no doubtful reading", () => {
  expect(() => fromJSON(stored(Meter(1)), Mass)).toThrow(DimensionMismatchError);
  expect(() => fromJSON(stored(Meter(1)), unit("s").dimension)).toThrow(DimensionMismatchError);
  expect(() => fromJSON({ measurand: 1, mag: 1, unit: "smoot" })).toThrow(UnknownUnitError);
});

test.each([
  [null, "an object"],
  ['{"measurand":1}', "an object"],
  [{ mag: 1, unit: "m" }, '"measurand"'],
  [{ measurand: 2, mag: 1, unit: "m" }, "Upgrade"],
  [{ measurand: 1, mag: null, unit: "m" }, '"mag"'],
  [{ measurand: 1, mag: "1", unit: "m" }, '"mag"'],
  [{ measurand: 1, mag: 2, exact: "1", unit: "m" }, '"mag"'],
  [{ measurand: 1, mag: 1, exact: 1, unit: "m" }, '"exact"'],
  [{ measurand: 1, mag: 1 }, '"unit"'],
  [{ measurand: 1, mag: 1, unit: "m", kind: "torque" }, '"kind"'],
])("refuses %j", (json, words) => {
  expect(() => fromJSON(json)).toThrow(InvalidArgumentError);
  expect(() => fromJSON(json)).toThrow(words);
});

/**
 * The fixture records what version 1 wrote, so its rows never change; a new unit adds one. `sizes` gives a stored
 * unit's size in the SI unit that heads its group. `prefixed` gives the symbols that take the prefixes of each list.
 */
describe("what version 1 stored", () => {
  const { sizes, prefixed } = JSON.parse(readFileSync(new URL("version-1.json", import.meta.url), "utf8"));
  const load = (symbol: string, kind?: string) => fromJSON({ measurand: 1, mag: 1, unit: symbol, kind });

  test("is still read at the same size", () => {
    for (const [group, units] of Object.entries(sizes)) {
      const [si, kind] = group.split(" as ");
      // Loose enough for the next adjustment of G.
      for (const [symbol, size] of Object.entries(units))
        expectNear(load(symbol, kind).in(unit(si)), size, 1e-4, symbol);
    }
  });

  test("has no prefixed symbol that another unit has since taken", () => {
    for (const { prefixes, symbols, except } of prefixed) {
      for (const symbol of symbols.split(" ")) {
        for (const [prefix, size] of Object.entries(prefixes)) {
          const text = except[prefix + symbol] ?? prefix + symbol;
          expectNear(load(text).in(load(symbol).unit), size, 1e-14, text);
        }
      }
    }
  });

  test("covers the catalogue", () => {
    const known = new Set(Object.values(sizes).flatMap(Object.keys));
    expect(UNITS.map(([, { symbol }]) => symbol).filter((symbol) => !known.has(symbol))).toEqual([]);
  });
});
