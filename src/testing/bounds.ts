/** Turns bounds, which are quantities, into the magnitudes that each unit may take. */
import { ordering, type QuantityRecord, quantityOf, typedUnit, type UnitRecord } from "../core/index.js";
import { Interval, largestFloat } from "./magnitudes.js";

export interface Bounds {
  readonly min: QuantityRecord | undefined;
  readonly max: QuantityRecord | undefined;
}

/** The float in `unit` that is at the bound or just inside it, which is above for `side` 1. NaN if there is none. */
function edge(bound: QuantityRecord, side: 1 | -1, unit: UnitRecord, isSingle: boolean): number {
  ordering(unit, bound.record);
  const start = bound.in(typedUnit(unit)) as number;
  if (side * start < -largestFloat(isSingle)) return -side * Infinity;
  // Rounding may have crossed the bound, so step inwards until it holds in either unit.
  const least = isSingle ? 2 ** -149 : Number.MIN_VALUE;
  const ulp = Math.max(Math.abs(start) * (isSingle ? 2 ** -24 : 2 ** -53), least);
  for (let step = 0; ; step = 2 * step || ulp) {
    const x = isSingle ? Math.fround(start + side * step) : start + side * step;
    if (!Number.isFinite(x)) return NaN;
    const quantity = quantityOf(x, unit);
    if ([quantity, quantity.to(bound.unit)].every((each) => side * (each.compare(bound) as number) >= 0)) return x;
  }
}

/** The magnitudes in `unit` that lie within the bounds, if a float can hold any. */
export function intervalIn(unit: UnitRecord, { min, max }: Bounds, isSingle: boolean): Interval | undefined {
  const low = min ? edge(min, 1, unit, isSingle) : -Infinity;
  const high = max ? edge(max, -1, unit, isSingle) : Infinity;
  return low <= high ? new Interval(low, high, isSingle) : undefined;
}
