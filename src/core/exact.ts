import { Decimal } from "decimal.js";
import { quote } from "./argument.js";
import { LimitError } from "./errors.js";
import { type Ratio, readRatio } from "./ratio.js";

const MAX_LENGTH = 1000;
const MAX_EXPONENT = 9999;

/** A clone, so that no setting of the user's own Decimal reaches it. It overflows to infinity as floats do. */
export const Exact: Decimal.Constructor = /* @__PURE__ */ Decimal.clone({
  defaults: true,
  precision: 40,
  rounding: 6, // half to even
  maxE: MAX_EXPONENT,
  minE: -MAX_EXPONENT,
});

const DECIMAL = /^(?:[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|Infinity)|NaN)$/;

/** Reads a decimal number, or gives `undefined` if the text is none. */
export function readExact(text: string): Decimal | undefined {
  if (text.length <= MAX_LENGTH) {
    const plain = text.trim().replaceAll("−", "-");
    if (!DECIMAL.test(plain)) return undefined;
    const value = new Exact(plain.replace(/^\+/, ""));
    const wasFiniteAndNotZero = /^[^eE]*[1-9]/.test(plain);
    if (!wasFiniteAndNotZero || (value.isFinite() && !value.isZero())) return value;
  }
  throw new LimitError(
    `Cannot read ${quote(text)}: a number has at most ${MAX_LENGTH} characters and an exponent within ±${MAX_EXPONENT}`,
  );
}

export function exactRatio(value: Decimal): Ratio {
  return readRatio(value.toString());
}

/** A ratio, rounded once to 40 digits. */
export function roundRatio([n, d]: Ratio): Decimal {
  // Both terms are moved to one side of the decimal point's range, so that neither overflows alone.
  const top = String(n);
  const bottom = String(d);
  const shift = (top.length + bottom.length) >> 1;
  return Exact.div(`${top}e-${shift}`, `${bottom}e-${shift}`);
}
