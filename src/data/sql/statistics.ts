/** Compiles the options that need a whole column, as window functions. Each gives the name of the new values. */
import type { Measured } from "../field-record.js";
import { firstOf } from "./query.js";
import type { Steps } from "./steps.js";

function finiteOf(steps: Steps, value: string): string {
  return steps.next({ finite: firstOf([[steps.isFinite(value), value]]) }).finite;
}

export function withoutOutliers(steps: Steps, { outliers, onError }: Measured, value: string): string {
  if (outliers === undefined) return value;
  const finite = finiteOf(steps, value);
  const { centre, reach, varies } = steps.next({
    centre: `avg(${finite}) OVER ()`,
    reach: `${steps.number(outliers)} * stddev_samp(${finite}) OVER ()`,
    // Equal values have no spread, though their mean may be a last digit away from them.
    varies: `min(${finite}) OVER () < max(${finite}) OVER ()`,
  });
  const problem = `expected a value within ${outliers} standard deviations of the mean`;
  const past = (sign: string, limit: string) =>
    [`${varies} AND ${value} ${sign} ${limit}`, onError === "clip" ? limit : steps.reject(problem, value)] as const;
  return steps.next({ value: firstOf([past("<", `${centre} - ${reach}`), past(">", `${centre} + ${reach}`)], value) })
    .value;
}

/** Of values that are as common, the least. */
function modeOf(steps: Steps, finite: string): string {
  const { count } = steps.next({ count: `count(${finite}) OVER (PARTITION BY ${finite})` });
  const { most } = steps.next({ most: `max(${count}) OVER ()` });
  return `min(${firstOf([[`${count} = ${most}`, finite]])})`;
}

export function filledWith(steps: Steps, method: "mean" | "median" | "mode", value: string): string {
  const finite = finiteOf(steps, value);
  const summary =
    method === "mode" ? modeOf(steps, finite) : method === "mean" ? `avg(${finite})` : steps.dialect.median?.(finite);
  return steps.next({ value: `coalesce(${value}, ${summary} OVER ())` }).value;
}
