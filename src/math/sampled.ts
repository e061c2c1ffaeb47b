/** Differences, derivatives and integrals of sampled values. */
import type { Differences, Gradient, Integral } from "../../types/reductions.js";
import {
  operand,
  type QuantityRecord,
  quantityOf,
  requireLinear,
  ShapeError,
  spellShape,
  stepOf,
  typedFunction,
} from "../core/index.js";
import { arrayOf, Lanes, lanesOrRows, reduce, valueAt } from "./lanes.js";
import { pairwise } from "./pairwise.js";
import { readAxis } from "./shapes-layout.js";

/** Each value less the one before it, along an axis, the last by default. */
export const diff: Differences = /* @__PURE__ */ typedFunction((values, options) => {
  const action = "take differences";
  const { value, record } = operand(values, action);
  const lanes = lanesOrRows(value, readAxis(options), action);
  const steps = lanes.transform(Math.max(lanes.length - 1, 0), (lane, { data, start, stride, length }) => {
    for (let i = 0; i < length; i++) data[start + i * stride] = valueAt(lane, i + 1) - valueAt(lane, i);
  });
  return quantityOf(steps, stepOf(record));
});

/** The lanes that the coordinates run along. With several axes, the caller must say which. */
function sampledLanes({ value, shape }: QuantityRecord, axis: number | undefined, action: string): Lanes {
  if (axis === undefined && shape.length > 1) {
    throw new ShapeError(`Cannot ${action}: shape ${spellShape(shape)} has several axes. Name one, as in { axis: -1 }`);
  }
  return new Lanes(value, axis, action);
}

interface Grid {
  /** From sample `i` to the next. */
  readonly width: (i: number) => number;
  /** One of the widths' unit. A plain number stays one, since it only scales. */
  readonly unit: QuantityRecord | 1;
}

function readGrid(spacing: unknown, count: number, action: string): Grid {
  const { value, record } = operand(spacing, action);
  const { data, shape } = arrayOf(value);
  if (!shape.length) requireLinear(record, "space samples by");
  else if (shape.length > 1 || data.length !== count) {
    throw new ShapeError(
      `Cannot ${action}: expected one spacing, or coordinates of shape [${count}], got shape ${spellShape(shape)}`,
    );
  }
  const isListed = shape.length > 0;
  return {
    width: (i) => (isListed ? (data[i + 1] as number) - (data[i] as number) : (data[0] as number)),
    unit: typeof spacing === "number" ? 1 : quantityOf(1, stepOf(record)),
  };
}

/** The slope at `here` of the parabola through three values, `back` and `ahead` apart. */
function parabolicSlope(before: number, here: number, after: number, back: number, ahead: number): number {
  // The weights sum to zero, so taking off the middle value changes nothing but the rounding error.
  const base = Number.isFinite(here) ? here : 0;
  return (
    (((after - base) * back) / ahead - ((before - base) * ahead) / back) / (back + ahead) +
    ((here - base) * (ahead - back)) / (back * ahead)
  );
}

/**
 * The derivative at each sample, given their spacing or their coordinates: by central differences, and by one-sided
 * ones at the ends.
 *
 * @example
 * gradient(Meter([0, 1, 4]), Second(1)); // [1, 2, 3] m/s
 */
export const gradient: Gradient = /* @__PURE__ */ typedFunction((values, spacing, options) => {
  const action = "take a gradient";
  const quantity = operand(values, action);
  const lanes = sampledLanes(quantity, readAxis(options), action);
  const { width, unit } = readGrid(spacing, lanes.length, action);
  const last = lanes.length - 1;
  if (last < 1) throw new ShapeError(`Cannot ${action}: expected at least 2 samples, got ${lanes.length}`);
  const { mag, record } = quantityOf(1, stepOf(quantity.record)).div(unit);
  let isEven = true;
  for (let i = 1; i < last && isEven; i++) isEven = width(i) === width(0);
  const slopes = lanes.transform(lanes.length, (lane, { data, start, stride }) => {
    for (let i = 0; i <= last; i++) {
      const from = Math.max(i - 1, 0);
      const to = Math.min(i + 1, last);
      const slope =
        isEven || to - from < 2
          ? (valueAt(lane, to) - valueAt(lane, from)) / ((to - from) * width(from))
          : parabolicSlope(valueAt(lane, from), valueAt(lane, i), valueAt(lane, to), width(from), width(i));
      data[start + i * stride] = slope * (mag as number);
    }
  });
  return quantityOf(slopes, record);
});

/**
 * The integral by the trapezoidal rule, given the samples' spacing or their coordinates.
 *
 * @example
 * trapezoid(Watt([0, 10, 10]), Second([0, 1, 3])); // 25 W·s
 */
export const trapezoid: Integral = /* @__PURE__ */ typedFunction((values, spacing, options) => {
  const action = "integrate";
  const quantity = operand(values, action);
  requireLinear(quantity.record, action);
  const axis = readAxis(options);
  const lanes = sampledLanes(quantity, axis, action);
  const { width, unit } = readGrid(spacing, lanes.length, action);
  const { mag, record } = quantityOf(1, quantity.record).mul(unit);
  const areas = reduce(lanes, axis, (lane) => {
    const block = (from: number, to: number) => {
      let total = 0;
      for (let i = from; i < to; i++) total += (width(i) * (valueAt(lane, i) + valueAt(lane, i + 1))) / 2;
      return total;
    };
    return pairwise(block, 0, lane.length - 1) * (mag as number);
  });
  return quantityOf(areas, record);
});
