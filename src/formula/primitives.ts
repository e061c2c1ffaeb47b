/** The operations on floats that a program is made of. Every back end gives what these give, to the bit. */

/** Halves go away from zero. */
function round(x: number): number {
  return Math.sign(x) * Math.round(Math.abs(x));
}

/** A value within rounding error of a whole number of steps stays as it is, so 0.3 holds three steps of 0.1. */
function toStep(rounding: (x: number) => number, x: number, step: number): number {
  if (!(step > 0 && step < Infinity)) return Number.NaN;
  const count = x / step;
  const stays = Math.abs(count) === Infinity || Math.abs(count - round(count)) <= Math.abs(count) * 2 * Number.EPSILON;
  return stays ? x : rounding(count) * step;
}

const PRIMITIVES = {
  "+": (a: number, b: number) => a + b,
  "-": (a: number, b: number) => a - b,
  "*": (a: number, b: number) => a * b,
  "/": (a: number, b: number) => a / b,
  negate: (x: number) => -x,
  ifLess: (a: number, b: number, then: number, otherwise: number) => (a < b ? then : otherwise),
  pow: Math.pow,
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  sign: Math.sign,
  exp: Math.exp,
  ln: Math.log,
  log10: Math.log10,
  log2: Math.log2,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  atan2: Math.atan2,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  hypot: Math.hypot,
  min: Math.min,
  max: Math.max,
  round,
  floor: Math.floor,
  ceil: Math.ceil,
  trunc: Math.trunc,
  roundToStep: (x: number, step: number) => toStep(round, x, step),
  floorToStep: (x: number, step: number) => toStep(Math.floor, x, step),
  ceilToStep: (x: number, step: number) => toStep(Math.ceil, x, step),
  truncToStep: (x: number, step: number) => toStep(Math.trunc, x, step),
};

export type Primitive = keyof typeof PRIMITIVES;

export function primitive(name: Primitive): (...operands: number[]) => number {
  return PRIMITIVES[name];
}
