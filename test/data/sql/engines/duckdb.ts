/** DuckDB, in this process. */
import { DuckDBInstance } from "@duckdb/node-api";

const instance = await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false", threads: "1" });
export const connection = await instance.connect();

const named = (name: string) => `"${name.replaceAll('"', '""')}"`;

export const duckdb = {
  /** The parts of a table's qualified name that come before its own. */
  path: ["memory", "main"],

  async define(table: string, select: string) {
    await connection.run(`CREATE OR REPLACE TABLE ${named(table)} AS ${select}`);
  },

  /** Makes a table of columns: DOUBLE where they hold numbers, and else VARCHAR. */
  async load(table: string, columns: Record<string, readonly unknown[]>) {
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
  },

  async run(sql: string): Promise<Record<string, unknown[]>> {
    const result = await connection.runAndReadAll(sql);
    const rows = result.getRowsJS();
    return Object.fromEntries(result.columnNames().map((name, index) => [name, rows.map((row) => row[index])]));
  },
};
