// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: exports are looked up by name.
import * as full from "measurand";
import * as branded from "measurand/branded";
import {
  Celsius,
  DecibelMilliwatt,
  Degree,
  DeltaFahrenheit,
  Fahrenheit,
  Foot,
  Inch,
  Kilometer,
  Meter,
  Mile,
  Millimeter,
  PH,
  PsiGauge,
  valueIn,
} from "measurand/branded";
import { describe, expect, test } from "vitest";
import { baseUnitOf, readCatalogue } from "../../scripts/catalogue/model.js";

const catalogue = readCatalogue();
const READINGS = [1, 3, 0.1, 7.25, -12.5, 98.6, 1234.5678, Math.PI, 1 / 3, 6.02e23, 1.6e-19];

function ulpsApart(a: number, b: number): number {
  const [x, y] = new BigInt64Array(Float64Array.of(a, b).buffer);
  return Math.abs(Number(x - y));
}

/** Each unit's conversions, to coherent SI and back, beside those of the root. */
function conversions(roles: string[], readings: number[]) {
  return catalogue.units
    .filter(({ role }) => roles.includes(role))
    .flatMap(({ name, dimension }) => {
      const [unit, reference, base] = [branded[name], full[name], full[baseUnitOf(dimension, catalogue).name]];
      return readings.flatMap((x) => {
        const absolute = reference(x).in(base);
        return [
          { name, x, ours: unit(x), theirs: absolute },
          { name, x, ours: valueIn(absolute, unit), theirs: base(absolute).in(reference) },
        ];
      });
    });
}

describe("against the root", () => {
  test("it has every unit and dimension of the root", () => {
    const names = Object.keys(full).filter((name) => full[name].symbol || full[name].signature);
    expect(names.length).toBeGreaterThan(1000);
    expect(names.filter((name) => !(name in branded))).toEqual([]);
  });

  test("every linear unit agrees within 2 ulp, both ways", () => {
    const all = conversions(["plain", "difference"], READINGS);
    expect(all.length).toBeGreaterThan(10_000);
    expect(all.filter(({ ours, theirs }) => !(ulpsApart(ours, theirs) <= 2))).toEqual([]);
  });

  test("points and levels agree within 1e-12 of the SI value, and 1e-10 of a step when read out", () => {
    const all = conversions(["point", "level"], [0, 1, 0.1, 7.25, -12.5, 98.6, Math.PI]);
    const tolerance = (i: number, theirs: number) => (i % 2 ? 1e-10 : 1e-12 * Math.abs(theirs));
    expect(all.length).toBeGreaterThan(100);
    expect(all.filter(({ ours, theirs }, i) => !(Math.abs(ours - theirs) <= tolerance(i, theirs)))).toEqual([]);
  });
});

test.each([
  ["2 km in metres", Kilometer(2), 2000],
  ["9 mm in metres", Millimeter(9), 0.009],
  ["a foot in inches", valueIn(Foot(1), Inch), 12],
  ["a mile in feet", valueIn(Mile(1), Foot), 5280],
  ["180° in radians", Degree(180), Math.PI],
  ["20 °C in kelvins", Celsius(20), 293.15],
  ["20 °C in °F", valueIn(Celsius(20), Fahrenheit), 68],
  ["212 °F in °C", valueIn(Fahrenheit(212), Celsius), 100],
  ["9 Δ°F in kelvins", DeltaFahrenheit(9), 5],
  ["0 psig in pascals", PsiGauge(0), 101_325],
  ["30 dBm in watts", DecibelMilliwatt(30), 1],
  ["pH 0, read back", valueIn(PH(0), PH), 0],
])("%s is exact", (_, actual, expected) => expect(actual).toBe(expected));

describe.each([Float64Array, Float32Array])("a %o", (Floats) => {
  test("is converted into a new array of its precision", () => {
    const input = Floats.of(1, 2.5, Number.NaN);
    const lengths = Kilometer(input);
    expect(lengths).toStrictEqual(Floats.of(1000, 2500, Number.NaN));
    expect(valueIn(lengths, Kilometer)).toStrictEqual(Floats.of(1, 2.5, Number.NaN));
    expect([input[0], lengths[0]]).toEqual([1, 1000]);
  });

  test("of points becomes absolute", () => {
    expect(Celsius(Floats.of(0, 100))).toStrictEqual(Floats.of(273.15, 373.15));
  });

  test("in a coherent unit is not copied", () => {
    const input = Floats.of(1, 2);
    expect(valueIn(Meter(input), Meter)).toBe(input);
  });
});
