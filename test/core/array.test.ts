import { runInNewContext } from "node:vm";
import {
  Becquerel,
  Celsius,
  DecibelMilliwatt,
  DeltaCelsius,
  DimensionMismatchError,
  Foot,
  Hertz,
  Inch,
  InvalidArgumentError,
  Kilogram,
  KindMismatchError,
  Length,
  LimitError,
  Meter,
  One,
  ScaleError,
  Second,
  ShapeError,
  SquareMeter,
} from "measurand";
import { reshape, zeros } from "measurand/math";
import { describe, expect, test } from "vitest";

describe("making an array", () => {
  test("nested lists are flattened by rows", () => {
    const grid = Meter([[1, 2, 3], new Int8Array([4, 5, 6])]);
    expect(grid.shape).toEqual([2, 3]);
    expect(grid.mag).toEqual(Float64Array.of(1, 2, 3, 4, 5, 6));
    expect(grid.exact).toBeUndefined();
    expect(grid.is(Length)).toBe(true);
  });

  test("empty lists have shapes", () => {
    expect([Meter([]).shape, Meter([[], []]).shape, Meter(1).shape]).toEqual([[0], [2, 0], []]);
  });

  test.each([Float64Array, Float32Array])("a %o is not copied, even from another realm", (Type) => {
    for (const values of [new Type(4).subarray(1), runInNewContext(`new ${Type.name}(3)`)]) {
      expect(Meter(values).mag).toBe(values);
      expect(Meter(values).mul(2).mag).toBeInstanceOf(Type);
    }
  });

  test.each([
    [Int8Array, -128],
    [Uint8Array, 255],
    [Uint8ClampedArray, 255],
    [Int16Array, -32_768],
    [Uint16Array, 65_535],
    [Int32Array, -(2 ** 31)],
    [Uint32Array, 2 ** 32 - 1],
    [BigInt64Array, -(2n ** 53n)],
    [BigUint64Array, 2n ** 53n],
  ])("a %o never wraps or truncates", (Type, extreme) => {
    const q = Meter(Type.of(extreme));
    expect(q.add(q).mag).toEqual(Float64Array.of(2 * Number(extreme)));
    expect(q.div(512).mag).toEqual(Float64Array.of(Number(extreme) / 512));
  });

  test("an integer that a float would round is refused", () => {
    expect(() => Second(BigInt64Array.of(1n, -(2n ** 53n) - 1n))).toThrow(/value at \[1\]/);
    expect(() => Second(BigUint64Array.of(2n ** 64n - 1n))).toThrow(InvalidArgumentError);
  });

  test("changing the shape that was read changes nothing", () => {
    const q = Meter([1, 2]);
    Reflect.set(q.shape, 0, 5);
    Reflect.set(q.gt(q).shape, 0, 5);
    expect(q.shape).toEqual([2]);
  });
});

describe("elements", () => {
  const grid = Foot([
    [1, 2],
    [3, 4],
  ]);

  test("at counts from either end", () => {
    expect([grid.at(1, 0), grid.at(-2, -1)].map(String)).toEqual(["3 ft", "2 ft"]);
  });

  test("iteration yields scalars by rows", () => {
    expect([...grid].map(String)).toEqual(["1 ft", "2 ft", "3 ft", "4 ft"]);
    expect(() => [...Foot(1)]).toThrow(TypeError);
  });

  test("an array with no axes holds one value", () => {
    const single = reshape(Foot([2]), []).mul(3);
    expect([single.shape, single.mag, single.at().mag]).toEqual([[], Float64Array.of(6), 6]);
  });

  test("an exact scalar joins an array as a float", () => {
    expect(Foot("0.5").add(Inch([6])).mag).toEqual(Float64Array.of(1));
    expect(Inch([6]).add(Foot("0.5")).mag).toEqual(Float64Array.of(12));
  });
});

describe("out", () => {
  test.each([
    ["add", (q, options) => q.add(Inch(12), options), [2, 65]],
    ["sub", (q, options) => Foot(1).sub(q, options), [0, -63]],
    ["mul by a number", (q, options) => q.mul(2, options), [2, 128]],
    ["mul of a scalar", (q, options) => Second(2).mul(q, options), [2, 128]],
    ["div", (q, options) => q.div(q, options), [1, 1]],
    ["mod", (q, options) => q.mod(Foot(5), options), [1, 4]],
    ["neg", (q, options) => q.neg(options), [-1, -64]],
    ["abs", (q, options) => q.neg().abs(options), [1, 64]],
    ["pow(2)", (q, options) => q.pow(2, undefined, options), [1, 4096]],
    ["pow(-1)", (q, options) => q.pow(-1, 1, options), [1, 1 / 64]],
    ["sqrt", (q, options) => q.sqrt(options), [1, 8]],
    ["cbrt", (q, options) => q.cbrt(options), [1, 4]],
    ["to", (q, options) => q.to(Inch, options), [12, 768]],
    ["to the same unit", (q, options) => q.to(Foot, options), [1, 64]],
    ["in", (q, options) => One(q.in(Inch, options)), [12, 768]],
  ])("%s writes there, or in place", (_, operation, expected) => {
    for (const Type of [Float64Array, Float32Array]) {
      const [input, out] = [Type.of(1, 64), new Type(2)];
      expect(operation(Foot(input), { out }).mag).toBe(out);
      expect([[...out], [...input]]).toEqual([expected, [1, 64]]);
      expect(operation(Foot(input), { out: input }).mag).toBe(input);
      expect([...input]).toEqual(expected);
    }
  });

  test("without it, a result shares nothing with its input", () => {
    const q = Meter([1]);
    for (const result of [q.to(Meter), q.mul(1), q.pow(1), q.abs()]) expect(result.mag.buffer).not.toBe(q.mag.buffer);
  });

  test.each([
    [new Float32Array(2), InvalidArgumentError],
    [new Int32Array(2), InvalidArgumentError],
    [[0, 0], InvalidArgumentError],
    [Meter([0, 0]), InvalidArgumentError],
    [null, InvalidArgumentError],
    [new Float64Array(1), ShapeError],
    [new Float64Array(3), ShapeError],
  ])("%o is refused and left alone", (out, error) => {
    const before = String(out);
    expect(() => Meter([1, 2]).add(Meter(1), { out })).toThrow(error);
    expect(String(out)).toBe(before);
  });

  test("it may share a buffer with an input, but not a part of its values", () => {
    const buffer = Float64Array.of(1, 2, 3, 4);
    const [head, middle, tail] = [0, 1, 2].map((start) => buffer.subarray(start, start + 2));
    expect(() => Meter(head).mul(2, { out: middle })).toThrow(/overlaps/);
    expect(() => Meter(1).add(Meter(tail), { out: middle })).toThrow(/overlaps/);
    expect(() => Meter([[1], [2]]).add(Meter(head), { out: buffer })).toThrow(/overlaps/);
    expect([...buffer]).toEqual([1, 2, 3, 4]);
    Meter(head).mul(10, { out: tail });
    expect([...buffer]).toEqual([1, 2, 10, 20]);
  });

  test("it is untouched if the units or shapes are wrong", () => {
    const q = Meter([1, 2]);
    expect(() => q.add(Kilogram(1), { out: q.mag })).toThrow(DimensionMismatchError);
    expect(() => q.add(Meter([1, 2, 3]), { out: q.mag })).toThrow(ShapeError);
    expect([...q.mag]).toEqual([1, 2]);
  });

  test("a misspelled option, or the buffer given bare, is refused", () => {
    const out = new Float64Array(1);
    expect(() => Meter([1]).mul(2, { output: out })).toThrow(InvalidArgumentError);
    expect(() => Meter([1]).mul(2, out)).toThrow(InvalidArgumentError);
  });
});

describe("bad input", () => {
  test.each([
    [[[1, 2], [3]], "2 values at [1]"],
    [[[1], [2, 3]], "1 values at [1]"],
    [[[1], 2], "at [1]"],
    [
      [
        [[1], [2]],
        [[3], []],
      ],
      "at [1, 1]",
    ],
    [[1, [2]], "ragged"],
    [[[], [1]], "ragged"],
  ])("%j is ragged", (values, text) => {
    expect(() => Meter(values)).toThrow(ShapeError);
    expect(() => Meter(values)).toThrow(text);
  });

  test.each([[[1, "2"]], [[1, null]], [[true]], [Array(2)], [[Meter(1)]], [new DataView(new ArrayBuffer(8))]])(
    "%o holds something other than numbers",
    (values) => expect(() => Meter(values)).toThrow(InvalidArgumentError),
  );

  test("a list that holds itself has too many axes", () => {
    const loop = [];
    loop.push(loop);
    expect(() => Meter(loop)).toThrow(LimitError);
  });

  test("shapes that do not broadcast are both named", () => {
    const [a, b] = [zeros([2, 3], Meter), Meter([1, 2])];
    for (const name of ["add", "mul", "lt"]) expect(() => a[name](b)).toThrow(/\[2, 3\] and \[2\]/);
  });

  test.each([[[2, 0]], [[0, -4]], [[0]], [[0, 0, 0]], [[0.5, 0]], [[Number.NaN, 0]], [["0", 0]]])(
    "%j is no index into shape [2, 3]",
    (indices) => expect(() => zeros([2, 3], Meter).at(...indices)).toThrow(ShapeError),
  );

  test("a result too large to allocate is refused", () => {
    const [column, row] = [zeros([100_000, 1], Meter), zeros(100_000, Meter)];
    expect(() => column.add(row)).toThrow(LimitError);
    expect(() => column.lt(row)).toThrow(/\[100000, 100000\]/);
    expect(() => Meter(Array(100_000).fill(row.mag))).toThrow(LimitError);
  });

  test("the rules for units hold, even with no values", () => {
    expect(() => Meter([]).lt(SquareMeter([]))).toThrow(DimensionMismatchError);
    expect(() => Hertz([1]).add(Becquerel([1]))).toThrow(KindMismatchError);
    expect(() => Celsius([1]).add(Celsius(1))).toThrow(ScaleError);
    expect(() => DeltaCelsius([1]).to(Celsius)).toThrow(ScaleError);
    expect(() => DecibelMilliwatt([1]).mul(2)).toThrow(ScaleError);
  });
});
