import { jit } from "@jax-js/jax";
import { constant, np, type Raw } from "../raw.js";

// Arithmetic for use inside `compiled` only. There an array is a tracer that holds no memory, so these functions borrow
// their operands and nothing needs disposing. A JavaScript number becomes a constant of the other operand's dtype.

type Operand = Raw | number;

/** Makes one fused kernel of a formula, on first use. The result takes ownership of its arguments. */
export function compiled<Operands extends Raw[]>(
  formula: (...operands: Operands) => Raw,
): (...operands: Operands) => Raw {
  let kernel: ((...operands: Operands) => Raw) | undefined;
  return (...operands) => {
    // Cast: jit's mapped argument types do not resolve for a generic tuple.
    kernel ??= jit(formula) as unknown as (...operands: Operands) => Raw;
    return kernel(...operands);
  };
}

/** The one of two choices that suits the precision of `x`. */
export function byPrecision<T>(x: Raw, float32: T, float64: T): T {
  return x.dtype === np.float64 ? float64 : float32;
}

function borrowing(operation: (a: Raw, b: Raw) => Raw): (a: Raw, b: Operand) => Raw {
  return (a, b) => operation(a.ref, typeof b === "number" ? constant(b, a.dtype) : b.ref);
}

export const add = /* @__PURE__ */ borrowing((a, b) => a.add(b));
export const mul = /* @__PURE__ */ borrowing((a, b) => a.mul(b));
export const min = /* @__PURE__ */ borrowing((a, b) => np.minimum(a, b));
export const max = /* @__PURE__ */ borrowing((a, b) => np.maximum(a, b));
export const below = /* @__PURE__ */ borrowing((a, b) => np.less(a, b));
export const above = /* @__PURE__ */ borrowing((a, b) => np.less(b, a));
export const equal = /* @__PURE__ */ borrowing((a, b) => np.equal(a, b));

// jax-js negates by subtracting from 0, which loses the sign of zero.
export const negated = (x: Raw): Raw => mul(x, -1);
export const sub = (a: Raw, b: Raw): Raw => add(a, negated(b));
export const subFrom = (a: number, b: Raw): Raw => sub(constant(a, b.dtype), b);
export const inverse = (x: Raw): Raw => np.reciprocal(x.ref);
export const div = (a: Raw, b: Raw): Raw => mul(a, inverse(b));
export const square = (x: Raw): Raw => mul(x, x);
export const sqrt = (x: Raw): Raw => np.sqrt(x.ref);
export const floor = (x: Raw): Raw => np.floor(x.ref);
export const nearest = (x: Raw): Raw => floor(add(x, 0.5));
export const clamp = (x: Raw, bound: number): Raw => min(max(x, -bound), bound);
export const magnitude = (x: Raw): Raw => max(x, negated(x));
export const isBounded = (x: Raw): Raw => below(magnitude(x), Infinity);
/** True for −0 too. */
export const isNegative = (x: Raw): Raw => np.signbit(x.ref);

export function where(condition: Raw, a: Raw, b: Operand): Raw;
export function where(condition: Raw, a: number, b: Raw): Raw;
export function where(condition: Raw, a: Operand, b: Operand): Raw {
  const dtype = [a, b].find((operand) => typeof operand !== "number")?.dtype ?? np.float32;
  const lend = (operand: Operand): Raw => (typeof operand === "number" ? constant(operand, dtype) : operand.ref);
  return np.where(condition.ref, lend(a), lend(b));
}

/** `result`, or NaN if `a` or `b` is. jax-js takes a value that it can bound for a constant, and forgets NaN. */
export const unlessMissing = (a: Raw, b: Raw, result: Raw): Raw => where(equal(a, a), where(equal(b, b), result, b), a);

export const negatedWhere = (condition: Raw, x: Raw): Raw => where(condition, negated(x), x);

/**
 * `x`, rounded here and now. jax-js moves constants outwards, (a + c) + b to (a + b) + c and likewise in products,
 * which undoes exact cancellation and careful scaling. It does not look through a maximum.
 */
export const pinned = (x: Raw): Raw => max(x, -Infinity);

/** The sum of `coefficient(n)` xⁿ for n from 0 to `terms` − 1. */
export function series(x: Raw, terms: number, coefficient: (n: number) => number): Raw {
  let sum = constant(coefficient(terms - 1), x.dtype);
  for (let n = terms - 2; n >= 0; n--) sum = add(mul(x, sum), coefficient(n));
  return sum;
}

/** Extends a function of non-negative numbers by f(−x) = −f(x). */
export function odd(x: Raw, ofSize: (size: Raw) => Raw): Raw {
  const negative = isNegative(x);
  return negatedWhere(negative, ofSize(negatedWhere(negative, x)));
}
