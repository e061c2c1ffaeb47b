import {
  ABMagnitude,
  AbsoluteBolometricMagnitude,
  ApparentBolometricMagnitude,
  Bel,
  Decibel,
  DecibelMicropascal,
  DecibelMicrovolt,
  DecibelMilliwatt,
  DecibelPerKilometer,
  DecibelSPL,
  DecibelUnloaded,
  DecibelVolt,
  DecibelWatt,
  DeltaPH,
  DimensionMismatchError,
  Hertz,
  Jansky,
  Joule,
  Kilowatt,
  MeasurandError,
  Meter,
  Millimolar,
  Millivolt,
  Molar,
  Nanomolar,
  Neper,
  One,
  Pascal,
  Percent,
  PH,
  Picowatt,
  ScaleError,
  Second,
  SolarLuminosity,
  StellarMagnitude,
  Volt,
  Watt,
  WattPerSquareMeter,
} from "measurand";
import { describe, expect, test } from "vitest";
import { digitsShared, Precise } from "../support/digits.js";

const DOUBLING = Precise.log10(2).mul(10);

describe("levels", () => {
  test("convert to and from their linear quantities", () => {
    expect(DecibelMilliwatt(30).in(Watt)).toBe(1);
    expect(DecibelMilliwatt(-90).in(Picowatt)).toBe(1);
    expect(Kilowatt(1).in(DecibelWatt)).toBe(30);
    expect(DecibelVolt(20).in(Volt)).toBe(10);
    expect(Millivolt(1).in(DecibelVolt)).toBe(-60);
    expect(DecibelSPL(120).in(Pascal)).toBe(20);
    expect(Pascal(1).in(DecibelSPL)).toBeCloseTo(93.9794, 4);
  });

  test("convert to one another by an offset", () => {
    expect(DecibelMilliwatt(30.1).in(DecibelWatt)).toBe(0.1);
    expect(DecibelVolt(0).in(DecibelMicrovolt)).toBe(120);
    expect(DecibelUnloaded(4).in(DecibelVolt)).toBeCloseTo(1.7815, 4);
    expect(DecibelSPL(0).in(DecibelMicropascal)).toBeCloseTo(26.0206, 4);
  });

  test("of nothing are −∞, and of a negative quantity NaN", () => {
    expect(Watt(0).in(DecibelMilliwatt)).toBe(-Infinity);
    expect(Watt("0").in(DecibelMilliwatt)).toBe(-Infinity);
    expect(DecibelMilliwatt(-Infinity).in(Watt)).toBe(0);
    expect(Watt(-1).in(DecibelMilliwatt)).toBeNaN();
  });

  test("add as powers", () => {
    expect(DecibelMilliwatt(30).add(DecibelMilliwatt(30)).mag).toBeCloseTo(33.0103, 4);
    expect(DecibelMilliwatt(30).add(DecibelWatt(10)).in(Watt)).toBeCloseTo(11, 12);
    expect(DecibelSPL(60).add(DecibelSPL(60)).mag).toBeCloseTo(63.0103, 4);
    expect(DecibelWatt(5000).add(DecibelWatt(5000)).mag).toBeCloseTo(5003.0103, 4);
    expect(DecibelWatt(-Infinity).add(DecibelWatt(7)).mag).toBe(7);
    expect(DecibelWatt(-Infinity).add(DecibelWatt(-Infinity)).mag).toBe(-Infinity);
  });

  test("± a gain are levels", () => {
    expect(String(DecibelMilliwatt(10).add(Decibel(3)))).toBe("13 dBm");
    expect(String(DecibelMilliwatt(10).sub(Bel(2)))).toBe("-10 dBm");
    expect(String(Decibel(3).add(DecibelMilliwatt(10)))).toBe("13 dBm");
    expect(DecibelVolt(0).add(Neper(1)).in(Volt)).toBeCloseTo(Math.E, 14);
  });

  test("differ by a gain", () => expect(String(DecibelWatt(0).sub(DecibelMilliwatt(10)))).toBe("20 dB"));

  test("compare with linear quantities", () => {
    expect(DecibelMilliwatt(30).eq(Watt(1))).toBe(true);
    expect(DecibelMilliwatt(29).lt(DecibelWatt(0))).toBe(true);
    expect(DecibelMilliwatt(-100).gt(Watt(-1))).toBe(true);
  });

  test("calculate exactly", () => {
    expect(digitsShared(Watt("2").to(DecibelWatt).exact, DOUBLING)).toBeGreaterThan(38);
    expect(digitsShared(DecibelWatt("5").to(Watt).exact, Precise.sqrt(10))).toBeGreaterThan(38);
    expect(digitsShared(DecibelWatt("30").add(DecibelWatt(30)).exact, DOUBLING.add(30))).toBeGreaterThan(38);
  });

  test.each([
    ["level × number", () => DecibelWatt(1).mul(2)],
    ["level × time", () => DecibelWatt(1).mul(Second(1))],
    ["quantity ÷ level", () => Joule(1).div(DecibelWatt(1))],
    ["a power of a level", () => DecibelWatt(1).pow(2)],
    ["a negated level", () => DecibelWatt(1).neg()],
    ["level + watts", () => DecibelWatt(1).add(Watt(1))],
    ["watts − level", () => Watt(1).sub(DecibelWatt(1))],
    ["a level in a compound unit", () => DecibelMilliwatt.div(Hertz)],
  ])("%s is refused", (_, attempt) => expect(attempt).toThrow(ScaleError));

  test("of different dimensions do not mix", () => {
    expect(() => DecibelWatt(1).add(DecibelVolt(1))).toThrow(DimensionMismatchError);
    expect(() => DecibelWatt(1).to(Decibel)).toThrow(DimensionMismatchError);
    expect(() => Decibel(1).sub(DecibelWatt(1))).toThrow(MeasurandError);
    expect(() => Watt(1).add(Decibel(3))).toThrow(MeasurandError);
  });
});

describe("gains", () => {
  test("add and scale as plain quantities", () => {
    expect(String(Decibel(3).add(Decibel(3)).mul(2))).toBe("12 dB");
    expect(DecibelMilliwatt(0).sub(DecibelPerKilometer(0.25).mul(Meter(80000))).mag).toBe(-20);
  });

  test("stand for ratios of power", () => {
    expect(Decibel(20).in(One)).toBe(100);
    expect(Percent(10).in(Decibel)).toBe(-10);
    expect(Bel(3).in(One)).toBe(1000);
    expect(() => Decibel(3).add(1)).toThrow(DimensionMismatchError);
  });

  test("a neper is 20/ln 10 dB", () => {
    expect(digitsShared(Neper("1").to(Decibel).exact, Precise.div(20, Precise.ln(10)))).toBeGreaterThan(38);
  });
});

describe("pH", () => {
  test("is minus the logarithm of the molarity", () => {
    expect(PH(7).in(Molar)).toBe(1e-7);
    expect(Millimolar(1).in(PH)).toBe(3);
    expect(Molar(1).in(PH)).toBe(0);
    expect(PH(7).eq(Nanomolar(100))).toBe(true);
  });

  test("steps in its own unit", () => {
    expect(PH(7).sub(PH(4)).in(DeltaPH)).toBe(3);
    expect(PH(7).add(DeltaPH(1)).mag).toBe(8);
    expect(PH(7).add(Decibel(10)).mag).toBe(6);
  });

  test("orders by its reading, and not against a scale that runs the other way", () => {
    expect(PH(3).lt(PH(7))).toBe(true);
    expect(() => PH(3).lt(Molar(1))).toThrow(ScaleError);
  });
});

describe("stellar magnitudes", () => {
  test("five are a hundredfold fall in flux", () => {
    expect(StellarMagnitude(5).in(One)).toBe(0.01);
    expect(ABMagnitude(20).sub(ABMagnitude(15)).in(StellarMagnitude)).toBe(5);
    expect(ABMagnitude(15).add(StellarMagnitude(5)).mag).toBe(20);
  });

  test("have their published zeros", () => {
    expect(Jansky(1).in(ABMagnitude)).toBeCloseTo(8.9, 13);
    expect(SolarLuminosity(1).in(AbsoluteBolometricMagnitude)).toBeCloseTo(4.74, 3);
    expect(WattPerSquareMeter(1361).in(ApparentBolometricMagnitude)).toBeCloseTo(-26.832, 3);
  });

  test("two equal stars are 0.753 brighter than one", () => {
    expect(ABMagnitude(10).add(ABMagnitude(10)).mag).toBeCloseTo(9.2474, 4);
    expect(ABMagnitude(10).add(ABMagnitude(15)).mag).toBeCloseTo(10 - 2.5 * Math.log10(1.01), 13);
  });
});
