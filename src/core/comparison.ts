import { conversions, requireAlike, SAME } from "./conversion.js";
import { ScaleError } from "./errors.js";
import { PairCache } from "./pair-cache.js";
import type { UnitRecord } from "./unit-record.js";
import { type Binary, ORDER } from "./value.js";

/** Gives −1, 0, 1 or NaN for a magnitude in each of two units. */
export interface Comparison extends Binary {
  readonly reverses?: boolean | undefined;
}

// Two quantities are equal if either converts to the other. So `a.eq(b)` is `b.eq(a)`, and `q.to(unit).eq(q)` holds.
export const comparisons: PairCache<Comparison> = /* @__PURE__ */ new PairCache((left, right, action): Comparison => {
  requireAlike(action, left, right);
  const toLeft = conversions.get(right, left, action);
  if (toLeft === SAME) return ORDER;
  const toRight = conversions.get(left, right, action);
  const sign = toLeft.reverses ? -1 : 1;
  return {
    float(a, b) {
      const inLeft = ORDER.float(a, toLeft.float(b));
      const inRight = ORDER.float(toRight.float(a), b) * sign;
      // Zero and infinity convert exactly, while the other operand might underflow or overflow into them.
      if (b === b * 2) return inLeft;
      if (a === a * 2) return inRight;
      // A level cannot hold a negative quantity, so only one of the two may have an answer.
      return inLeft === 0 || inRight === 0 ? 0 : inLeft || inRight;
    },
    exact(a, b) {
      const inLeft = ORDER.exact(a, toLeft.exact(b));
      const inRight = ORDER.exact(toRight.exact(a), b).mul(sign);
      return inLeft.isNaN() || inRight.isZero() ? inRight : inLeft;
    },
    reverses: toLeft.reverses,
  };
});

/** As `comparisons`, but for `lt` and its like, which mean nothing between scales that run opposite ways. */
export function ordering(left: UnitRecord, right: UnitRecord): Binary {
  const comparison = comparisons.get(left, right, "compare");
  if (comparison.reverses) {
    throw new ScaleError(`Cannot compare: ${left.symbol} and ${right.symbol} run in opposite directions; convert one`);
  }
  return comparison;
}
