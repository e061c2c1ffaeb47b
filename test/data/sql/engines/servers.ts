/** Spark and Trino, as spark.py and trino.sh start them. Both are reached by Trino's client protocol. */
import type { duckdb } from "./duckdb.js";

const HEADERS = { "X-Trino-User": "test", "X-Trino-Catalog": "memory", "X-Trino-Schema": "default" };

const SYNTAX = {
  spark: {
    mark: "`",
    path: [],
    define: (table, select) => [`CREATE OR REPLACE TEMPORARY VIEW ${table} AS ${select}`],
    rows: (text) => `(SELECT explode(split('${text}', ';')) AS line) WHERE line <> ''`,
    decoded: (hex) => `CAST(unhex(${hex}) AS STRING)`,
  },
  trino: {
    mark: '"',
    path: ["memory", "default"],
    define: (table, select) => [`DROP TABLE IF EXISTS ${table}`, `CREATE TABLE ${table} AS ${select}`],
    rows: (text) => `UNNEST(split('${text}', ';')) AS lines (line) WHERE line <> ''`,
    decoded: (hex) => `from_utf8(from_hex(${hex}))`,
  },
};

/** Text goes as hexadecimal, so that loading it does not depend on the quoting that is under test. */
function encoded(cell: unknown): string {
  if (typeof cell === "string") return Buffer.from(cell).toString("hex");
  return Object.is(cell, -0) ? "-0" : `${cell}`;
}

function decoded(cell, type: string): unknown {
  if (cell === null) return null;
  if (type.startsWith("timestamp")) return new Date(`${cell.replace(" ", "T")}Z`);
  return type === "double" ? Number(cell) : cell;
}

export function server(dialect: string, port: string | undefined): typeof duckdb {
  const syntax = SYNTAX[dialect];
  if (!syntax || !/^\d+$/.test(port ?? "")) throw new Error("Expected SQL_ENGINE to be spark:PORT or trino:PORT");
  const named = (name: string) => syntax.mark + name.replaceAll(syntax.mark, syntax.mark.repeat(2)) + syntax.mark;

  async function run(sql: string) {
    const get = async (url: string, request = {}) => (await fetch(url, { headers: HEADERS, ...request })).json();
    const pages = [await get(`http://127.0.0.1:${port}/v1/statement`, { method: "POST", body: sql })];
    while (pages.at(-1).nextUri) pages.push(await get(pages.at(-1).nextUri));
    const { error, columns = [] } = pages.at(-1);
    if (error) throw new Error(error.message);
    const rows = pages.flatMap(({ data = [] }) => data);
    return Object.fromEntries(columns.map(({ name, type }, at) => [name, rows.map((row) => decoded(row[at], type))]));
  }

  async function define(table: string, select: string) {
    for (const statement of syntax.define(named(table), select)) await run(statement);
  }

  function load(table: string, columns: Record<string, readonly unknown[]>) {
    const lists = Object.values(columns);
    const lines = lists[0].map((_, row) => `${lists.map((cells) => encoded(cells[row]))},`);
    const selected = Object.entries(columns).map(([name, cells], index) => {
      const part = `nullif(split_part(line, ',', ${index + 1}), 'null')`;
      const isNumeric = cells.some((cell) => typeof cell === "number");
      return `${isNumeric ? `CAST(${part} AS DOUBLE)` : syntax.decoded(part)} AS ${named(name)}`;
    });
    return define(table, `SELECT ${selected} FROM ${syntax.rows(lines.join(";"))}`);
  }

  return { path: syntax.path, define, load, run };
}
