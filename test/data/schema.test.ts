import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { DimensionMismatchError, Foot, InvalidArgumentError, Kilogram, Meter } from "measurand";
import { field, schema, toArrow, toParquet } from "measurand/data";
import { afterAll, describe, expect, test } from "vitest";
import { failureOf, readCells } from "./column.js";

const Dive = schema({ site: field(String), depth: field(Meter) });
const TEXT = "Site,Depth (ft),Notes\nreef,10,\nwreck,100,dark\n";
const plain = ({ table }) => [table.site, [...table.depth.mag]];
const EXPECTED = [
  ["reef", "wreck"],
  [3.048, 30.48],
];

const folder = mkdtempSync(join(tmpdir(), "measurand-schema-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function all(results) {
  const list = [];
  for await (const result of results) list.push(result);
  return list;
}

describe("sources", () => {
  test.each([
    ["text", TEXT],
    ["bytes", Buffer.from(TEXT)],
    ["an ArrayBuffer", new TextEncoder().encode(TEXT).buffer],
    [
      "records",
      [
        { site: "reef", depth: "10 ft" },
        { depth: Foot(100), site: "wreck", extra: 1 },
      ],
    ],
    ["columns", { site: ["reef", "wreck"], "depth [ft]": new Int16Array([10, 100]) }],
    ["a table", { site: ["reef", "wreck"], depth: Foot([10, 100]) }],
  ])("read takes %s", (_, source) => expect(plain(Dive.read(source))).toEqual(EXPECTED));

  test("load takes a path, a stream, a Blob, Arrow and Parquet", async () => {
    const table = { site: ["reef", "wreck"], depth: Foot([10, 100]) };
    const [csv, parquet] = [join(folder, "dive.csv"), join(folder, "dive.bin")];
    writeFileSync(csv, TEXT);
    writeFileSync(parquet, await toParquet(table));
    const dripping = (bytes) => Readable.from(Array.from(bytes, (byte) => Uint8Array.of(byte)));
    const arrow = await toArrow(table);
    for (const source of [csv, parquet, Readable.from([TEXT]), new Blob([TEXT]), arrow, dripping(arrow)])
      expect(plain(await Dive.load(source))).toEqual(EXPECTED);
  });

  test("no rows give empty columns", () => {
    for (const source of [[], "site,depth (m)\n"]) expect(plain(Dive.read(source))).toEqual([[], []]);
  });

  test("the source is not written to", () => {
    const depth = Meter([1, Number.NaN]);
    schema({ depth: field(Meter, { missing: "forward" }) }).read({ depth });
    expect(depth.mag[1]).toBeNaN();
  });

  test.each([
    ["logs/dive.csv", /write await schema.load/],
    [Readable.from([]), /write await schema.load/],
    [5, /expected text, bytes, records or columns/],
    [[[1, 2]], /line 1: expected a record/],
    [{ site: ["a"], depth: Meter([1, 2]) }, /column "depth": it has 2 values, and "site" has 1/],
    [{ site: "a", depth: Meter(1) }, /column "site": expected a list/],
    [{ depth: Meter([[1]]) }, /expected one axis/],
  ])("%s is refused", (source, message) => expect(() => Dive.read(source)).toThrow(message));
});

describe("a field's column", () => {
  const read = (column, header) => schema({ x: field(String, { column }) }).read(`${header}\n1,2`).table.x[0];

  test.each([
    ["windSpeed", "a,Wind Speed (m/s)"],
    ["wind speed", "a,WIND_SPEED"],
    [["wspd", "wind"], "a,Wind"],
    [["wspd", "wind"], "wind,WSPD"],
    ["mm", "MM,mm"],
    ["T", "T (max) (K),T (K)"],
    ["T (°F)", "T (°C),T (°F)"],
    ["x1", "x-1,x1"],
    [2, "a,a"],
    ["__proto__", "a,__proto__"],
  ])("%j is the second of %s", (column, header) => expect(read(column, header)).toBe("2"));

  test("that is absent is an error, with the nearest names", () => {
    expect(failureOf(() => read("temperture", "id,Temperature (C)")).message).toBe(
      'Cannot read line 1: there is no column "temperture". Did you mean "Temperature (C)"?',
    );
    expect(() => read("constructor", "a,b")).toThrow('The columns are "a", "b"');
    expect(() => read(3, "a,b")).toThrow(/no column 3, only 2/);
  });

  test("that could be either of two is an error", () => {
    expect(() => read("T", "T (°C),T (°F)")).toThrow(/could be column 1 \("T \(°C\)"\) or 2/);
  });
});

describe("the report", () => {
  test("counts rows, and names the columns that were not read", () => {
    expect(Dive.read(TEXT).report).toMatchObject({ rowsIn: 2, rowsOut: 2, details: [], unread: ["Notes"] });
  });

  test("counts in full, and caps the details of each reason apart", () => {
    const cells = [...Array(500).fill("NA"), "1 kg"];
    const { report } = readCells(cells, Meter, { onError: "coerce" });
    expect([report.counts.missing, report.counts.dimension, report.details.length]).toEqual([500, 1, 101]);
    expect(Dive.read("site,depth (m)\na,NA\nb,NA", { maxDetails: 1 }).report.details).toHaveLength(1);
  });
});

describe("a stream", () => {
  const rows = Array.from({ length: 40_000 }, (_, row) => `${row},${row % 1000 ? "" : `${row} km`}\n`);
  const source = () => Readable.from(["site,depth\n", rows.slice(0, 20_500).join(""), rows.slice(20_500).join("")]);

  test("gives what a whole read gives, in parts, and carries values across them", async () => {
    const Filled = schema({ site: field(String), depth: field(Meter, { missing: "forward" }) });
    const [parts, whole] = [await all(Filled.stream(source())), await Filled.load(source())];
    expect(parts.length).toBeGreaterThan(1);
    expect(parts.flatMap(({ table }) => [...table.depth.mag])).toEqual(
      rows.map((_, row) => (row - (row % 1000)) * 1000),
    );
    expect(parts.at(-1).report).toEqual(whole.report);
    expect(whole.report).toMatchObject({ rowsIn: 40_000, rowsOut: 40_000, counts: { filled: 39_960 } });
  });

  test("refuses what needs a whole column, which load does across its parts", async () => {
    const Smooth = schema({ depth: field(Meter, { missing: "interpolate" }) });
    expect(() => Smooth.stream(source())).toThrow(/missing: "interpolate" needs the whole column/);
    expect(() => schema({ depth: field(Meter, { outliers: 3 }) }).stream(source())).toThrow(/outliers needs/);
    expect((await Smooth.load(source())).table.depth.mag[20_500]).toBe(20_500_000);
  });

  test("is closed when its reader stops, or fails", async () => {
    const [stopped, failed] = [source(), source()];
    for await (const _ of Dive.stream(stopped)) break;
    await expect(schema({ depth: field(Kilogram) }).load(failed)).rejects.toThrow(/line 2/);
    expect([stopped.destroyed, failed.destroyed]).toEqual([true, true]);
  });
});

describe("a definition", () => {
  test.each([
    [() => schema({}), /at least one field/],
    [() => schema({ x: Meter }), /expected a field/],
    [() => field(Number), /a unit, a formula, String, Date or Boolean/],
    [() => field(Meter, { maximum: Meter(1) }), /Unknown option "maximum"/],
    [() => field(Meter, { min: Meter(2), max: Foot(1) }), /nothing is at least 2 m and at most 1 ft/],
    [() => field(Meter, { from: "ft" }), /option from/],
    [() => field(Meter, { missing: "zero" }), /option missing/],
    [() => field(Meter, { along: "t" }), /without missing: "interpolate"/],
    [() => field(Meter, { decimal: ",", grouping: "," }), /both the decimal mark and the grouping mark/],
    [() => field(String, { missing: "mean" }), /option missing/],
    [() => Dive.read(TEXT, { separator: ";" }), /Unknown option "separator"/],
  ])("%s is refused", (define, message) => {
    expect(define).toThrow(message);
    expect(define).toThrow(InvalidArgumentError);
  });

  test.each([
    { min: Kilogram(0) },
    { max: 5 },
    { from: Kilogram },
    { missing: Kilogram(0) },
    { round: Kilogram },
    { aliases: { k: Kilogram } },
  ])("%o does not fit a length", (options) => expect(() => field(Meter, options)).toThrow(DimensionMismatchError));
});
