import type { Raw } from "../raw.js";
import { drift, finiteOrZero, following, frozen, held } from "./derivatives.js";
import {
  add,
  below,
  byPrecision,
  equal,
  inverse,
  isNegative,
  magnitude,
  mul,
  nearest,
  negated,
  negatedWhere,
  sub,
  where,
} from "./expression.js";
import { exponentOf, scaling } from "./scaling.js";

/**
 * Takes whole multiples of `head` + `tail` off `x`, exactly, until less than one is left, of either sign. It is long
 * division with digits short enough to multiply each half of the divisor without rounding. NaN if the quotient reaches
 * 2^100, or 2^55 in float32.
 */
export function reduced(x: Raw, head: Raw, tail?: Raw): Raw {
  const [width, digits] = byPrecision(x, [11, 5], [25, 4]);
  const reciprocal = inverse(tail ? add(head, tail) : head);
  let rest = where(below(magnitude(mul(x, reciprocal)), 2 ** (width * digits)), x, NaN);
  for (let place = digits - 1; place >= 0; place--) {
    const unit = 2 ** (width * place);
    const ratio = mul(mul(rest, reciprocal), 1 / unit);
    // Rounding a ratio near ½ up could leave a rest with one bit too many.
    const multiple = mul(where(below(magnitude(ratio), 0.875), 0, nearest(ratio)), unit);
    rest = sub(rest, mul(multiple, head));
    if (tail) rest = sub(rest, mul(multiple, tail));
  }
  return rest;
}

export function remainder(a: Raw, b: Raw): Raw {
  // Each is made to depend on the other, so that jax-js cannot take one for a constant and rearrange the division.
  const dividend = where(equal(b, b), magnitude(held(a)), NaN);
  const divisor = where(equal(a, a), magnitude(held(b)), NaN);
  const k = exponentOf(divisor);
  const normalize = scaling(negated(k));
  const [x, y] = [normalize(dividend), normalize(divisor)];
  const grid = byPrecision(a, 2 ** 12, 2 ** 26);
  const head = mul(nearest(mul(y, grid)), 1 / grid);
  const signed = reduced(x, head, sub(y, head));
  const rest = where(below(signed, 0), add(signed, y), signed);
  const fits = below(dividend, divisor);
  const value = negatedWhere(isNegative(a), where(fits, dividend, scaling(k)(rest)));
  const times = where(fits, 0, nearest(mul(sub(x, rest), inverse(y))));
  const quotient = frozen(negatedWhere(isNegative(a), negatedWhere(isNegative(b), times)));
  return following(value, sub(drift(a), mul(quotient, drift(finiteOrZero(b)))));
}
