/** Functions of the order of an array's values. Points and levels go by their readings. */
import type { Place, Sorting } from "../../types/reductions.js";
import {
  engineOf,
  InvalidArgumentError,
  ONE,
  operand,
  type QuantityRecord,
  quantityOf,
  ShapeError,
  sizeOf,
  spellShape,
  typedFunction,
} from "../core/index.js";
import { type Lane, Lanes, lanesOrRows, valueAt } from "./lanes.js";
import { readOptions, summarize } from "./reduction.js";
import { axisIn, readAxis } from "./shapes-layout.js";

/** Where the first greatest value is, or with a `sign` of −1 the least. A NaN that counts wins. −1 if none counts. */
function placeOfExtreme({ data, start, stride, length }: Lane, skipNaN: boolean, sign: number): number {
  let place = -1;
  let best = -Infinity;
  for (let i = 0; i < length; i++) {
    const x = sign * (data[start + i * stride] as number);
    if (x <= best && place >= 0) continue;
    if (!Number.isNaN(x)) {
      best = x;
      place = i;
    } else if (!skipNaN) return i;
  }
  return place;
}

export function extremeOf(lane: Lane, skipNaN: boolean, sign: number): number {
  const place = placeOfExtreme(lane, skipNaN, sign);
  return place < 0 ? Number.NaN : valueAt(lane, place);
}

function requireValues({ shape }: QuantityRecord, axis: number | undefined, action: string): void {
  if (axis === undefined ? sizeOf(shape) : shape[axisIn(shape, axis, action)]) return;
  const where = axis === undefined ? "" : ` along axis ${axis}`;
  throw new ShapeError(`Cannot ${action}: shape ${spellShape(shape)} has no values${where}`);
}

/** `min` and `max` of one quantity's values. */
export function extreme(values: unknown, options: unknown, sign: number): QuantityRecord {
  const action = sign < 0 ? "take min" : "take max";
  const quantity = operand(values, action);
  requireValues(quantity, readOptions(options).axis, action);
  return summarize(quantity, options, action, (lane, skipNaN) => extremeOf(lane, skipNaN, sign), [
    sign < 0 ? "min" : "max",
  ]);
}

function locating(action: string, sign: number): Place {
  return typedFunction((values, options) => {
    const quantity = operand(values, action);
    const { axis, skipNaN = false } = readOptions(options);
    requireValues(quantity, axis, action);
    const lanes = new Lanes(engineOf(quantity.value)?.read(quantity.value) ?? quantity.value, axis, action);
    const locate = (lane: Lane) => {
      const place = placeOfExtreme(lane, skipNaN, sign);
      if (place >= 0) return place;
      throw new InvalidArgumentError(`Cannot ${action}: expected a value that is not NaN, got only NaN`);
    };
    // Float32 could not hold every index.
    return axis === undefined ? locate(lanes.first()) : quantityOf(lanes.reduce(locate, Float64Array), ONE);
  });
}

/** The index in `.mag` of the first least value. With an axis, an array of the indices along it. */
export const argmin: Place = /* @__PURE__ */ locating("take argmin", -1);

/** The index in `.mag` of the first greatest value. With an axis, an array of the indices along it. */
export const argmax: Place = /* @__PURE__ */ locating("take argmax", 1);

/** A copy in rising order along an axis, the last by default. NaN goes to the end. */
export const sort: Sorting = /* @__PURE__ */ typedFunction((values, options) => {
  const { value, record } = operand(values, "sort");
  const lanes = lanesOrRows(value, readAxis(options), "sort");
  let spare: Float64Array | undefined;
  const sorted = lanes.transform(lanes.length, (lane, { data, start, stride, length }) => {
    if (stride > 1) spare ??= new Float64Array(length);
    const row = spare ?? data.subarray(start, start + length);
    for (let i = 0; i < length; i++) row[i] = valueAt(lane, i);
    row.sort();
    if (spare) for (let i = 0; i < length; i++) data[start + i * stride] = spare[i] as number;
  });
  return quantityOf(sorted, record);
});
