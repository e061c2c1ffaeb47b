/** What `is` and `as` decide about a unit and a dimension. */
import { compound } from "./compound.js";
import { type Conversion, conversions, mismatch, unitOfDimension } from "./conversion.js";
import type { DimensionRecord } from "./dimension.js";
import type { Recast } from "./product.js";
import type { UnitRecord } from "./unit-record.js";
import { SAME } from "./value.js";

export function belongsTo(unit: UnitRecord, { signature, kind, details }: DimensionRecord): boolean {
  const { dimension, role } = unit;
  const fitsRole = role === "plain" || role === (details.admits ?? "point");
  return fitsRole && dimension.signature === signature && (!dimension.kind || dimension.kind === kind);
}

/** The unit in which a quantity fits the dimension's type. It is the quantity's own wherever that fits. */
export function relabel(unit: UnitRecord, dimension: DimensionRecord, action = "relabel"): Recast {
  const keep = (same: UnitRecord, conversion: Conversion = SAME) => ({ unit: same, conversion });
  const { signature, kind } = unit.dimension;
  const { admits } = dimension.details;
  if (signature !== dimension.signature) throw mismatch(action, unitOfDimension(dimension), unit);
  if (unit.role === "plain" || unit.role === admits) {
    if (kind === dimension.kind) return keep(unit);
    // A computed unit takes on the kind as it is. A hertz that turns into an activity is no hertz any more.
    if (!kind || !dimension.kind) return keep(compound(dimension, unit.terms));
  } else if (unit.linear) {
    return keep(compound(unit.dimension, unit.terms));
  } else if (admits === "difference") {
    unit.scale?.rules.refuse(unit, "take a difference from");
  }
  // A point goes to the absolute unit of its own size, °F to °R, in which a typed decimal stays short.
  const target = unit.scale?.step.scale?.step ?? unitOfDimension(dimension);
  return keep(target, conversions.get(unit, kind ? unitOfDimension(unit.dimension) : target, action));
}
