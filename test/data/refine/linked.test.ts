import * as m from "measurand";
import { bounded, gauge, Mach } from "measurand/axioms";
import { field, schema } from "measurand/data";
import { describe, expect, test } from "vitest";
import { readCells } from "../column.js";

const { Celsius, formula, Kilogram, Kilojoule, Kilopascal, Meter, MeterPerSecond } = m;
const NONE = Number.NaN;
const kinetic = formula("m*v^2/2", { m: Kilogram, v: MeterPerSecond });

describe("a derived field", () => {
  const text = "mass (g),v (km/h)\n2000,36\n,36\n4000,72";
  const [mass, v] = [field(m.Gram), field(m.KilometerPerHour)];

  test("is its formula over other fields, wherever it is declared", () => {
    const { table } = schema({ energy: field(kinetic, { inputs: { m: "mass" }, to: Kilojoule }), mass, v }).read(text);
    expect(Object.keys(table)).toEqual(["energy", "mass", "v"]);
    expect(table.energy.unit).toBe(Kilojoule);
    expect([...table.energy.mag]).toEqual([expect.closeTo(0.1, 14), NONE, expect.closeTo(0.8, 14)]);
  });

  test("is converted to the nearest float, as a cell is", () => {
    const Flight = schema({
      m: field(Kilogram),
      v: field(m.MeterPerSecond),
      energy: field(kinetic, { to: m.Megajoule }),
    });
    expect([...Flight.read([{ m: "2 t", v: "590 m/s" }]).table.energy.mag]).toEqual([348.1]);
  });

  test("sees its inputs after they are filled, has bounds, and may feed another", () => {
    const { table, report } = schema({
      m: field(Kilogram, { column: "mass", missing: "forward" }),
      v,
      e: field(kinetic, { max: m.Joule(500), onError: "clip", round: m.Joule }),
      twice: field(formula("2*e", { e: m.Joule })),
    }).read(text);
    expect([...table.twice.mag]).toEqual([200, 200, 1000]);
    expect(report.details).toContainEqual(expect.objectContaining({ line: 4, column: "e", reason: "bound" }));
  });

  test("that has no value in a row says so", () => {
    const Sides = schema({ a: field(m.SquareMeter), side: field(formula("sqrt(a)", { a: m.SquareMeter })) });
    expect(() => Sides.read("a (m^2)\n4\n-1")).toThrow(/line 3, column "side": sqrt\(a\) has no value/);
  });

  test("is checked when the schema is defined", () => {
    expect(() => schema({ e: field(kinetic), mass, v })).toThrow(/no field "m"/);
    expect(() => schema({ e: field(kinetic, { inputs: { m: "mas" } }), mass, v })).toThrow(/Did you mean "mass"/);
    expect(() => schema({ e: field(kinetic), m: field(Meter), v })).toThrow(m.DimensionMismatchError);
    expect(() => schema({ e: field(kinetic), m: field(String), v })).toThrow(/holds no quantities/);
    expect(() => schema({ x: field(formula("2*x", { x: Meter })) })).toThrow(/rests on itself \(x → x\)/);
    expect(() => field(kinetic, { inputs: { mass: "m" } })).toThrow(/parameters of the formula \(m, v\)/);
    expect(() => field(kinetic, { to: Meter })).toThrow(m.DimensionMismatchError);
  });
});

describe("an axiom", () => {
  // The speed of sound in the standard atmosphere is 340.294 m/s at 15 °C, and 295.070 m/s at −56.5 °C.
  const text = "speed (Ma),air (C)\n0.7,15\n2,-56.5\n1,";
  const [air, context] = [field(Celsius), { temperature: "air" }];
  const expected = [expect.closeTo(0.7 * 340.294, 2), expect.closeTo(2 * 295.0695, 2), NONE];

  test("is read in each row's context", () => {
    const { table, report } = schema({ speed: field(MeterPerSecond, { from: Mach, context }), air }).read(text);
    expect([...table.speed.mag]).toEqual(expected);
    expect(report.details).toMatchObject([{ line: 4, column: "speed (Ma)", text: "1", reason: "missing" }]);
  });

  test("as the field's unit shows its readings, and converts other units into them", () => {
    const { table } = schema({ speed: field(Mach, { context }), air }).read(`${text}\n295.0695 m/s,-56.5`);
    expect([...table.speed.mag]).toEqual([0.7, 2, NONE, expect.closeTo(1, 5)]);
    expect([...table.speed.in(MeterPerSecond)].slice(0, 3)).toEqual(expected);
  });

  test("keeps each row's context when rows are dropped", () => {
    const Tyres = schema({
      p: field(gauge(Kilopascal), { from: gauge(Kilopascal), missing: "drop" }),
      q: field(Kilopascal, { column: "p", from: gauge(Kilopascal), context: { ambient: "air" } }),
      air: field(Kilopascal),
    });
    expect([...Tyres.read("p,air (kPa)\n,100\n220,80").table.q.mag]).toEqual([300]);
  });

  test("has its bounds checked cell by cell", () => {
    expect(readCells(["-1", "0"], MeterPerSecond, { from: Mach, onError: "coerce" }).values).toEqual([NONE, 0]);
    expect(() => readCells(["20 °C", "-500 °F"], bounded(Celsius))).toThrow(/line 2.*at least 0 K/);
    expect(readCells(["20", "-300"], bounded(Celsius), { onError: "coerce" }, "x (°C)").values).toEqual([20, NONE]);
  });

  test("has its context checked when the schema is defined", () => {
    expect(() => schema({ speed: field(Mach, { context: { temp: "air" } }), air })).toThrow(/"temp"/);
    expect(() => schema({ speed: field(Mach, { context }), air: field(Meter) })).toThrow(m.DimensionMismatchError);
    expect(() => field(Meter, { context })).toThrow(/needs one axiom/);
  });
});
