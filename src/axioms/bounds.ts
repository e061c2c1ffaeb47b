/** The limits of a unit's values. */
import {
  type Bound,
  BoundError,
  checkOptions,
  InvalidArgumentError,
  isCheckedBelow,
  isFloat32,
  type QuantityRecord,
  quantityOf,
  readBound,
  reject,
  spellPlace,
  type UnitRecord,
  ValueArray,
} from "../core/index.js";
import { isChecking, report } from "./config.js";
import { findFirst } from "./layout.js";

export interface Limits {
  readonly min?: Bound | undefined;
  readonly max?: Bound | undefined;
}

/** The tighter, at each end, of the limits so far and the bounds. */
export function narrow(limits: Limits, bounds: unknown, base: UnitRecord): Limits {
  const action = "set a bound";
  const ends = checkOptions<{ min: unknown; max: unknown }>(bounds, { min: isCheckedBelow, max: isCheckedBelow });
  if (ends.min === undefined && ends.max === undefined) reject(action, "a min, a max or both", bounds);
  const tighter = (end: unknown, old: Bound | undefined, sign: number) => {
    if (end === undefined) return old;
    const bound = readBound(end, base, action);
    return old && sign * old.held > sign * bound.held ? old : bound;
  };
  const [min, max] = [tighter(ends.min, limits.min, 1), tighter(ends.max, limits.max, -1)];
  if (min && max && min.held > max.held) {
    throw new InvalidArgumentError(`Cannot ${action}: nothing is at least ${min.given} and at most ${max.given}`);
  }
  return { min, max };
}

/** Reports the first value outside the limits. NaN is missing, and so is outside none. */
export function checkBounds({ min, max }: Limits, quantity: QuantityRecord): void {
  if (!(min || max) || !isChecking("bounds")) return;
  const { value, record } = quantity;
  // The Float32 nearest to a bound is on it.
  const round = value instanceof ValueArray && isFloat32(value.data) ? Math.fround : Number;
  const [low, high] = [round(min?.held ?? -Infinity), round(max?.held ?? Infinity)];
  // A decimal can be outside by less than a float shows.
  const isExact = typeof value !== "number" && !(value instanceof ValueArray);
  const isLow = (x: number) => (isExact ? !!min && !!quantity.lt(min.given) : x < low);
  const isHigh = (x: number) => (isExact ? !!max && !!quantity.gt(max.given) : x > high);
  const found = findFirst(value, (x) => isLow(x) || isHigh(x));
  if (!found) return;
  const { x, index } = found;
  const culprit = quantity.at(...index);
  const expected = isLow(x) ? `at least ${min?.given}` : `at most ${max?.given}`;
  const held = `${quantityOf(culprit.value, record)}`;
  const got = `${culprit}` === held ? held : `${culprit} (${held})`;
  report("bounds", new BoundError(`Out of bounds${spellPlace(index)}: expected ${expected}, got ${got}`, index));
}
