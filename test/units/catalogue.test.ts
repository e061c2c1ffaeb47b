import { Ampere, Bit, Candela, Decibel, Kelvin, Kilogram, Meter, Mole, One, Radian, Second } from "measurand";
import { expect, test } from "vitest";
import { baseUnitOf, readCatalogue } from "../../scripts/catalogue/model.js";

const measurand = await import("measurand");

const catalogue = readCatalogue();
const unprefixed = catalogue.units.filter((unit) => !unit.prefixed);

test("there are at least 600 units, not counting prefixed forms", () => {
  expect(new Set(unprefixed.map(({ name }) => measurand[name])).size).toBeGreaterThanOrEqual(600);
});

test("they measure at least 90 dimensions with different exponents", () => {
  const exponents = unprefixed.map(({ name }) => JSON.stringify(measurand[name].dimension.exponents));
  expect(new Set(exponents).size).toBeGreaterThanOrEqual(90);
});

test("the units exported are those of the catalogue", () => {
  const exported = Object.keys(measurand).filter(
    (name) => typeof measurand[name] === "function" && measurand[name].symbol,
  );
  expect(exported.sort()).toEqual(catalogue.units.map(({ name }) => name).sort());
});

test("every unit converts to its dimension's base unit, and back", () => {
  for (const { name, dimension } of catalogue.units) {
    const unit = measurand[name];
    const inBase = unit(3).to(measurand[baseUnitOf(dimension, catalogue).name]);
    expect(Number.isFinite(inBase.mag) && inBase.mag !== 0, name).toBe(true);
    expect(unit.dimension.exponents, name).toEqual(measurand[dimension.name].exponents);
    expect(inBase.in(unit), name).toBeCloseTo(3, 9);
  }
});

test("every dimension's base unit is a product of the base units, with no factor", () => {
  const bases = {
    mass: Kilogram,
    length: Meter,
    time: Second,
    current: Ampere,
    temperature: Kelvin,
    "amount of substance": Mole,
    "luminous intensity": Candela,
    angle: Radian,
    information: Bit,
    gain: Decibel,
  };
  for (const dimension of catalogue.dimensions) {
    const product = Object.entries(measurand[dimension.name].exponents).reduce(
      (unit, [axis, exponent]) => unit.mul(bases[axis].pow(exponent)),
      One,
    );
    expect(measurand[baseUnitOf(dimension, catalogue).name](1).in(product), dimension.name).toBe(1);
  }
});

test("units that print alike are of one size", () => {
  const bySymbol = new Map();
  for (const { name } of catalogue.units) {
    const unit = measurand[name];
    const twin = bySymbol.get(unit.symbol) ?? unit;
    bySymbol.set(unit.symbol, twin);
    expect(unit(1).as(twin.dimension).in(twin), name).toBeCloseTo(1, 12);
  }
});
