/** Arithmetic on magnitudes, whichever way they are held. It knows nothing of units. */
import { Decimal } from "decimal.js";
import { reject } from "./argument.js";
import { defaults, isList, readArray, ValueArray } from "./array.js";
import { elementwise, type Steps } from "./broadcast.js";
import type { BinaryForm, UnaryForm } from "./engine.js";
import { Exact, readExact } from "./exact.js";

/** A single magnitude. An operation is exact if either operand is. */
export type Value = number | Decimal;

/** A magnitude as a quantity holds it. */
export type AnyValue = Value | ValueArray;

/** Reads what was passed to a unit. */
export function readValue(input: unknown, symbol: string): AnyValue {
  if (typeof input === "number" || input instanceof ValueArray) return input;
  if (isList(input)) return readArray(input, Array.isArray(input) && defaults.isSingle?.());
  const text = Decimal.isDecimal(input) ? input.toExponential() : typeof input === "bigint" ? `${input}` : input;
  return (
    (typeof text === "string" ? readExact(text) : undefined) ??
    reject(`make a quantity in ${symbol}`, "a number, decimal string, bigint, Decimal or array", input)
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
  readonly float: (x: number) => number;
  exact(x: Decimal): Decimal;
  /** A quicker `float` for arrays, within 2 ulp of it. */
  readonly bulk?: ((x: number) => number) | undefined;
  /** The function as it runs on arrays. */
  steps?: Steps;
  readonly form?: UnaryForm;
}

export const SAME: Unary & { readonly reverses: false } = { float: (x) => x, exact: (x) => x, reverses: false };

/** A function of two magnitudes, as it is done on floats and on decimals. */
export interface Binary {
  readonly float: (a: number, b: number) => number;
  exact(a: Decimal, b: Decimal): Decimal;
  readonly form?: BinaryForm;
}

/** Stands in for the second operand of a function of one. It is Float32 so that it leaves the precision alone. */
const NO_OPERAND = /* @__PURE__ */ new ValueArray(/* @__PURE__ */ new Float32Array(1), []);

/** An array's result is a new array, or else `out`. */
export function map(operation: Unary, value: Value): Value;
export function map(operation: Unary, value: AnyValue, out?: unknown): AnyValue;
export function map(operation: Unary, value: AnyValue, out?: unknown): AnyValue {
  if (typeof value === "number") return operation.float(value);
  if (!(value instanceof ValueArray)) return operation.exact(value);
  const same = SAME.float;
  operation.steps ??= { left: operation.bulk ?? operation.float, right: same, combine: same, finish: same };
  return value.engine?.map(operation, value, out) ?? elementwise(operation.steps, value, NO_OPERAND, out);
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

/** Raises its first operand to `numerator / denominator`. Thirds go through the cube root, which takes negative numbers. */
export function raising(numerator: number, denominator: number): Binary {
  const exponent = numerator / denominator;
  const thirds = exponent * 3;
  const form = ["power", numerator, denominator] as const;
  if (exponent === 0.5) return { float: (x) => Math.sqrt(x), exact: (x) => x.sqrt(), form };
  if (exponent % 1 && Number.isInteger(thirds)) {
    return { float: (x) => Math.cbrt(x) ** thirds, exact: (x) => x.cbrt().pow(thirds), form };
  }
  return { float: (x) => x ** exponent, exact: (x) => x.pow(Exact.div(numerator, denominator)), form };
}
