/** Units that are a number of another, such as "(122404.4 s)". The parser reads that text as the very same size. */
import type { Decimal } from "decimal.js";
import { dimensionOfSignature } from "./dimension.js";
import { LimitError } from "./errors.js";
import { Exact, exactRatio } from "./exact.js";
import { multiplyFactors } from "./factor.js";
import { UnitRecord } from "./unit-record.js";

/** The fewest with which a constant still comes to the float 1 in its own unit. */
const DIGITS = 17;

/** The parser takes no one factor past 10¹⁰⁰, so the Planck pressure has to be a multiple of a multiple. */
const MAX_FACTOR_EXPONENT = 100;
const MAX_EXPONENT = 300;

/** `size` of the unit, rounded to the digits that it prints. */
export function multipleOf(size: Decimal, unit: UnitRecord): UnitRecord {
  const rounded = size.toSignificantDigits(DIGITS);
  if (rounded.eq(1)) return unit;
  if (rounded.isZero() || !(Math.abs(rounded.e) <= MAX_EXPONENT)) {
    throw new LimitError(
      `Cannot make a unit of ${rounded} ${unit.symbol}: its decimal exponent must be within ±${MAX_EXPONENT}`,
    );
  }
  if (Math.abs(rounded.e) > MAX_FACTOR_EXPONENT) {
    const outer = new Exact(`1e${Math.sign(rounded.e) * MAX_FACTOR_EXPONENT}`);
    return multipleOf(outer, multipleOf(rounded.div(outer), unit));
  }
  return new UnitRecord(
    dimensionOfSignature(unit.dimension.signature),
    `(${rounded}${unit.symbol[0] === "(" ? "·" : " "}${unit.symbol})`,
    multiplyFactors({ ratio: exactRatio(rounded), pi: 0 }, unit.factor),
  );
}
