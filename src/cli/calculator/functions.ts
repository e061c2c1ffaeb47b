/** The functions of measurand/math, as a calculation calls them. */
import type { AnyQuantity } from "../../index.js";
import * as math from "../../math/index.js";

export interface MathFunction {
  readonly fewest: number;
  readonly most: number;
  readonly apply: (...values: AnyQuantity[]) => AnyQuantity;
}

function taking(fewest: number, most: number, functions: object): [string, MathFunction][] {
  return Object.entries(functions).map(([name, apply]) => [name, { fewest, most, apply }]);
}

const { atan2, ceil, clamp, floor, hypot, max, min, round, trunc, ...unary } = math;

export const FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map([
  ...taking(1, 1, unary),
  ...taking(1, 2, { ceil, floor, round, trunc }),
  ...taking(2, 2, { atan2 }),
  ...taking(3, 3, { clamp }),
  ...taking(2, Number.POSITIVE_INFINITY, { hypot, max, min }),
]);
