/** The shape and precision that several magnitudes broadcast to. */
import type { FloatArray } from "../../types/array.js";
import {
  type AnyValue,
  allocate,
  asArray,
  broadcast,
  broadcastShapes,
  floatOf,
  indexAt,
  isFloat32,
  SAME,
  type Shape,
  ValueArray,
} from "../core/index.js";

export interface Layout {
  readonly shape: Shape;
  readonly isSingle: boolean;
}

/** Scalars have none. */
export function layoutOf(...values: AnyValue[]): Layout | undefined {
  const arrays = values.filter((value) => value instanceof ValueArray);
  if (!arrays.length) return undefined;
  return {
    shape: arrays.map(({ shape }) => shape).reduce(broadcastShapes),
    isSingle: arrays.every(({ data }) => isFloat32(data)),
  };
}

/** The value in a layout that it broadcasts to. One that is so already is not copied. */
export function spread(value: AnyValue, { shape, isSingle }: Layout): ValueArray {
  const isArray = value instanceof ValueArray;
  if (isArray && isFloat32(value.data) === isSingle && `${value.shape}` === `${shape}`) return value;
  const data = allocate<FloatArray>(isSingle ? Float32Array : Float64Array, shape);
  const same = SAME.float;
  const steps = { left: same, right: same, combine: same, finish: same };
  broadcast(steps, isArray ? value : asArray(floatOf(value)), new ValueArray(data, shape), data, shape);
  return new ValueArray(data, shape);
}

/** The first value that passes the test, and its index along each axis. */
export function findFirst(value: AnyValue, test: (x: number) => boolean): { x: number; index: number[] } | undefined {
  const { data, shape } = value instanceof ValueArray ? value : { data: [floatOf(value)], shape: [] };
  for (let offset = 0; offset < data.length; offset++) {
    const x = data[offset] as number;
    if (test(x)) return { x, index: indexAt(shape, offset) };
  }
  return undefined;
}
