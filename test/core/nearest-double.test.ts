import fc from "fast-check";
import {
  Arcsecond,
  BarGauge,
  Bit,
  Btu,
  Byte,
  Celsius,
  Degree,
  ElectronVolt,
  Fahrenheit,
  Foot,
  FootPound,
  Gibibyte,
  Inch,
  Joule,
  Kelvin,
  Kilobyte,
  Kilometer,
  KilowattHour,
  LightYear,
  Meter,
  Mile,
  Milliradian,
  Parsec,
  Pascal,
  Psi,
  Quectometer,
  Quettameter,
  Radian,
  Rankine,
  SurveyFoot,
  Torr,
} from "measurand";
import { expect, test } from "vitest";
import { digitsShared, PI, Precise } from "../support/digits.js";

/** A unit whose reading x is (x + zero) · top / bottom in SI units. The quotient is left undone, so that ties stay ties. */
const legal = (unit, top, bottom = 1, zero = 0) => ({ unit, top: new Precise(top), bottom, zero });

const poundForce = Precise.mul("0.45359237", "9.80665");
const lengths = [
  legal(Meter, 1),
  legal(Kilometer, 1000),
  legal(Inch, "0.0254"),
  legal(Foot, "0.3048"),
  legal(Mile, "1609.344"),
  legal(SurveyFoot, 1200, 3937),
  legal(LightYear, "9460730472580800"),
  legal(Quectometer, "1e-30"),
  legal(Quettameter, "1e30"),
];
const energies = [
  legal(Joule, 1),
  legal(KilowattHour, 3600000),
  legal(ElectronVolt, "1.602176634e-19"),
  legal(Btu, "1055.05585262"),
  legal(FootPound, poundForce.mul("0.3048")),
];
const pressures = [
  legal(Pascal, 1),
  legal(Torr, 101325, 760),
  legal(Psi, poundForce, "0.00064516"),
  legal(BarGauge, 100000, 1, "1.01325"),
];
const data = [legal(Bit, 1), legal(Byte, 8), legal(Kilobyte, 8000), legal(Gibibyte, 2 ** 33)];
const temperatures = [
  legal(Kelvin, 1),
  legal(Celsius, 1, 1, "273.15"),
  legal(Fahrenheit, 5, 9, "459.67"),
  legal(Rankine, 5, 9),
];
const angles = [legal(Radian, 1), legal(Degree, PI, 180), legal(Arcsecond, PI, 648000), legal(Milliradian, "0.001")];
const distances = [legal(Parsec, Precise.mul(648000, 149597870700), PI), legal(Meter, 1), legal(Mile, "1609.344")];

function truth(text, from, to) {
  const shifted = from.top.mul(Precise.add(text, from.zero)).mul(to.bottom);
  const divisor = to.top.mul(from.bottom);
  return shifted.sub(divisor.mul(to.zero)).div(divisor);
}

const pairs = (...families) =>
  fc.constantFrom(
    ...families.flatMap((family) =>
      family.flatMap((from) => family.filter((to) => to !== from).map((to) => [from, to])),
    ),
  );

/** Decimals of 1 to 15 digits, of either sign, whose leading digit stands at a power of ten from `min` to `max`. */
const decimals = (min, max) =>
  fc
    .noBias(
      fc.tuple(
        fc.constantFrom("", "-"),
        fc.integer({ min: 1e14, max: 1e15 - 1 }),
        fc.integer({ min: 1, max: 15 }),
        fc.integer({ min, max }),
      ),
    )
    .map(([sign, digits, length, exponent]) => `${sign}0.${String(digits).slice(0, length)}e${exponent + 1}`);

function expectNearest(text, [from, to]) {
  const expected = truth(text, from, to);
  const exact = from.unit(text).to(to.unit);
  const label = `${text} ${from.unit.symbol} in ${to.unit.symbol}`;
  expect(from.unit(Number(text)).in(to.unit), label).toBe(Number(expected.toString()));
  expect(exact.mag, label).toBe(Number(expected.toString()));
  expect(digitsShared(exact.exact, expected), label).toBeGreaterThan(35);
}

const holds = (texts, units, numRuns = 600) =>
  fc.assert(fc.property(texts, units, expectNearest), { seed: 1959, numRuns });

test("everyday decimals convert to the nearest double", () =>
  holds(decimals(-6, 9), pairs(lengths, energies, pressures, data), 2000));

test("so do decimals of any size", () => holds(decimals(-300, 300), pairs(lengths, energies, data), 1500));

test("so do those whose result is subnormal, or rounds to zero", () =>
  holds(decimals(-307, -285), pairs(lengths, energies)));

test("so do those whose result is near the largest double, or past it", () =>
  holds(decimals(290, 307), pairs(lengths, data)));

test("so do subnormal numbers, read as they print", () => {
  holds(
    decimals(-323, -309).map((text) => String(Number(text))),
    pairs(lengths),
  );
});

test("so do decimals just beside a power of ten", () => {
  const edges = fc.tuple(
    fc.constantFrom("9.99999999999999", "9.99999999999998", "1", "1.00000000000001"),
    fc.integer({ min: -130, max: 130 }),
  );
  holds(
    edges.map((parts) => parts.join("e")),
    pairs(lengths),
  );
});

test("so do those in units that hold π", () => holds(decimals(-30, 30), pairs(angles, distances)));

test("so do temperatures", () => holds(decimals(-20, 20), pairs(temperatures)));

test("so do readings that all but cancel the gap between two zeros", () => {
  const nearZero = (pair, length, steps) => {
    const zero = truth("0", pair[1], pair[0]).toSignificantDigits(length);
    fc.pre(!zero.isZero());
    expectNearest(zero.add(`${steps}e${zero.e - length + 1}`).toString(), pair);
  };
  const property = fc.property(
    pairs(temperatures, pressures),
    fc.integer({ min: 3, max: 15 }),
    fc.integer({ min: -9, max: 9 }),
    nearZero,
  );
  fc.assert(property, { seed: 1959, numRuns: 800 });
});

test("a result halfway between two doubles goes to the even one", () => {
  // Doubles from 2⁵⁶ are 16 apart, and 1000 times an odd number is 8 more than a multiple of 16.
  for (const kilometers of [72057594037929n, 72057594037931n, 72057594037933n]) {
    expect(Kilometer(Number(kilometers)).in(Meter)).toBe(Number(kilometers * 1000n));
  }
});

test("a double that is no short decimal converts at its binary value", () => {
  const doubles = fc
    .noBias(fc.double({ min: 1e-6, max: 1e12, noNaN: true }))
    .filter((x) => Number(x.toPrecision(15)) !== x);
  const property = fc.property(doubles, pairs(lengths, temperatures), (x, [from, to]) => {
    expect(from.unit(x).in(to.unit)).toBe(Number(truth(x.toPrecision(100), from, to).toString()));
  });
  fc.assert(property, { seed: 1959, numRuns: 600 });
});

test("a decimal halfway between two doubles stands for the even one alone", () => {
  // 127076030668647000 reads as …7008, so …6992 is taken at its binary value.
  expect(Kilometer(Number(127076030668647008n)).in(Meter)).toBe(Number(127076030668647000000n));
  expect(Kilometer(Number(127076030668646992n)).in(Meter)).toBe(Number(127076030668646992000n));
});
