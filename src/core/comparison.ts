/** Plans whose outcome is −1, 0 or 1 as the left quantity is less, the same or more; NaN if either is NaN. */
import { ONE } from "./compound.js";
import { conversions, requireAlike } from "./conversion.js";
import { ScaleError } from "./errors.js";
import { Exact } from "./exact.js";
import { PairCache } from "./pair-cache.js";
import type { Plan } from "./plan.js";
import type { UnitRecord } from "./unit-record.js";
import { type Binary, ORDER, SAME } from "./value.js";

interface Comparison extends Plan {
  readonly reverses: boolean | undefined;
}

// Two quantities are equal if either converts to the other. So `a.eq(b)` is `b.eq(a)`, and `q.to(unit).eq(q)` holds.
export const comparisons: PairCache<Comparison> = /* @__PURE__ */ new PairCache((left, right, action) => {
  requireAlike(action, left, right);
  const toLeft = conversions.get(right, left, action);
  const toRight = conversions.get(left, right, action);
  const { reverses, bulk } = toLeft;
  const sign = reverses ? -1 : 1;
  // With an offset, the last digit of `b` may be worth as much as that of the offset, however small `a` is.
  const slack = 1e-14 * Math.abs(bulk?.(0) ?? 0) + 1e-300;
  const across: Binary = {
    form: ["converted", ORDER, toLeft],
    float(a, b) {
      // Most pairs are too far apart for the last digit to matter.
      const gap = bulk ? a - bulk(b) : 0;
      if (Math.abs(gap) > 1e-14 * Math.abs(a) + slack) return Math.sign(gap);
      const inLeft = ORDER.float(a, toLeft.float(b));
      const inRight = ORDER.float(toRight.float(a), b) * sign + 0;
      // Zero and infinity convert exactly, while the other operand might underflow or overflow into them.
      if (b === b * 2) return inLeft;
      // A level cannot hold a negative quantity, so only one of the two may have an answer.
      return a === a * 2 || inRight === 0 || Number.isNaN(inLeft) ? inRight : inLeft;
    },
    exact(a, b) {
      const inLeft = ORDER.exact(a, toLeft.exact(b));
      const inRight = ORDER.exact(toRight.exact(a), b).mul(sign);
      return inLeft.isNaN() || inRight.isZero() ? inRight : inLeft;
    },
  };
  return { left: SAME, right: SAME, operation: toLeft === SAME ? ORDER : across, unit: ONE, reverses };
});

/** As `comparisons`, but for `lt` and its like, which mean nothing between scales that run opposite ways. */
export function ordering(left: UnitRecord, right: UnitRecord): Plan {
  const comparison = comparisons.get(left, right, "compare");
  if (comparison.reverses) {
    throw new ScaleError(`Cannot compare: ${left.symbol} and ${right.symbol} run in opposite directions; convert one`);
  }
  return comparison;
}

/** Gives 0 if two magnitudes differ by at most `absolute` plus `relative` times the larger, and otherwise 1. */
export function closeness(absolute: number, relative: number): Binary {
  return {
    form: ["closeness", absolute, relative],
    float(a, b) {
      const gap = Math.abs(a - b);
      return +!(a === b || (gap < Infinity && gap <= absolute + relative * Math.max(Math.abs(a), Math.abs(b))));
    },
    exact(a, b) {
      const gap = a.sub(b).abs();
      return new Exact(
        +!(a.eq(b) || (gap.isFinite() && gap.lte(Exact.max(a.abs(), b.abs()).mul(relative).add(absolute)))),
      );
    },
  };
}
