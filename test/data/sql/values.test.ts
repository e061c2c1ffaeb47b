import fc from "fast-check";
import { Celsius, Centimeter, Fahrenheit, Foot, Inch, Kilogram, Meter, Pound, unit, Watt } from "measurand";
import { field, schema } from "measurand/data";
import { describe, expect, test } from "vitest";
import { agreed, dialect, engine, queried, read, ulpsApart } from "./engine.js";

const sample = <T>(arbitrary: fc.Arbitrary<T>) => fc.sample(arbitrary, { seed: 7, numRuns: 2000, unbiased: true });
const decimals = sample(fc.integer({ min: -2e6, max: 2e6 })).map((whole) => whole / 1e4);
const doubles = sample(fc.tuple(fc.integer(), fc.integer({ min: -14, max: -7 }))).map(([a, b]) => (a / 7) * 10 ** b);

async function gap(from: string, to: string, x: number[], floor = 0) {
  const Log = schema({ x: field(unit(to), { from: unit(from) }) });
  return ulpsApart((await queried(Log, { x })).x, read(Log, { x }).x, floor);
}

describe("conversions", () => {
  test.each([
    ["lb", "kg", 0],
    ["km/h", "m/s", 0],
    ["ft", "in", 0],
    ["°F", "°C", 32],
    ["°C", "K", 273.15],
    ["K", "°F", 459.67],
    ["dBm", "dBW", 30],
  ])("%s to %s is the reader's for four decimals, and else within 2 ulp", async (from, to, offset) => {
    expect(await gap(from, to, decimals)).toBe(0);
    expect(await gap(from, to, doubles, offset)).toBeLessThanOrEqual(2);
  });

  test.each([
    ["deg", "rad", 0],
    ["psig", "kPa", 101.325],
    ["dBm", "W", 0],
    ["pH", "mol/L", 0],
    ["dB", "%", 0],
    ["W", "dBm", 10],
    ["mol/L", "pH", 1],
    ["%", "dB", 10],
  ])("%s to %s is within 3 ulp", async (from, to, floor) => {
    const x = [0, ...decimals, ...doubles].map((value) => (/^(?:dB|pH)/.test(to) ? Math.abs(value) : value));
    expect(await gap(from, to, x, floor)).toBeLessThanOrEqual(3);
  });

  test("a power below zero has no level", async () => {
    const Log = (onError) => schema({ x: field(unit("dBm"), { from: Watt, onError, max: Watt(1) }) });
    expect((await agreed(Log("clip"), { x: [-1, 0, 0.001, 1, 2] })).x).toEqual([null, -Infinity, 0, 30, 30]);
    await expect(queried(Log("raise"), { x: [-1] })).rejects.toThrow("has a level in dBm");
  });
});

describe("bounds", () => {
  const Log = (onError) => schema({ t: field(Celsius, { min: Fahrenheit(-40), max: Celsius(20), onError }) });
  const t = ["68 °F", "293.15 K", "-40 °C", "68.00000000000001 °F", "-41 °F", null];

  test("68 °F is not above 20 °C, and the next double is", async () => {
    expect((await agreed(Log("coerce"), { t })).t).toEqual([20, 20, -40, null, null, null]);
    expect((await agreed(Log("clip"), { "t (°F)": [69, -Infinity, 50] })).t).toEqual([20, -40, 10]);
    await agreed(Log("raise"), { t: t.slice(0, 3) });
    await expect(queried(Log("raise"), { "t (°F)": [77] })).rejects.toThrow(
      'Cannot read column "t (°F)": expected at most 20 °C, got 25.0 °C',
    );
  });

  test.each([
    ["lb", "kg", 0.123456789],
    ["°F", "°C", 98.654321],
    ["deg", "rad", 90],
    ["dBm", "W", 17.3],
    ["mol/L", "pH", 3e-7],
  ])("the doubles around a bound in %s are judged as the reader does in %s", async (from, to, edge) => {
    const bound = unit(from)(edge).to(unit(to));
    const x = Array.from({ length: 101 }, (_, index) => edge * (1 + (index - 50) * 2 ** -53));
    const side = (name) => field(unit(to), { column: "x", from: unit(from), [name]: bound, onError: "coerce" });
    const Edges = schema({ min: side("min"), max: side("max") });
    const [actual, expected] = [await queried(Edges, { x }), read(Edges, { x })];
    for (const name of ["min", "max"]) {
      expect(actual[name].map((value) => value === null)).toEqual(expected[name].map((value) => value === null));
      expect(expected[name]).toContain(null);
    }
    expect(actual.max.filter((value) => value !== null && value > bound.mag)).toEqual([]);
  });
});

describe("missing values, outliers and rounding", () => {
  const Log = (options) => schema({ id: field(String), x: field(Meter, { from: Meter, ...options }) });
  const columns = { id: [..."abcdefgh"], x: [4, 4, null, 1, 1, 2, 18, Infinity] };
  const byId = ({ id, x }) => columns.id.map((each) => x[id.indexOf(each)]);

  test.each([
    [Foot(1), 0.3048],
    ["mean", 5],
    ["median", 3],
    ["mode", 1],
    ["drop", undefined],
  ])("missing: %s", async (missing, value) => {
    if (missing === "median" && dialect === "trino")
      return expect(queried(Log({ missing }), columns)).rejects.toThrow("exact median");
    const actual = byId(await queried(Log({ missing }), columns));
    expect(actual).toEqual(byId(read(Log({ missing }), columns)));
    expect(actual[2]).toBe(value);
  });

  test("missing: raise", async () => {
    await expect(queried(Log({ missing: "raise" }), columns)).rejects.toThrow('column "x": its value is missing');
    await agreed(Log({ missing: "raise" }), { id: ["a"], x: [1] });
  });

  test("outliers go before the mean is taken, and equal values have none", async () => {
    const { x } = await agreed(Log({ outliers: 1.5, onError: "coerce", missing: "mean" }), columns);
    expect(x).toEqual([4, 4, 2.4, 1, 1, 2, 2.4, 2.4]);
    const Clipped = Log({ outliers: 1.5, onError: "clip" });
    expect(ulpsApart((await queried(Clipped, columns)).x, read(Clipped, columns).x)).toBeLessThanOrEqual(2);
    await expect(queried(Log({ outliers: 1.5 }), columns)).rejects.toThrow("within 1.5 standard deviations");
    await agreed(Log({ outliers: 0.1 }), { id: [..."abc"], x: [0.1, 0.1, 0.1] });
  });

  test.each([Meter, Centimeter, Inch, Meter(0.25), Meter(0.0001)])("round: %s", async (round) => {
    const x = [1.005, -1.005, 2.5, -0.001, 1.00005, 0.0127, Infinity, null, ...decimals];
    await agreed(schema({ x: field(Meter, { from: Meter, round }) }), { x });
  });

  test("a point rounds on another scale", async () => {
    const Rounded = schema({ x: field(Celsius, { from: Celsius, round: Fahrenheit }) });
    expect((await agreed(Rounded, { x: [20.1, 2.5] })).x).toEqual([20, 25 / 9]);
  });
});

test("an outer query may filter the result", async () => {
  const Log = schema({
    x: field(Kilogram, { min: Pound(0), max: Pound(100), onError: "clip", round: Kilogram(0.01) }),
  });
  await engine.load("readings", { x: ["1 lbs", "200 lbs", null] });
  const sql = Log.toSQL({ table: "readings", dialect, spellings: { x: ["lbs", "oz", "kg", "g"] } });
  expect(await engine.run(`SELECT x FROM (${sql}) AS log WHERE x > 1`)).toEqual({ x: [45.36] });
});

test("generated tables give the reader's rows", async () => {
  const weight = fc.tuple(fc.integer({ min: -500, max: 20_000 }), fc.constantFrom(" lbs", "oz", " kg", " g", " m", ""));
  const cell = fc.oneof(
    weight.map(([whole, label]) => `${whole / 100}${label}`),
    fc.constantFrom(null, "n/a", "-999", "heavy"),
  );
  const options = fc.record({
    onError: fc.constantFrom("coerce", "clip"),
    missing: fc.constantFrom("keep", "drop", Pound(1)),
    min: fc.constantFrom(undefined, Pound(0)),
    max: fc.constantFrom(undefined, Pound(100)),
    round: fc.constantFrom(undefined, Kilogram(0.01)),
  });
  const property = fc.asyncProperty(fc.array(cell, { maxLength: 60, size: "max" }), options, async (x, chosen) => {
    const Log = schema({ x: field(Kilogram, { from: "cell", nulls: [-999], ...chosen }) });
    const spellings = { x: ["lbs", "oz", "kg", "g"] };
    expect(await queried(Log, { x }, { spellings })).toEqual(read(Log, { x }));
  });
  await fc.assert(property, { seed: 7, numRuns: 20 });
});
