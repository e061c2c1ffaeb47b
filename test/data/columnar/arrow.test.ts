import * as arrow from "apache-arrow";
import { describe, expect, test } from "vitest";
import { writeSchema } from "../../../src/data/columnar/arrow-schema.js";
import { fromArrow, toArrow } from "../../../src/data/columnar/index.js";
import { contents, sample } from "./sample.js";

function withMetadata(text: string): arrow.Table {
  const table = arrow.tableFromArrays({ x: Float64Array.of(1) });
  table.schema.fields[0]?.metadata.set("measurand", text);
  return table;
}

const raw = (type: arrow.DataType, data: ArrayLike<unknown>, length = data.length) =>
  new arrow.Vector([arrow.makeData({ type, length, data } as never)]);

test("apache-arrow sees the values, the nulls and each field's unit", async () => {
  const table = arrow.tableFromIPC(await toArrow(sample));
  expect([...(table.getChild("depth") ?? [])]).toEqual([1.5, null, -0]);
  expect([...(table.getChild("site") ?? [])]).toEqual(sample.site);
  const metadata = (name: string) => [...(table.schema.fields.find((field) => field.name === name)?.metadata ?? [])];
  expect(metadata("torque")).toEqual([["measurand", '{"measurand":1,"unit":"N·m","kind":"torque"}']]);
  expect(metadata("ratio")).toEqual([]);
});

test("our file holds a whole stream after its magic word", async () => {
  expect(arrow.tableFromIPC((await toArrow(sample)).slice(8)).numRows).toBe(3);
});

test("apache-arrow reads the schema that we write for Parquet", () => {
  const types = ["float64", "float32", "text", "date", "boolean", "bigint"] as const;
  const schema = new arrow.MessageReader(
    writeSchema(types.map((type) => ({ name: "x", type, unit: undefined }))),
  ).readSchema();
  expect(schema?.fields.map(({ type }) => String(type))).toEqual([
    "Float64",
    "Float32",
    "Utf8",
    "Timestamp<MILLISECOND, UTC>",
    "Bool",
    "Int64",
  ]);
});

describe.each([
  ["a Table", (table: arrow.Table) => table],
  ["a stream", (table: arrow.Table) => arrow.tableToIPC(table, "stream")],
  ["a file", (table: arrow.Table) => arrow.tableToIPC(table, "file")],
])("%s of apache-arrow", (_, source) => {
  test("keeps its units", async () => {
    const table = arrow.tableFromIPC(await toArrow(sample));
    expect(contents(await fromArrow(source(table)))).toStrictEqual(contents(sample));
  });

  test("may be sliced and joined", async () => {
    const table = arrow.tableFromIPC(await toArrow(sample));
    const { depth, site, ok } = await fromArrow(source(table.slice(1).concat(table.slice(0, 1))));
    expect([String(depth), site, ok]).toEqual(["[NaN, 0, 1.5] m", [null, "", "nörth 🌊"], [null, false, true]]);
  });

  test("may have types that we do not write", async () => {
    const texts = ["longer than twelve bytes", null];
    const { wait, ...columns } = await fromArrow(
      source(
        new arrow.Table({
          small: arrow.vectorFromArray([-128, null], new arrow.Int8()),
          large: raw(new arrow.Uint64(), BigUint64Array.of(2n ** 64n - 1n, 0n)),
          half: raw(new arrow.Float16(), Uint16Array.of(0x3e00, 0xfc00)),
          decimal: raw(new arrow.Decimal(1, 20, 128), Int32Array.of(-3, -1, -1, -1, 25, 0, 0, 0), 2),
          day: raw(new arrow.DateDay(), Int32Array.of(-1, 1)),
          nanos: raw(new arrow.TimestampNanosecond(), BigInt64Array.of(-1n, 1_700_000_000_123_999_999n)),
          clock: raw(new arrow.TimeSecond(), Int32Array.of(0, 3610)),
          wait: raw(new arrow.DurationMillisecond(), BigInt64Array.of(5n, 6n)),
          dictionary: arrow.vectorFromArray(texts, new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8())),
          largeText: arrow.vectorFromArray(texts, new arrow.LargeUtf8()),
          view: arrow.vectorFromArray([texts[0], "short"], new arrow.Utf8View()),
          nothing: arrow.vectorFromArray([null, null], new arrow.Null()),
        }),
      ),
    );
    expect(String(wait)).toBe("[5, 6] ms");
    expect(columns).toStrictEqual({
      small: Float64Array.of(-128, Number.NaN),
      large: [2n ** 64n - 1n, 0n],
      half: Float32Array.of(1.5, Number.NEGATIVE_INFINITY),
      decimal: Float64Array.of(-0.3, 2.5),
      day: [new Date("1969-12-31"), new Date("1970-01-02")],
      nanos: [new Date(-1), new Date(1_700_000_000_123)],
      clock: ["00:00:00", "01:00:10"],
      dictionary: texts,
      largeText: texts,
      view: [texts[0], "short"],
      nothing: [null, null],
    });
  });

  test("is refused for a nested column, or two of one name", async () => {
    const nested = new arrow.Table({ path: arrow.vectorFromArray([[1, 2]]) });
    await expect(fromArrow(source(nested))).rejects.toThrow(/^Cannot read column "path": its type/);
    const twice = new arrow.Table(new arrow.Schema(["x", "x"].map((name) => new arrow.Field(name, new arrow.Int8()))));
    await expect(fromArrow(source(twice))).rejects.toThrow('column "x": two columns have this name');
  });
});

test("unknown fields of the metadata are ignored", async () => {
  expect(String((await fromArrow(withMetadata('{"measurand":1,"unit":"m","mag":"?","note":1}'))).x)).toBe("[1] m");
});

test.each([
  ["m", 'expected it to be a JSON object, got "m"'],
  ["", "expected it to be a JSON object"],
  ['{"unit":"m"}', `expected "measurand" to be the format's version, 1`],
  ['{"measurand":2,"unit":"m"}', "version 2 of the format. Upgrade measurand"],
  ['{"measurand":1}', 'expected "unit" to be text'],
  ['{"measurand":1,"unit":"blorp"}', "blorp"],
  ['{"measurand":1,"unit":"m","kind":"torque"}', 'expected "kind" to be a kind of m'],
])("the metadata %j is refused", async (text, message) => {
  const error = { name: "DataError", column: "x", message: expect.stringContaining(message) };
  await expect(fromArrow(withMetadata(text))).rejects.toMatchObject(error);
});
