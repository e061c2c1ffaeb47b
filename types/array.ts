/** What goes into an array quantity, and what comes out of comparing one. */
import type { One } from "./generated/quantities.js";

/** The magnitude of an array quantity: its values in row-major order. */
export type FloatArray = Float64Array | Float32Array;

/**
 * The magnitude of a quantity that jax-js holds, and can differentiate.
 *
 * @example
 * const volume = (side: Length<Tensor>) => side.pow(3);
 */
// It names no type of jax-js, so that these declarations stand without it.
export interface Tensor {
  /** For the type checker only; absent at run time. */
  readonly "~tensor": true;
  readonly shape: readonly number[];
  readonly precision: "float32" | "float64";
}

/**
 * The magnitude of one value made from many, as by `sum`: a number, unless they are a tensor's.
 *
 * @example
 * const total = <M extends Float64Array | Tensor>(x: Mass<M>): Mass<ScalarOf<M>> => sum(x);
 */
// Not distributive, so that where `M` is generic tsc knows this to be `M` or a number.
export type ScalarOf<M> = [M] extends [Tensor] ? M : number | Extract<M, Tensor>;

/**
 * Lets tsc infer `number` from a scalar. Any other magnitude does not fit the constraint `Sort`, so tsc falls back on
 * the whole of that, which is settled even where the magnitude is generic.
 */
export type Sort = number | "array";

export interface Sorted<K> {
  // All but `K` is `unknown`, spelled so that it does not swallow `K`.
  readonly mag: K | NonNullable<unknown> | null | undefined;
}

type IntegerArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array;

/** What a unit turns into an array quantity. Only a Float64Array or Float32Array is taken without a copy. */
export type ArrayInput = FloatArray | IntegerArray | readonly number[] | readonly ArrayInput[];

/** The magnitude that a unit makes of an array: Float32 stays Float32, and all else is Float64. */
export type MagnitudeOf<Input> = Input extends Float32Array
  ? Float32Array
  : Input extends Tensor
    ? Tensor
    : Float64Array;

/** The magnitude that a unit makes of a value, scalar or array. `any` counts as a scalar. */
export type Held<Input> = 0 extends 1 & Input ? number : Input extends ArrayInput ? MagnitudeOf<Input> : number;

/** The class of a magnitude, for saying at run time which is expected. */
export type Holder = NumberConstructor | Float64ArrayConstructor | Float32ArrayConstructor;

export type HeldBy<C> = C extends Float32ArrayConstructor
  ? Float32Array
  : C extends Float64ArrayConstructor
    ? Float64Array
    : number;

/**
 * The result of comparing arrays: 1 where it holds and 0 where not, in row-major order.
 *
 * @example
 * const isTall: Mask = Meter([1.6, 2]).gt(Foot(6)); // 0, 1
 */
export interface Mask extends Uint8Array {
  readonly shape: readonly number[];
}

export type Truth<M> = M extends number ? boolean : M extends Tensor ? One<Tensor> : Mask;

/**
 * Where to put an array result.
 *
 * @example
 * position.add(step, { out: position.mag });
 */
export interface OutputOptions {
  /** Receives the result's values, in place of a new array. It must have their precision and number. */
  readonly out?: FloatArray | undefined;
}
