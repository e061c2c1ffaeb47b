import {
  Arcminute,
  Celsius,
  Decibel,
  Degree,
  DimensionMismatchError,
  Foot,
  Gradian,
  Inch,
  Meter,
  Milliradian,
  One,
  Percent,
  Radian,
  RadianPerSecond,
  Revolution,
  RevolutionPerMinute,
  ScaleError,
  Second,
  Steradian,
} from "measurand";
import { acos, asin, atan, atan2, cos, sin, tan } from "measurand/math";
import { describe, expect, test } from "vitest";
import { digitsShared, PI, Precise } from "../support/digits.js";

/** The Taylor series of the sine, after whole turns are taken off. */
function sine(angle) {
  const x = new Precise(angle).mod(PI.mul(2));
  let [term, sum] = [x, x];
  for (let n = 3; n < 170; n += 2) {
    term = term
      .mul(x)
      .mul(x)
      .div(n * (1 - n));
    sum = sum.add(term);
  }
  return sum;
}
const cosine = (angle) => sine(PI.div(2).sub(angle));

function expectCircular(angle, radians, read, digits) {
  const [y, x] = [sine(radians), cosine(radians)];
  expect(digitsShared(read(sin(angle)), y), "sin").toBeGreaterThan(digits);
  expect(digitsShared(read(cos(angle)), x), "cos").toBeGreaterThan(digits);
  expect(digitsShared(read(tan(angle)), y.div(x)), "tan").toBeGreaterThan(digits);
}

test.each(["-4", "1e-30", "0.5", "2", "355", "1e22"])("sin, cos and tan of %s radians", (text) => {
  for (const angle of [Number(text), Radian(Number(text))]) expectCircular(angle, text, (q) => q.mag, 15);
  for (const angle of [One(text), Radian(text)]) expectCircular(angle, text, (q) => q.exact, 38);
});

test.each(["-200", "-100", "1e-30", "20", "60", "89.9990234375", "100", "200", "300", "1e22"])(
  "sin, cos and tan of %s°",
  (text) => {
    const radians = PI.mul(Precise.mod(text, 360)).div(180);
    expectCircular(Degree(Number(text)), radians, (q) => q.mag, 15);
    expectCircular(Degree(text), radians, (q) => q.exact, 38);
  },
);

test.each([1, 2, 3, 4])("an exact angle a hair from %i right angles keeps its digits", (quarters) => {
  for (const digits of [16, 30, 40]) {
    const text = PI.mul(quarters).div(2).toSignificantDigits(digits).toString();
    expectCircular(Radian(text), text, (q) => q.exact, 38);
  }
});

test("an exact angle of many digits loses none before whole turns come off", () => {
  expect(sin(Degree(360n * 10n ** 70n + 30n)).mag).toBe(0.5);
  const text = `1${"0".repeat(64)}1`;
  expectCircular(Radian(text), text, (q) => q.exact, 38);
});

test.each([Number, String])("the rational values come out exactly", (form) => {
  const at = (f, angles) => angles.map((angle) => f(Degree(form(angle))).mag);
  expect(at(sin, [0, 30, 90, 150, 180, 210, 270, 360, -30])).toEqual([0, 0.5, 1, 0.5, 0, -0.5, -1, 0, -0.5]);
  expect(at(cos, [0, 60, 90, 120, 180, 270, -60])).toEqual([1, 0.5, 0, -0.5, -1, 0, 0.5]);
  expect(at(tan, [0, 45, 135, 180, -45, 90])).toEqual([0, 1, -1, 0, -1, Infinity]);
  expect([sin(Revolution(form(0.5))).mag, cos(Gradian(form(100))).mag, sin(Arcminute(form(1800))).mag]).toEqual([
    0, 0, 0.5,
  ]);
});

test("other units are taken at their value", () => {
  expect(sin(Milliradian(500)).mag).toBe(Math.sin(0.5));
  expect(sin(Percent(50)).mag).toBe(Math.sin(0.5));
  expect(cos(RevolutionPerMinute(30).mul(Second(1))).mag).toBe(-1);
});

test("only an angle or a pure number has a sine", () => {
  for (const f of [sin, cos, tan]) {
    for (const unit of [Meter, Steradian, RadianPerSecond, Decibel])
      expect(() => f(unit(1))).toThrow(DimensionMismatchError);
  }
});

test("the inverses give angles", () => {
  expect([asin(1).in(Degree), acos(-1).in(Degree), atan(Percent(100)).in(Degree)]).toEqual([90, 180, 45]);
  for (const f of [asin, acos, atan]) expect(() => f(Radian(1))).toThrow(DimensionMismatchError);
});

test.each(["-0.9", "1e-30", "0.5", "0.99999999999999999999999999999"])(
  "the exact inverses of %s hold 38 digits",
  (text) => {
    const x = new Precise(text);
    const other = Precise.sub(1, x.pow(2)).sqrt();
    expect(digitsShared(asin(One(text)).exact, Precise.atan2(x, other))).toBeGreaterThan(38);
    expect(digitsShared(acos(One(text)).exact, Precise.atan2(other, x))).toBeGreaterThan(38);
    const angle = atan(One(text)).exact.toString();
    expect(digitsShared(sine(angle).div(cosine(angle)), x)).toBeGreaterThan(38);
  },
);

describe("atan2", () => {
  test.each([
    [1, 12, 45],
    [1, -12, 135],
    [-1, -12, -135],
    [-1, 12, -45],
    [1, 0, 90],
    [0, -1, 180],
    [0, 1, 0],
    [0, 0, 0],
  ])("of %i ft and %i in is %i°", (y, x, degrees) => {
    expect(atan2(Foot(y), Inch(x)).in(Degree)).toBe(degrees);
    expect(digitsShared(atan2(Foot(String(y)), Inch(x)).exact, PI.mul(degrees).div(180))).toBeGreaterThan(38);
  });

  test("needs two like quantities with a true zero", () => {
    expect(() => atan2(Meter(1), Second(1))).toThrow(DimensionMismatchError);
    expect(() => atan2(Celsius(1), Celsius(1))).toThrow(ScaleError);
  });
});
