import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { invoke } from "../../cli/invoke.js";
import { hasShared } from "../../support/shared.js";

const TABLES = new URL("../../../../shared/data/tables/", import.meta.url);

describe.skipIf(!hasShared)("real files, with no options", () => {
  test.each([
    [
      "ndbc-buoy-44013.txt",
      300,
      { YY: "2022", MM: "06", mm: "00", "WVHT [m]": "", "PRES [Pa]": "101520", "WTMP [K]": "287.05" },
    ],
    [
      "tmy3-greensboro.csv",
      168,
      { "Dry-bulb [K]": "283.15", "Lprecip quantity [s]": "3600", "PresWth (METAR code)": "00", "AOD source": "?" },
    ],
    ["midc-irradiance.csv", 300, { MST: "10:00", "Global PSP (Accumulated) [J/m²]": "2144012.4" }],
    ["stellar-stream.csv", 100, { "vx [m/s]": "-49311.564" }],
  ])("%s", async (name, rows, firstRow) => {
    const { status, stdout, stderr } = await invoke(["normalize", fileURLToPath(new URL(name, TABLES))]);
    const [header = [], first = [], ...rest] = stdout.split("\n").map((line) => line.split(","));
    expect([status, rest.length]).toEqual([0, rows]);
    expect(Object.fromEntries(header.map((column, index) => [column, first[index]]))).toMatchObject(firstRow);
    // In TMY3, a ceiling of 77777 is an unlimited one.
    const warnings = name.startsWith("tmy3") ? [expect.stringMatching(/"CeilHgt \(m\)", "77777".*--null/)] : [];
    expect(stderr.match(/^warning: .*/gm) ?? []).toEqual(warnings);
    expect((await invoke(["normalize", "-"], stdout)).stdout).toBe(stdout);
  });
});
