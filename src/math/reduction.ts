/** What the reductions share: how they read their arguments, and the shape of their results. */
import type { ReductionOptions } from "../../types/reductions.js";
import { checkOptions, isAxis, isBoolean, type QuantityRecord, quantityOf, ValueArray } from "../core/index.js";
import { type Lane, Lanes, reduce } from "./lanes.js";

export function readOptions(options: unknown): ReductionOptions {
  return checkOptions<ReductionOptions>(options, { axis: isAxis, skipNaN: isBoolean });
}

/** For a reduction whose result is in the quantity's unit, and which leaves a lone value as it is, every digit kept. */
export function summarize(
  quantity: QuantityRecord,
  options: unknown,
  action: string,
  reducer: (lane: Lane, skipNaN: boolean) => number,
): QuantityRecord {
  const { axis, skipNaN = false } = readOptions(options);
  const { value, record } = quantity;
  const lanes = new Lanes(value, axis, action);
  if (!(value instanceof ValueArray || Number.isNaN(quantity.mag))) return quantity;
  return quantityOf(
    reduce(lanes, axis, (lane) => reducer(lane, skipNaN)),
    record,
  );
}
