/** Finds the named unit that a product is. */
import { coherentUnit } from "../../core/compound.js";
import { unitOfDimension } from "../../core/conversion.js";
import type { DimensionRecord } from "../../core/dimension.js";
import type { UnitRecord } from "../../core/unit-record.js";
import { isProduct } from "./parts.js";
import { unitSpelled } from "./read-back.js";

/** The SI's special names, less those that would claim a kind which a product does not show: Hz, Bq, Gy and Sv. */
const SPECIAL_NAMES = "N Pa J W C V F Ω S Wb T H lm lx sr kat";

function namedUnitOf(dimension: DimensionRecord): UnitRecord {
  if (dimension.kind) return unitOfDimension(dimension);
  const special = SPECIAL_NAMES.split(" ").map(unitSpelled);
  return special.find((unit) => unit?.dimension.signature === dimension.signature) ?? coherentUnit(dimension);
}

/** The SI unit that has a name for the product's dimension. Any other unit is left as it is. */
export function simplified(unit: UnitRecord): UnitRecord {
  if (!isProduct(unit) || !unit.dimension.terms.length) return unit;
  const named = namedUnitOf(unit.dimension);
  // Torque has no better name than N·m, which is shorter than kg·m²/s² but no shorter than lbf·ft.
  const isShorter = unit.dimension.kind && named.terms.length < unit.terms.length;
  return isShorter || !isProduct(named) ? named : unit;
}
