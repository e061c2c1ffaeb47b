import {
  allocateArrays,
  Celsius,
  formula,
  InvalidArgumentError,
  Kilometer,
  LimitError,
  Meter,
  One,
  ShapeError,
} from "measurand";
import { reshape } from "measurand/math";
import { describe, expect, test } from "vitest";
import { pure } from "./loose.js";

const digits = pure("100*x + 10*y + z");
const counting = (length: number) => Float64Array.from({ length }, (_, index) => index);

describe("broadcasting", () => {
  test("a column, a row and a scalar make a table", () => {
    const result = digits({ x: One([[1], [2]]), y: One([3, 4, 5]), z: 6 });
    expect(`${result}`).toBe("[[136, 146, 156], [236, 246, 256]]");
  });

  test.each([
    [[2, 1, 1], [3, 1], [4], [2, 3, 4]],
    [
      [2, 3, 4],
      [2, 1, 4],
      [3, 1],
      [2, 3, 4],
    ],
    [[2, 1, 3, 1], [2, 1, 2], [1], [2, 2, 3, 2]],
    [
      [3, 1],
      [3, 1],
      [1, 1],
      [3, 1],
    ],
    [[1], [1, 1], [], [1, 1]],
    [[0, 3], [3], [1, 1], [0, 3]],
    [[3, 2051], [2051], [3, 1], [3, 2051]],
  ])("%j, %j and %j make %j", (...shapes) => {
    const whole = shapes[3];
    const sizeOf = (shape: number[]) => shape.reduce((a, b) => a * b, 1);
    const array = (shape: number[]) => reshape(One(counting(sizeOf(shape))), shape);
    /** Where the element at `k` of the whole comes from, by NumPy's definition. */
    const source = (shape: number[], k: number) =>
      shape.reduce((offset, length, axis) => {
        const place = whole.length - shape.length + axis;
        return offset * length + (Math.floor(k / sizeOf(whole.slice(place + 1))) % length);
      }, 0);
    const result = digits({ x: array(shapes[0]), y: array(shapes[1]), z: array(shapes[2]) });
    expect(result.shape).toEqual(whole);
    expect(result.mag).toEqual(
      counting(sizeOf(whole)).map((k) => 100 * source(shapes[0], k) + 10 * source(shapes[1], k) + source(shapes[2], k)),
    );
  });

  test("a misfit is named", () => {
    const call = () => digits({ x: One([1, 2]), y: 1, z: One([1, 2, 3]) });
    expect(call).toThrow(ShapeError);
    expect(call).toThrow('"z"');
  });

  test("an argument that a derivative has lost still gives its shape", () =>
    expect(`${digits.derivative("y")({ x: One([1, 2]), y: 1, z: 1 })}`).toBe("[10, 10]"));
});

test("the result is Float32 only if every array is", () => {
  const single = One(Float32Array.of(1, 2));
  expect(digits({ x: single, y: single, z: 0.1 }).mag).toEqual(Float32Array.of(110.1, 220.1));
  expect(digits({ x: single, y: One([1, 2]), z: 0.1 }).mag).toEqual(Float64Array.of(110.1, 220.1));
});

test("a call is not mistaken for the one before it", () => {
  const double = formula("2*x", { x: Meter });
  const given = [Meter([1, 2]), Kilometer([1, 2]), Kilometer([[1], [2]]), Kilometer([[1, 2]]), Kilometer([3])];
  const expected = ["[2, 4] m", "[2000, 4000] m", "[[2000], [4000]] m", "[[2000, 4000]] m", "[6000] m"];
  expect([...given, ...given].map((x) => `${double({ x })}`)).toEqual([...expected, ...expected]);
});

describe("out", () => {
  test.each([3, 3001])("takes the result, and may be an input (%d values)", (length) => {
    const values = counting(length);
    expect(digits({ x: One(values), y: One(values), z: 1 }, { out: values }).mag).toBe(values);
    expect(values).toEqual(counting(length).map((k) => 110 * k + 1));
  });

  test("must fit", () => {
    const values = counting(4);
    const into = (out: unknown) => () => digits({ x: One(values.subarray(0, 3)), y: 1, z: 1 }, { out });
    expect(into(new Float64Array(2))).toThrow(ShapeError);
    expect(into(values.subarray(1))).toThrow("overlaps");
    expect(into(new Float32Array(3))).toThrow(InvalidArgumentError);
    expect(into([0, 0, 0])).toThrow(InvalidArgumentError);
  });
});

describe("allocateArrays", () => {
  test("gives zeros of the shape, in each unit", () => {
    const { x, T } = allocateArrays([2, 1], { x: Meter, T: Celsius });
    expect([`${x}`, `${T}`]).toEqual(["[[0], [0]] m", "[[0], [0]] °C"]);
    expect(allocateArrays(0, { x: Meter }).x.mag).toHaveLength(0);
  });

  test("its arrays outlast later allocations, and mix with any others", () => {
    const length = 40_001;
    const { x, y, out } = allocateArrays(length, { x: One, y: One, out: One });
    x.mag.set(counting(length));
    y.mag.fill(2);
    const { z } = allocateArrays(length, { z: One });
    z.mag.fill(3);
    const wrong = (values: Float64Array) => values.findIndex((value, k) => value !== 100 * k + 23);
    expect(wrong(digits({ x, y, z: 3 }, { out: out.mag }).mag)).toBe(-1);
    expect(wrong(digits({ x, y, z }).mag)).toBe(-1);
    expect(wrong(digits({ x: One(counting(length)), y, z }, { out: z.mag }).mag)).toBe(-1);
    expect([x.mag.at(-1), y.mag[0], out.mag.length]).toEqual([40_000, 2, length]);
  });

  test("refuses what is no shape or no unit", () => {
    for (const shape of [-1, 1.5, "3", [2, Number.NaN]]) {
      expect(() => allocateArrays(shape as never, { x: Meter })).toThrow(InvalidArgumentError);
    }
    expect(() => allocateArrays(1, Meter as never)).toThrow("an object of units");
    expect(() => allocateArrays(1, { x: Meter(1) as never })).toThrow('allocate "x": expected a unit');
    expect(() => allocateArrays(2 ** 31, { x: Meter })).toThrow(LimitError);
  });
});
