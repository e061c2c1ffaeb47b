import {
  ABMagnitude,
  Arcsecond,
  DimensionMismatchError,
  distanceFromModulus,
  distanceFromParallax,
  InvalidArgumentError,
  Kiloparsec,
  LightYear,
  Megaparsec,
  Meter,
  Milliarcsecond,
  modulusFromDistance,
  One,
  Parsec,
  parallaxFromDistance,
  StellarMagnitude,
} from "measurand";
import { expect, test } from "vitest";
import { digitsShared, Precise } from "../support/digits.js";

test("a parsec is the distance of one arcsecond's parallax", () => {
  expect(`${distanceFromParallax(Milliarcsecond(100))}`).toBe("10 pc");
  expect(`${parallaxFromDistance(Kiloparsec(2))}`).toBe("0.0005 arcsec");
});

test("Proxima Centauri is 4.246 light-years away", () => {
  expect(distanceFromParallax(Milliarcsecond(768.07)).in(LightYear)).toBeCloseTo(4.246, 3);
});

test.each([
  [-5, 1],
  [0, 10],
  [15, 1e4],
  [25, 1e6],
])("a modulus of %d is %d pc", (modulus, parsecs) => {
  expect(distanceFromModulus(modulus).mag).toBe(parsecs);
  expect(distanceFromModulus(StellarMagnitude(modulus)).mag).toBe(parsecs);
  expect(modulusFromDistance(Parsec(parsecs)).mag).toBe(modulus);
});

test("the difference of two magnitudes is a modulus", () => {
  expect(distanceFromModulus(ABMagnitude(20).sub(ABMagnitude(-5))).in(Megaparsec)).toBe(1);
});

test("exact arguments give exact results", () => {
  expect(digitsShared(distanceFromParallax(Arcsecond("3")).exact, Precise.div(1, 3))).toBeGreaterThan(38);
  expect(digitsShared(distanceFromModulus(StellarMagnitude("18.5")).exact, Precise.pow(10, 4.7))).toBeGreaterThan(38);
  expect(digitsShared(modulusFromDistance(Parsec("20")).exact, Precise.log10(2).mul(5))).toBeGreaterThan(38);
});

test("no parallax is infinitely far, and a missing one stays missing", () => {
  expect(distanceFromParallax(Arcsecond(0)).mag).toBe(Number.POSITIVE_INFINITY);
  expect(distanceFromParallax(Arcsecond(-0)).mag).toBe(Number.POSITIVE_INFINITY);
  expect(distanceFromParallax(Arcsecond(Number.NaN)).mag).toBeNaN();
});

test("a negative parallax or distance is refused", () => {
  expect(() => distanceFromParallax(Milliarcsecond(-0.2))).toThrow("expected a parallax of zero or more, got -0.2 mas");
  expect(() => parallaxFromDistance(Parsec(-1))).toThrow(InvalidArgumentError);
  expect(() => modulusFromDistance(Parsec(-1))).toThrow(InvalidArgumentError);
});

test("another dimension is refused", () => {
  expect(() => distanceFromParallax(0.1)).toThrow(DimensionMismatchError);
  expect(() => distanceFromModulus(Meter(1))).toThrow(DimensionMismatchError);
  // As a gain it would be a ratio of fluxes, and not five magnitudes.
  expect(() => distanceFromModulus(One(5))).toThrow(DimensionMismatchError);
});
