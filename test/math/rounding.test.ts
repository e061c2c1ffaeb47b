import {
  Celsius,
  Centimeter,
  Decibel,
  DecibelMilliwatt,
  Degree,
  DeltaCelsius,
  DeltaPH,
  DimensionMismatchError,
  Foot,
  Hour,
  Inch,
  InvalidArgumentError,
  Kelvin,
  Meter,
  Minute,
  Percent,
  PH,
  Radian,
  ScaleError,
  Second,
} from "measurand";
import { ceil, floor, round, trunc } from "measurand/math";
import { describe, expect, test } from "vitest";

const all = (...values) => [round, floor, ceil, trunc].map((f) => f(...values).mag);

describe.each([
  ["float", Number],
  ["exact", String],
])("%s rounding", (_, form) => {
  test("is to whole numbers of the quantity's unit, with halves away from zero", () => {
    expect(all(Meter(form(2.5)))).toEqual([3, 2, 3, 2]);
    expect(all(Meter(form(-2.5)))).toEqual([-3, -3, -2, -2]);
    expect(round(Meter(form(0.49999999999999994))).mag).toBe(0);
  });

  test("to another unit or a step keeps the quantity's unit", () => {
    expect(all(Meter(form(1.236)), Centimeter)).toEqual([1.24, 1.23, 1.24, 1.23]);
    expect(all(Minute(form(52)), Hour(0.25))).toEqual([45, 45, 60, 45]);
    expect(all(Percent(form(37)), 0.25)).toEqual([25, 25, 50, 25]);
    expect(round(Inch(form(20)), Foot).unit).toBe(Inch);
  });

  test("works on the decimal that was typed", () => {
    expect(all(Meter(form(0.3)), Meter(0.1))).toEqual([0.3, 0.3, 0.3, 0.3]);
    expect(round(Meter(form(1.005)), Centimeter).mag).toBe(1.01);
  });

  test("leaves alone a whole number of the unit that was converted from it", () => {
    for (let count = 1; count <= 60; count++) {
      for (const [whole, other] of [
        [Meter, Foot],
        [Degree, Radian],
        [Minute, Hour],
      ]) {
        const converted = whole(form(count)).to(other);
        expect(all(converted, whole), `${count} ${whole}`).toEqual(Array(4).fill(converted.mag));
        expect(all(converted, whole(1)), `${count} ${whole}`).toEqual(Array(4).fill(converted.mag));
      }
    }
  });

  test("of a point counts from the zero of the scale", () => {
    expect(round(Celsius(form(21.3)), DeltaCelsius(0.5)).mag).toBe(21.5);
    expect(round(Kelvin(form(300)), Celsius).mag).toBe(300.15);
    expect(round(DecibelMilliwatt(form(13.4)), Decibel(3)).mag).toBe(12);
    expect(all(PH(form(7.26)), DeltaPH(0.1))).toEqual([7.3, 7.2, 7.3, 7.2]);
  });

  test("passes NaN and infinities", () => {
    for (const special of [Number.NaN, Infinity, -Infinity])
      expect(all(Meter(form(special)), Foot)).toEqual(Array(4).fill(special));
  });
});

test("an exact quantity is rounded on all its digits", () => {
  expect(floor(Meter("0.99999999999999999999999999")).mag).toBe(0);
  expect(round(Meter("12345678901234567890.125"), Centimeter).exact.toString()).toBe("12345678901234567890.13");
  expect(round(Meter("1e9000"), Centimeter).exact.toString()).toBe("1e+9000");
});

test("a step too fine to count leaves the quantity as it is", () => {
  expect(all(Meter(1e300), Meter(1e-300))).toEqual(Array(4).fill(1e300));
  expect(round(Meter("1e9000"), Meter("1e-9000")).exact.toString()).toBe("1e+9000");
});

test("a step must be a like quantity, finite and above zero", () => {
  for (const size of [0, -1, Infinity, Number.NaN])
    expect(() => round(Meter(1), Meter(size))).toThrow(InvalidArgumentError);
  for (const step of [Second, Second(1), 2]) expect(() => round(Meter(1), step)).toThrow(DimensionMismatchError);
  expect(() => round(Celsius(1), Celsius(1))).toThrow(ScaleError);
});
