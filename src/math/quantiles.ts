/** The median and other quantiles. Points and levels go by their readings. */
import type { Magnitude } from "../../types/quantity.js";
import type { Quantile, Summary } from "../../types/reductions.js";
import {
  allocate,
  floatOf,
  inUnit,
  ONE,
  operand,
  type QuantityRecord,
  reject,
  scalarOf,
  typedFunction,
} from "../core/index.js";
import { valueAt } from "./lanes.js";
import { summarize } from "./reduction.js";

/** Moves the value of this rank, among the first `count`, to its sorted place, with none less after it (Hoare's FIND). */
function select(values: Float64Array, count: number, rank: number): void {
  let low = 0;
  let high = count - 1;
  for (let rounds = 0; low < high; rounds++) {
    // Only an order that defeats the pivots takes so many, and it would go on to take quadratic time.
    if (rounds > 48) {
      values.subarray(low, high + 1).sort();
      return;
    }
    const pivot = values[(low + high) >>> 1] as number;
    let i = low;
    let j = high;
    while (i <= j) {
      while ((values[i] as number) < pivot) i++;
      while ((values[j] as number) > pivot) j--;
      if (i > j) break;
      const moved = values[i] as number;
      values[i++] = values[j] as number;
      values[j--] = moved;
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
}

function quantileOf(values: Float64Array, count: number, fraction: number): number {
  const position = (count - 1) * fraction;
  const rank = Math.floor(position);
  const share = position - rank;
  select(values, count, rank);
  const below = values[rank] as number;
  if (!share) return below;
  let above = Infinity;
  for (let i = rank + 1; i < count; i++) above = Math.min(above, values[i] as number);
  const gap = above - below;
  if (!Number.isFinite(gap)) return below * (1 - share) + above * share;
  // From the nearer end, which keeps the result between the two.
  return share < 0.5 ? below + gap * share : above - gap * (1 - share);
}

function atFraction(values: unknown, fraction: number, options: unknown, action: string): QuantityRecord {
  // Selection reorders, so each lane in turn is copied here.
  let spare: Float64Array | undefined;
  return summarize(operand(values, action), options, action, (lane, skipNaN) => {
    spare ??= allocate(Float64Array, [lane.length]);
    let count = 0;
    for (let i = 0; i < lane.length; i++) {
      const x = valueAt(lane, i);
      if (!Number.isNaN(x)) spare[count++] = x;
      else if (!skipNaN) return x;
    }
    return count ? quantileOf(spare, count, fraction) : Number.NaN;
  });
}

/** The middle value, or halfway between the middle two. */
export const median: Summary<Magnitude> = /* @__PURE__ */ typedFunction((values, options) =>
  atFraction(values, 0.5, options, "take a median"),
);

/**
 * The value that a fraction of the others lie below, interpolated linearly between its two neighbours.
 *
 * @example
 * quantile(Second([1, 2, 3, 4, 5]), 0.9); // 4.6 s
 */
export const quantile: Quantile = /* @__PURE__ */ typedFunction((values, fraction, options) => {
  const action = "take a quantile";
  const share = floatOf(scalarOf(inUnit(operand(fraction, action), ONE, action), action));
  if (!(share >= 0 && share <= 1)) reject(action, "a fraction from 0 to 1", fraction);
  return atFraction(values, share, options, action);
});
