import { np, type Raw } from "../raw.js";
import { headAndTail, lnOfTwo, log10OfTwo } from "./constants.js";
import { finiteOrZero, following, frozen, held } from "./derivatives.js";
import { add, byPrecision, div, inverse, max, min, mul, negated, pinned, series, square, sub } from "./expression.js";
import { exponentOf, scaling } from "./scaling.js";

/** The logarithm k ln 2 + rest. */
interface Logarithm {
  readonly k: Raw;
  readonly rest: Raw;
}

/** The value of ln x, in parts. They are finite for 0 and infinity, where `lnModel` is not. */
export function logarithm(x: Raw): Logarithm {
  const k = exponentOf(x);
  const excess = pinned(add(min(scaling(negated(k))(x), 2), -1));
  // ln(1 + f) = 2 atanh s for s = f / (2 + f), and 2s = f − sf, which leaves the leading term exact.
  const s = div(excess, add(excess, 2));
  const z = square(s);
  const beyond = mul(
    z,
    series(z, byPrecision(x, 4, 10), (n) => 2 / (2 * n + 3)),
  );
  return { k, rest: sub(excess, mul(s, sub(excess, beyond))) };
}

/** Has the derivatives of ln x, and its infinities. */
export function lnModel(x: Raw): Raw {
  const bound = byPrecision(x, 2 ** 126, 2 ** 1022);
  return np.log(mul(pinned(x), frozen(inverse(min(max(x, 1 / bound), bound)))));
}

function inBase(x: Raw, logOfE: number, logOfTwo: bigint): Raw {
  const { k, rest } = logarithm(x);
  const [head, tail] = headAndTail(logOfTwo, byPrecision(x, 15, 40));
  return add(mul(k, head), add(mul(k, tail), mul(rest, logOfE)));
}

export function ln(x: Raw): Raw {
  return following(inBase(held(x), 1, lnOfTwo()), lnModel(x));
}

export function log2(x: Raw): Raw {
  const { k, rest } = logarithm(held(x));
  return following(add(k, mul(rest, Math.LOG2E)), mul(lnModel(x), Math.LOG2E));
}

export function log10(x: Raw): Raw {
  return following(inBase(held(x), Math.LOG10E, log10OfTwo()), mul(lnModel(x), Math.LOG10E));
}

/** ln(1 + x), accurate for small x. */
export function lnOfOnePlus(x: Raw): Raw {
  const at = held(x);
  const sum = pinned(add(at, 1));
  const lost = finiteOrZero(div(sub(at, pinned(add(sum, -1))), sum));
  return following(add(inBase(sum, 1, lnOfTwo()), lost), lnModel(add(pinned(x), 1)));
}
