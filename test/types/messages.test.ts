/** The compile error is the user interface. This file keeps an example of each common mistake, and what tsc says. */
import * as measurand from "measurand";
import { beforeAll, describe, expect, test } from "vitest";
import { compileEach, VERSIONS } from "../support/compilers.js";
import { IMPORTS } from "./verdicts.js";

/** A mistake, and what the first line of its error must hold. */
type Mistake = readonly [code: string, ...phrases: string[]];

interface Side {
  readonly unit: string;
  /** The type of the dimension. */
  readonly type: string;
  /** What a refusal calls the dimension. */
  readonly name: string;
  /** What tsc calls the type of a quantity in `unit`. */
  readonly value: string;
}

function named(unit: string, dimension: string): Side {
  return { unit, type: dimension, name: dimension, value: unit };
}

function unnamed(unit: string, signature: string): Side {
  return { unit, type: `Derived<"${signature}">`, name: signature, value: signature };
}

/** The five ways to use a `given` where a `wanted` belongs. */
function mismatches(wanted: Side, given: Side): Mistake[] {
  const both = `expected ${wanted.name}, got ${given.name}`;
  return [
    [`${wanted.unit}(1).add(${given.unit}(1))`, `Cannot add: ${both}`],
    [`${wanted.unit}(1).lt(${given.unit}(1))`, `Cannot compare: ${both}`],
    [`${wanted.unit}(1).to(${given.unit})`, `Cannot convert: ${both}`],
    [`const x: ${wanted.type} = ${given.unit}(1)`, wanted.name, given.value],
    [`((x: ${wanted.type}) => x)(${given.unit}(1))`, wanted.name, given.value],
  ];
}

const velocity = named("MeterPerSecond", "Velocity");
const odd = unnamed("Kilogram.mul(CubicMeter)", "kg m^3");
const odder = unnamed("Farad.mul(Lumen).div(Mole).div(Kelvin)", "kg^-1 m^-2 s^4 A^2 K^-1 mol^-1 cd rad^2");
const oddest = unnamed("Ohm.mul(Bit).div(Candela).mul(Second.pow(0.5))", "kg m^2 s^-5/2 A^-2 cd^-1 bit");

const MISTAKES: Mistake[] = [
  ...mismatches(velocity, named("Kilogram", "Mass")),
  ...mismatches(named("Hertz", "Frequency"), named("Becquerel", "Activity")),
  ...mismatches(named("Joule", "Energy"), named("NewtonMeter", "Torque")),
  ...mismatches(named("RadianPerSecond", "AngularVelocity"), named("Hertz", "Frequency")),
  ...mismatches(velocity, odd),
  ...mismatches(odder, odd),
  // A long signature is spelled only once, in the argument's type.
  ...mismatches(odd, odder).map(([code]): Mistake => [code, odd.name, odder.name]),
  ...mismatches(odder, oddest).map(([code]): Mistake => [code, odder.name, oddest.name]),
  ["const x: Meter = Kilometer(1)", "'Kilometer", "'Meter"],
  ["Meter(1).add(1)", "expected Length, got Dimensionless"],
  ["Meter(1).as(Mass)", "Cannot relabel: expected Mass, got Length"],
  ["Meter(1).as(Torque)", "Cannot relabel: expected Torque, got Length"],
  ["sin(Meter(1))", "Expected Angle or Dimensionless, got Length"],
  ["exp(Second(1))", "Expected Dimensionless, got Time"],
  ["max(Meter(1), Second(1))", "expected Length, got Time"],
  ["Meter(1).add(Meter(1).pow(Math.random()))", "The dimension is unknown", ".as(dimension)"],

  ["Celsius(1).add(Celsius(1))", "Cannot add two points", "DeltaCelsius"],
  ["Celsius(1).sub(Kelvin(1))", "Point or difference?", "DeltaCelsius"],
  ["DeltaCelsius(1).sub(Celsius(1))", "Cannot subtract a point from a difference"],
  ["Celsius(1).mul(2)", "A point cannot be scaled", ".to(Kelvin)"],
  ["Joule(1).div(Celsius(1))", "A point cannot be scaled", ".to(Kelvin)"],
  ["Celsius(1).neg()", "A point cannot be scaled", ".to(Kelvin)"],
  ["Celsius(1).lt(DeltaCelsius(1))", "Cannot compare a point with a difference"],
  ["DeltaCelsius(1).to(Celsius)", "A difference is no point"],
  ["Celsius(1).to(DeltaCelsius)", "A point is no difference"],
  ["Celsius(1).as(TemperatureDifference)", "A point is no difference"],
  ["const x: Temperature = Celsius(1)", "'Celsius", "'Temperature"],

  ["DecibelMilliwatt(1).mul(2)", "A level cannot be scaled", ".to(Watt)"],
  ["DecibelMilliwatt(1).add(Watt(1))", "A level takes only a gain or a level"],
  ["DecibelMilliwatt(1).add(DecibelVolt(1))", "expected Power, got Voltage"],
  ["DecibelMilliwatt.div(Hertz)", "A level has no products"],

  ["Meter(1).pow(25)", "Exponent out of range", "±24"],
  ["Meter(1).pow(1e9)", "Exponent out of range"],
  ["Meter(1).pow(1, 5)", "Exponent out of range", "twelfths"],
  ["Meter(1).pow(20).mul(Meter(1).pow(5))", "Exponent out of range"],
  ["Meter(1).pow(1, 12).sqrt()", "Exponent out of range"],
  ["Second.div(Meter.pow(25))(1).pow(2)", "Exponent out of range"],
];

const exports: [string, unknown][] = Object.entries(measurand);
const dimensions = exports.filter(([, value]) => Object(value).signature) as [string, measurand.Dimension][];
const units = exports.filter(([, value]) => Object(value).dimension) as [string, measurand.Unit][];

/** Each unit with its dimension, those first whose two names are longest together. */
const byLength = units
  .flatMap(([name, unit]) =>
    dimensions.filter(([, dimension]) => dimension === unit.dimension).map(([type]) => ({ name, type, unit })),
  )
  .sort((a, b) => b.name.length + b.type.length - a.name.length - a.type.length);

const longestDimension = byLength.reduce((a, b) => (b.type.length > a.type.length ? b : a));

const LONG_MISTAKES = byLength
  .filter(({ unit }) => unit.dimension.signature !== longestDimension.unit.dimension.signature)
  .slice(0, 6)
  .flatMap(({ name, type }) => mismatches(named(longestDimension.name, longestDimension.type), named(name, type)));

/** An expression and its type as tsc prints it, in a hover as in an error. */
const HOVERS: [expression: string, type: string][] = [
  ["Meter(100).div(Second(9.58))", "MeterPerSecond<number>"],
  ["Kilogram(1).mul(MeterPerSecond(1).pow(2))", "Joule<number>"],
  ["Kilometer(1).div(Hour(1))", "Velocity<number>"],
  ["Kilometer.div(Hour)", "Unit<Velocity<number>>"],
  ["Kilometer(1).div(Meter(1))", "One<number>"],
  ["Kilogram(1).mul(Meter(1).pow(3))", 'SI<"kg m^3", number>'],
  ["Pound(1).mul(Liter(1))", 'Derived<"kg m^3", number>'],
  ["Second(1).sqrt()", 'SI<"s^1/2", number>'],
  ["Volt(1).div(Hertz(1).sqrt())", "VoltPerRootHertz<number>"],
  ["Foot(1).add(Meter(1))", "Foot<number>"],
  ["Meter(1).to(Foot)", "Foot<number>"],
  ["Celsius(1).sub(Fahrenheit(1))", "DeltaCelsius<number>"],
  ["DecibelMilliwatt(1).sub(DecibelWatt(1))", "Decibel<number>"],
  ["asin(0.5)", "Radian<number>"],
];

describe.each(VERSIONS)("TypeScript %s", (version) => {
  const mistakes = [...MISTAKES, ...LONG_MISTAKES];
  let errors: string[][];
  beforeAll(async () => {
    const hovers = HOVERS.map(([expression]) => `const x = ${expression}; x satisfies 0;`);
    const prelude = `${IMPORTS}\nimport type { Derived } from "measurand";`;
    errors = await compileEach(version, prelude, [...mistakes.map(([code]) => code), ...hovers]);
  });

  test.each(mistakes.map(([code, ...phrases], index) => ({ code, phrases, index })))("$code", ({ phrases, index }) => {
    const message = errors[index]?.[0] ?? "(it compiles)";
    for (const phrase of phrases) expect(message).toContain(phrase);
    expect(message.length, message).toBeLessThanOrEqual(200);
  });

  test.each(HOVERS.map(([code, type], index) => ({ code, type, index })))("$code is a $type", ({ type, index }) => {
    expect(errors[mistakes.length + index]).toEqual([`Type '${type}' does not satisfy the expected type '0'.`]);
  });
});

test("the longest names in the catalogue are among those tried", () => {
  expect(LONG_MISTAKES).toHaveLength(30);
  const longest = Math.max(...units.map(([name]) => name.length));
  expect(LONG_MISTAKES.some(([code]) => new RegExp(`\\w{${longest}}`).test(code))).toBe(true);
});
