/** Float arithmetic. Each cast gives a function on numbers the signature that tracks its brands. */
import type { Add, Combine, Divide, Keep, Multiply, Raise, Root, Subtract } from "../../types/branded-functions.js";

/** The sum of two quantities of one dimension. */
export const add = ((a: number, b: number) => a + b) as Add;

/** The difference of two quantities of one dimension. That of two temperatures is a `TemperatureDifference`. */
export const sub = ((a: number, b: number) => a - b) as Subtract;

/** The product. */
export const mul = ((a: number, b: number) => a * b) as Multiply;

/** The quotient. */
export const div = ((a: number, b: number) => a / b) as Divide;

/** The remainder, with the sign of the left operand, as `%` gives it. */
export const mod = ((a: number, b: number) => a % b) as Combine;

/** The quantity with its sign changed. */
export const neg = ((x: number) => -x) as Keep;

/** The quantity without its sign. */
export const abs = ((x: number) => Math.abs(x)) as Keep;

function root(x: number, degree: number): number {
  if (degree === 3) return Math.cbrt(x);
  return x < 0 && degree % 2 ? -((-x) ** (1 / degree)) : x ** (1 / degree);
}

/** The power `exponent / denominator`: `pow(x, 2)`, `pow(x, 1.5)`, `pow(x, 2, 3)`. */
export const pow = ((x: number, exponent: number, denominator?: number) =>
  denominator === undefined ? (exponent === 2 ? x * x : x ** exponent) : root(x, denominator) ** exponent) as Raise;

/** The square root. */
export const sqrt = ((x: number) => Math.sqrt(x)) as Root<2>;

/** The cube root. */
export const cbrt = ((x: number) => Math.cbrt(x)) as Root<3>;

/** √(a² + b²), without overflow. */
export const hypot = ((a: number, b: number) => Math.hypot(a, b)) as Combine;
