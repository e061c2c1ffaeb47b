/** The magnitude of a tensor. */
import type { FloatArray } from "../../types/array.js";
import type { Precision } from "../../types/array-functions.js";
import {
  type AnyValue,
  floatOf,
  INSPECT,
  InvalidArgumentError,
  isFloat32,
  OperatorError,
  spellShape,
  ValueArray,
} from "../core/index.js";
import { ENGINE } from "./engine.js";
import { type Owner, track } from "./lifetime.js";
import { constant, fromData, np, type Raw, settle } from "./raw.js";

/** It passes for an array, so that all code for shapes and units serves. Code that would read its values fails clearly. */
export class TensorValue extends ValueArray implements Owner {
  raw: Raw | undefined;
  readonly precision: Precision;

  /** Takes over `raw`, which is of float32 or float64. */
  constructor(raw: Raw) {
    super(undefined as never, Object.freeze([...raw.shape]));
    settle(raw);
    this.raw = raw;
    this.precision = raw.dtype === np.float32 ? "float32" : "float64";
    track(this);
  }

  static {
    Object.defineProperties(TensorValue.prototype, {
      engine: { get: () => ENGINE },
      data: {
        set() {},
        get() {
          throw new InvalidArgumentError("Cannot use a tensor here: expected an array. Pass await x.toQuantity()");
        },
      },
    });
  }

  /** A new reference, for a function of jax-js to take over. */
  lend(): Raw {
    if (this.raw) return this.raw.ref;
    throw new InvalidArgumentError(
      "Cannot use a tensor that was freed: by dispose, or because it was made inside tidy, grad, vmap or jit and not returned",
    );
  }

  /** As `lend`, for reading. A value read inside `grad` would count as a constant, and so give a wrong derivative. */
  concrete(): Raw {
    if (!this.isTraced) return this.lend();
    throw new InvalidArgumentError(
      "Cannot read a tensor's values inside grad, vmap or jit: return it, and read it there",
    );
  }

  read(): ValueArray {
    return new ValueArray(this.concrete().dataSync() as FloatArray, this.shape);
  }

  /** Whether it only stands for values, as the arguments of a transformed function do. */
  get isTraced(): boolean {
    return !!this.raw && !(this.raw instanceof np.Array);
  }

  override toString(): string {
    return `${this.raw ? (this.isTraced ? "traced " : "") : "freed "}${this.precision}${spellShape(this.shape)}`;
  }

  [INSPECT](): string {
    return this.toString();
  }

  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.toString();
    throw new OperatorError(
      "Cannot use an operator on a tensor's magnitude: use the quantity's methods, or x.at().mag",
    );
  }
}

export function dtypeOf(precision: Precision): np.DType {
  return precision === "float32" ? np.float32 : np.float64;
}

/** As for arrays: float32 if there are arrays or tensors among the values, and all of them are that. */
export function commonDtype(values: readonly AnyValue[]): np.DType {
  const arrays = values.filter((value) => value instanceof ValueArray);
  const isSingle = (array: ValueArray) =>
    array instanceof TensorValue ? array.precision === "float32" : isFloat32(array.data);
  return arrays.length && arrays.every(isSingle) ? np.float32 : np.float64;
}

/** Any magnitude as a jax-js array, which the caller owns. */
export function rawOf(value: AnyValue, dtype = commonDtype([value])): Raw {
  if (!(value instanceof ValueArray)) return constant(floatOf(value), dtype);
  return (value instanceof TensorValue ? value.lend() : fromData(value.data, value.shape)).astype(dtype);
}
