import {
  Becquerel,
  Celsius,
  DecibelMilliwatt,
  DeltaCelsius,
  DimensionMismatchError,
  Fahrenheit,
  Foot,
  Hertz,
  Inch,
  InvalidArgumentError,
  Kelvin,
  Kilogram,
  KindMismatchError,
  LimitError,
  Meter,
  One,
  Percent,
  ScaleError,
  Second,
  ShapeError,
  Watt,
} from "measurand";
import { concatenate, reshape, stack, toNested, transpose, zeros } from "measurand/math";
import { describe, expect, test } from "vitest";
import { expectAsNumPy, left, right } from "../support/numpy-arrays.js";

test.each([
  ["reshape", (shape, wanted) => reshape(left(shape), wanted)],
  ["transpose", (shape, axes) => transpose(left(shape), axes)],
  ["concatenate", (a, b, axis) => concatenate([left(a), right(b)], { axis })],
  ["stack", (a, b, axis) => stack([left(a), right(b)], { axis })],
])("%s agrees with NumPy", expectAsNumPy);

test("reshape shares the values, but not the list of lengths", () => {
  const [flat, shape] = [Celsius([1, 2]), [2, 1]];
  const column = reshape(flat, shape);
  shape.reverse();
  expect(column.mag).toBe(flat.mag);
  expect(String(column)).toBe("[[1], [2]] °C");
});

test("transpose copies, and keeps the precision", () => {
  const values = Float32Array.of(1, 2);
  const { mag } = transpose(Meter(values));
  expect(mag).toEqual(values);
  expect(mag.buffer).not.toBe(values.buffer);
});

test("toNested undoes a unit", () => {
  for (const values of [3, [], [[], []], [[[1, 2]], [[3, Number.NaN]]]]) expect(toNested(Foot(values))).toEqual(values);
  expect([toNested(reshape(Foot([2]), [])), toNested(Foot("0.5"))]).toEqual([2, 0.5]);
});

describe("joining", () => {
  test("mixed units go into the first one's", () => {
    expect(String(stack([Foot(1), Inch(3), Meter("0.3048")]))).toBe("[1, 0.25, 1] ft");
    expect(String(stack([Celsius(0), Fahrenheit(21.2), Kelvin(300)]))).toBe("[0, -6, 26.85] °C");
    expect(String(stack([DecibelMilliwatt(0), Watt(1)]))).toBe("[0, 30] dBm");
    expect(String(stack([1, Percent(50)]))).toBe("[1, 0.5]");
    expect(String(concatenate([Inch([1]), Foot([1, 2]), Inch([3])]))).toBe("[1, 12, 24, 3] in");
    expect(String(stack([Celsius([0, 1]), Fahrenheit([212, -40])], { axis: 1 }))).toBe("[[0, 100], [1, -40]] °C");
  });

  test("more scalars than a call could take as arguments", () => {
    const { mag } = stack(Array.from({ length: 200_000 }, (_, n) => (n % 2 ? Inch(12 * n) : Foot(n))));
    expect([mag.length, mag.every((x, n) => x === n)]).toEqual([200_000, true]);
  });

  test("the result is Float32 only if every array is", () => {
    const single = Meter(Float32Array.of(1));
    expect(concatenate([single, single]).mag).toEqual(Float32Array.of(1, 1));
    expect(concatenate([single, Meter([0.1])]).mag).toEqual(Float64Array.of(1, 0.1));
    expect(stack([Meter(2), reshape(single, [])]).mag).toEqual(Float32Array.of(2, 1));
  });

  test("a kind is kept, wherever in the list it stands", () => {
    const computed = One(1).div(Second(1));
    expect(() => stack([computed, Hertz(1)]).add(Becquerel(1))).toThrow(KindMismatchError);
    expect(() => stack([computed, Hertz(1), Becquerel(1)])).toThrow(KindMismatchError);
  });
});

test.each([
  [() => stack([Meter(1), Kilogram(1)]), DimensionMismatchError, "Cannot stack: expected length (m), got mass (kg)"],
  [() => concatenate([Meter([]), Kilogram([])]), DimensionMismatchError, "got mass"],
  [() => stack([Celsius(1), DeltaCelsius(1)]), ScaleError, "difference"],
  [() => stack([Kelvin(1), Celsius(1), DeltaCelsius(1)]), ScaleError, "difference"],
  [() => stack([]), InvalidArgumentError, "empty list"],
  [() => stack(Meter(1), Meter(2)), InvalidArgumentError, "a list of quantities"],
  [() => stack(Array(2)), InvalidArgumentError, "a quantity"],
  [() => stack([Meter(1), Meter([1])]), ShapeError, "[] and [1]"],
  [() => stack([Meter(1)], { axis: 1 }), ShapeError, "axis 1"],
  [() => stack([Meter(1)], { axis: 0.5 }), InvalidArgumentError, "axis"],
  [() => stack([Meter(1)], { dim: 0 }), InvalidArgumentError, "dim"],
  [() => stack([zeros(Array(32).fill(1), Meter)]), LimitError, "32 axes"],
  [() => stack(Array(20_000).fill(zeros(100_000, Meter))), LimitError, "[20000, 100000]"],
  [() => concatenate([Meter(1), Meter(2)]), InvalidArgumentError, "an array"],
  [() => concatenate([Meter([[1, 2]]), Meter([[1]])]), ShapeError, "[1, 2] and [1, 1]"],
  [() => reshape(Meter([1, 2, 3]), [2, -1]), ShapeError, "[3] to [2, -1]"],
  [() => reshape(Meter([1]), [-1, -1]), ShapeError, "only one"],
  [() => reshape(Meter([1, 2]), [-2]), InvalidArgumentError, "got -2"],
  [() => reshape(Meter([1]), "1"), InvalidArgumentError, "list of lengths"],
  [() => transpose(Meter([[1]]), [0, -2]), ShapeError, "each axis once"],
  [() => transpose(Meter([[1]]), 1), InvalidArgumentError, "a list of axes"],
  [() => toNested(zeros([1e9, 0], Meter)), LimitError, "2^25"],
])("%s is refused", (call, error, text) => {
  expect(call).toThrow(error);
  expect(call).toThrow(text);
});
