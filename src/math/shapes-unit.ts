/** The one unit into which like quantities go to share an array. */
import { ADD, conversions, plainSum, type QuantityRecord, type UnitRecord } from "../core/index.js";

/** The first one's unit, with any kind that the others bring. It throws unless every two of them can be compared. */
export function commonUnit(quantities: readonly QuantityRecord[], action: string): UnitRecord {
  const units = new Set<UnitRecord>();
  for (const { record } of quantities) units.add(record);
  let common = (quantities[0] as QuantityRecord).record;
  // A kelvin converts to both a point and a difference, which must still not meet.
  const byRole = new Map<string, UnitRecord>();
  for (const unit of units) {
    common = plainSum(common, unit, action, ADD).unit;
    for (const earlier of byRole.values()) conversions.get(unit, earlier, action);
    byRole.set(unit.role, unit);
  }
  return common;
}
