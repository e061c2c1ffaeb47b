/** Compiles the option round: it counts the steps, rounds the count, and converts back. */
import { exactRatio, isUnit, operand, over, ratioBetween, stepOf, times, UNITY, unitRecord } from "../../core/index.js";
import type { Measured } from "../field-record.js";
import { alongLine, converted, type Operand, proportion, scaledOf } from "./conversion.js";
import { firstOf } from "./query.js";
import type { Steps } from "./steps.js";

type Convert = (operand: Operand) => string;

/** A conversion can leave a half, such as the count of 0.00001 m in 1.000015 m, a last digit short of one. */
const NUDGE = 1 + 2 * Number.EPSILON;

/** Past this, a nudge could move a count that is not near a half. */
const MAX_NUDGED = 1e13;

function gridOf(steps: Steps, { unit, round }: Measured): readonly [toCount: Convert, fromCount: Convert] {
  if (isUnit(round)) {
    const whole = unitRecord(round, "round");
    return [(value) => converted(steps, value, unit, whole), (count) => converted(steps, count, whole, unit)];
  }
  const { exactValue, record } = operand(round, "round");
  const [top, bottom] = times(exactValue ? exactRatio(exactValue) : UNITY, ratioBetween(record, stepOf(unit)));
  const width = [top < 0n ? -top : top, bottom] as const;
  return [
    (value) => alongLine(steps, value, proportion(over(UNITY, width))),
    (count) => alongLine(steps, count, proportion(width)),
  ];
}

/** Gives the name of the column of rounded values. */
export function rounded(steps: Steps, field: Measured, value: string): string {
  if (field.round === undefined) return value;
  const [toCount, fromCount] = gridOf(steps, field);
  const { scaled } = steps.next({ scaled: scaledOf(value) });
  const { count } = steps.next({ count: toCount({ value, scaled }) });
  const nudged = firstOf([[`abs(${count}) < ${steps.number(MAX_NUDGED)}`, `${count} * ${steps.number(NUDGE)}`]], count);
  const { whole } = steps.next({ whole: `round(${nudged})` });
  // Adding zero turns the −0 of a small negative value into 0.
  const back = `${fromCount({ value: whole, scaled: `${whole} * 1e4` })} + 0e0`;
  return steps.next({ value: firstOf([[steps.isFinite(count), back]], value) }).value;
}
