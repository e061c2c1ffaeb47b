/** Arithmetic on magnitudes, whichever way they are held. It knows nothing of units. */
import { Decimal } from "decimal.js";
import { reject } from "./argument.js";
import { Exact, readExact } from "./exact.js";

/** A magnitude as a quantity holds it. An operation is exact if either operand is. */
export type Value = number | Decimal;

/** Reads what was passed to a unit. */
export function readValue(input: unknown, symbol: string): Value {
  if (typeof input === "number") return input;
  const text = Decimal.isDecimal(input) ? input.toExponential() : typeof input === "bigint" ? `${input}` : input;
  return (
    (typeof text === "string" ? readExact(text) : undefined) ??
    reject(`make a quantity in ${symbol}`, "a number, decimal string, bigint or Decimal", input)
  );
}

export function floatOf(value: Value): number {
  return typeof value === "number" ? value : value.toNumber();
}

export function exactOf(value: Value): Decimal {
  return typeof value === "number" ? new Exact(value) : value;
}

/** A function of one magnitude, as it is done on floats and on decimals. */
export interface Unary {
  float(x: number): number;
  exact(x: Decimal): Decimal;
}

/** A function of two magnitudes, as it is done on floats and on decimals. */
export interface Binary {
  float(a: number, b: number): number;
  exact(a: Decimal, b: Decimal): Decimal;
}

export function map(operation: Unary, value: Value): Value {
  return typeof value === "number" ? operation.float(value) : operation.exact(value);
}

export function combine(operation: Binary, a: Value, b: Value): Value {
  return typeof a === "number" && typeof b === "number"
    ? operation.float(a, b)
    : operation.exact(exactOf(a), exactOf(b));
}

/** −1, 0 or 1; NaN if either is NaN. */
export const ORDER: Binary = {
  float: (a, b) => (a < b ? -1 : a > b ? 1 : a === b ? 0 : Number.NaN),
  exact: (a, b) => new Exact(a.cmp(b)),
};

export const ADD: Binary = { float: (a, b) => a + b, exact: (a, b) => a.add(b) };
export const SUBTRACT: Binary = { float: (a, b) => a - b, exact: (a, b) => a.sub(b) };
export const MULTIPLY: Binary = { float: (a, b) => a * b, exact: (a, b) => a.mul(b) };
export const DIVIDE: Binary = { float: (a, b) => a / b, exact: (a, b) => a.div(b) };
export const REMAINDER: Binary = { float: (a, b) => a % b, exact: (a, b) => a.mod(b) };
export const NEGATE: Unary = { float: (x) => -x, exact: (x) => x.neg() };
export const ABSOLUTE: Unary = { float: (x) => Math.abs(x), exact: (x) => x.abs() };

/** Raising to `numerator / denominator`. Thirds go through the cube root, which takes negative numbers. */
export function raising(numerator: number, denominator: number): Unary {
  const exponent = numerator / denominator;
  const thirds = exponent * 3;
  if (exponent === 0.5) return { float: (x) => Math.sqrt(x), exact: (x) => x.sqrt() };
  if (exponent % 1 && Number.isInteger(thirds)) {
    return { float: (x) => Math.cbrt(x) ** thirds, exact: (x) => x.cbrt().pow(thirds) };
  }
  return { float: (x) => x ** exponent, exact: (x) => x.pow(Exact.div(numerator, denominator)) };
}
