/** To and from full quantities. The core is reached through the unit that is passed in, and is never imported. */
import type { FloatArray } from "../../types/array.js";
import type { FromQuantity, ToQuantity } from "../../types/branded-unit.js";
import type { QuantityRecord, UnitRecord } from "../core/index.js";

type FullUnit = (value: number | FloatArray) => QuantityRecord;

const coherentUnits = /* @__PURE__ */ new WeakMap<FullUnit, FullUnit>();

/** A full unit of size 1 in SI, with the dimension and kind of `unit`. Through it the core converts, and checks. */
function coherentTwin(unit: FullUnit): FullUnit {
  let twin = coherentUnits.get(unit);
  if (!twin) {
    // NaN is within any bounds that the unit has.
    const sample = unit(Number.NaN);
    if (!sample?.record) throw new TypeError('Expected a unit from "measurand", not one from "measurand/branded"');
    const { dimension } = sample.record;
    const Quantity = sample.as(dimension).constructor as typeof QuantityRecord;
    const Unit = sample.record.constructor as typeof UnitRecord;
    twin = new Quantity(0, new Unit(dimension, dimension.signature, { ratio: [1n, 1n], pi: 0 })).unit as FullUnit;
    coherentUnits.set(unit, twin);
  }
  return twin;
}

/**
 * A branded number or array as a full quantity, in a unit of the root entry point.
 *
 * @example
 * toQuantity(Meter(1500), full.Kilometer); // 1.5 km
 */
export const toQuantity = ((x: number | FloatArray, unit: FullUnit) =>
  coherentTwin(unit)(x).to(unit)) as unknown as ToQuantity;

/**
 * A full quantity as a branded number or flat array. It throws unless the quantity converts to `unit`, which is from
 * the root entry point and sets the result's dimension. The result is in coherent SI units, whatever `unit` is.
 *
 * @example
 * fromQuantity(parse("2 km"), full.Meter); // 2000, a Length
 */
export const fromQuantity = ((quantity: QuantityRecord | undefined, unit: FullUnit) => {
  const twin = coherentTwin(unit);
  // A sum takes a plain number where it is dimensionless, and words the refusal of anything else.
  if (!quantity?.record) return twin(0).add(quantity).mag;
  // The twin would take a point or a difference alike, so one value is tried on the unit itself.
  (quantity.unit as FullUnit)(Number.NaN).to(unit);
  return quantity.in(twin);
}) as unknown as FromQuantity;
