import fc from "fast-check";
import { expect } from "vitest";
import { DeltaCelsius, fromJSON, Kelvin, parse, TemperaturePoint } from "../../src/index.js";
import {
  arbitraryArrayQuantity,
  arbitraryDimension,
  arbitraryQuantity,
  arbitraryUnit,
  matchers,
} from "../../src/testing/index.js";
import { alike, law, quantity, unitOf } from "./law.js";

expect.extend(matchers);

const array = fc
  .tuple(arbitraryDimension().chain(unitOf), fc.constantFrom("float32", "float64"))
  .chain(([unit, precision]) => arbitraryArrayQuantity(unit, { precision }));

law("a conversion equals its source", alike, ([a, b]) => {
  expect(a.to(b.unit).eq(a)).toBe(true);
});

law("converting there and back changes only the last digits", alike, ([a, b]) => {
  expect(Math.abs(a.to(b.unit).in(a.unit) - a.mag)).toBeLessThanOrEqual(1e-15 * Math.abs(a.mag));
});

law("converting by way of a third unit is converting directly", alike, ([a, b, c]) => {
  expect(a.to(b.unit).to(c.unit)).toBeCloseToQuantity(a.to(c.unit), 1e-15);
});

law(
  "points convert there and back",
  fc.tuple(arbitraryQuantity(TemperaturePoint, { min: Kelvin(0), max: Kelvin(1e4) }), arbitraryUnit(TemperaturePoint)),
  ([point, unit]) => expect(point.to(unit).to(point.unit)).toBeCloseToQuantity(point, DeltaCelsius(1e-11)),
);

law(
  "an array converts as its values do",
  arbitraryDimension().chain((dimension) => fc.tuple(arbitraryArrayQuantity(dimension), unitOf(dimension))),
  ([values, unit]) => {
    const converted = [...values.to(unit)];
    for (const [index, value] of [...values].entries()) {
      expect(converted[index]).toBeCloseToQuantity(value.to(unit), 2 * Number.EPSILON);
    }
  },
);

law("a quantity's text reads back as itself", quantity, (q) => {
  const read = parse(String(q), q.unit.dimension);
  expect([read.mag, read.in(q.unit)]).toEqual([q.mag, q.mag]);
});

law("a quantity's JSON reads back as itself", quantity, (q) => {
  const read = fromJSON(JSON.parse(JSON.stringify(q)));
  expect([read.mag, read.unit.equals(q.unit)]).toEqual([q.mag, true]);
});

law("an array's JSON keeps its values, precision, shape and unit", array, (q) => {
  const read = fromJSON(JSON.parse(JSON.stringify(q)));
  expect([read.mag, read.shape, read.unit.equals(q.unit)]).toEqual([q.mag, q.shape, true]);
});
