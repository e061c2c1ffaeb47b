import {
  Activity,
  Area,
  Becquerel,
  Celsius,
  Curie,
  DecibelHertz,
  Dimensionless,
  DimensionMismatchError,
  Energy,
  EquivalentDose,
  Foot,
  FootPound,
  Frequency,
  Gray,
  Hertz,
  Hour,
  Joule,
  Kelvin,
  Kilogram,
  Kilohertz,
  Kilowatt,
  KindMismatchError,
  Length,
  Mass,
  Meter,
  Newton,
  NewtonMeter,
  One,
  PoundFoot,
  Rad,
  Rem,
  Second,
  Sievert,
  Temperature,
  Time,
  Torque,
} from "measurand";
import { describe, expect, test } from "vitest";

describe.each([
  ["hertz and becquerel", Hertz, Becquerel, Activity, () => One(6).div(Second(2))],
  ["gray and sievert", Gray, Sievert, EquivalentDose, () => Joule(6).div(Kilogram(2))],
  ["joule and newton meter", Joule, NewtonMeter, Torque, () => Newton(1.5).mul(Meter(2))],
])("%s", (_, first, second, dimension, three) => {
  test("never mix", () => {
    for (const method of ["add", "sub", "mod", "eq", "lt", "closeTo"]) {
      expect(() => first(1)[method](second(1))).toThrow(KindMismatchError);
      expect(() => second(1)[method](first(1))).toThrow(KindMismatchError);
    }
    expect(() => first(1).to(second)).toThrow(KindMismatchError);
  });

  test("both take a computed result", () => {
    expect([three().in(first), three().in(second)]).toEqual([3, 3]);
    expect([first(1).add(three()).mag, second(1).add(three()).mag]).toEqual([4, 4]);
  });

  test("keep their kind when scaled, negated or added to", () => {
    for (const quantity of [
      first(1).mul(2),
      first("1").div(2),
      first(1).neg(),
      three().add(first(1)),
      three().to(first),
    ]) {
      expect(() => quantity.to(second)).toThrow(KindMismatchError);
    }
  });

  test("are crossed by `as`", () => {
    expect(first(5).as(dimension).in(second)).toBe(5);
    expect(() => first(5).as(dimension).to(first)).toThrow(KindMismatchError);
  });
});

test("multiples and older units have the kind too", () => {
  expect(() => Kilohertz(1).to(Curie)).toThrow(KindMismatchError);
  expect(() => Rad(1).to(Rem)).toThrow(KindMismatchError);
  expect(() => FootPound(1).to(PoundFoot)).toThrow(KindMismatchError);
});

test("`as` keeps the size", () => {
  expect(Kilohertz(2).as(Activity).in(Becquerel)).toBe(2000);
  expect(Rad(100).as(EquivalentDose).in(Sievert)).toBe(1);
  expect(PoundFoot(3).as(Energy).in(FootPound)).toBe(3);
  expect(Kilowatt(1).mul(Hour(1)).as(Energy).in(Joule)).toBe(3600000);
  expect(DecibelHertz(30).as(Activity).in(Becquerel)).toBe(1000);
  expect(Celsius(0).as(Temperature).in(Kelvin)).toBe(273.15);
  expect(String(Foot(2).as(Length))).toBe("2 ft");
});

test("`as` checks the exponents", () => expect(() => Meter(1).as(Time)).toThrow(DimensionMismatchError));

test("`is` checks exponents and kind", () => {
  expect([Foot(1).is(Length), Foot(1).is(Mass), Foot(1).is(Area)]).toEqual([true, false, false]);
  expect([Hertz(1).is(Frequency), Hertz(1).is(Activity)]).toEqual([true, false]);
  const work = Newton(1).mul(Meter(1));
  expect([work.is(Energy), work.is(Torque)]).toEqual([true, true]);
  expect(Foot(1).div(Meter(1)).is(Dimensionless)).toBe(true);
});
