import { expect, test } from "vitest";
import {
  Activity,
  Becquerel,
  Celsius,
  Centimeter,
  DeltaCelsius,
  Dimensionless,
  Fahrenheit,
  Foot,
  Frequency,
  Hertz,
  Kilogram,
  Length,
  Mass,
  Meter,
  Percent,
  Temperature,
} from "../../src/index.js";
import { matchers } from "../../src/testing/index.js";

expect.extend(matchers);

function failure(assertion: () => void): string {
  try {
    assertion();
  } catch (error) {
    return (error as Error).message;
  }
  return "passed";
}

test("quantities are close across units, scales and precisions", () => {
  expect(Foot(1)).toBeCloseToQuantity(Meter(0.3048));
  expect(Foot(1)).not.toBeCloseToQuantity(Meter(0.305));
  expect(Foot(1)).toBeCloseToQuantity(Meter(0.305), 1e-3);
  expect(Celsius(37)).toBeCloseToQuantity(Fahrenheit(99), DeltaCelsius(0.3));
  expect(0.5).toBeCloseToQuantity(Percent(50));
  expect(Meter(new Float32Array([0.1]))).toBeCloseToQuantity(Centimeter([10]));
  expect(Meter([1, 1])).toBeCloseToQuantity(Centimeter(100));
});

test("a missing value matches another, and nothing else", () => {
  expect(Meter([1, NaN])).toBeCloseToQuantity(Centimeter([100, NaN]));
  expect(Meter([1, NaN])).not.toBeCloseToQuantity(Meter([1, 2]));
});

test("dimensions are told apart by exponents and kind", () => {
  expect(Foot([1])).toHaveDimension(Length);
  expect(Foot(1)).not.toHaveDimension(Mass);
  expect(Hertz(1)).not.toHaveDimension(Activity);
  expect(2).toHaveDimension(Dimensionless);
});

test.each<[string, () => void]>([
  [
    "expected 1 ft (0.3048 m) to be within a relative 1e-9 of 0.3 m",
    () => expect(Foot(1)).toBeCloseToQuantity(Meter(0.3)),
  ],
  [
    "expected 1 m not to be within 2 cm of 99 cm",
    () => expect(Meter(1)).not.toBeCloseToQuantity(Centimeter(99), Centimeter(2)),
  ],
  [
    "at index [1, 0]: expected 4 m to be within 1 cm of 7 m; values that differ: 2 of 6",
    () =>
      expect(
        Meter([
          [1, 2, 3],
          [4, 5, 6],
        ]),
      ).toBeCloseToQuantity(
        Meter([
          [1, 2, 3],
          [7, 5, 9],
        ]),
        Centimeter(1),
      ),
  ],
  ["expected an array of shape [2], got shape [1]", () => expect(Meter([1])).toBeCloseToQuantity(Meter([1, 1]))],
  ["expected an array of shape [1], got the scalar 1 m", () => expect(Meter(1)).toBeCloseToQuantity(Meter([1]))],
  ["expected 1 kg to have dimension length, got mass", () => expect(Kilogram(1)).toHaveDimension(Length)],
  ["expected 1 Bq to have dimension frequency, got activity", () => expect(Becquerel(1)).toHaveDimension(Frequency)],
  ["expected 1 m not to have dimension length", () => expect(Meter(1)).not.toHaveDimension(Length)],
  [
    "expected 1 Δ°C to have dimension temperature, got a difference of temperature",
    () => expect(DeltaCelsius(1)).toHaveDimension(Temperature),
  ],
])("a failure reads: %s", (message, assertion) => {
  expect(failure(assertion)).toBe(message);
});

test.each<[string, unknown, string, unknown[]]>([
  ["expected length (m), got mass (kg)", Kilogram(1), "toBeCloseToQuantity", [Meter(1)]],
  ["different kinds", Hertz(1), "toBeCloseToQuantity", [Becquerel(1)]],
  ["got dimensionless", 1, "toBeCloseToQuantity", [Meter(1)]],
  ["expected a quantity", undefined, "toBeCloseToQuantity", [Meter(1)]],
  ["got mass", Meter(1), "toBeCloseToQuantity", [Meter(2), Kilogram(1)]],
  ["a scalar tolerance", Meter(1), "toBeCloseToQuantity", [Meter(2), NaN]],
  ["expected a quantity", "1 m", "toHaveDimension", [Length]],
  ["expected a dimension", Meter(1), "toHaveDimension", [Meter]],
])("a question with no meaning fails with and without .not: %s", (words, received, matcher, args) => {
  for (const assertion of [expect(received), expect(received).not]) {
    expect(failure(() => Reflect.get(assertion, matcher).apply(assertion, args))).toContain(words);
  }
});
