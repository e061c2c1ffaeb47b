import { formula, Meter } from "measurand";
import { bounded } from "measurand/axioms";
import { field, schema } from "measurand/data";
import { expect, test } from "vitest";
import { queried } from "./engine.js";

test.each([
  ['missing: "forward"', field(String, { missing: "forward" })],
  ['missing: "backward"', field(Meter, { missing: "backward" })],
  ['missing: "interpolate"', field(Meter, { missing: "interpolate" })],
  ['missing: "median"', field(Meter, { missing: "median" })],
  ["the option fuzzy", field(Meter, { fuzzy: true })],
  ['from: "unitsRow"', field(Meter, { from: "unitsRow" })],
  ["the option order", field(Date, { order: "DMY" })],
  ["the option nulls", field(Date, { nulls: ["never"] })],
  ["its unit m is an axiom", field(bounded(Meter, { min: Meter(0) }))],
  ["it is a formula", field(formula("2*y", { y: Meter }))],
  ["a column that is given by a position", field(Meter, { column: 2 })],
])("a field is refused by name: %s", (problem, x) => {
  const Log = schema({ x, y: field(Meter, { from: Meter }) });
  expect(() => Log.toSQL({ table: "t", dialect: "trino" })).toThrow(`Cannot compile the field "x" to SQL: ${problem}`);
});

test("the option fields leaves out what cannot be compiled, and sets the order", async () => {
  const Log = schema({ a: field(String), b: field(String, { missing: "forward" }), c: field(String) });
  expect(Object.keys(await queried(Log, { a: ["1"], c: ["2"] }, { fields: ["c", "a"] }))).toEqual(["c", "a"]);
});

test.each([
  [{ table: undefined }, "Cannot use the option table"],
  [{ table: [] }, "Cannot use the option table"],
  [{ dialect: "mysql" }, "Cannot use the option dialect"],
  [{ where: "1" }, 'Unknown option "where"'],
  [{ fields: ["dept"] }, "Cannot use the option fields"],
  [{ fields: ["depth", "depth"] }, "SQL cannot tell"],
  [{ columns: ["depth", "DEPTH"] }, 'SQL cannot tell "depth" from "DEPTH"'],
  [{ columns: ["Deptj (ft)"] }, 'Did you mean "Deptj (ft)"?'],
  [{ spellings: { dept: ["m"] } }, "Cannot use the option spellings"],
  [{ spellings: { depth: ["kg"] } }, 'Cannot read column "depth": expected length'],
  [{ spellings: { depth: [] } }, "lists none"],
  [{ decimal: ",", grouping: "," }, "both the decimal mark and the grouping mark"],
])("%j is refused", (options, message) => {
  expect(() => schema({ depth: field(Meter) }).toSQL({ table: "t", ...options })).toThrow(message);
});
