/** Typed arrays whose elements carry a brand. */
import type { FloatArray } from "./array.js";

type Visitor<Q, R> = (value: Q, index: number) => R;

/**
 * A Float64Array or Float32Array of quantities in coherent SI units. It does not pass for a plain typed array, through
 * which anything could be written to it: `valueIn` gives that.
 *
 * @example
 * const track: QuantityArray<Length> = Kilometer(Float64Array.of(1, 2));
 */
export interface QuantityArray<in out Q extends number, out M extends FloatArray = Float64Array> {
  [index: number]: Q;
  readonly length: number;
  readonly buffer: M["buffer"];
  readonly byteLength: number;
  readonly byteOffset: number;
  readonly BYTES_PER_ELEMENT: number;
  readonly [Symbol.toStringTag]: M[typeof Symbol.toStringTag];
  [Symbol.iterator](): IterableIterator<Q>;
  values(): IterableIterator<Q>;
  keys(): IterableIterator<number>;
  entries(): IterableIterator<[number, Q]>;
  at(index: number): Q | undefined;
  set(values: ArrayLike<Q>, offset?: number): void;
  fill(value: Q, start?: number, end?: number): this;
  copyWithin(target: number, start: number, end?: number): this;
  reverse(): this;
  sort(compare?: (a: Q, b: Q) => number): this;
  slice(start?: number, end?: number): QuantityArray<Q, M>;
  subarray(start?: number, end?: number): QuantityArray<Q, M>;
  /** A new array of the same precision, whose dimension is that of the results. */
  map<R extends number>(transform: Visitor<Q, R>): QuantityArray<R, M>;
  filter(test: Visitor<Q, unknown>): QuantityArray<Q, M>;
  forEach(visit: Visitor<Q, void>): void;
  some(test: Visitor<Q, unknown>): boolean;
  every(test: Visitor<Q, unknown>): boolean;
  find(test: Visitor<Q, unknown>): Q | undefined;
  findIndex(test: Visitor<Q, unknown>): number;
  includes(value: Q, start?: number): boolean;
  indexOf(value: Q, start?: number): number;
  reduce(step: (total: Q, value: Q, index: number) => Q): Q;
  reduce<R>(step: (total: R, value: Q, index: number) => R, initial: R): R;
  join(separator?: string): string;
}
