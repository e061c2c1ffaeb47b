import fc from "fast-check";
import * as m from "measurand";
import { field, schema } from "measurand/data";
import { describe, expect, test } from "vitest";
import { failureOf, readCells } from "../column.js";

const { Celsius, Kilogram, Meter, One, Pound } = m;
const NONE = Number.NaN;
const valuesOf = (text, unit, options = {}, read = {}) => [
  ...schema({ x: field(unit, options) }).read(text, read).table.x.mag,
];

describe("a cell with its own unit", () => {
  test.each([
    ["12.5 lbs", Kilogram, 5.669904625],
    ["16oz", Kilogram, 0.45359237],
    ["  +2 KG ", Kilogram, 2],
    ["−2 kg", Kilogram, -2],
    [".5 t", Kilogram, 500],
    ["1.5e3 g", Kilogram, 1.5],
    ["1,234.5 g", Kilogram, 1.2345],
    ["1 234.5 g", Kilogram, 1.2345],
    ["1'234.5 g", Kilogram, 1.2345],
    ["12,34,567 g", Kilogram, 1234.567],
    ["2\u00a0kg", Kilogram, 2],
    ["5 ft 11 in", Meter, 1.8034],
    [`5'11"`, Meter, 1.8034],
    ['6"', Meter, 0.1524],
    ["1 1/2 in", Meter, 0.0381],
    ["2½ in", Meter, 0.0635],
    ["1.5 × 10^3 mm", Meter, 1.5],
    ["3.6 m3/h", m.CubicMeterPerSecond, 0.001],
    ["120/min", m.Hertz, 2],
    ["2 eV", m.ElectronVolt, 2],
    ["68 °F", Celsius, 20],
    ["68 F", Celsius, 20],
    ["20 C", m.Kelvin, 293.15],
    ["9 °F", m.DeltaCelsius, 5],
    ["30 dBm", m.Watt, 1],
    ["0 psig", m.Pascal, 101325],
    ["50 %", One, 0.5],
    ["10 kt", m.Knot, 10],
  ])("%s", (cell, unit, expected) => {
    // Twice, since the second takes the quick path.
    expect(readCells([cell, cell], unit).values).toEqual([expected, expected]);
  });

  test("is as parse reads it, to the last digit", () => {
    const cell = fc.tuple(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.integer({ min: 0, max: 12 }));
    const label = fc.constantFrom(" lbs", "oz", " st", " g");
    fc.assert(
      fc.property(fc.array(fc.tuple(cell, label), { minLength: 1 }), (rows) => {
        const cells = rows.map(([[x, places], ending]) => `${Number(x.toPrecision(places + 1))}${ending}`);
        const expected = cells.map((text) => m.parse(text, m.Mass).in(Kilogram));
        expect(readCells(cells, Kilogram).values).toEqual(expected);
      }),
      { seed: 7 },
    );
  });

  test("keeps all 17 digits of a float", () => {
    expect(readCells(["1 m", "0.30000000000000004 m", "1e-7 m"], Meter).values).toEqual([1, 0.1 + 0.2, 1e-7]);
  });

  test.each(["10-20 m", "1:30 m", "5 20 m", "<0.5 m", "~3 m", "(5) m", "1e999 m", "0x10 m", "1.2.3 m", "12 MM", "abc"])(
    "%s is refused",
    (cell) => {
      expect(failureOf(() => readCells(["1.5 m", cell], Meter))).toMatchObject({ line: 2, column: "x" });
    },
  );

  test.each(["120/80", "10-20", "1:30", "2024-01-05", "10/14/2018", "5-", "5 5", "1_000", "$5", "5*"])(
    "a bare %s is refused",
    (cell) => {
      expect(failureOf(() => readCells(["1", cell], Meter, { from: Meter }))).toMatchObject({ line: 2 });
    },
  );

  test("of the wrong dimension names its place, its text and both dimensions", () => {
    const error = failureOf(() => valuesOf("id,x\n1,2 kg\n2,3 m", Kilogram));
    expect(error.message).toBe('Cannot read line 3, column "x": in "3 m", expected mass (kg), got length (m)');
    expect(error.cause).toBeInstanceOf(m.DimensionMismatchError);
    expect(error.code).toBe("DATA");
  });

  test("that has no level is refused", () => {
    expect(() => readCells(["1 W", "-1 W"], m.DecibelMilliwatt)).toThrow(/line 2.*no value in dBm/);
  });

  test("of another kind is refused", () => {
    expect(() => readCells(["5 Bq"], m.Hertz)).toThrow(/different kinds/);
  });

  test("may be a number, a bigint or a quantity", () => {
    const cells = [2, 3n, m.Foot(1), m.Inch("1"), null, undefined, NONE, Infinity];
    expect(readCells(cells, Meter, { from: m.Kilometer }).values).toEqual([
      2000,
      3000,
      0.3048,
      0.0254,
      NONE,
      NONE,
      NONE,
      Infinity,
    ]);
  });

  test.each([[true], [2n ** 53n + 1n], [new Date(0)], [[1]], [Meter([1])]])("%s is no value", (cell) => {
    expect(() => readCells([cell], Meter, { from: Meter })).toThrow(/expected a number/);
  });
});

describe("a bare number's unit", () => {
  test.each([
    ["X (km/h)", {}],
    ["x [km/h]", {}],
    ["x(km/h) (max)", {}],
    ["x (min) (km/h)", {}],
    ["x (in km/h)", {}],
    ["x (km/h)", { from: "header" }],
    ["x (kph)", { from: m.KilometerPerHour }],
    ["x", { from: m.KilometerPerHour }],
    ["x (klicks)", { aliases: { klicks: "km/h" } }],
    ["x (mph)", { aliases: { mph: m.KilometerPerHour } }],
  ])("comes from %s with %o", (header, options) => {
    expect(readCells(["36", "1 m/s"], m.MeterPerSecond, options, header).values).toEqual([10, 1]);
  });

  test("comes from a units row", () => {
    expect(valuesOf("t,x\ns,degF\n0,212\n1,32", Celsius, { from: "unitsRow" })).toEqual([100, 0]);
    expect(valuesOf("t,x\ns,degF\n0,212\n1,32", Celsius)).toEqual([100, 0]);
  });

  test("comes from another column", () => {
    const options = { from: { column: "unit" }, onError: "coerce" };
    const text = "x,Unit\n1,lb\n500,g\n3,\n4,m\n5 g,g\n5 g,kg\n,";
    expect(valuesOf(text, Kilogram, options)).toEqual([0.45359237, 0.5, NONE, NONE, 0.005, NONE]);
  });

  test("comes from a column that is a quantity already", () => {
    expect(readCells(Pound(new Float32Array([1, NONE])), Kilogram).values).toEqual([0.45359237, NONE]);
    expect(() => readCells(Meter([1]), Kilogram, { onError: "coerce" })).toThrow(/expected mass \(kg\), got length/);
  });

  test("is never assumed, even if bad cells are to be coerced", () => {
    expect(() => readCells(["1"], Meter, { onError: "coerce" })).toThrow(/states no unit. Set the option from/);
    expect(() => readCells([1], m.Percent)).toThrow(/states no unit/);
    expect(() => readCells(["1"], Meter, {}, "x (kg)")).toThrow(/expected length \(m\), got mass/);
    expect(() => readCells(["1"], Meter, {}, "x (metrs)")).toThrow(/Did you mean/);
    expect(() => readCells(["1 m"], Meter, { from: "header" })).toThrow(/its header states no unit/);
  });

  test("is one for a pure number, unless a bracket may say otherwise", () => {
    expect(readCells(["3"], One).values).toEqual([3]);
    expect(readCells(["3"], One, {}, "x [-]").values).toEqual([3]);
    expect(() => readCells(["3"], One, {}, "x (2020)")).toThrow(/starts with a number/);
    expect(() => readCells(["3"], Meter, {}, "x (10 m)")).toThrow(/starts with a number/);
    expect(readCells(["3"], Meter, {}, "x (10^3 m)").values).toEqual([3000]);
  });

  test("is missed in one cell alone where the others have theirs", () => {
    expect(readCells(["1 km", "2"], Meter, { onError: "coerce" }).values).toEqual([1000, NONE]);
    expect(readCells(["2"], Meter, { from: "cell", onError: "coerce" }, "x (m)").values).toEqual([NONE]);
  });

  test("may not be stated in two ways", () => {
    expect(() => readCells(["1"], Kilogram, { from: Pound }, "x (kg)")).toThrow(/in both lb and kg/);
    expect(() => valuesOf("t,x (m)\ns,ft\n0,1", Meter)).toThrow(/in both ft and m/);
  });

  test("may be one of a registry's own", () => {
    const registry = m.createRegistry();
    registry.defineUnit("plank", m.Inch(67));
    expect(valuesOf("x (plank)\n1\n2 plank", m.Inch, {}, { registry })).toEqual([67, 134]);
    expect(() => valuesOf("x (plank)\n1", m.Inch)).toThrow(/Unknown unit "plank"/);
  });
});

test("endings that are alike, long or not ASCII are told apart when they come again", () => {
  const cells = ["1 mm", "1 µm", "1 5m", "-2mm", " 3 meter", "3 miles", "- 1 mm", "-.5 mm"];
  const once = [0.001, 1e-6, Number.NaN, -0.002, 3, 4828.032];
  const { values } = readCells([...cells, ...cells], m.Meter, { onError: "coerce" });
  expect(values.slice(0, 6)).toEqual(once);
  expect(values.slice(8)).toEqual(values.slice(0, 8));
});

describe("fuzzy matching", () => {
  test("is off by default, and the error suggests the spelling", () => {
    expect(() => readCells(["2 kilogarm"], Kilogram)).toThrow(/Did you mean "kilogram"/);
  });

  test("reports every correction", () => {
    const { values, report } = readCells(["2 kilogarm", "3 kilogarm", "1 puonds"], Kilogram, { fuzzy: true });
    expect(values).toEqual([2, 3, 0.45359237]);
    expect(report.details.map(({ line, reason }) => [line, reason])).toEqual([1, 2, 3].map((n) => [n, "corrected"]));
    expect(report.details[0]?.message).toBe('"kilogarm" is taken for "kilogram"');
  });

  test("reports a header's once", () => {
    const { values, report } = readCells(["1", "2"], Meter, { fuzzy: true }, "x (kilometrs)");
    expect([values, report.counts.corrected]).toEqual([[1000, 2000], 1]);
  });

  test.each(["1 jm", "1 decumeter", "1 kilogram"])("does not guess at %s", (cell) => {
    expect(() => readCells([cell], Meter, { fuzzy: true })).toThrow();
  });
});

describe("missing values", () => {
  test("the usual markers are missing, and are reported", () => {
    const { values, report } = readCells(["", " ", "NA", "n/a", "MM", "#N/A", "-", "NaN"], Meter, { from: Meter });
    expect([values, report.counts.missing]).toEqual([Array(8).fill(NONE), 6]);
  });

  test("a sentinel matches however it is written, before it is converted", () => {
    const cells = ["1.5", "-9999", "-9999.00", -9999, "-9999 ft", "bad"];
    expect(readCells(cells, m.Inch, { from: m.Foot, nulls: [-9999, "BAD"] }).values).toEqual([
      18,
      ...Array(5).fill(NONE),
    ]);
    expect(valuesOf("x (m)\n1\n99.0", Meter, {}, { nulls: ["99"] })).toEqual([1, NONE]);
  });
});

describe("decimal and grouping marks", () => {
  test.each([
    ["a;x (m)\n1;1,5\n2;1.234,5\n3;1.234", [1.5, 1234.5, 1234]],
    ['a,x (m)\n1,"1,234"\n2,0.5', [1234, 0.5]],
    ['a,x (m)\n1,"1,234"\n2,"0,5"', [1.234, 0.5]],
    ["a;x (m)\n0,5;1.234", [1234]],
    ["a;x (m)\n0.5;1.234", [1.234]],
    ["a,x (m)\n1,1.234", [1.234]],
    ["a;x (m)\n1;1\u202f234,5", [1234.5]],
    ["a;x\n1;1,5 km\n2;1 ft 1,5 in", [1500, 0.3429]],
  ])("%j", (text, expected) => {
    expect(valuesOf(text, Meter)).toEqual(expected);
  });

  test.each(["a\tx (m)\n1\t1,234", "a;x (m)\n1;1.234"])("%j is ambiguous, even if bad cells are coerced", (text) => {
    expect(() => valuesOf(text, Meter, { onError: "coerce" })).toThrow(
      /could be 1\.?234 or 1\.?234. Set the option decimal/,
    );
  });

  test("the option settles it, on the field or on the read", () => {
    expect(valuesOf("a\tx (m)\n1\t1,234", Meter, { decimal: "," })).toEqual([1.234]);
    expect(valuesOf("a\tx (m)\n1\t1,234", Meter, {}, { decimal: "." })).toEqual([1234]);
    expect(valuesOf("a\tx (m)\n1\t1_234", Meter, { grouping: "_" })).toEqual([1234]);
    expect(() => valuesOf("a\tx (m)\n1\t1,234", Meter, { decimal: ".", grouping: "" })).toThrow(/line 2/);
  });

  test("what only the delimiter settles is warned of", () => {
    const { table, report } = schema({ x: field(Meter) }).read('a,x (m)\n1,"1,234"');
    expect([...table.x.mag]).toEqual([1234]);
    expect(report.warnings).toEqual([expect.stringContaining('line 2, column "x (m)", "1,234" is read as 1234')]);
  });

  test("a column that has both marks takes neither for grouping", () => {
    const text = "a;x (m)\n1;1,5\n2;2,5\n3;3.5\n4;1.234";
    expect(valuesOf(text, Meter, { onError: "coerce" })).toEqual([1.5, 2.5, NONE, NONE]);
    expect(() => valuesOf(text, Meter)).toThrow(/line 4.*"3.5" is no number with "," as its decimal mark/);
  });

  test("a mark that first shows after many whole numbers is found there", () => {
    expect(valuesOf(`a;x (m)\n${"1;7\n".repeat(30_000)}1;2,5\n1;1,250`, Meter).slice(-3)).toEqual([7, 2.5, 1.25]);
  });
});
