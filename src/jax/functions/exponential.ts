import { np, type Raw } from "../raw.js";
import { factorial, headAndTail, lnOfTwo, log10OfTwo } from "./constants.js";
import { drift, frozen, held } from "./derivatives.js";
import { add, byPrecision, clamp, equal, floor, max, mul, nearest, series, square, sub, where } from "./expression.js";
import { scaling } from "./scaling.js";

/** The number 2^k (1 + excess). */
export interface Growth {
  readonly k: Raw;
  readonly excess: Raw;
}

function growthInBase(x: Raw, lnOfBase: number, logOfTwo: bigint): Growth {
  const [head, tail] = headAndTail(logOfTwo, byPrecision(x, 15, 40));
  const bounded = clamp(x, byPrecision(x, 110, 760) / lnOfBase);
  const k = nearest(mul(bounded, lnOfBase * Math.LOG2E));
  const rest = mul(sub(sub(bounded, mul(k, head)), mul(k, tail)), lnOfBase);
  const curve = series(rest, byPrecision(x, 6, 12), (n) => 1 / factorial(n + 2));
  return { k, excess: add(rest, mul(square(rest), curve)) };
}

/** The value of eˣ, in parts. */
export const growth = (x: Raw): Growth => growthInBase(x, 1, lnOfTwo());

export const grown = ({ k, excess }: Growth): Raw => scaling(k)(add(excess, 1));

/** `value`, with the derivatives that it has if it is proportional to e^(`rate` x). */
export function growing(value: Raw, x: Raw, rate: number): Raw {
  return mul(frozen(value), np.exp(mul(drift(x), rate)));
}

export function exp(x: Raw): Raw {
  return growing(grown(growth(held(x))), x, 1);
}

export function exp10(x: Raw): Raw {
  const at = held(x);
  const value = grown(growthInBase(at, Math.LN10, log10OfTwo()));
  const isWhole = equal(max(floor(at), 0), at);
  return growing(where(isWhole, nearest(value), value), x, Math.LN10);
}
