import { field, schema } from "measurand/data";
import { describe, expect, test } from "vitest";
import { readCells } from "../column.js";

describe("text", () => {
  test("keeps leading zeros and Namibia, and loses the space that lays a file out", () => {
    const { table } = schema({ x: field(String) }).read("a,x\n1, 007\n2,NA\n3,\n4,=1+1");
    expect(table.x).toEqual(["007", "NA", null, "=1+1"]);
  });

  test("from records is as it was", () => {
    expect(readCells([" a ", 5, true, null, "?"], String, { nulls: ["?"] }).values).toEqual([
      " a ",
      "5",
      "true",
      null,
      null,
    ]);
    expect(() => readCells([{}], String)).toThrow(/expected text/);
  });
});

describe("booleans", () => {
  test("have their usual spellings", () => {
    const cells = ["TRUE", "no", "1", 0, true, "N/A"];
    expect(readCells(cells, Boolean).values).toEqual([true, false, true, false, true, null]);
  });

  test("and no others", () => {
    expect(() => readCells(["maybe"], Boolean)).toThrow(/line 1, column "x": expected true or false/);
    expect(readCells(["2"], Boolean, { onError: "coerce" }).values).toEqual([null]);
  });
});

describe("dates", () => {
  const isoOf = (cells, options = {}, header = "x") =>
    readCells(cells, Date, options, header).values.map((date) => date?.toISOString());

  test.each([
    ["2024-03-01", "2024-03-01T00:00:00.000Z"],
    ["2024/3/1 14:30", "2024-03-01T14:30:00.000Z"],
    ["20240301", "2024-03-01T00:00:00.000Z"],
    ["2024-03-01T14:30:05.25+05:30", "2024-03-01T09:00:05.250Z"],
    ["2024-03-01 00:30:00-08", "2024-03-01T08:30:00.000Z"],
    ["2024-02-29 24:00", "2024-03-01T00:00:00.000Z"],
    ["0099-01-01", "0099-01-01T00:00:00.000Z"],
    ["01.03.2024", "2024-03-01T00:00:00.000Z"],
    ["13/03/2024", "2024-03-13T00:00:00.000Z"],
    ["3/13/2024 12:05 AM", "2024-03-13T00:05:00.000Z"],
    ["1-Mar-2024", "2024-03-01T00:00:00.000Z"],
    ["March 1, 2024, 2:30 pm", "2024-03-01T14:30:00.000Z"],
  ])("%s", (cell, expected) => expect(isoOf([cell])).toEqual([expected]));

  test.each(["2023-02-29", "2024-13-01", "2024-03-01 25:00", "2024-03-01 10:61", "1/2/24", "45352", "1 Foo 2024"])(
    "%s is refused",
    (cell) => expect(() => isoOf([cell])).toThrow(/expected a date/),
  );

  test("the order of day and month comes from the option, the header or the other dates", () => {
    const [january, february] = ["2024-01-02T00:00:00.000Z", "2024-02-01T00:00:00.000Z"];
    expect(isoOf(["01/02/2024"], { order: "DMY" })).toEqual([february]);
    expect(isoOf(["01/02/2024"], {}, "x (MM/DD/YYYY)")).toEqual([january]);
    expect(isoOf(["01/02/2024", "13/02/2024"])[0]).toBe(february);
    expect(() => isoOf(["01/02/2024"], { onError: "coerce" })).toThrow(/Set the option order/);
  });

  test("lost microseconds are reported", () => {
    expect(readCells(["2024-03-01 00:00:00.000500", "2024-03-01 00:00:00.5000"], Date).report.counts.rounded).toBe(1);
  });

  test("a Date passes, unless it is invalid", () => {
    expect(readCells([new Date(5), new Date(Number.NaN)], Date, { onError: "coerce" }).values).toEqual([
      new Date(5),
      null,
    ]);
  });
});
