/** Rounding. It works on the decimal that was typed, so 0.3 m holds exactly three steps of 0.1 m. */
import type { Rounding } from "../../types/functions.js";
import {
  affine,
  type Conversion,
  conversions,
  exactRatio,
  InvalidArgumentError,
  isUnit,
  map,
  operand,
  over,
  quantityOf,
  ratioBetween,
  requireAlike,
  requireLinear,
  SAME,
  stepOf,
  times,
  typedFunction,
  UNITY,
  type Unary,
  type UnitRecord,
  unitRecord,
} from "../core/index.js";

/** The conversions from a unit to a count of steps, and back. */
function grid(unit: UnitRecord, unitOrStep: unknown): readonly [Conversion, Conversion] {
  if (isUnit(unitOrStep)) {
    const whole = unitRecord(unitOrStep, "round");
    return [conversions.get(unit, whole, "round"), conversions.get(whole, unit, "round")];
  }
  const step = operand(unitOrStep, "round");
  requireLinear(step.record, "round to a step in");
  requireAlike("round", stepOf(unit), step.record);
  const size = step.exactValue;
  if (!size?.isFinite() || !size.gt(0)) {
    throw new InvalidArgumentError(`Cannot round: expected one finite step above zero, got ${step}`);
  }
  const [numerator, denominator] = times(exactRatio(size), ratioBetween(step.record, stepOf(unit)));
  const width = [numerator < 0n ? -numerator : numerator, denominator] as const;
  return [affine(over(UNITY, width)), affine(width)];
}

const NEAREST: Unary = {
  form: ["function", "round"],
  float: (x) => Math.sign(x) * Math.round(Math.abs(x)),
  exact: (x) => x.toDecimalPlaces(0, 4),
};

/** Counts the steps, rounds the count, and converts back. */
function onGrid(operation: Unary, toCount: Conversion, fromCount: Conversion): Unary {
  // 15° in radians converts back to a hair under 15°, and must not be floored to 14°. So a value that is some whole
  // count's conversion stays as it is. So does one whose count overflows.
  return {
    form: ["grid", toCount, operation, fromCount],
    float(x) {
      const count = toCount.float(x);
      const stays = Math.abs(count) === Infinity || fromCount.float(NEAREST.float(count)) === x;
      return stays ? x : fromCount.float(operation.float(count));
    },
    exact(x) {
      const count = toCount.exact(x);
      const stays = count.abs().eq(Infinity) || fromCount.exact(NEAREST.exact(count)).eq(x);
      return stays ? x : fromCount.exact(operation.exact(count));
    },
  };
}

function rounding(operation: Unary): Rounding {
  return typedFunction((x, unitOrStep) => {
    const { value, record, unit } = operand(x, "round");
    // The quantity's unit is not its record's if it is an axiom.
    const [toCount, fromCount] = grid(record, unitOrStep === undefined ? unit : unitOrStep);
    return quantityOf(map(toCount === SAME ? operation : onGrid(operation, toCount, fromCount), value), record);
  });
}

/**
 * The nearest whole number of a unit, or multiple of a step. Halves go away from zero.
 *
 * @example
 * round(Meter(1.234), Centimeter); // 1.23 m
 * round(Minute(52), Minute(15)); // 45 min
 */
export const round: Rounding = /* @__PURE__ */ rounding(NEAREST);

/** As `round`, but downwards. */
export const floor: Rounding = /* @__PURE__ */ rounding({
  float: (x) => Math.floor(x),
  exact: (x) => x.floor(),
  form: ["function", "floor"],
});

/** As `round`, but upwards. */
export const ceil: Rounding = /* @__PURE__ */ rounding({
  float: (x) => Math.ceil(x),
  exact: (x) => x.ceil(),
  form: ["function", "ceil"],
});

/** As `round`, but towards zero. */
export const trunc: Rounding = /* @__PURE__ */ rounding({
  float: (x) => Math.trunc(x),
  exact: (x) => x.trunc(),
  form: ["function", "trunc"],
});
