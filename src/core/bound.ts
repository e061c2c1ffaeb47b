/** Reads one end of a range that values in some unit are held to. */
import { reject } from "./argument.js";
import { inUnit, operand, scalarOf } from "./arithmetic.js";
import { ordering } from "./comparison.js";
import { requireAlike } from "./conversion.js";
import type { QuantityRecord } from "./quantity.js";
import type { UnitRecord } from "./unit-record.js";
import { floatOf } from "./value.js";

export interface Bound {
  readonly given: QuantityRecord;
  /** In the unit of the values. */
  readonly converted: QuantityRecord;
  /** The same as a float. */
  readonly held: number;
}

export function readBound(end: unknown, unit: UnitRecord, action: string): Bound {
  const given = operand(end, action);
  requireAlike(action, unit, given.record);
  // A least concentration would be a greatest pH.
  ordering(unit, given.record);
  const converted = inUnit(given, unit, action);
  const held = floatOf(scalarOf(converted, action));
  if (Number.isNaN(held)) reject(action, `a value in ${unit.symbol}`, end);
  return { given, converted, held };
}
