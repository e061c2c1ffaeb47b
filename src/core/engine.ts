/** What the core asks of measurand/jax, which it never imports: a tensor brings its engine with it. No run-time code. */
import type { Shape, ValueArray } from "./array.js";
import type { Plan } from "./plan.js";
import type { QuantityRecord } from "./quantity.js";
import type { Ratio } from "./ratio.js";
import type { UnitRecord } from "./unit-record.js";
import type { AnyValue, Binary, Unary, Value } from "./value.js";

/** What a function of one magnitude is. An engine cannot call `float`, so it builds the function from this. */
export type UnaryForm =
  | readonly ["affine", scale: Ratio, offset: Ratio]
  | readonly ["chain", ...steps: Unary[]]
  | readonly ["grid", toCount: Unary, rounding: Unary, fromCount: Unary]
  | readonly ["exponential" | "logarithmic", multiplier: number]
  | readonly ["function", name: string];

export type BinaryForm =
  | readonly ["power", numerator: number, denominator: number]
  | readonly ["converted", operation: Binary, right: Unary]
  | readonly ["closeness", absolute: number, relative: number]
  | readonly ["wrapping", top: Value]
  | readonly ["together", perDecade: number]
  | readonly ["atan2" | "hypot" | "lesser" | "greater"];

export type Reduction =
  | readonly ["sum" | "mean" | "min" | "max" | "norm"]
  | readonly ["level sum" | "level mean", perDecade: number]
  | readonly ["variance" | "deviation", ddof: number];

/** An index, which drops its axis, or evenly spaced ones. */
export type Selection = number | readonly [first: number, count: number, step: number];

/** Works on magnitudes of which at least one is a tensor. Units, axes and shapes are checked before it is called. */
export interface Engine {
  quantity(value: ValueArray, unit: UnitRecord): QuantityRecord;
  map(operation: Unary, value: AnyValue, out?: unknown): ValueArray;
  run(plan: Plan, a: AnyValue, b: AnyValue, out?: unknown): ValueArray;
  /** A tensor of 1 and 0. */
  isWithin(plan: Plan, a: AnyValue, b: AnyValue, low: number, high: number): QuantityRecord;
  reduce(reduction: Reduction, value: AnyValue, axis: number | undefined, skipNaN: boolean): ValueArray;
  /** `perDecade` is given for levels. */
  cumsum(value: AnyValue, axis: number | undefined, skipNaN: boolean, perDecade: number | undefined): ValueArray;
  /** The values, as an array. It throws where they are being traced. */
  read(value: AnyValue): ValueArray;
  reshape(value: AnyValue, shape: Shape): ValueArray;
  transpose(value: AnyValue, axes: readonly number[]): ValueArray;
  slice(value: AnyValue, selections: readonly Selection[]): ValueArray;
  take(value: AnyValue, axis: number, indices: ValueArray): ValueArray;
  /** Each value takes the shape in `shapes` first. */
  concatenate(values: readonly AnyValue[], shapes: readonly Shape[], axis: number): ValueArray;
  isMissing(value: AnyValue): ValueArray;
  where(mask: ValueArray, a: AnyValue, b: AnyValue): ValueArray;
  matmul(a: AnyValue, b: AnyValue): ValueArray;
  cross(a: AnyValue, b: AnyValue): ValueArray;
  trace(matrix: AnyValue): ValueArray;
}
