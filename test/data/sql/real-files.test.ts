import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Celsius, Degree, Kelvin, Meter, MeterPerSecond, Pascal, unit } from "measurand";
import { field, schema } from "measurand/data";
import { describe, expect, test } from "vitest";
import { hasShared } from "../../support/shared.js";
import { dialect, queried, read, selected, ulpsApart } from "./engine.js";
import { connection, duckdb } from "./engines/duckdb.js";

const pathOf = (name: string) => fileURLToPath(new URL(`../../../../shared/data/tables/${name}`, import.meta.url));

describe.skipIf(!hasShared)("real files give what the reader gives", () => {
  test.each([
    [
      "midc-irradiance.csv",
      0,
      0,
      { t: field(Kelvin, { column: "Temperature @ 2m" }), psp: field(unit("kW/m^2"), { column: "Global PSP" }) },
    ],
    ["stellar-stream.csv", 0, 2, { x: field(Meter), vx: field(MeterPerSecond) }],
    ["tmy3-greensboro.csv", 1, 0, { dryBulb: field(Kelvin), pressure: field(Pascal), wspd: field(unit("km/h")) }],
  ])("%s, as DuckDB loads it", async (name, skip, ulps, fields) => {
    await connection.run(`CREATE OR REPLACE TABLE file AS FROM read_csv($1, skip = ${skip})`, [pathOf(name)]);
    const Log = schema(fields);
    const actual =
      dialect === "duckdb"
        ? await selected(Log, { table: "file", columns: Object.keys(await duckdb.run("FROM file LIMIT 0")) })
        : await queried(
            Log,
            await duckdb.run("SELECT COLUMNS('(?i)(temp|psp|^v?x|bulb|^pressure|wspd).*[(\\[]')::DOUBLE FROM file"),
          );
    const expected = read(Log, readFileSync(pathOf(name)));
    for (const each of Object.keys(fields)) expect(ulpsApart(actual[each], expected[each])).toBeLessThanOrEqual(ulps);
  });

  test("the buoy's log, as text", async () => {
    const text = readFileSync(pathOf("ndbc-buoy-44013.txt"), "utf8");
    const [header, , ...rows] = text
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/ +/));
    const Log = schema({
      WDIR: field(Degree, { from: Degree }),
      WVHT: field(unit("ft"), { from: Meter }),
      WTMP: field(Kelvin, { from: Celsius }),
    });
    const cellsOf = (name) => rows.map((row) => row[header.indexOf(name)]);
    const columns = Object.fromEntries(["WDIR", "WVHT", "WTMP"].map((name) => [name, cellsOf(name)]));
    expect(await queried(Log, columns)).toEqual(read(Log, text));
  });
});
