import fc from "fast-check";
import { Celsius, createRegistry, DeltaCelsius, Inch, Kilogram, Meter, MeterPerSecond, Pascal, Pound } from "measurand";
import { field, schema } from "measurand/data";
import { describe, expect, test } from "vitest";
import { agreed, dialect, engine, queried, read, selected, ulpsApart } from "./engine.js";

describe("where the unit comes from", () => {
  test("a header, found under an alias, or the schema", async () => {
    const Log = schema({
      speed: field(MeterPerSecond, { column: ["velocity", "speed"] }),
      load: field(Kilogram, { from: Pound }),
    });
    expect(await agreed(Log, { " Speed (km/h)": ["36", "72 km/h", null], LOAD: [1, Number.NaN, -Infinity] })).toEqual({
      speed: [10, 20, null],
      load: [0.45359237, null, -Infinity],
    });
  });

  test("each cell", async () => {
    const Log = schema({ weight: field(Kilogram, { aliases: { "#": Pound } }) });
    const { weight } = await agreed(Log, { weight: ["12.5 lbs", "16oz", "\t3 kg\u00a0", "2 #", "5 mg", "2 pounds"] });
    expect(weight).toEqual([5.669904625, 0.45359237, 3, 0.90718474, 5e-6, 0.90718474]);
  });

  test("another column, which a cell's own unit must agree with", async () => {
    const Log = schema({ t: field(Celsius, { from: { column: "unit" }, onError: "coerce" }) });
    const { t } = await agreed(Log, {
      t: ["212", "20", "300", "5", "5", "32 °F", "32 °F", "32 °F"],
      Unit: ["degF", " C ", "K", "kg", null, "F", "°C", ""],
    });
    expect(t).toEqual([100, 20, 26.85, null, null, 0, null, 0]);
  });

  test("in a column of differences, °F is a step", async () => {
    expect(await agreed(schema({ rise: field(DeltaCelsius) }), { rise: ["9 °F"] })).toEqual({ rise: [5] });
  });

  test.each([Kilogram, Celsius, MeterPerSecond, Pascal])("each usual spelling for %s is the reader's", async (unit) => {
    const Log = schema({ x: field(unit, { from: "cell" }) });
    const lists = [...Log.toSQL({ table: "t" }).matchAll(/label\d IN \((.*)\) THEN/g)].map(([, list]) => list);
    const spellings = [...`${lists}`.matchAll(/'((?:[^']|'')*)'/g)].map(([, text]) => text.replaceAll("''", "'"));
    const columns = { x: spellings.map((spelling) => `1000.5 ${spelling}`) };
    expect(spellings.length).toBeGreaterThan(20);
    expect(ulpsApart((await queried(Log, columns)).x, read(Log, columns).x)).toBeLessThanOrEqual(2);
  });

  test("a list of spellings replaces the usual ones, and may use a registry", async () => {
    const registry = createRegistry();
    registry.defineUnit("span", Inch(9));
    const Log = schema({ x: field(Meter, { onError: "coerce" }) });
    const columns = { x: ["4 span", "1 ft²/in", "1 ft"] };
    expect((await queried(Log, columns, { registry })).x).toEqual([0.9144, null, 0.3048]);
    const spellings = { x: ["span", "ft²/in"] };
    expect((await queried(Log, columns, { registry, spellings })).x).toEqual([0.9144, 3.6576, null]);
  });

  test.each(["3 kg", "5 ft 11 in", "1 1/2", "12abc", "1e999", "1_000", "0x10", "5 1", "tall"])(
    "%j follows onError",
    async (cell) => {
      const columns = { "x (m)": [cell] };
      expect(await queried(schema({ x: field(Meter, { onError: "coerce" }) }), columns)).toEqual({ x: [null] });
      await expect(queried(schema({ x: field(Meter) }), columns)).rejects.toThrow('Cannot read column "x (m)"');
    },
  );

  test("a column with no unit is an error, whatever onError says", async () => {
    const Log = schema({ x: field(Meter, { onError: "coerce" }) });
    await expect(queried(Log, { x: [1] })).rejects.toThrow("states no unit");
  });
});

describe("numbers", () => {
  const Log = schema({ x: field(Meter, { from: Meter, nulls: [-9999, "Void"], onError: "coerce" }) });

  test("markers and sentinels are missing", async () => {
    const { x } = await agreed(Log, { x: ["MM", " n/a", "VOID", "-9999.00", "-9999 m", "", "NaN", "-inf", "−1.5e3"] });
    expect(x).toEqual([null, null, null, null, null, null, null, -Infinity, -1500]);
    expect(await agreed(Log, { x: [-9999, 99, 1] }, { nulls: [99] })).toEqual({ x: [null, null, 1] });
  });

  test.each(["1,5", "1,234", "1.234,5", "1.234.567"])("%j needs the option decimal", async (cell) => {
    await expect(queried(Log, { x: ["1.234", cell] })).rejects.toThrow("the option decimal");
  });

  test("marks are as stated", async () => {
    const x = ["1,5", "1.234", "1.234,5", "12,34,567.5", "1 234"];
    expect((await agreed(Log, { x }, { decimal: "," })).x).toEqual([1.5, 1234, 1234.5, null, 1234]);
    expect((await agreed(Log, { x }, { decimal: "." })).x).toEqual([null, 1.234, null, 1234567.5, 1234]);
  });

  test("marks do not apply to a numeric column", async () => {
    await engine.define(
      "typed",
      `SELECT CAST(1.234 AS DECIMAL(6, 3)) AS a, 1.234e0 AS b, CAST(0.1 AS REAL) AS c,
        CAST(7 AS ${dialect === "duckdb" ? "UTINYINT" : "TINYINT"}) AS d, CAST(8 AS BIGINT) AS e`,
    );
    const Typed = schema(Object.fromEntries([..."abcde"].map((name) => [name, field(Meter, { from: Meter })])));
    const result = await selected(Typed, { table: [...engine.path, "typed"], decimal: "," });
    expect(result).toEqual({ a: [1.234], b: [1.234], c: [Math.fround(0.1)], d: [7], e: [8] });
  });

  test.each([{ decimal: "." }, { decimal: "," }, { grouping: "." }, { decimal: ",", grouping: "" }])(
    "with %j, jumbled text is the reader's number or none",
    async (marks) => {
      const piece = fc.constantFrom(..."0 1 25 234 007 . , ' - + − e E m".split(" "), " ", "\u202f");
      const x = fc.sample(fc.string({ unit: piece, minLength: 1, maxLength: 6 }), { seed: 7, numRuns: 800 });
      const [actual, expected] = [(await queried(Log, { x }, marks)).x, read(Log, { x }, marks).x];
      expect(x.filter((_, row) => actual[row] !== null && actual[row] !== expected[row])).toEqual([]);
      expect(actual.filter((value) => value !== null).length).toBeGreaterThan(80);
    },
  );
});

describe("other columns", () => {
  test("text and booleans", async () => {
    const Log = schema({
      site: field(String, { nulls: ["none"] }),
      code: field(String),
      ok: field(Boolean, { onError: "coerce" }),
      on: field(Boolean),
    });
    const columns = {
      site: [" NA ", "None", " ", "x"],
      code: [10, 1.5, Number.NaN, null],
      ok: ["Yes", "0", "maybe", "n/a"],
      on: [1, 0, Number.NaN, null],
    };
    expect((await agreed(Log, columns)).ok).toEqual([true, false, null, null]);
    await expect(queried(schema({ ok: field(Boolean) }), columns)).rejects.toThrow("got maybe");
  });

  test("a number in a field of text is written as the reader writes it", async () => {
    const { id } = await agreed(schema({ id: field(String) }), { id: [0, 12, -12_345_678, 12.5, Number.NaN, null] });
    expect(id).toEqual(["0", "12", "-12345678", "12.5", null, null]);
  });

  test("dates pass through, but not from text", async () => {
    const Log = schema({ taken: field(Date) });
    await engine.define("dated", "SELECT TIMESTAMP '2024-03-01 14:30:00' AS taken");
    expect(await selected(Log, { table: "dated" })).toEqual({ taken: [new Date("2024-03-01T14:30Z")] });
    await expect(queried(Log, { taken: ["01/02/2024"] })).rejects.toThrow("expected a DATE or TIMESTAMP column");
  });
});
