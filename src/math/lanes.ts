/** Walks an array one lane at a time: the values along an axis, read where they lie. It knows nothing of units. */
import type { FloatArray } from "../../types/array.js";
import { type AnyValue, allocate, asArray, floatOf, isFloat32, sizeOf, ValueArray } from "../core/index.js";
import { axisIn } from "./shapes-layout.js";

/** `length` values of `data`, `stride` apart. One object serves for lane after lane, so nothing may keep it. */
export interface Lane {
  readonly data: FloatArray;
  start: number;
  readonly stride: number;
  readonly length: number;
}

export function valueAt({ data, start, stride }: Lane, index: number): number {
  return data[start + index * stride] as number;
}

/** A scalar as an array with no axes. */
export function arrayOf(value: AnyValue): ValueArray {
  return value instanceof ValueArray ? value : asArray(floatOf(value));
}

export function precisionOf({ data }: ValueArray): new (size: number) => FloatArray {
  return isFloat32(data) ? Float32Array : Float64Array;
}

/** An array, and the axis of it to work along. */
export class Lanes {
  readonly array: ValueArray;
  readonly axis: number;
  /** Of each lane. */
  readonly length: number;
  private readonly stride: number;

  /** With no axis, all the values make one lane. */
  constructor(value: AnyValue, axis: number | undefined, action: string) {
    const array = arrayOf(value);
    const { data, shape } = array;
    this.array = axis === undefined ? new ValueArray(data, [data.length]) : array;
    this.axis = axis === undefined ? 0 : axisIn(shape, axis, action);
    this.length = this.array.shape[this.axis] as number;
    this.stride = axis === undefined ? 1 : sizeOf(shape.slice(this.axis + 1));
  }

  private laneOf(data: FloatArray, length: number): Lane {
    return { data, start: 0, stride: this.stride, length };
  }

  /** Moves `lane` to the one with this index, counted in row-major order. */
  private seek(lane: Lane, index: number): Lane {
    const inner = index % this.stride;
    lane.start = (index - inner) * lane.length + inner;
    return lane;
  }

  first(): Lane {
    return this.laneOf(this.array.data, this.length);
  }

  /** One value for each lane: the array without this axis. */
  reduce(reducer: (lane: Lane) => number, Type = precisionOf(this.array)): ValueArray {
    const shape = this.array.shape.filter((_, axis) => axis !== this.axis);
    const data = allocate(Type, shape);
    const lane = this.first();
    for (let index = 0; index < data.length; index++) data[index] = reducer(this.seek(lane, index));
    return new ValueArray(data, shape);
  }

  /** A new lane of `length` values for each lane. */
  transform(length: number, fill: (lane: Lane, result: Lane) => void): ValueArray {
    const shape = this.array.shape.map((old, axis) => (axis === this.axis ? length : old));
    const data = allocate(precisionOf(this.array), shape);
    const [lane, result] = [this.first(), this.laneOf(data, length)];
    for (let index = 0; index * length < data.length; index++) fill(this.seek(lane, index), this.seek(result, index));
    return new ValueArray(data, shape);
  }
}

/** The lanes along `axis`, or else along the last. A scalar is a lane of one value. */
export function lanesOrRows(value: AnyValue, axis: number | undefined, action: string): Lanes {
  return new Lanes(value, axis ?? (arrayOf(value).shape.length ? -1 : undefined), action);
}

/** A number for all the values, or an array if an axis was named. */
export function reduce(lanes: Lanes, axis: number | undefined, reducer: (lane: Lane) => number): number | ValueArray {
  return axis === undefined ? reducer(lanes.first()) : lanes.reduce(reducer);
}
