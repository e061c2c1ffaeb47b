import {
  Celsius,
  DeltaCelsius,
  DimensionMismatchError,
  Fahrenheit,
  Foot,
  Inch,
  InvalidArgumentError,
  Kilogram,
  LimitError,
  Meter,
  ScaleError,
  ShapeError,
} from "measurand";
import { all, and, any, filter, isMissing, not, or, slice, take, where, zeros } from "measurand/math";
import { expect, test } from "vitest";
import { expectAsNumPy, flags, left, right } from "../support/numpy-arrays.js";

const isEven = (shape) => left(shape).mod(Meter(2)).eq(Meter(0));

test.each([
  ["slice", (shape, selections) => slice(left(shape), ...selections)],
  ["take", (shape, indices, axis) => take(left(shape), indices, { axis })],
  ["filter", (shape, mask, axis) => filter(left(shape), flags(mask), { axis })],
  ["where", (mask, a, b) => where(flags(mask), left(a), right(b))],
  ["and", (a, b) => and(flags(a), isEven(b))],
  ["or", (a, b) => or(flags(a), isEven(b))],
  ["not", (shape) => not(flags(shape))],
  ["any", (shape, axis) => any(flags(shape), { axis })],
  ["all", (shape, axis) => all(flags(shape), { axis })],
])("%s agrees with NumPy", expectAsNumPy);

test.each([
  (q) => slice(q, {}),
  (q) => take(q, Int32Array.of(0, 1)),
  (q) => filter(q, [true, true]),
  (q) => where(true, q, Fahrenheit(0)),
])("%s copies, and keeps the unit and the precision", (select) => {
  const values = Float32Array.of(1, 2);
  const { mag, unit } = select(Celsius(values));
  expect(unit).toBe(Celsius);
  expect(mag).toEqual(Float32Array.of(1, 2));
  expect(mag.buffer).not.toBe(values.buffer);
});

test("where converts to the first choice's unit", () => {
  expect(String(where([true, false], Inch(1), Foot([5, 2])))).toBe("[1, 24] in");
  expect(where([true, false], Celsius(0.1), Fahrenheit(21.2)).mag).toEqual(Float64Array.of(0.1, -6));
});

test("on scalars, masks are booleans and where gives a scalar", () => {
  expect(String(where(false, Inch(1), Foot("0.1")).exact)).toBe("1.2");
  expect([not(true), and(true, false), and(true, true), or(false, true), or(false, false)]).toEqual([
    false,
    false,
    true,
    true,
    false,
  ]);
  expect([any(false), all(true), isMissing(Meter("NaN")), isMissing(1)]).toEqual([false, true, true, false]);
});

test("isMissing finds NaN, and not infinity", () => {
  const mask = isMissing(Meter([[Number.NaN, Infinity, 0]]));
  expect([[...mask], mask.shape]).toEqual([
    [1, 0, 0],
    [1, 3],
  ]);
});

test("in bytes of your own, all but 0 is true", () => {
  const bytes = Uint8Array.of(2, 0, 255);
  expect(String(filter(Meter([1, 2, 3]), bytes))).toBe("[1, 3] m");
  expect([[...and(bytes, [true, true, false])], [...not(bytes)]]).toEqual([
    [1, 0, 0],
    [0, 1, 0],
  ]);
});

const row = Meter([1, 2, 3]);

test.each([
  [() => slice(row, 3), ShapeError, "axis 0 of [3], got 3"],
  [() => slice(row, 0.5), ShapeError, "whole index"],
  [() => slice(row, 0, 0), ShapeError, "2 axes of shape [3]"],
  [() => slice(row, { step: 0 }), InvalidArgumentError, "other than 0"],
  [() => slice(row, { end: 1 }), InvalidArgumentError, "start, stop or step"],
  [() => slice(row, [0, 1]), InvalidArgumentError, "{ start, stop, step }"],
  [() => slice(row, undefined), InvalidArgumentError, "{ start, stop, step }"],
  [() => slice(Meter(1), 0), InvalidArgumentError, "an array"],
  [() => take(row, [0, -4]), ShapeError, "got -4"],
  [() => take(row, [Number.NaN]), ShapeError, "got NaN"],
  [() => take(row, [0], { axis: -2 }), ShapeError, "axis -2"],
  [() => take(row, row.gt(row)), InvalidArgumentError, "filter takes a mask"],
  [() => filter(row, [true]), ShapeError, "shape [3], got [1]"],
  [() => filter(row, [0, 1, 2]), InvalidArgumentError, "a mask"],
  [() => filter(row, (q) => q.gt(Meter(1))), InvalidArgumentError, "a mask"],
  [() => any(row), InvalidArgumentError, "a mask"],
  [() => all([true], { axes: 0 }), InvalidArgumentError, "axes"],
  [() => where(true, row, Kilogram(1)), DimensionMismatchError, "got mass"],
  [() => where(true, Celsius(1), DeltaCelsius(1)), ScaleError, "difference"],
  [() => where([true, false], row, row), ShapeError, "[2] and [3]"],
  [() => where(true, zeros([100_000, 1], Meter), zeros(100_000, Meter)), LimitError, "2^30"],
])("%s is refused", (call, error, text) => {
  expect(call).toThrow(error);
  expect(call).toThrow(text);
});
