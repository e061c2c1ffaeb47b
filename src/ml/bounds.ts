/** Keeps predictions within what is physically possible. */
import type { EnforceBounds } from "../../types/ml/bounds.js";
import {
  BoundError,
  checkOptions,
  InvalidArgumentError,
  indexAt,
  isCheckedBelow,
  isFloat32,
  isOneOf,
  type QuantityRecord,
  quantityOf,
  readBound,
  reject,
  spellPlace,
  typedFunction,
  type UnitRecord,
  ValueArray,
} from "../core/index.js";
import { readable } from "./columns.js";

/** Takes and gives a quantity in the unit that it was made for. */
export type Enforcer = (predictions: QuantityRecord) => QuantityRecord;

const ACTION = "set a bound";

/** Checks the bounds once, for predictions in `unit`. `subject` names these in a message, as ` in "lift"`. */
export function enforcer(bounds: unknown, unit: UnitRecord, subject = ""): Enforcer {
  const checks = { min: isCheckedBelow, max: isCheckedBelow, onError: isOneOf({ raise: 0, coerce: 0, clip: 0 }) };
  const { onError = "raise", ...ends } = checkOptions<{ min: unknown; max: unknown; onError?: string }>(bounds, checks);
  const read = (end: unknown) => (end === undefined ? undefined : readBound(readable(end, ACTION), unit, ACTION));
  const [min, max] = [read(ends.min), read(ends.max)];
  if (!min && !max) reject(ACTION, "a min, a max or both", bounds);
  if (min && max && min.converted.gt(max.converted)) {
    throw new InvalidArgumentError(`Cannot ${ACTION}: nothing is at least ${min.given} and at most ${max.given}`);
  }

  const outOfBounds = (isLow: boolean, culprit: QuantityRecord, index: number[]) => {
    const expected = isLow ? `at least ${min?.given}` : `at most ${max?.given}`;
    return new BoundError(`Out of bounds${subject}${spellPlace(index)}: expected ${expected}, got ${culprit}`, index);
  };

  const onScalar: Enforcer = (prediction) => {
    const passed = min && prediction.lt(min.given) ? min : max && prediction.gt(max.given) ? max : undefined;
    if (!passed) return prediction;
    if (onError === "raise") throw outOfBounds(passed === min, prediction, []);
    return onError === "clip" ? passed.converted : quantityOf(Number.NaN, unit);
  };

  return (predictions) => {
    const { value } = predictions;
    if (!(value instanceof ValueArray)) return onScalar(predictions);
    // The Float32 nearest to a bound is on it.
    const round = isFloat32(value.data) ? Math.fround : Number;
    const [low, high] = [round(min?.held ?? -Infinity), round(max?.held ?? Infinity)];
    const data = value.data.map((x, row) => {
      if (!(x < low || x > high)) return x;
      if (onError !== "raise") return onError === "coerce" ? Number.NaN : x < low ? low : high;
      const index = indexAt(value.shape, row);
      throw outOfBounds(x < low, predictions.at(...index), index);
    });
    return quantityOf(new ValueArray(data, value.shape), unit);
  };
}

/**
 * The predictions, held to `min` and `max`. One that is outside throws, or is left missing or clipped, by `onError`.
 *
 * @example
 * enforceBounds(Watt([-3, 40]), { min: Watt(0), onError: "clip" }); // [0, 40] W
 */
export const enforceBounds: EnforceBounds = /* @__PURE__ */ typedFunction((given, bounds) => {
  const predictions = readable(given, "enforce bounds");
  return enforcer(bounds, predictions.record)(predictions);
});
