import { expect, test } from "vitest";
import { field, schema, toCSV } from "../../src/data/index.js";
import { Celsius, Meter, ShapeError } from "../../src/index.js";

test("units go in the header, and what is missing is empty", () => {
  const table = {
    t: Celsius([0.1, Number.NaN]),
    day: [new Date(0), null],
    ok: [true, null],
    id: [-(2n ** 60n), null],
    gain: new Float32Array([0.1, 3]),
  };
  expect(toCSV(table)).toBe(
    "t [°C],day,ok,id,gain\n0.1,1970-01-01T00:00:00.000Z,true,-1152921504606846976,0.1\n,,,,3\n",
  );
});

test.each([
  ['a "b", c', '"a ""b"", c"'],
  ["a\nb", '"a\nb"'],
  ["a;=1", '"a;=1"'],
  ["=1+1", "'=1+1"],
  ["＝1+1", "'＝1+1"],
  ["+A1", "'+A1"],
  ["-2+3", "'-2+3"],
  ["@SUM(A1)", "'@SUM(A1)"],
  ["\t1", '"\'\t1"'],
  ["\r1", '"\'\r1"'],
  ["-1.5e3", "-1.5e3"],
  ["+3", "+3"],
  ["-", "-"],
])("the text %j is written as %j, in a header too", (text, written) => {
  expect(toCSV({ [text]: [text] })).toBe(`${written}\n${written}\n`);
});

test("a missing cell in the only column is no empty line", () => expect(toCSV({ a: [null] })).toBe('a\n""\n'));

test("a float that is no exact integer has an exponent", () => {
  expect(toCSV({ x: Meter([9e15, -4.03e20]) })).toBe("x [m]\n9000000000000000\n-4.03e+20\n");
});

test("a schema reads the same floats back", () => {
  const values = [1 / 3, 1e21, -5e-324];
  const { table } = schema({ x: field(Meter) }).read(toCSV({ x: Meter(values) }));
  expect([...table.x.mag]).toEqual(values);
});

test("columns of different lengths are refused", () => expect(() => toCSV({ a: [1], b: [] })).toThrow(ShapeError));
