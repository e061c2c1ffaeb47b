/**
 * The quickest way from two units to the unit of their product or quotient: each record keeps a list of answers, at
 * the other record's index. Only products that convert nothing are listed.
 */
import type { PairCache } from "./pair-cache.js";
import type { Plan } from "./plan.js";
import { products, quotients } from "./product.js";
import { INDEX, UnitRecord } from "./unit-record.js";
import { SAME } from "./value.js";

/** An answer that sends the caller the long way, as a point's unit does. */
const NO_SHORTCUT = { scale: {} } as UnitRecord;

/** Past this many indexes or answers, none is added, so that memory is bounded. */
const MAX_INDEX = 1000;
let lastIndex = 0;
let room = 8192;

function learn(list: UnitRecord[], plans: PairCache<Plan>, left: UnitRecord, right: UnitRecord): UnitRecord {
  if (!(right instanceof UnitRecord)) return NO_SHORTCUT;
  const plan = plans.get(left, right, "");
  const unit = plan.result === SAME ? plan.unit : NO_SHORTCUT;
  if (!right[INDEX] && lastIndex < MAX_INDEX) right[INDEX] = ++lastIndex;
  if (right[INDEX] && room-- > 0) list[right[INDEX]] = unit;
  return unit;
}

export function learnProduct(left: UnitRecord, right: UnitRecord): UnitRecord {
  return learn(left.products, products, left, right);
}

export function learnQuotient(left: UnitRecord, right: UnitRecord): UnitRecord {
  return learn(left.quotients, quotients, left, right);
}
