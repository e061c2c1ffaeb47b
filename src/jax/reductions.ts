/** Reductions of jax-js arrays, with the rules for NaN and for no values that measurand/math has. */

import { lax } from "@jax-js/jax";
import type { Reduction } from "../core/index.js";
import { power, UNARY } from "./functions/index.js";
import { scale, together } from "./operations.js";
import { constant, np, type Raw } from "./raw.js";

/** Each step keeps the reduced axis, the last, at length 1, so that its result broadcasts against the values. */
const KEEP = { keepdims: true };

class Lanes {
  /** Where a value is left out. It is borrowed. */
  constructor(private readonly skipped: Raw | undefined) {}

  private filled(x: Raw, value: number): Raw {
    return this.skipped ? np.where(this.skipped.ref, constant(value, x.dtype), x) : x;
  }

  sum(x: Raw): Raw {
    return this.filled(x, 0).sum(-1, KEEP);
  }

  count({ shape, dtype }: Raw): Raw {
    return this.skipped ? this.sum(np.ones(shape, { dtype })) : constant(shape.at(-1) ?? 1, dtype);
  }

  mean(x: Raw): Raw {
    const count = this.count(x);
    return this.sum(x).div(count);
  }

  /** The greatest, or with a `sign` of −1 the least. NaN if none counts. */
  extreme(x: Raw, sign: number): Raw {
    const isNone = this.count(x).equal(constant(0, x.dtype));
    const values = this.filled(x, -sign * Infinity);
    const isMissing = np.logicalOr(isNone, np.isnan(values.ref).any(-1, KEEP));
    return np.where(isMissing, constant(Number.NaN, x.dtype), sign > 0 ? values.max(-1, KEEP) : values.min(-1, KEEP));
  }

  /** A constant to work from, so that nothing overflows: the extreme, unless that is 0 or not finite. */
  pivot(x: Raw, sign: number, otherwise: number): Raw {
    const fallback = constant(otherwise, x.dtype);
    if (!x.shape.at(-1)) {
      x.dispose();
      return fallback;
    }
    const extreme = this.extreme(lax.stopGradient(x), sign);
    const serves = np.logicalAnd(np.isfinite(extreme.ref), extreme.ref.notEqual(constant(0, x.dtype)));
    return np.where(serves, extreme, fallback);
  }

  variance(x: Raw, ddof: number): Raw {
    const zero = constant(0, x.dtype);
    const freedom = this.count(x).sub(constant(ddof, x.dtype));
    const gap = this.filled(x.ref.sub(this.mean(x)), 0);
    const tooFew = this.skipped ? constant(Number.NaN, x.dtype) : zero.ref;
    return this.sum(gap.ref.mul(gap)).div(np.where(zero.less(freedom.ref), freedom, tooFew));
  }

  norm(x: Raw): Raw {
    const size = this.pivot(UNARY.abs(x.ref), 1, 1);
    const part = x.div(size.ref);
    return power(this.sum(part.ref.mul(part)), 1, 2).mul(size);
  }

  level(x: Raw, perDecade: number, isMean: boolean): Raw {
    const strongest = this.pivot(x.ref, Math.sign(perDecade), 0);
    const shares = UNARY.exp10(scale(this.filled(x.sub(strongest.ref), 0), 1 / perDecade));
    return strongest.add(scale(UNARY.log10(isMean ? this.mean(shares) : this.sum(shares)), perDecade));
  }

  reduce(reduction: Reduction, x: Raw): Raw {
    switch (reduction[0]) {
      case "min":
      case "max":
        return this.extreme(x, reduction[0] === "max" ? 1 : -1);
      case "variance":
        return this.variance(x, reduction[1]);
      case "deviation":
        return power(this.variance(x, reduction[1]), 1, 2);
      case "level sum":
      case "level mean":
        return this.level(x, reduction[1], reduction[0] === "level mean");
      default:
        return this[reduction[0]](x);
    }
  }
}

/** With no axis, all the values make one lane. */
export function reduce(reduction: Reduction, raw: Raw, axis: number | undefined, skipNaN: boolean): Raw {
  const x = axis === undefined ? raw.reshape([raw.size]) : np.moveaxis(raw, axis, -1);
  const shape = x.shape.slice(0, -1);
  const skipped = skipNaN ? np.isnan(x.ref) : undefined;
  const result = new Lanes(skipped).reduce(reduction, x);
  skipped?.dispose();
  return result.reshape(shape);
}

/** The running sum, by doubling: after each step a value covers twice as many of those before it. */
export function cumsum(raw: Raw, axis: number | undefined, skipNaN: boolean, perDecade: number | undefined): Raw {
  let x = axis === undefined ? raw.reshape([raw.size]) : np.moveaxis(raw, axis, 0);
  if (skipNaN) x = np.where(np.isnan(x.ref), constant(perDecade ? perDecade * -Infinity : 0, x.dtype), x);
  const length = x.shape[0] as number;
  const combine = (a: Raw, b: Raw) => (perDecade ? together(a, b, perDecade) : a.add(b));
  for (let reach = 1; reach < length; reach *= 2) {
    x = np.concatenate([x.ref.slice([0, reach]), combine(x.ref.slice([reach]), x.slice([0, length - reach]))]);
  }
  return np.moveaxis(x, 0, axis ?? 0);
}
