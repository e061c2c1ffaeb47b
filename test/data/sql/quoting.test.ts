import fc from "fast-check";
import { Foot, Meter } from "measurand";
import { field, schema } from "measurand/data";
import { expect, test } from "vitest";
import { DIALECTS } from "../../../src/data/sql/dialects.js";
import { dialect, engine, queried } from "./engine.js";

const VARIABLE = ["$", "{x}"].join("");

test.each(['a"b', "it's", "a\\", "`", "a\nb", "x; --", "/*", "$1 ?", "a.b", "*", "select", "😀", "stage1", "source"])(
  "%j stays text as a table, a column, a field, an alias and a marker",
  async (text) => {
    const Log = schema({
      [text]: field(Meter, { from: Meter, aliases: { [`u${text}`]: Foot }, nulls: [text], max: Meter(1) }),
    });
    const select = (cells) => queried(Log, { [text]: cells }, { table: text });
    expect(await select([`1 u${text}`, text])).toEqual({ [text]: [0.3048, null] });
    await expect(select(["2"])).rejects.toThrow("expected at most 1 m");
  },
);

test("fields may have the names of other columns, and of the query's own", async () => {
  const from = (column) => field(Meter, { column, from: Foot, missing: "drop" });
  const Log = schema({ f2_value7: from("f1_text1"), f1_text1: from("f2_value7"), f1_value7: from("f1_text1") });
  expect(await queried(Log, { f1_text1: [1, 2], f2_value7: [10, null] })).toEqual({
    f2_value7: [0.3048],
    f1_text1: [3.048],
    f1_value7: [0.3048],
  });
});

test("the engine reads any literal back", async () => {
  const unit = fc.oneof(fc.constantFrom(..."'\"\\\0\n\r$`"), fc.string({ unit: "binary", maxLength: 1 }));
  const texts = fc.sample(fc.string({ unit }), { seed: 7, numRuns: 300 });
  const literals = texts.map((text, index) => `${DIALECTS[dialect].literal(text)} AS text${index}`);
  expect(Object.values(await engine.run(`SELECT ${literals}`)).flat()).toEqual(texts);
});

test("Spark escapes with backslashes, and never sees a variable", () => {
  const { literal, identifier } = DIALECTS.spark;
  expect(literal(`it's \\ ${VARIABLE}\n\0`)).toBe("'it\\'s \\\\ \\u0024{x}\\u000a\\u0000'");
  expect(identifier('a`b"\\')).toBe('`a``b"\\`');
  expect(() => identifier(VARIABLE)).toThrow("for a variable");
});

test("Trino doubles quotes, and escapes only in a Unicode literal", () => {
  const { literal, identifier } = DIALECTS.trino;
  expect(literal("it's \\")).toBe("'it''s \\'");
  expect(literal("it's \\\n")).toBe("U&'it''s \\005c\\000a'");
  expect(identifier('a"b')).toBe('"a""b"');
});

test.each(Object.keys(DIALECTS))("%s refuses a name that it cannot hold", (dialect) => {
  for (const table of ["", "a\0b", "\ud800"])
    expect(() => schema({ x: field(String) }).toSQL({ table, dialect })).toThrow("Cannot write");
});

test.each(["spark", "trino"])("the query for %s is pinned", async (dialect) => {
  const missing = dialect === "spark" ? "median" : "mean";
  const Log = schema({ depth: field(Meter, { min: Meter(0), outliers: 3, missing }), ok: field(Boolean) });
  const sql = Log.toSQL({ table: ["lake", "dives"], columns: ["Depth (ft)", "OK"], dialect });
  await expect(`${sql}\n`).toMatchFileSnapshot(`pinned/${dialect}.sql`);
});
