/** Works out, once for each pair of units, how to add and subtract their quantities. */
import { compound } from "./compound.js";
import { conversions, requireAlike, rulesFor } from "./conversion.js";
import { PairCache } from "./pair-cache.js";
import type { Plan } from "./plan.js";
import type { UnitRecord } from "./unit-record.js";
import { ADD, type Binary, SAME, SUBTRACT } from "./value.js";

/** The sum in the left unit. If that has no kind, it takes on the right one's. */
export function plainSum(left: UnitRecord, right: UnitRecord, action: string, operation: Binary): Plan {
  requireAlike(action, left, right);
  const gainsKind = right.dimension.kind && !left.dimension.kind;
  const unit = gainsKind ? compound(right.dimension, left.terms) : left;
  return { left: SAME, right: conversions.get(right, left, action), operation, unit };
}

function sumCache(action: "add" | "subtract", operation: Binary): PairCache<Plan> {
  return new PairCache(
    (left, right) => rulesFor(left, right)?.sum(left, right, action) ?? plainSum(left, right, action, operation),
  );
}

export const sums: PairCache<Plan> = /* @__PURE__ */ sumCache("add", ADD);
export const differences: PairCache<Plan> = /* @__PURE__ */ sumCache("subtract", SUBTRACT);
