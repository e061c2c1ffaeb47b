import { Decimal } from "decimal.js";

/** Arithmetic for expected values, with three times the digits of the library's. */
export const Precise = Decimal.clone({ defaults: true, precision: 120 });

export const PI = Precise.acos(-1);

/** To how many significant digits `actual` agrees with `expected`. Only zero agrees with zero, and nothing with NaN. */
export function digitsShared(actual, expected) {
  const [a, b] = [new Precise(String(actual)), new Precise(String(expected))];
  if (a.eq(b)) return Number.POSITIVE_INFINITY;
  const error = a.sub(b).div(b).abs();
  return error.isFinite() ? -Math.log10(error.toNumber()) : 0;
}
