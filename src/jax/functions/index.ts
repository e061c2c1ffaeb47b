import { constant, np, type Raw } from "../raw.js";

const times = (x: Raw, factor: number): Raw => x.mul(constant(factor, x.dtype));
const DEGREE = Math.PI / 180;

export const UNARY = {
  exp: (x: Raw): Raw => np.exp(x),
  exp10: (x: Raw): Raw => np.exp(times(x, Math.LN10)),
  ln: (x: Raw): Raw => np.log(x),
  log2: (x: Raw): Raw => times(np.log(x), Math.LOG2E),
  log10: (x: Raw): Raw => times(np.log(x), Math.LOG10E),
  sin: (x: Raw): Raw => np.sin(x),
  cos: (x: Raw): Raw => np.cos(x),
  tan: (x: Raw): Raw => np.tan(x),
  sinDegrees: (x: Raw): Raw => np.sin(times(x, DEGREE)),
  cosDegrees: (x: Raw): Raw => np.cos(times(x, DEGREE)),
  tanDegrees: (x: Raw): Raw => np.tan(times(x, DEGREE)),
  asin: (x: Raw): Raw => np.asin(x),
  acos: (x: Raw): Raw => np.acos(x),
  atan: (x: Raw): Raw => np.atan(x),
  sinh: (x: Raw): Raw => np.sinh(x),
  cosh: (x: Raw): Raw => np.cosh(x),
  tanh: (x: Raw): Raw => np.tanh(x),
  asinh: (x: Raw): Raw => np.arcsinh(x),
  acosh: (x: Raw): Raw => np.arccosh(x),
  atanh: (x: Raw): Raw => np.arctanh(x),
  abs: (x: Raw): Raw => np.abs(x),
  floor: (x: Raw): Raw => np.floor(x),
  ceil: (x: Raw): Raw => np.ceil(x),
  trunc: (x: Raw): Raw => np.trunc(x),
  round: (x: Raw): Raw => np.round(x),
} as const;

export type Name = keyof typeof UNARY;

export function power(x: Raw, numerator: number, denominator: number): Raw {
  const exponent = numerator / denominator;
  if (exponent === 0.5) return np.sqrt(x);
  if (exponent < 0) return np.reciprocal(power(x, -numerator, denominator));
  if (exponent === 1) return x;
  if (exponent > 1 && Number.isInteger(exponent)) return x.ref.mul(power(x, exponent - 1, 1));
  return np.power(x, constant(exponent, x.dtype));
}

export const atan2 = (y: Raw, x: Raw): Raw => np.atan2(y, x);
export const hypot = (a: Raw, b: Raw): Raw => np.hypot(a, b);
export const remainder = (a: Raw, b: Raw): Raw => np.fmod(a, b);
export const lesser = (a: Raw, b: Raw): Raw => np.minimum(a, b);
export const greater = (a: Raw, b: Raw): Raw => np.maximum(a, b);
