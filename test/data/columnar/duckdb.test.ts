/** Parquet only: DuckDB reads Arrow IPC through an extension that it would have to download. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type DuckDBConnection, DuckDBInstance } from "@duckdb/node-api";
import { Meter } from "measurand";
import { afterAll, beforeAll, expect, test } from "vitest";
import { fromParquet, toParquet } from "../../../src/data/columnar/index.js";
import { contents, sample } from "./sample.js";

const folder = mkdtempSync(join(tmpdir(), "measurand-parquet-"));
const [ours, theirs] = [join(folder, "ours.parquet"), join(folder, "theirs.parquet")];
let instance: DuckDBInstance;
let duckdb: DuckDBConnection;

beforeAll(async () => {
  instance = await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false", threads: "1" });
  duckdb = await instance.connect();
  writeFileSync(ours, await toParquet(sample));
});

afterAll(() => {
  duckdb.closeSync();
  instance.closeSync();
  rmSync(folder, { recursive: true });
});

async function query(sql: string) {
  return (await duckdb.runAndReadAll(sql)).getColumnsObjectJS();
}

async function copied(select: string, options = "") {
  await duckdb.run(`COPY (${select}) TO '${theirs}' (FORMAT parquet${options && `, ${options}`})`);
  return fromParquet(readFileSync(theirs));
}

const stating = (json: string) => `KV_METADATA {measurand: '${json}'}`;
const inMeters = stating('{"measurand":1,"columns":{"x":{"unit":"m"}}}');

test("DuckDB reads the values of our file", async () => {
  expect(await query(`SELECT depth, speed, single, site, time, ok, count FROM '${ours}'`)).toStrictEqual({
    depth: [1.5, null, -0],
    speed: [36, Number.POSITIVE_INFINITY, 5e-324],
    single: [Math.fround(0.1), null, 3],
    site: sample.site,
    time: sample.time,
    ok: sample.ok,
    count: sample.count,
  });
});

test("DuckDB shows the units", async () => {
  const { json } = await query(
    `SELECT decode(value) AS json FROM parquet_kv_metadata('${ours}') WHERE key = 'measurand'`,
  );
  expect(JSON.parse(String(json?.[0]))).toMatchObject({
    measurand: 1,
    columns: { air: { unit: "°C" }, torque: { unit: "N·m", kind: "torque" } },
  });
});

test("a table that DuckDB rewrites comes back with its units, if it carries the metadata", async () => {
  await duckdb.run(
    `SET VARIABLE units = (SELECT decode(value) FROM parquet_kv_metadata('${ours}') WHERE key = 'measurand')`,
  );
  const carry = "KV_METADATA {measurand: getvariable('units')}";
  expect(contents(await copied(`FROM '${ours}'`, carry))).toStrictEqual(contents(sample));
  expect(String((await copied(`SELECT air FROM '${ours}' WHERE air >= 0`, carry)).air)).toBe("[0, 21.5] °C");
  expect((await copied(`SELECT air FROM '${ours}'`)).air).toStrictEqual(Float64Array.of(-40, 0, 21.5));
});

test("DuckDB reads a file of several row groups, and one of none", async () => {
  const path = join(folder, "long.parquet");
  writeFileSync(path, await toParquet({ x: Meter(Float64Array.from({ length: 20_000 }, (_, row) => row)) }));
  expect(await query(`SELECT sum(x) AS sum FROM '${path}' WHERE x >= 1`)).toEqual({ sum: [(19_999 * 20_000) / 2] });
  writeFileSync(path, await toParquet({ x: Meter([]) }));
  expect(await query(`SELECT count(x) AS count FROM '${path}'`)).toEqual({ count: [0n] });
});

test.each<[string, unknown]>([
  ["(-128)::TINYINT", -128],
  ["255::UTINYINT", 255],
  ["(-32768)::SMALLINT", -32768],
  ["(-2147483648)::INTEGER", -2147483648],
  ["4294967295::UINTEGER", 4294967295],
  ["9007199254740993::BIGINT", 9007199254740993n],
  ["18446744073709551615::UBIGINT", 18446744073709551615n],
  ["(-0.3)::DECIMAL(4, 1)", -0.3],
  ["'900719925474099.301'::DECIMAL(18, 3)", Number("900719925474099.301")],
  ["'-0.1'::DECIMAL(38, 30)", -0.1],
  ["'123456789012345678901234567890'::DECIMAL(38, 0)", 123456789012345678901234567890n],
  ["DATE '1969-07-20'", new Date("1969-07-20")],
  ["TIMESTAMP_S '2024-01-02 03:04:05'", new Date("2024-01-02T03:04:05Z")],
  ["TIMESTAMP_MS '2024-01-02 03:04:05.678'", new Date("2024-01-02T03:04:05.678Z")],
  ["TIMESTAMP '1969-12-31 23:59:59.9995'", new Date("1969-12-31T23:59:59.999Z")],
  ["TIMESTAMP_NS '2024-01-02 03:04:05.678999999'", new Date("2024-01-02T03:04:05.678Z")],
  ["TIMESTAMPTZ '2024-01-02 03:04:05+02'", new Date("2024-01-02T01:04:05Z")],
  ["TIME '03:04:10.5'", "03:04:10.5"],
  ["'b'::ENUM('a', 'b')", "b"],
  ["UUID '00112233-4455-6677-8899-aabbccddeeff'", "00112233-4455-6677-8899-aabbccddeeff"],
])("DuckDB's %s is read", async (value, expected) => {
  const { x } = await copied(`SELECT ${value} AS x UNION ALL SELECT NULL`);
  expect([...(x as unknown[])]).toStrictEqual([expected, typeof expected === "number" ? Number.NaN : null]);
});

test.each([
  "COMPRESSION uncompressed",
  "COMPRESSION snappy",
  "COMPRESSION zstd",
  "COMPRESSION gzip",
  "COMPRESSION brotli",
  "COMPRESSION lz4_raw",
  "PARQUET_VERSION v2",
])("row groups and dictionaries are read with %s", async (option) => {
  const select = `SELECT i::DOUBLE AS x, i AS n, nullif('site ' || i % 3, 'site 0') AS site, 'one' AS same, i % 5 = 0 AS ok
    FROM range(2500) AS rows(i)`;
  const each = <T>(cell: (row: number) => T) => Array.from({ length: 2500 }, (_, row) => cell(row));
  const { x, ...lists } = await copied(select, `${option}, ROW_GROUP_SIZE 2048`);
  expect([...(x as Float64Array)]).toEqual(each(Number));
  expect(lists).toEqual({
    n: each(BigInt),
    site: each((row) => (row % 3 ? `site ${row % 3}` : null)),
    same: each(() => "one"),
    ok: each((row) => row % 5 === 0),
  });
});

test("whole numbers and decimals may have a unit", async () => {
  expect(String((await copied("SELECT 3::BIGINT AS x", inMeters)).x)).toBe("[3] m");
  expect(String((await copied("SELECT 1.25 AS x", inMeters)).x)).toBe("[1.25] m");
});

test.each([
  ["[1, 2]", "", 'column "x": its type, a nested one, fits no column'],
  ["{a: 1}", "", 'column "x": its type, a nested one'],
  ["INTERVAL 1 DAY", "", 'column "x": its type, INTERVAL'],
  ["'\\xFF'::BLOB", "", 'column "x": it holds bytes that are not UTF-8 text'],
  ["'infinity'::TIMESTAMP", "", 'line 1, column "x": it holds a time that is beyond the range of a Date'],
  [
    "9007199254740993",
    inMeters,
    'line 1, column "x": a quantity holds floats, and no float is exactly 9007199254740993',
  ],
  ["'far'", inMeters, 'column "x": it has the unit "m", but holds text'],
  ["1", stating('{"measurand":2}'), "version 2 of the format. Upgrade measurand"],
  ["1", stating('{"measurand":1}'), 'expected "columns" to be an object'],
  ["1", stating('{"measurand":1,"columns":{"x":"m"}}'), "expected the column's entry to be an object"],
  ["1", "KV_METADATA {'ARROW:schema': 'AAAA'}", '"ARROW:schema" metadata, which may hold units, is malformed'],
])("%s %s is refused", async (value, options, message) => {
  const error = { name: "DataError", message: expect.stringContaining(message) };
  await expect(copied(`SELECT ${value} AS x`, options)).rejects.toMatchObject(error);
});

test("units are read from the Arrow schema alone, which the other metadata may not contradict", async () => {
  await duckdb.run(
    `SET VARIABLE arrow = (SELECT decode(value) FROM parquet_kv_metadata('${ours}') WHERE key = 'ARROW:schema')`,
  );
  const schema = "'ARROW:schema': getvariable('arrow')";
  expect(contents(await copied(`FROM '${ours}'`, `KV_METADATA {${schema}}`))).toStrictEqual(contents(sample));
  const other = `KV_METADATA {${schema}, measurand: '{"measurand":1,"columns":{"depth":{"unit":"ft"}}}'}`;
  await expect(copied(`FROM '${ours}'`, other)).rejects.toThrow('column "depth": the metadata gives it two units');
});
