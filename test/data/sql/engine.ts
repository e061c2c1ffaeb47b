/** Runs a schema's query in an engine, and its reader on the same rows. */
import { expect } from "vitest";
import { duckdb } from "./engines/duckdb.js";
import { server } from "./engines/servers.js";

/** DuckDB, unless SQL_ENGINE names a running server, as "spark:8081" and "trino:8082" do. */
export const [dialect, port] = (process.env.SQL_ENGINE || "duckdb").split(":");
export const engine = dialect === "duckdb" ? duckdb : server(dialect, port);

/** Runs a schema's query on a table that exists. */
export const selected = (schema, options) => engine.run(schema.toSQL({ dialect, ...options }));

export async function queried(schema, columns, options: { table?: string; [name: string]: unknown } = {}) {
  const { table = "readings" } = options;
  await engine.load(table, columns);
  return selected(schema, { table, columns: Object.keys(columns), ...options });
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
