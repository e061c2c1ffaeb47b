/** jax-js's own arrays. A function that is given one owns it, and must pass it on or dispose of it. */
import { numpy as np } from "@jax-js/jax";
import type { FloatArray } from "../../types/array.js";
import { isFloat32, type Shape } from "../core/index.js";

export { np };

export type Raw = np.Array;

/** A number as an operand. Under `jit`, jax-js would round a bare one to float32. */
export function constant(value: number, dtype: np.DType): Raw {
  return np.full([], value, { dtype });
}

/** A copy of the values. */
export function fromData(data: FloatArray, shape: Shape): Raw {
  const isSingle = isFloat32(data);
  const options = { shape: [...shape], dtype: isSingle ? np.float32 : np.float64 };
  if (!data.length) return np.zeros(options.shape, options);
  // jax-js goes by `instanceof`, which fails for an array from another realm.
  const Type = isSingle ? Float32Array : Float64Array;
  const own = new Type(data.buffer as ArrayBuffer, data.byteOffset, data.length);
  if ("Float16Array" in globalThis) return np.array(own, options);
  // It tests for Float16Array before Float64Array, and Node has that class only from version 24.
  Object.assign(globalThis, { Float16Array: class {} });
  try {
    return np.array(own, options);
  } finally {
    Reflect.deleteProperty(globalThis, "Float16Array");
  }
}

/**
 * Does the work that `raw` waits for, and leaves it with its owner. jax-js queues kernels until a value is read, and
 * copies the queue at each step, so a loop that reads nothing would take quadratic time and keep all its steps' memory.
 */
export function settle(raw: Raw): void {
  // A synchronous read from a GPU would cost more than it saves.
  if (!(raw instanceof np.Array && raw.device === "wasm" && raw.size)) return;
  const first = raw.ref.slice(...raw.shape.map((): [number, number] => [0, 1]));
  // Inside `jit`, even a part of a known array is traced.
  if (first instanceof np.Array) first.dataSync();
  else (first as Raw).dispose();
}
