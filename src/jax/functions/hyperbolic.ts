import { np, type Raw } from "../raw.js";
import { factorial } from "./constants.js";
import { drift, following, frozen, held } from "./derivatives.js";
import { growing, grown, growth } from "./exponential.js";
import {
  above,
  add,
  below,
  byPrecision,
  div,
  equal,
  inverse,
  isNegative,
  magnitude,
  max,
  mul,
  negatedWhere,
  odd,
  pinned,
  series,
  sqrt,
  square,
  sub,
  subFrom,
  where,
} from "./expression.js";
import { lnOfOnePlus } from "./logarithm.js";

/** sinh(a + u) = eᵘ sinh a + e⁻ᵃ sinh u and cosh(a + u) = eᵘ sinh a + e⁻ᵃ cosh u, in which nothing cancels. */
function sinhOrCosh(size: Raw, join: (a: Raw, b: Raw) => Raw): Raw {
  const at = held(size);
  const { k, excess } = growth(at);
  const halfRise = grown({ k: add(k, -1), excess });
  const halfFall = frozen(mul(inverse(halfRise), 0.25));
  const z = square(at);
  const nearZero = add(
    at,
    mul(
      mul(at, z),
      series(z, byPrecision(at, 5, 9), (n) => 1 / factorial(2 * n + 3)),
    ),
  );
  const sinhAt = frozen(where(below(at, 1), nearZero, sub(halfRise, halfFall)));
  const step = np.exp(drift(size));
  return where(equal(at, Infinity), size, add(mul(sinhAt, step), mul(halfFall, join(step, inverse(step)))));
}

export const sinh = (x: Raw): Raw => odd(x, (size) => sinhOrCosh(size, sub));
export const cosh = (x: Raw): Raw => sinhOrCosh(negatedWhere(isNegative(x), x), add);

function preciseTanh(size: Raw): Raw {
  const exponent = mul(size, -2);
  const { k, excess } = growth(held(exponent));
  const fall = grown({ k, excess });
  const shortfall = where(equal(k, 0), magnitude(excess), subFrom(1, fall));
  return following(div(shortfall, add(fall, 1)), mul(inverse(add(growing(fall, exponent, 1), 1)), 2));
}

/** Networks train on this, so it makes do with jax-js's exponential, and mends only the cancellation near 0. */
function quickTanh(x: Raw): Raw {
  // Below −10 the value is −1 and the slope under 10⁻⁸. Powers of the exponential, in derivatives, would overflow there.
  const model = add(mul(inverse(add(np.exp(mul(max(x, -10), -2)), 1)), 2), -1);
  // Lambert's continued fraction x / (1 + x² / (3 + x² / (5 + x² / (7 + x² / 9)))), multiplied out.
  const z = square(x);
  const ratio = div(add(mul(add(z, 105), z), 945), add(mul(add(mul(z, 15), 420), z), 945));
  return following(where(below(z, 1), mul(x, pinned(ratio)), model), model);
}

export const tanh = (x: Raw): Raw => (x.dtype === np.float64 ? odd(x, preciseTanh) : quickTanh(x));

/** ln(1 + `excess`(x)) for an excess that tends to 2x, and may overflow on the way. */
function area(x: Raw, excess: (x: Raw) => Raw): Raw {
  const isHuge = above(x, 2 ** 60);
  const logarithm = lnOfOnePlus(where(isHuge, x, excess(where(isHuge, 2, x))));
  return where(isHuge, add(logarithm, Math.LN2), logarithm);
}

export function asinh(x: Raw): Raw {
  return odd(x, (size) => area(size, (a) => add(a, div(square(a), add(sqrt(add(square(a), 1)), 1)))));
}

export function acosh(x: Raw): Raw {
  return area(x, (a) => {
    const excess = pinned(add(a, -1));
    return add(excess, mul(sqrt(excess), sqrt(add(a, 1))));
  });
}

export function atanh(x: Raw): Raw {
  return odd(x, (size) => mul(lnOfOnePlus(mul(div(size, subFrom(1, size)), 2)), 0.5));
}
