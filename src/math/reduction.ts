/** What the reductions share: how they read their arguments, and the shape of their results. */
import type { ReductionOptions } from "../../types/reductions.js";
import {
  checkOptions,
  engineOf,
  isAxis,
  isBoolean,
  type QuantityRecord,
  quantityOf,
  type Reduction,
  ValueArray,
} from "../core/index.js";
import { type Lane, Lanes, reduce } from "./lanes.js";
import { axisIn } from "./shapes-layout.js";

export function readOptions(options: unknown): ReductionOptions {
  return checkOptions<ReductionOptions>(options, { axis: isAxis, skipNaN: isBoolean });
}

/** The reduction of a tensor. Nothing if the magnitude is none. */
export function reduceTensor(
  { value, shape }: QuantityRecord,
  reduction: Reduction,
  { axis, skipNaN = false }: ReductionOptions,
  action: string,
): ValueArray | undefined {
  return engineOf(value)?.reduce(reduction, value, axis === undefined ? axis : axisIn(shape, axis, action), skipNaN);
}

/** For a reduction whose result is in the quantity's unit, and which leaves a lone value as it is, every digit kept. */
export function summarize(
  quantity: QuantityRecord,
  options: unknown,
  action: string,
  reducer: (lane: Lane, skipNaN: boolean) => number,
  onTensors?: Reduction,
): QuantityRecord {
  const { axis, skipNaN = false } = readOptions(options);
  const { value, record } = quantity;
  const tensor = onTensors && reduceTensor(quantity, onTensors, { axis, skipNaN }, action);
  if (tensor) return quantityOf(tensor, record);
  const lanes = new Lanes(value, axis, action);
  if (!(value instanceof ValueArray || Number.isNaN(quantity.mag))) return quantity;
  return quantityOf(
    reduce(lanes, axis, (lane) => reducer(lane, skipNaN)),
    record,
  );
}
