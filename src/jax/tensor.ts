/** Makes tensors, frees them, and passes them to and from jax-js. */
import type { PrecisionOption } from "../../types/array-functions.js";
import type { FromJax, MakeTensor, ToJax } from "../../types/jax/tensor.js";
import {
  checkOptions,
  DuplicatePackageError,
  isOneOf,
  operand,
  QuantityRecord,
  quantityOf,
  reject,
  typedFunction,
  unitRecord,
} from "../core/index.js";
import { free, requireSynchronous, scoped } from "./lifetime.js";
import { np, type Raw } from "./raw.js";
import { dtypeOf, rawOf, TensorValue } from "./tensor-value.js";

/**
 * A quantity as a tensor, in the same unit. It is float32 if the array is, or if `precision` says so.
 *
 * @example
 * const x: Kilometer<Tensor> = tensor(Kilometer([1, 2, 3]));
 */
export const tensor: MakeTensor = /* @__PURE__ */ typedFunction((x, options) => {
  const { value, record } = operand(x, "make a tensor");
  const { precision } = checkOptions<PrecisionOption>(options, { precision: isOneOf({ float32: 0, float64: 0 }) });
  return quantityOf(new TensorValue(rawOf(value, precision && dtypeOf(precision))), record);
});

/**
 * A quantity's magnitudes in `unit`, as a jax-js array that the caller owns. Derivatives pass through.
 *
 * @example
 * fromJax(nn.gelu(toJax(x, One)), One);
 */
export const toJax: ToJax = /* @__PURE__ */ typedFunction((x, unit) =>
  scoped(() => rawOf(operand(operand(x, "pass to jax-js").to(unit), "pass to jax-js").value)),
);

/** Takes over a jax-js array, as a tensor in `unit`. Whole numbers and booleans become float64. */
export const fromJax: FromJax = /* @__PURE__ */ typedFunction((array, unit) => {
  const record = unitRecord(unit, "make a tensor");
  // Arrays and tracers share a base class, which jax-js does not export.
  if (!(array instanceof Object.getPrototypeOf(np.Array))) {
    if (!(array instanceof Object && "aval" in array)) reject("make a tensor", "an array of jax-js", array);
    throw new DuplicatePackageError(
      'Cannot make a tensor: the array is from another copy of @jax-js/jax. Load it by import, or run "npm dedupe"',
    );
  }
  const raw = array as Raw;
  const isSingle = raw.dtype === np.float32 || raw.dtype === np.float16;
  return quantityOf(new TensorValue(raw.astype(isSingle ? np.float32 : np.float64)), record);
});

/** The tensors anywhere in a value: in its lists, maps, sets and the fields of its objects. */
function tensorsIn(root: unknown): Set<TensorValue> {
  const found = new Set<TensorValue>();
  const seen = new Set([root]);
  for (const item of seen) {
    const value = item instanceof QuantityRecord ? item.value : item;
    if (value instanceof TensorValue) found.add(value);
    else if (value === item && typeof item === "object" && item && !ArrayBuffer.isView(item)) {
      for (const part of item instanceof Map || item instanceof Set ? item.values() : Object.values(item))
        seen.add(part);
    }
  }
  return found;
}

/** Runs `work`, and frees every tensor that it made and did not return. */
export function tidy<T>(work: () => T): T {
  if (typeof work !== "function") reject("tidy", "a function", work);
  return scoped(() => requireSynchronous(work(), "tidy"), tensorsIn);
}

/** Frees the tensors in the values at once, without waiting for the garbage collector. */
export function dispose(...values: readonly unknown[]): void {
  for (const value of tensorsIn(values)) free(value);
}
