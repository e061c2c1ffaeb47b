/** Where an array's values lie: its axes and strides, and walks along them. */
import type { FloatArray } from "../../types/array.js";
import type { AxisOption } from "../../types/array-functions.js";
import {
  allocate,
  checkOptions,
  isAxis,
  isFloat32,
  LimitError,
  MAX_AXES,
  operand,
  reject,
  type Shape,
  ShapeError,
  sizeOf,
  spellShape,
  type UnitRecord,
  ValueArray,
} from "../core/index.js";

/** The values and unit of an argument that must be an array quantity. */
export function arrayOperand(x: unknown, action: string): [ValueArray, UnitRecord] {
  const { value, record } = operand(x, action);
  return value instanceof ValueArray ? [value, record] : reject(action, "an array", x);
}

export function requireAxes(shape: Shape): Shape {
  if (shape.length > MAX_AXES) throw new LimitError(`Cannot make an array of more than ${MAX_AXES} axes`);
  return shape;
}

/** A copy of a shape that the user gave. No length may be under `least`. */
export function readShape(given: unknown, action: string, least = 0): Shape {
  const lengths = typeof given === "number" ? [given] : given;
  if (!Array.isArray(lengths)) reject(action, "a length or a list of lengths", given);
  const shape = [...requireAxes(lengths)];
  for (const length of shape) {
    if (!Number.isInteger(length) || length < least) reject(action, "a whole length of 0 or more", length);
  }
  return shape.map((length) => length + 0);
}

/** The only option of most functions here. */
export function readAxis(options: unknown): number | undefined {
  return checkOptions<AxisOption>(options, {
    axis: isAxis,
  }).axis;
}

/** An axis, counted from the first. The range has `added` more axes than the shape. */
export function axisIn(shape: Shape, axis: number, action: string, added = 0): number {
  const count = shape.length + added;
  if (Number.isInteger(axis) && axis < count && -axis <= count) return (axis + count) % count;
  throw new ShapeError(`Cannot ${action}: axis ${axis} is out of range for shape ${spellShape(shape)}`);
}

/** The numbers of values that the axes before this one make, that it has, and that those after it make. */
export function around(shape: Shape, axis: number): [outer: number, length: number, inner: number] {
  return [sizeOf(shape.slice(0, axis)), shape[axis] as number, sizeOf(shape.slice(axis + 1))];
}

export function allocateLike(data: FloatArray, shape: Shape): FloatArray {
  return allocate<FloatArray>(isFloat32(data) ? Float32Array : Float64Array, requireAxes(shape));
}

/** How far apart neighbours on each axis lie, if the array is broadcast to `axes` axes. */
export function stridesOf(shape: Shape, axes = shape.length): number[] {
  const strides = shape.map((length, axis) => (length === 1 ? 0 : sizeOf(shape.slice(axis + 1))));
  return [...Array<number>(axes - shape.length).fill(0), ...strides];
}

/** Calls `visit` for each row along the last axis, with its range in the result and its offset in three operands. */
export function eachRow(
  shape: Shape,
  [a, b = [], c = []]: readonly [Shape, Shape?, Shape?],
  visit: (start: number, end: number, i: number, j: number, k: number) => void,
): void {
  if (!sizeOf(shape)) return;
  const length = shape.at(-1) ?? 1;
  let start = 0;
  const descend = (axis: number, i: number, j: number, k: number): void => {
    if (axis >= shape.length - 1) {
      visit(start, start + length, i, j, k);
      start += length;
      return;
    }
    const [di, dj, dk] = [a[axis] ?? 0, b[axis] ?? 0, c[axis] ?? 0];
    for (let n = 0; n < (shape[axis] as number); n++) descend(axis + 1, i + n * di, j + n * dj, k + n * dk);
  };
  descend(0, 0, 0, 0);
}

/** A new array of the values that lie at these strides from `offset`. */
export function gather(data: FloatArray, offset: number, strides: Shape, shape: Shape): ValueArray {
  const result = allocateLike(data, shape);
  const stride = strides.at(-1) ?? 0;
  eachRow(shape, [strides], (start, end, first) => {
    for (let n = start, i = offset + first; n < end; n++, i += stride) result[n] = data[i] as number;
  });
  return new ValueArray(result, shape);
}
