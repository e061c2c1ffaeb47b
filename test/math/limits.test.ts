import { Degree, MeasurandError, Meter, One } from "measurand";
import { describe, expect, test } from "vitest";
import { digitsShared } from "../support/digits.js";

const math = await import("measurand/math");

const NAMES = "sqrt cbrt abs exp ln log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split(" ");
const native = (name) => Math[name === "ln" ? "log" : name];

/** What is wrong with an exact answer, judged by the float function. A refusal by the library is not wrong. */
function fault(answer, expected, mayRefuse) {
  try {
    const { mag } = answer();
    return Object.is(mag + 0, expected + 0) || digitsShared(mag, expected) > 12 ? undefined : `${mag}, not ${expected}`;
  } catch (error) {
    return mayRefuse && error instanceof MeasurandError ? undefined : String(error);
  }
}

describe.each(NAMES)("exact %s", (name) => {
  test("agrees with floats at zero, one, NaN and the infinities", () => {
    for (const x of [0, 1, -1, 2, -2, Number.NaN, Infinity, -Infinity]) {
      expect(
        fault(() => math[name](One(String(x))), native(name)(x), false),
        String(x),
      ).toBeUndefined();
    }
  });

  test("agrees with floats on huge and tiny arguments", () => {
    for (const size of [2n ** 20n, 2n ** 70n, 2n ** 1000n, "1e-20", "1e-300"]) {
      for (const text of [`${size}`, `-${size}`]) {
        expect(
          fault(() => math[name](One(text)), native(name)(Number(text)), false),
          text,
        ).toBeUndefined();
      }
    }
  });

  test("answers or refuses past the range of floats, and calculates as before afterwards", () => {
    for (const size of [
      "1e400",
      "1e-400",
      "1e401",
      "1e9999",
      "1e-9999",
      `0.${"7".repeat(990)}`,
      "7".repeat(400),
      `0.${"9".repeat(400)}`,
      `7.${"7".repeat(399)}e-400`,
      `0.${"9".repeat(990)}`,
    ]) {
      for (const text of [size, `-${size}`]) {
        try {
          expect(math[name](One(text)).unit.symbol).toMatch(/^(1|rad)$/);
        } catch (error) {
          expect(error, text.slice(0, 12)).toBeInstanceOf(MeasurandError);
        }
      }
    }
    expect(One("2").div(3).exact.toString()).toBe(`0.${"6".repeat(39)}7`);
  });
});

test("exact atan2 takes sides of very different sizes", () => {
  const sides = ["1e300", "-1e300", "1e-300", "-1e-300", "1", "0", "Infinity", "-Infinity", "NaN"];
  for (const y of sides) {
    for (const x of sides) {
      expect(
        fault(() => math.atan2(Meter(y), Meter(x)), Math.atan2(Number(y), Number(x)), false),
        `${y}, ${x}`,
      ).toBeUndefined();
    }
  }
  expect(fault(() => math.atan2(Meter("1e9999"), Meter("1e-9999")), Math.PI / 2, true)).toBeUndefined();
});

test("exact degrees of any size answer or refuse", () => {
  // Every power of ten from 1000 up is 280 more than a multiple of 360.
  for (const text of ["1e400", "1e9999"]) {
    expect(fault(() => math.sin(Degree(text)), Math.sin((280 * Math.PI) / 180), true)).toBeUndefined();
  }
  for (const name of ["sin", "cos", "tan"]) {
    for (const angle of [Infinity, Number.NaN, "Infinity", "NaN"]) expect(math[name](Degree(angle)).mag).toBeNaN();
  }
});
