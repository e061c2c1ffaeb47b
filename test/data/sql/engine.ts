/** Runs a schema's query in DuckDB, and its reader on the same rows. */
import { DuckDBInstance } from "@duckdb/node-api";
import { expect } from "vitest";

const instance = await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false", threads: "1" });
export const connection = await instance.connect();

const named = (name: string) => `"${name.replaceAll('"', '""')}"`;

/** Makes a table of columns: DOUBLE where they hold numbers, and else VARCHAR. */
export async function createTable(columns: Record<string, readonly unknown[]>, table = "readings") {
  const lists = Object.values(columns);
  const types = lists.map((cells) => (cells.some((cell) => typeof cell === "number") ? "DOUBLE" : "VARCHAR"));
  const declared = Object.keys(columns).map((name, index) => `${named(name)} ${types[index]}`);
  await connection.run(`CREATE OR REPLACE TABLE ${named(table)} (${declared})`);
  const appender = await connection.createAppender(table);
  for (const row of lists[0]?.keys() ?? []) {
    for (const cell of lists.map((cells) => cells[row])) {
      if (cell === null) appender.appendNull();
      else if (typeof cell === "number") appender.appendDouble(cell);
      else appender.appendVarchar(cell as string);
    }
    appender.endRow();
  }
  appender.closeSync();
}

export async function run(sql: string) {
  const result = await connection.runAndReadAll(sql);
  const rows = result.getRowsJS();
  return Object.fromEntries(result.columnNames().map((name, index) => [name, rows.map((row) => row[index])]));
}

export async function queried(schema, columns, options: { table?: string; [name: string]: unknown } = {}) {
  await createTable(columns, options.table);
  return run(schema.toSQL({ table: "readings", columns: Object.keys(columns), ...options }));
}

/** What the reader gives, with null for what is missing. */
export function read(schema, source, options?): Record<string, unknown[]> {
  const cells = (column) => Array.from(column.mag ?? column, (cell) => (Number.isNaN(cell) ? null : cell));
  return Object.fromEntries(
    Object.entries(schema.read(source, options).table).map(([name, column]) => [name, cells(column)]),
  );
}

/** Holds the query to the reader's result, bit for bit, and gives that. */
export async function agreed(schema, columns, options?) {
  const result = await queried(schema, columns, options);
  expect(result).toEqual(read(schema, columns, options));
  return result;
}

/** The greatest gap between two columns, in units of the last place of the expected value or of `floor`. */
export function ulpsApart(actual, expected, floor = 0): number {
  expect(actual.length).toBe(expected.length);
  const gaps = expected.map((value, row) => {
    if (value === actual[row]) return 0;
    if (!Number.isFinite(value) || actual[row] === null) return Number.POSITIVE_INFINITY;
    return Math.abs(actual[row] - value) / 2 ** (Math.floor(Math.log2(Math.max(Math.abs(value), floor))) - 52);
  });
  return Math.max(0, ...gaps);
}
