/** x·scale + offset on scalars and arrays, against arithmetic in integers. */
import { Celsius, Fahrenheit, Kelvin } from "measurand";
import { describe, expect, test } from "vitest";
import { seeded } from "../../bench/random.js";
import { withOffset } from "../../src/core/offset.js";

type Fraction = readonly [bigint, bigint];

const double = new Float64Array(1);
const bits = new BigInt64Array(double.buffer);

/** Counts doubles from zero, so that neighbours differ by one. */
function rank(x: number): bigint {
  double[0] = Math.abs(x);
  return x < 0 ? -bits[0] : bits[0];
}

function binaryValue(place: bigint): Fraction {
  const size = place < 0n ? -place : place;
  const exponent = size >> 52n;
  const top = exponent ? ((size % 2n ** 52n) + 2n ** 52n) << (exponent - 1n) : size;
  return [place < 0n ? -top : top, 2n ** 1074n];
}

/** The decimal of 15 digits that x stands for, or else its binary value. */
function meaning(x: number): Fraction {
  const text = x.toExponential(14);
  if (Number(text) !== x) return binaryValue(rank(x));
  const [digits, exponent] = text.replace(".", "").split("e").map(BigInt);
  return exponent < 14n ? [digits, 10n ** (14n - exponent)] : [digits * 10n ** (exponent - 14n), 1n];
}

/** Where the fraction lies among the numbers that round to `result`. */
function placing([top, bottom]: Fraction, result: number): "inside" | "tie" | "outside" {
  const place = rank(result);
  const [own, unit] = binaryValue(place);
  const [low, high] = [-1n, 1n].map((step) => 2n * top * unit - (own + binaryValue(place + step)[0]) * bottom);
  if (low > 0n && high < 0n) return "inside";
  return (low === 0n || high === 0n) && place % 2n === 0n ? "tie" : "outside";
}

const PSI: Fraction = [44482216152605n, 6451600000n];

describe.each<[string, Fraction, Fraction]>([
  ["°C to °F", [9n, 5n], [32n, 1n]],
  ["°F to °C", [5n, 9n], [-160n, 9n]],
  ["°C to K", [1n, 1n], [27315n, 100n]],
  ["K to °C", [1n, 1n], [-27315n, 100n]],
  ["°F to K", [5n, 9n], [45967n, 180n]],
  ["K to °F", [9n, 5n], [-45967n, 100n]],
  ["°C to °De, which counts down", [-3n, 2n], [150n, 1n]],
  ["psig to Pa", PSI, [101325n, 1n]],
  ["dBm to dBW", [1n, 1n], [-30n, 1n]],
  ["a zero beside a power of ten", [11n, 7n], [-1100n, 9n]],
  ["a zero close to the origin", [11n, 7n], [1n, 3_000_000n]],
  ["an offset that nearly fills a double", [7n, 3n], [299_999_999_999n, 1n]],
  ["a scale below the range of Float32", [1n, 3n * 10n ** 60n], [1n, 7n * 10n ** 58n]],
])("%s", (_, [a, b], [c, d]) => {
  const { float, bulk = float } = withOffset([a, b], [c, d]);
  const random = seeded(1742);
  const signed = () => 2 * random() - 1 + random() * 2 ** -31;
  const zero = -Number(c * b) / Number(a * d);
  const values = Array.from({ length: 400 }, () => [
    100 * signed(),
    4 * zero * signed(),
    zero * (1 + Math.round(4 * signed()) * 2 ** -53),
    zero * (1 + signed() * 10 ** (-16 * random())),
    signed() * 10 ** (20 * signed()),
    signed() * 10 ** (290 * signed()),
    // The result is beside a power of two, where the last place changes its worth.
    zero + (2 ** Math.round(40 * random()) * (1 + 1e-15 * signed()) * Number(b)) / Number(a),
  ])
    .flat()
    .flatMap((x) => [x, +x.toPrecision(15), +x.toPrecision(1 + Math.floor(14 * random())), +x.toFixed(2)]);

  test("a scalar gives the nearest double, and the even one of two", () => {
    const wrong = values.filter((x) => {
      const [top, bottom] = meaning(x);
      return placing([top * a * d + c * b * bottom, bottom * b * d], float(x)) === "outside";
    });
    expect(wrong).toEqual([]);
  });

  test("an array stays within 2 ulp of that", () => {
    expect(values.filter((x) => !(Math.abs(Number(rank(bulk(x)) - rank(float(x)))) <= 2))).toEqual([]);
  });

  test("an array treats the ends of the range as a scalar does", () => {
    const ends = [0, -0, Number.MIN_VALUE, Number.MAX_VALUE, -Number.MAX_VALUE, Infinity, -Infinity, Number.NaN];
    const gaps = ends.map((x) => (Object.is(bulk(x), float(x)) ? 0 : Math.abs(bulk(x) / float(x) - 1)));
    expect(Math.max(...gaps)).toBeLessThanOrEqual(2 * Number.EPSILON);
  });
});

test("many full-length readings in °C fall halfway between two doubles in °F, and go to the even one", () => {
  const random = seeded(1724);
  const placings = Array.from({ length: 2000 }, () => {
    const x = 100 * random() + random() * 2 ** -25;
    const [top, bottom] = meaning(x);
    return placing([9n * top + 160n * bottom, 5n * bottom], Celsius(x).in(Fahrenheit));
  });
  expect(placings).not.toContain("outside");
  expect(placings.filter((each) => each === "tie").length).toBeGreaterThan(50);
});

test("the fixed points of the scales are exact in arrays", () => {
  expect([...Kelvin([273.15, 273.16, 373.15]).to(Celsius).mag]).toEqual([0, 0.01, 100]);
  expect([...Fahrenheit([32, 212, -40]).to(Celsius).mag]).toEqual([0, 100, -40]);
  expect([...Celsius([0, 100, -40]).to(Fahrenheit).mag]).toEqual([32, 212, -40]);
  expect([...Celsius([-273.15, 0]).to(Kelvin).mag]).toEqual([0, 273.15]);
});

test("a reading equals its conversion, though the offset swallows its digits", () => {
  for (const reading of [1e-15, 1e-9 / 3, -0.01 / 3].map((x) => Celsius(x))) {
    expect([reading.eq(reading.to(Kelvin)), reading.to(Kelvin).eq(reading)]).toEqual([true, true]);
  }
});

test("a conversion gives the same values once it is busy enough for a loop of its own", () => {
  const readings = Celsius(new Float64Array(750_000).map((_, index) => index / 7 - 273));
  const [first, ...later] = Array.from({ length: 5 }, () => Buffer.from(readings.to(Fahrenheit).mag.buffer));
  expect(later.map((bytes) => bytes.equals(first))).toEqual([true, true, true, true]);
});
