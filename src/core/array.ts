/** The magnitude of an array quantity, and how it is made from what users pass. */
import type { FloatArray } from "../../types/array.js";
import { reject } from "./argument.js";
import type { Engine } from "./engine.js";
import { LimitError, ShapeError } from "./errors.js";

const MAX_SIZE = 2 ** 30;
export const MAX_AXES = 32;

export type Shape = readonly number[];

/** Values in row-major order. With no axes, it holds one. */
export class ValueArray {
  /** Set for a tensor, whose `data` cannot be read. */
  declare readonly engine?: Engine;

  constructor(
    readonly data: FloatArray,
    readonly shape: Shape,
  ) {}
}

/** The engine of a magnitude that is a tensor. */
export function engineOf(value: unknown): Engine | undefined {
  return (value as ValueArray).engine;
}

export function sizeOf(shape: Shape): number {
  let size = 1;
  for (let axis = 0; axis < shape.length; axis++) size *= shape[axis] as number;
  return size;
}

export function spellShape(shape: Shape): string {
  return `[${shape.join(", ")}]`;
}

/** A typed array of zeros, or a clear error if it is too large. */
export function allocate<T>(Type: new (size: number) => T, shape: Shape): T {
  const size = sizeOf(shape);
  try {
    if (size <= MAX_SIZE) return new Type(size);
  } catch {
    // Out of memory.
  }
  throw new LimitError(
    `Cannot allocate an array of shape ${spellShape(shape)}: the limit is 2^30 values, or the free memory`,
  );
}

/** The name of a typed array's class, also if it comes from another realm. */
function typeName(input: unknown): string | undefined {
  return ArrayBuffer.isView(input) && "length" in input ? (input as FloatArray)[Symbol.toStringTag] : undefined;
}

export function isFloat32(input: unknown): boolean {
  return typeName(input) === "Float32Array";
}

export function isFloatArray(input: unknown): input is FloatArray {
  return typeName(input) === "Float64Array" || isFloat32(input);
}

export function isList(input: unknown): input is ArrayLike<unknown> {
  return Array.isArray(input) || !!typeName(input);
}

/** Whether new arrays are Float32 where nothing says which they are. `withConfig` fills it in. */
export const defaults: { isSingle?: () => boolean } = {};

/** Takes a Float64Array or Float32Array as it is, and copies any other list, nested or not. */
export function readArray(input: ArrayLike<unknown>, isSingle?: boolean): ValueArray {
  if (isFloatArray(input)) return new ValueArray(input, [input.length]);
  const shape: number[] = [];
  for (let first: unknown = input; isList(first); first = first[0]) {
    if (shape.push(first.length) > MAX_AXES) throw new LimitError(`Cannot make an array of more than ${MAX_AXES} axes`);
  }
  const data = allocate<FloatArray>(isSingle ? Float32Array : Float64Array, shape);
  const place: number[] = [];
  let filled = 0;
  const fill = (row: unknown, axis: number): void => {
    if (!isList(row) || row.length !== shape[axis]) {
      throw new ShapeError(
        `Cannot make an array from ragged rows: expected ${shape[axis]} values at ${spellShape(place.slice(0, axis))}`,
      );
    }
    for (let index = 0; index < row.length; index++) {
      const item = row[index];
      place[axis] = index;
      if (axis + 1 < shape.length) fill(item, axis + 1);
      else if (typeof item === "number") data[filled++] = item;
      else if (isList(item)) fill(undefined, axis);
      else if (typeof item === "bigint" && Number.isFinite(Number(item)) && BigInt(Number(item)) === item)
        data[filled++] = Number(item);
      else reject(`make an array with the value at ${spellShape(place)}`, "a number that a float can hold", item);
    }
  };
  fill(input, 0);
  return new ValueArray(data, shape);
}

/** Where in the data an element is. A negative index counts from the end. */
export function offsetOf(shape: Shape, indices: readonly number[]): number {
  const fits = (index: number, axis: number) =>
    Number.isInteger(index) && index < (shape[axis] as number) && -index <= (shape[axis] as number);
  if (indices.length !== shape.length || !indices.every(fits)) {
    throw new ShapeError(
      `Cannot index ${spellShape(indices)}: expected a whole number in range for each axis of ${spellShape(shape)}`,
    );
  }
  return shape.reduce((offset, length, axis) => offset * length + (((indices[axis] as number) + length) % length), 0);
}

/** The index along each axis of a place in the data. */
export function indexAt(shape: Shape, offset: number): number[] {
  return shape.map((length, axis) => Math.floor(offset / sizeOf(shape.slice(axis + 1))) % length);
}

/** " at [1, 2]", or nothing for a scalar. */
export function spellPlace(index: readonly number[]): string {
  return index.length ? ` at ${spellShape(index)}` : "";
}

/** The shortest decimal that rounds to this Float32: 0.1, not 0.10000000149011612. */
export function shortestFloat32(x: number): number {
  let digits = 1;
  while (digits < 9 && Math.fround(+x.toPrecision(digits)) !== x) digits++;
  return +x.toPrecision(digits);
}

/** Nested brackets. Past 100 values, each axis shows three from either end, and past 1,000 items the rest is left out. */
export function spellArray({ data, shape }: ValueArray, spell: (x: number) => string = String, comma = ", "): string {
  let room = 1000;
  const part = (axis: number, offset: number): string => {
    const length = shape[axis];
    if (room-- < 0) return "…";
    if (length === undefined)
      return spell(isFloat32(data) ? shortestFloat32(data[offset] as number) : (data[offset] as number));
    const shown =
      length > 6 && (data.length > 100 || !data.length)
        ? [0, 1, 2, -1, length - 3, length - 2, length - 1]
        : [...Array(length).keys()];
    return `[${shown.map((index) => (index < 0 ? "…" : part(axis + 1, offset * length + index))).join(comma)}]`;
  };
  return part(0, 0);
}
