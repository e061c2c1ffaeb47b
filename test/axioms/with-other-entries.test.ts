import { Celsius, Kelvin, Length, Meter, MeterPerSecond, parse, UnknownUnitError } from "measurand";
import { axiom, bounded, Em, Mach } from "measurand/axioms";
import * as branded from "measurand/branded";
import { floor, round } from "measurand/math";
import { expect, test } from "vitest";

const Pace = axiom("pace", Meter).scale(() => 0.75);

test("rounding goes by the reading", () => {
  expect(round(Pace(2.6)).in(Meter)).toBe(2.25);
  expect(floor(Em(1.5)).in(Em)).toBe(1);
});

test("an axiom's quantities cross to branded numbers and back", () => {
  expect(branded.fromQuantity(Pace(4), Pace)).toBe(3);
  expect(branded.toQuantity(branded.Meter(3), Pace).mag).toBe(4);
  const fast = Mach(2, { temperature: Celsius(-56.5) });
  expect(branded.fromQuantity(fast, MeterPerSecond)).toBeCloseTo(590.14, 1);
});

test("a bound that excludes 0 and 1 does not stop a crossing", () => {
  const Warm = bounded(Kelvin, { min: Kelvin(250) });
  expect(branded.fromQuantity(Warm(300), Warm)).toBe(300);
});

test.each(["2 em", "2 EM", "2 tm"])("%s is not taken for a far prefix in the wrong case", (text) => {
  expect(() => parse(text, Length)).toThrow(UnknownUnitError);
});
