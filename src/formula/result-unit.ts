import { compound } from "../core/compound.js";
import { unitOfDimension } from "../core/conversion.js";
import type { DimensionRecord } from "../core/dimension.js";
import { unitRecord } from "../core/unit.js";
import type { UnitRecord } from "../core/unit-record.js";
import {
  Coulomb,
  Farad,
  Henry,
  Joule,
  Lumen,
  Lux,
  Newton,
  Ohm,
  Pascal,
  Siemens,
  Tesla,
  Volt,
  Watt,
  Weber,
} from "../units/index.js";

/**
 * The coherent SI unit of a dimension, under its own name if it has one. A joule loses its kind here. Hz, Gy and sr are
 * left out: a computed s⁻¹, m²/s² or rad² is seldom one of those.
 */
export function unitFor(dimension: DimensionRecord): UnitRecord {
  if (dimension.kind) return unitOfDimension(dimension);
  const named = [Newton, Pascal, Joule, Watt, Coulomb, Volt, Farad, Ohm, Siemens, Weber, Tesla, Henry, Lumen, Lux]
    .map((unit) => unitRecord(unit, "name a unit"))
    .find((unit) => unit.dimension.signature === dimension.signature);
  if (!named) return unitOfDimension(dimension);
  return named.dimension.kind ? compound(dimension, named.terms) : named;
}
