/** The rules for points, whose zero is a convention (°C, gauge pressure), and for their differences. */
import { type Conversion, conversions, ratioBetween, requireAlike } from "./conversion.js";
import { ScaleError } from "./errors.js";
import { valueOfFactor } from "./factor.js";
import { withOffset } from "./offset.js";
import type { Plan } from "./plan.js";
import { minus, over, ZERO } from "./ratio.js";
import type { ScaleRules, UnitRecord } from "./unit-record.js";
import { ADD, SAME, SUBTRACT } from "./value.js";

/** The unit of the gap between two readings in this one. */
export function stepOf(unit: UnitRecord): UnitRecord {
  return unit.linear ? unit : (unit.scale?.step ?? unit);
}

/** The exports to suggest for a point and its neighbours. */
function examples(unit: UnitRecord): [point: string, difference: string, plain: string] {
  return unit.dimension.signature === "K" ? ["Celsius", "DeltaCelsius", "Kelvin"] : ["PsiGauge", "DeltaPsi", "Pascal"];
}

function conversion(from: UnitRecord, to: UnitRecord, action: string): Conversion | undefined {
  if (from.linear && to.linear) return undefined;
  requireAlike(action, to, from);
  if (from.role === "difference" || to.role === "difference") {
    const advice = from.linear
      ? "Add the difference to a point"
      : `Subtract another point from it, or write .to(${examples(from)[2]})`;
    throw new ScaleError(
      `Cannot ${action}: expected a ${to.role} (${to.symbol}), got a ${from.role} (${from.symbol}). ${advice}`,
    );
  }
  const gap = minus(from.scale?.zero ?? ZERO, to.scale?.zero ?? ZERO);
  return withOffset(ratioBetween(from, to), over(gap, valueOfFactor(to.factor)));
}

function sum(left: UnitRecord, right: UnitRecord, action: "add" | "subtract"): Plan | undefined {
  if (left.linear && right.linear) return undefined;
  requireAlike(action, left, right);
  const [point, difference, plain] = examples(left);
  const operation = action === "add" ? ADD : SUBTRACT;
  const refuse = (problem: string) => {
    throw new ScaleError(`Cannot ${action} ${left.symbol} and ${right.symbol}: ${problem}`);
  };
  if (left.role === "plain") return undefined;
  if (left.role === "difference") {
    if (action === "subtract") refuse("a point cannot be taken from a difference. Swap them");
    return { left: conversions.get(left, stepOf(right), action), right: SAME, operation, unit: right };
  }
  if (right.role === "point") {
    if (action === "add") refuse(`both are points. Add a difference, such as ${difference}, or write .to(${plain})`);
    return { left: SAME, right: conversions.get(right, left, action), operation, unit: stepOf(left) };
  }
  if (right.role === "plain" && action === "subtract") {
    refuse(`${right.symbol} could be a point or a difference. Write .to(${point}) or .to(${difference}) on it`);
  }
  return { left: SAME, right: conversions.get(right, stepOf(left), action), operation, unit: left };
}

function refuse(unit: UnitRecord, action: string): never {
  const [, difference, plain] = examples(unit);
  throw new ScaleError(
    `Cannot ${action} ${unit.symbol}: it is a point. Write .to(${plain}) first, or use ${difference} for a difference`,
  );
}

export const POINT_RULES: ScaleRules = { conversion, sum, refuse };
