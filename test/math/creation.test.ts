import {
  Celsius,
  Centimeter,
  Decibel,
  DecibelMilliwatt,
  DeltaCelsius,
  DeltaFahrenheit,
  DimensionMismatchError,
  Fahrenheit,
  Foot,
  Inch,
  InvalidArgumentError,
  Kelvin,
  LimitError,
  Meter,
  ScaleError,
  Second,
  Watt,
} from "measurand";
import { arange, full, linspace, zeros } from "measurand/math";
import { expect, test } from "vitest";
import { expectAsNumPy } from "../support/numpy-arrays.js";

test.each([
  ["linspace", (start, stop, count, endpoint) => linspace(Meter(start), Meter(stop), count, { endpoint })],
  ["arange", (start, stop, step) => arange(Meter(start), Meter(stop), Meter(step))],
])("%s agrees with NumPy", expectAsNumPy);

test.each([
  [() => zeros([2, 1], Foot), "[[0], [0]] ft"],
  [() => zeros(0, Foot), "[] ft"],
  [() => full(2, Celsius("20.5")), "[20.5, 20.5] °C"],
  [() => full([], 3), "3"],
  [() => linspace(Celsius(0), Fahrenheit(212), 3), "[0, 50, 100] °C"],
  [() => linspace(DecibelMilliwatt(0), Watt(1), 4), "[0, 10, 20, 30] dBm"],
  [() => linspace(0.1, 0.7, 7), "[0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]"],
  [() => linspace(-1e308, 1e308, 3), "[-1e+308, 0, 1e+308]"],
  [() => linspace(0, Math.PI, 3), `[0, ${Math.PI / 2}, ${Math.PI}]`],
  [() => arange(Meter(0), Meter(0.3), Meter(0.1)), "[0, 0.1, 0.2] m"],
  [() => arange(Meter(1), Meter(1.3), Centimeter(10)), "[1, 1.1, 1.2] m"],
  [() => arange(0.4, 0, -0.1), "[0.4, 0.3, 0.2, 0.1]"],
  [() => arange(0, 1e-20, 1), "[0]"],
  [() => arange(4e15, 4e15 + 2, 1), "[4000000000000000, 4000000000000001]"],
  [() => arange(Celsius(0), Fahrenheit(59), DeltaFahrenheit(9)), "[0, 5, 10] °C"],
  [() => arange(Fahrenheit(32), Celsius(10), Kelvin(5)), "[32, 41] °F"],
  [() => arange(DecibelMilliwatt(0), Watt(1), Decibel(10)), "[0, 10, 20] dBm"],
])("%s is %s", (make, text) => expect(String(make())).toBe(text));

test("rounding never lets stop into arange", () => {
  for (let count = 1; count <= 100; count++) {
    expect(arange(0, 1, 1 / count).shape).toEqual([count]);
    expect(arange(Foot(5), Inch(60 + count), Inch(1)).shape).toEqual([count]);
  }
});

test.each([
  [(options) => zeros(2, Meter, options), [0, 0]],
  [(options) => full(2, Meter(0.1), options), [0.1, 0.1]],
  [(options) => linspace(0, 0.1, 2, options), [0, 0.1]],
  [(options) => arange(0, 0.2, 0.1, options), [0, 0.1]],
])("%s takes a precision", (make, values) => {
  expect(make().mag).toEqual(Float64Array.from(values));
  expect(make({ precision: "float32" }).mag).toEqual(Float32Array.from(values));
  expect(() => make({ precision: "single" })).toThrow('"float32" or "float64"');
  expect(() => make({ dtype: "float32" })).toThrow(InvalidArgumentError);
});

test.each([
  [() => zeros([2, -1], Meter), InvalidArgumentError, "got -1"],
  [() => zeros(1.5, Meter), InvalidArgumentError, "got 1.5"],
  [() => zeros(1, Meter(1)), InvalidArgumentError, "a unit"],
  [() => zeros([1e6, 1e6], Meter), LimitError, "[1000000, 1000000]"],
  [() => zeros(Array(33).fill(1), Meter), LimitError, "32 axes"],
  [() => full(2, Meter([1])), InvalidArgumentError, "a single value"],
  [() => linspace(Meter(0), Second(1), 2), DimensionMismatchError, "got time"],
  [() => linspace(Celsius(0), DeltaCelsius(1), 2), ScaleError, "difference"],
  [() => linspace(Meter([0]), Meter(1), 2), InvalidArgumentError, "a single value"],
  [() => linspace(0, 1), InvalidArgumentError, "got undefined"],
  [() => linspace(0, Infinity, 2), InvalidArgumentError, "finite"],
  [() => linspace(DecibelMilliwatt(0), Watt(0), 2), InvalidArgumentError, "finite value in dBm"],
  [() => arange(Meter(0), Meter(1), 1), DimensionMismatchError, "got dimensionless"],
  [() => arange(Celsius(0), Celsius(9), Celsius(1)), ScaleError, "DeltaCelsius"],
  [() => arange(DecibelMilliwatt(0), Watt(1), Watt(1)), DimensionMismatchError, "gain"],
  [() => arange(0, 1, 0), InvalidArgumentError, "other than zero"],
  [() => arange(0, 1, Number.NaN), InvalidArgumentError, "finite"],
  [() => arange(0, 1, 1e-12), LimitError, "2^30"],
])("%s is refused", (call, error, text) => {
  expect(call).toThrow(error);
  expect(call).toThrow(text);
});
