import {
  Centimeter,
  Decibel,
  DimensionMismatchError,
  Foot,
  Fortnight,
  Furlong,
  Gram,
  Kilogram,
  Kilometer,
  Meter,
  MeterPerSecond,
  MetricTon,
  Micrometer,
  Milligram,
  Millisecond,
  Nanosecond,
  One,
  Second,
} from "measurand";
import { expect, test } from "vitest";
import { digitsShared } from "../support/digits.js";

const lengths = [
  [Meter, 0],
  [Kilometer, 3],
  [Centimeter, -2],
  [Micrometer, -6],
];
const masses = [
  [Kilogram, 0],
  [Gram, -3],
  [MetricTon, 3],
  [Milligram, -6],
];
const times = [
  [Second, 0],
  [Millisecond, -3],
  [Nanosecond, -9],
];

/** Each power of each unit, with the same power of the base unit, and the power of ten between the two. */
function powers(family) {
  return family.flatMap(([unit, decade]) =>
    [-3, -2, -1, 1, 2].map((n) => ({ unit: unit.pow(n), base: family[0][0].pow(n), decade: decade * n })),
  );
}

test("6,000 distinct units all convert rightly, and those made before them still do", () => {
  const early = Furlong.div(Fortnight);
  const speed = early(3);
  const wrong = [];
  let count = 0;
  const [a, b, c] = [lengths, masses, times].map(powers);
  for (const length of a) {
    for (const mass of b) {
      for (const time of c) {
        const product = length.unit(2).mul(mass.unit(3)).div(time.unit(1));
        const actual = product.in(length.base.mul(mass.base).div(time.base));
        if (actual !== Number(`6e${length.decade + mass.decade - time.decade}`)) wrong.push(String(product));
        count++;
      }
    }
  }
  expect([count, wrong]).toEqual([6000, []]);
  expect(Furlong.div(Fortnight).equals(early)).toBe(true);
  expect(String(speed.add(Furlong(2).div(Fortnight(1))))).toBe("5 fur/fortnight");
  expect(digitsShared(speed.in(MeterPerSecond), (3 * 201.168) / 1209600)).toBeGreaterThan(15);
  expect(Meter(1).div(Second(1)).unit).toBe(MeterPerSecond);
  expect(() => Meter(1).add(Kilogram(1))).toThrow(DimensionMismatchError);
});

test("hundreds of distinct powers are each right", () => {
  for (let twelfths = -144; twelfths <= 144; twelfths++) {
    const raised = Kilometer(2).pow(twelfths, 12).in(Meter.pow(twelfths, 12));
    expect(digitsShared(raised, 2000 ** (twelfths / 12)), `${twelfths}/12`).toBeGreaterThan(13);
  }
});

test("an answer for one operation is not taken for another's", () => {
  expect(Decibel(20).in(One)).toBe(100);
  expect(() => Decibel(20).add(One(1))).toThrow(DimensionMismatchError);
  expect(() => Decibel(20).eq(One(100))).toThrow(DimensionMismatchError);
  expect(() => Foot(1).add(Gram(1))).toThrow(/add/);
  expect(() => Foot(1).sub(Gram(1))).toThrow(/subtract/);
});
