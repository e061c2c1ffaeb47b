import { Celsius, Centimeter, DeltaCelsius, Fahrenheit, Foot, Kilometer, Meter, Second } from "measurand";
import { field, schema } from "measurand/data";
import { describe, expect, test } from "vitest";
import { failureOf, readCells } from "../column.js";

const NONE = Number.NaN;
const meters = (cells, options) => readCells(cells, Meter, { from: Meter, ...options });

describe("bounds", () => {
  const bounds = { min: Centimeter(50), max: Kilometer(0.002) };

  test("raise by default", () => {
    expect(failureOf(() => meters(["1", "3"], bounds)).message).toBe(
      'Cannot read line 2, column "x": in "3", expected at most 0.002 km, got 3 m',
    );
  });

  test("coerce, with both ends inside", () => {
    const { values, report } = meters([0.4, 0.5, 2, 2.1, null], { ...bounds, onError: "coerce" });
    expect([values, report.counts.bound]).toEqual([[NONE, 0.5, 2, NONE, NONE], 2]);
  });

  test("clip, and what cannot be read is left missing", () => {
    const { values, report } = meters(["0.4", "9", "x"], { ...bounds, onError: "clip" });
    expect(values).toEqual([0.5, 2, NONE]);
    expect(report.details).toMatchObject([
      { line: 1, column: "x", text: "0.4", reason: "bound", message: expect.stringContaining("clipped") },
      { line: 2, text: "9", reason: "bound" },
      { line: 3, text: "x", reason: "unreadable", message: expect.stringContaining("left missing") },
    ]);
  });

  test("a value on a bound in another unit is inside", () => {
    expect(readCells(["21.2 °F"], Celsius, { min: Celsius(-6), max: Fahrenheit(21.2) }).values).toEqual([-6]);
    expect(readCells(["12 in"], Meter, { min: Foot(1), max: Foot(1) }).values).toEqual([0.3048]);
  });
});

describe("outliers", () => {
  // The mean is 2, and the sample standard deviation √40.
  const cells = [0, 0, 0, 0, 0, 0, 0, 0, 0, 20, null];

  test("are past so many standard deviations", () => {
    expect(meters(cells, { outliers: 2.8, onError: "coerce" }).values.slice(-3)).toEqual([0, NONE, NONE]);
    expect(meters(cells, { outliers: 2.9 }).values[9]).toBe(20);
    expect(meters(cells, { outliers: 2, onError: "clip" }).values[9]).toBeCloseTo(2 + 2 * Math.sqrt(40), 12);
    expect(() => meters(cells, { outliers: 2 })).toThrow(/line 10.*within 2 standard deviations of 2 m/);
  });

  test.each([[[]], [[1]], [[0.1, 0.1, 0.1]], [[null]]])("%j has none", (few) => {
    expect(meters(few, { outliers: 0.1 }).report.counts.outlier).toBe(0);
  });
});

describe("what is missing", () => {
  const cells = [null, 1, 1, "", "NA", 4, 10, null];

  test.each([
    ["keep", [NONE, 1, 1, NONE, NONE, 4, 10, NONE], 0],
    [Centimeter(50), [0.5, 1, 1, 0.5, 0.5, 4, 10, 0.5], 4],
    ["mean", [4, 1, 1, 4, 4, 4, 10, 4], 4],
    ["median", [2.5, 1, 1, 2.5, 2.5, 4, 10, 2.5], 4],
    ["mode", [1, 1, 1, 1, 1, 4, 10, 1], 4],
    ["forward", [NONE, 1, 1, 1, 1, 4, 10, 10], 3],
    ["backward", [1, 1, 1, 4, 4, 4, 10, NONE], 3],
    ["interpolate", [NONE, 1, 1, 2, 3, 4, 10, NONE], 2],
  ])("%s", (missing, expected, filled) => {
    const { values, report } = meters(cells, { missing });
    expect([values, report.counts.filled]).toEqual([expected, filled]);
  });

  test.each(["mean", "median", "mode", "interpolate"])("%s leaves a column with no values as it is", (missing) => {
    expect(meters([null], { missing }).values).toEqual([NONE]);
  });

  test("raise", () => expect(() => meters([1, null], { missing: "raise" })).toThrow(/line 2.*missing/));

  test("a rejected cell is filled too, and has no part in the mean", () => {
    expect(meters([1, 3, 99], { max: Meter(9), onError: "coerce", missing: "mean" }).values).toEqual([1, 3, 2]);
  });

  test("is interpolated along times or dates", () => {
    const x = field(Meter, { missing: "interpolate", along: "t" });
    const numbers = schema({ x, t: field(Second) }).read("t (s),x (m)\n0,0\n1,\n9,\n4,8");
    expect([...numbers.table.x.mag]).toEqual([0, 2, NONE, 8]);
    const dates = schema({ x, t: field(Date) }).read("t,x (m)\n2024-01-01,0\n2024-01-02,\n2024-01-05,8");
    expect([...dates.table.x.mag]).toEqual([0, 2, 8]);
  });

  test("drops its row from every column, once, with a line in the report", () => {
    const Rows = schema({ id: field(String, { missing: "drop" }), x: field(Meter, { missing: "drop" }) });
    const { table, report } = Rows.read("id,x (m)\na,1\nb,\n,NA\nd,4");
    expect([table.id, [...table.x.mag]]).toEqual([
      ["a", "d"],
      [1, 4],
    ]);
    expect(report).toMatchObject({ rowsIn: 4, rowsOut: 2, counts: { dropped: 2 } });
    expect(report.details.filter(({ reason }) => reason === "dropped").map(({ line }) => line)).toEqual([3, 4]);
  });

  test("text is carried forward", () => {
    expect(readCells(["a", "", "b", null], String, { missing: "forward" }).values).toEqual(["a", "a", "b", "b"]);
  });
});

test("rounding is to a unit or a step, on the decimal that was written, and is reported", () => {
  const { values, report } = meters(["1.005", "2.5", "-0.001", null], { round: Centimeter });
  expect([values, report.counts.rounded]).toEqual([[1.01, 2.5, 0, NONE], 2]);
  expect(readCells(["70 °F"], Celsius, { round: DeltaCelsius(0.5) }).values).toEqual([21]);
});
