/** What `solve` and `lstsq` share: checking `a·x = b`, and the unit and shape of `x`. */
import { allocate, type QuantityRecord, quotients } from "../core/index.js";
import { arrayOperand, arrayResult, type Operand, requireFinite, wrongShapes } from "./operands.js";
import { requireWithinLimit } from "./scaling.js";

/** `method` gets operands that are not empty, and gives the values of `x`. */
export function solveBy(
  method: (a: Operand, b: Operand, action: string) => Float64Array,
  a: Operand,
  rightSide: unknown,
  action: string,
): QuantityRecord {
  const b = arrayOperand(rightSide, action);
  const plan = quotients.get(b.unit, a.unit, action);
  if (a.shape.length !== 2 || b.shape.length > 2 || b.shape[0] !== a.shape[0]) {
    throw wrongShapes(action, "a matrix, and a vector or matrix with as many rows", a, b);
  }
  for (const each of [a, b]) {
    requireWithinLimit(each, action);
    requireFinite(each, action);
  }
  const shape = [...a.shape.slice(1), ...b.shape.slice(1)];
  // With many unknowns and many right sides, `x` is far larger than either operand.
  const zeros = allocate(Float64Array, shape);
  requireWithinLimit({ data: zeros, shape, unit: plan.unit }, action);
  return arrayResult(a.data.length && b.data.length ? method(a, b, action) : zeros, shape, plan, a, b);
}
