import {
  Atmosphere,
  Bar,
  Celsius,
  Centimeter,
  Degree,
  DegreePerSecond,
  DimensionMismatchError,
  Fahrenheit,
  Foot,
  Gallon,
  Gram,
  GramPerCubicCentimeter,
  Hour,
  Inch,
  Joule,
  Kelvin,
  Kilogram,
  KilogramPerCubicMeter,
  Kilohertz,
  Kilojoule,
  Kilometer,
  Kilonewton,
  Kilopascal,
  KilowattHour,
  Liter,
  Meter,
  MeterPerSecond,
  Mile,
  Milligram,
  Millihertz,
  Milliliter,
  Millimeter,
  Millisecond,
  Minute,
  Newton,
  One,
  Ounce,
  Pascal,
  Pound,
  PoundForce,
  Psi,
  Radian,
  Revolution,
  RevolutionPerMinute,
  Second,
  SquareMeter,
  Volt,
  Yard,
} from "measurand";
import { describe, expect, test } from "vitest";
import { digitsShared } from "../support/digits.js";
import { hasShared, readShared } from "../support/shared.js";

describe.skipIf(!hasShared)("the reference conversions", () => {
  const units = {
    m: Meter,
    km: Kilometer,
    cm: Centimeter,
    mm: Millimeter,
    ft: Foot,
    yd: Yard,
    mi: Mile,
    in: Inch,
    kg: Kilogram,
    g: Gram,
    mg: Milligram,
    lb: Pound,
    oz: Ounce,
    s: Second,
    ms: Millisecond,
    min: Minute,
    h: Hour,
    L: Liter,
    mL: Milliliter,
    gal: Gallon,
    Pa: Pascal,
    kPa: Kilopascal,
    bar: Bar,
    atm: Atmosphere,
    psi: Psi,
    N: Newton,
    kN: Kilonewton,
    lbf: PoundForce,
    J: Joule,
    kJ: Kilojoule,
    kWh: KilowattHour,
    K: Kelvin,
    degC: Celsius,
    degF: Fahrenheit,
  };
  const rows = hasShared ? readShared("conversions.json") : [];

  test("are 660", () => expect(rows).toHaveLength(660));

  test("give the nearest double from a number", () => {
    expect(rows.filter((row) => !Object.is(units[row.from](Number(row.value)).in(units[row.to]), row.nearest))).toEqual(
      [],
    );
  });

  test("give the nearest double from a string", () => {
    expect(rows.filter((row) => !Object.is(units[row.from](row.value).in(units[row.to]), row.nearest))).toEqual([]);
  });

  test("agree to 35 digits from a string", () => {
    expect(
      rows.filter((row) => digitsShared(units[row.from](row.value).to(units[row.to]).exact, row.exact) < 35),
    ).toEqual([]);
  });
});

test("a conversion answers for the decimal that was typed", () => {
  expect(Kilometer(1.1).in(Meter)).toBe(1100);
  expect(Foot(1).in(Inch)).toBe(12);
  expect(Celsius(-6).in(Fahrenheit)).toBe(21.2);
  expect(Kilometer(1.005).in(Meter)).toBe(1005);
  expect(Meter(1e23).in(Kilometer)).toBe(1e20);
});

test("`to` gives a quantity in the unit asked for", () => {
  const distance = Mile(1).to(Kilometer);
  expect(distance.unit).toBe(Kilometer);
  expect(distance.mag).toBe(1.609344);
});

test("compound units convert", () => {
  expect(MeterPerSecond(10).in(Kilometer.div(Hour))).toBe(36);
  expect(GramPerCubicCentimeter(1).in(KilogramPerCubicMeter)).toBe(1000);
  expect(Volt.div(Kilohertz.pow(1, 2))(1).in(Volt.div(Millihertz.pow(1, 2)))).toBe(0.001);
});

test("π cancels between units that both hold it", () => {
  expect(Revolution("1").to(Degree).exact.toString()).toBe("360");
  expect(RevolutionPerMinute(1).in(DegreePerSecond)).toBe(6);
  expect(Degree(180).in(Radian)).toBe(Math.PI);
});

test("NaN, infinities and the sign of zero pass through", () => {
  for (const special of [Number.NaN, Infinity, -Infinity, 0, -0]) expect(Foot(special).in(Meter)).toBe(special);
  expect(Celsius(-Infinity).in(Fahrenheit)).toBe(-Infinity);
  expect(Foot("Infinity").in(Meter)).toBe(Infinity);
  expect(Foot("NaN").in(Meter)).toBeNaN();
});

test("another dimension is refused", () => {
  expect(() => Meter(1).to(Second)).toThrow(DimensionMismatchError);
  expect(() => Meter(1).in(SquareMeter)).toThrow(DimensionMismatchError);
  expect(() => Meter(1).in(One)).toThrow(DimensionMismatchError);
});
