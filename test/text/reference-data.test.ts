import { readFileSync } from "node:fs";
import { dimensionOf, MeasurandError, parse, unit } from "measurand";
import { describe, expect, test } from "vitest";
import { hasShared, readShared } from "../support/shared.js";
import { expectNear } from "./expect-near.js";

const rows = (name: string) => (hasShared ? readShared(name) : []);

/** Each unit as a size in SI, and exponents of mass, length, time, current, temperature and amount. */
const HANDBOOK = {
  kg: [1, 1],
  m: [1, 0, 1],
  s: [1, 0, 0, 1],
  A: [1, 0, 0, 0, 1],
  K: [1, 0, 0, 0, 0, 1],
  mol: [1, 0, 0, 0, 0, 0, 1],
  fm: [1e-15, 0, 1],
  u: [1.66053906892e-27, 1],
  c: [299792458, 0, 1, -1],
  Hz: [1, 0, 0, -1],
  MHz: [1e6, 0, 0, -1],
  N: [1, 1, 1, -2],
  Pa: [1, 1, -1, -2],
  J: [1, 1, 2, -2],
  eV: [1.602176634e-19, 1, 2, -2],
  MeV: [1.602176634e-13, 1, 2, -2],
  GeV: [1.602176634e-10, 1, 2, -2],
  E_h: [4.359744722206e-18, 1, 2, -2],
  W: [1, 1, 2, -3],
  C: [1, 0, 0, 1, 1],
  V: [1, 1, 2, -3, -1],
  F: [1, -1, -2, 4, 2],
  ohm: [1, 1, 2, -3, -2],
  S: [1, -1, -2, 3, 2],
  Wb: [1, 1, 2, -2, -1],
  T: [1, 1, 0, -2, -1],
  H: [1, 1, 2, -2, -2],
  sr: [1],
  lm: [1],
};
const AXES = ["mass", "length", "time", "current", "temperature", "amount of substance"];

/** Holds `unit` to a second reading of a product of powers, such as "kg*m^2" or "J mol^-1". */
function expectProduct(text: string) {
  const flat = { "MeV/c": "MeV c^-1", "(GeV/c^2)^-2": "GeV^-2 c^4", "1": "" }[text] ?? text;
  const terms = flat.match(/[^ *]+/g)?.map((term) => term.split("^")) ?? [];
  const { dimension } = unit(text);
  const exponent = (axis: number) => terms.reduce((sum, [name, n = 1]) => sum + (HANDBOOK[name][axis] ?? 0) * +n, 0);
  expect(
    AXES.map((axis) => dimension.exponents[axis] ?? 0),
    text,
  ).toEqual(AXES.map((_, axis) => exponent(axis + 1)));
  const si = unit(dimension.signature.replaceAll(" ", "*"));
  const size = terms.reduce((product, [name, n = 1]) => product * HANDBOOK[name][0] ** +n, 1);
  expectNear(unit(text)(1).in(si), size, 1e-12, text);
}

describe.skipIf(!hasShared)("the reference data", () => {
  test.each(rows("text-cases.json"))("$text in $to", ({ text, to, equals, refused }) => {
    const read = () => parse(text, dimensionOf(to)).in(unit(to));
    if (refused) expect(read).toThrow(MeasurandError);
    else expectNear(read(), equals, 1e-14);
  });

  test("every unit of CODATA's table", () => {
    const units = new Set<string>(rows("codata.json").map((row) => row.unit));
    // A pure number's unit is left blank there.
    units.delete("");
    expect(units.size).toBeGreaterThan(60);
    for (const text of units) expectProduct(text);
  });

  test("every unit of the Feynman equations", () => {
    const pairs = rows("feynman.json").flatMap(({ inputs, result }) => [...Object.values(inputs), result]);
    expect(pairs.length).toBeGreaterThan(400);
    for (const text of new Set<string>(pairs.map((pair) => pair[1]))) expectProduct(text);
  });

  test("every name that pint and GNU units agree on", () => {
    expect(rows("unit-factors.json")).toHaveLength(171);
    for (const { name, equals, si } of rows("unit-factors.json"))
      expectNear(unit(name)(1).in(unit(si)), equals, 1e-8, name);
  });

  test("every unit in the tables' headers", () => {
    const line = (name: string, index: number) =>
      readFileSync(new URL(`../../../shared/data/tables/${name}`, import.meta.url), "utf8").split(/\r?\n/)[index];
    const bracketed = (header: string) => header.match(/(?<=[[(])[^\])]+(?=[\])](?:,|$))/g) ?? [];
    const found = new Set([
      ...line("ndbc-buoy-44013.txt", 1).trim().split(/ +/).slice(5),
      ...bracketed(line("tmy3-greensboro.csv", 1)),
      ...bracketed(line("midc-irradiance.csv", 0)),
      ...bracketed(line("stellar-stream.csv", 0)),
    ]);
    for (const text of ["MM/DD/YYYY", "HH:MM", "code", "METAR code"]) found.delete(text);
    const sizes = {
      degT: [Math.PI / 180, "rad"],
      degrees: [Math.PI / 180, "rad"],
      "m/s": [1, "m/s"],
      "km/s": [1000, "m/s"],
      m: [1, "m"],
      cm: [0.01, "m"],
      mm: [0.001, "m"],
      ft: [0.3048, "m"],
      nmi: [1852, "m"],
      kpc: [3.085677581491367e19, "m"],
      sec: [1, "s"],
      hr: [3600, "s"],
      hPa: [100, "Pa"],
      mbar: [100, "Pa"],
      degC: [274.15, "K"],
      "deg C": [274.15, "K"],
      C: [274.15, "K"],
      "W/m^2": [1, "kg/s^3"],
      "kWhr/m^2": [3.6e6, "kg/s^2"],
      lx: [1, "lx"],
      "cd/m^2": [1, "nit"],
      "%": [0.01, "1"],
      tenths: [0.1, "1"],
      unitless: [1, "1"],
    };
    expect([...found].sort()).toEqual(Object.keys(sizes).sort());
    for (const [text, [size, si]] of Object.entries(sizes))
      expectNear(parse(`1 ${text}`, dimensionOf(si)).in(unit(si)), size, 1e-14, text);
  });
});
