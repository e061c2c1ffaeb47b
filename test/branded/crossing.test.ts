// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: exports are looked up by name.
import * as full from "measurand";
import * as branded from "measurand/branded";
import { Celsius, fromQuantity, Kilometer, Meter, toQuantity, Watt } from "measurand/branded";
import { expect, test } from "vitest";
import { readCatalogue } from "../../scripts/catalogue/model.js";

test("a branded value becomes a quantity in the unit that is asked for", () => {
  expect(`${toQuantity(Meter(1500), full.Kilometer)}`).toBe("1.5 km");
  expect(`${toQuantity(Celsius(20), full.Fahrenheit)}`).toBe("68 °F");
  expect(`${toQuantity(Watt(1), full.DecibelMilliwatt)}`).toBe("30 dBm");
  expect(toQuantity(Kilometer(Float32Array.of(1, 2)), full.Meter).mag).toStrictEqual(Float32Array.of(1000, 2000));
});

test("a quantity comes in as its SI value, whatever the unit that checks it", () => {
  expect(fromQuantity(full.parse("2 km"), full.Mile)).toBe(2000);
  expect(fromQuantity(full.Celsius(20), full.Fahrenheit)).toBe(293.15);
  expect(fromQuantity(full.Meter("0.1").add(full.Meter("0.2")), full.Meter)).toBe(0.3);
  expect(fromQuantity(full.Foot([1, 2]), full.Meter)).toStrictEqual(Float64Array.of(0.3048, 0.6096));
  expect(fromQuantity(0.5, full.Percent)).toBe(0.5);
});

test("every unit crosses both ways", () => {
  const astray = readCatalogue().units.filter(({ name }) => {
    const [x, unit] = [branded[name](3), full[name]];
    const ratios = [fromQuantity(unit(3), unit) / x, toQuantity(x, unit).mag / 3];
    return !ratios.every((ratio) => Math.abs(ratio - 1) < 1e-12);
  });
  expect(astray.map(({ name }) => name)).toEqual([]);
});

test.each([
  ["another dimension", full.Second(1), full.Meter, full.DimensionMismatchError],
  ["another kind", full.Becquerel(1), full.Hertz, full.KindMismatchError],
  ["a difference as a point", full.DeltaCelsius(1), full.Celsius, full.ScaleError],
  ["a point as a difference", full.Celsius(1), full.DeltaCelsius, full.ScaleError],
  ["a plain number as a length", 1, full.Meter, full.DimensionMismatchError],
  ["nothing", undefined, full.Meter, full.InvalidArgumentError],
])("%s is refused on the way in", (_, quantity, unit, error) => {
  expect(() => fromQuantity(quantity as never, unit as never)).toThrow(error);
});

test("a branded unit in place of the root's is named as the mistake", () => {
  expect(() => toQuantity(Meter(1), Meter as never)).toThrow('Expected a unit from "measurand"');
});
