import * as m from "measurand";
import { field, schema } from "measurand/data";
import { describe, expect, test } from "vitest";
import { hasShared, sharedPath } from "../support/shared.js";

const load = (name, fields) => schema(fields).load(sharedPath(`tables/${name}`));

describe.skipIf(!hasShared)("published tables", () => {
  test("a buoy's log", async () => {
    const { table, report } = await load("ndbc-buoy-44013.txt", {
      month: field(String, { column: "MM" }),
      minute: field(String, { column: "mm" }),
      wdir: field(m.Degree),
      wspd: field(m.KilometerPerHour),
      wvht: field(m.Millimeter),
      wtmp: field(m.Kelvin),
      ptdy: field(m.Pascal),
      tide: field(m.Meter),
    });
    const first = Object.values(table).map((column) => (column.mag ?? column)[0]);
    expect(first).toEqual(["06", "00", 280, 10.8, Number.NaN, 287.05, 160, Number.NaN]);
    expect([table.wvht.mag[1], report.rowsIn, report.rowsOut]).toEqual([500, 300, 300]);
  });

  test("a typical meteorological year", async () => {
    const { table, report } = await load("tmy3-greensboro.csv", {
      date: field(Date),
      dryBulb: field(m.Fahrenheit),
      pressure: field(m.Pascal),
      cloud: field(m.Percent, { column: "TotCld" }),
      weather: field(String, { column: "PresWth" }),
    });
    const first = Object.values(table).map((column) => (column.mag ?? column)[0]);
    expect(first).toEqual([new Date("1988-01-01"), 50, 99_300, 100, "00"]);
    expect(report).toMatchObject({ rowsOut: 168, details: [{ line: 1, reason: "skipped" }] });
  });

  test("irradiance", async () => {
    const { table } = await load("midc-irradiance.csv", {
      psp: field(m.WattPerSquareMeter, { column: "Global PSP" }),
      total: field(m.Megajoule.div(m.SquareMeter), { column: "Global PSP (Accumulated)" }),
      air: field(m.Kelvin, { column: "Temperature @ 2m" }),
    });
    expect(Object.values(table).map(({ mag }) => mag[0])).toEqual([394.589, 2.1440124, 265.547]);
  });

  test("a stellar stream", async () => {
    const { table } = await load("stellar-stream.csv", { x: field(m.Parsec), vx: field(m.MeterPerSecond) });
    expect([table.x.mag[0], table.vx.mag[0], table.x.shape]).toEqual([13_059.744, -49_311.564, [100]]);
  });
});
