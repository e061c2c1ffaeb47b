/** Differences, derivatives and integrals of sampled values. */
import type { Differences, Gradient, Integral } from "../../types/reductions.js";
import {
  type AnyValue,
  engineOf,
  ONE,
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
import { SampledTensor } from "./sampled-tensors.js";
import { axisIn, readAxis } from "./shapes-layout.js";

/** Each value less the one before it, along an axis, the last by default. */
export const diff: Differences = /* @__PURE__ */ typedFunction((values, options) => {
  const action = "take differences";
  const { value, record, shape } = operand(values, action);
  const axis = readAxis(options);
  const engine = engineOf(value);
  if (engine) {
    const along = axis === undefined ? Math.max(shape.length - 1, 0) : axisIn(shape, axis, action);
    return quantityOf(new SampledTensor(engine, value, along).diff().value, stepOf(record));
  }
  const lanes = lanesOrRows(value, axis, action);
  const steps = lanes.transform(Math.max(lanes.length - 1, 0), (lane, { data, start, stride, length }) => {
    for (let i = 0; i < length; i++) data[start + i * stride] = valueAt(lane, i + 1) - valueAt(lane, i);
  });
  return quantityOf(steps, stepOf(record));
});

interface Grid {
  /** The number of samples. */
  readonly count: number;
  /** The spacing, or the coordinates. */
  readonly value: AnyValue;
  /** One of the widths' unit. A plain number stays one, since it only scales. */
  readonly unit: QuantityRecord | 1;
  /** The samples, if they or the grid are a tensor. */
  readonly tensor: SampledTensor | undefined;
}

/** With several axes, the caller must say which one the coordinates run along. */
function readGrid(samples: QuantityRecord, spacing: unknown, axis: number | undefined, action: string): Grid {
  if (axis === undefined && samples.shape.length > 1) {
    throw new ShapeError(
      `Cannot ${action}: shape ${spellShape(samples.shape)} has several axes. Name one, as in { axis: -1 }`,
    );
  }
  const along = axis === undefined ? 0 : axisIn(samples.shape, axis, action);
  const count = samples.shape[along] ?? 1;
  const { value, record, shape } = operand(spacing, action);
  if (!shape.length) requireLinear(record, "space samples by");
  else if (shape.length > 1 || shape[0] !== count) {
    throw new ShapeError(
      `Cannot ${action}: expected one spacing, or coordinates of shape [${count}], got shape ${spellShape(shape)}`,
    );
  }
  const engine = engineOf(samples.value) ?? engineOf(value);
  return {
    count,
    value,
    unit: typeof spacing === "number" ? 1 : quantityOf(1, stepOf(record)),
    tensor: engine && new SampledTensor(engine, samples.value, along),
  };
}

/** From sample `i` to the next. */
function widthsOf(grid: AnyValue): (i: number) => number {
  const { data, shape } = arrayOf(grid);
  const isListed = shape.length > 0;
  return (i) => (isListed ? (data[i + 1] as number) - (data[i] as number) : (data[0] as number));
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
  const axis = readAxis(options);
  const { count, value, unit, tensor } = readGrid(quantity, spacing, axis, action);
  const last = count - 1;
  if (last < 1) throw new ShapeError(`Cannot ${action}: expected at least 2 samples, got ${count}`);
  const { mag, record } = quantityOf(1, stepOf(quantity.record)).div(unit);
  if (tensor) return quantityOf(quantityOf(tensor.gradient(value), ONE).mul(mag).value, record);
  const [lanes, width] = [new Lanes(quantity.value, axis, action), widthsOf(value)];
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
  const { value, unit, tensor } = readGrid(quantity, spacing, axis, action);
  const { mag, record } = quantityOf(1, quantity.record).mul(unit);
  if (tensor) return quantityOf(quantityOf(tensor.trapezoid(value), ONE).mul(mag).value, record);
  const width = widthsOf(value);
  const areas = reduce(new Lanes(quantity.value, axis, action), axis, (lane) => {
    const block = (from: number, to: number) => {
      let total = 0;
      for (let i = from; i < to; i++) total += (width(i) * (valueAt(lane, i) + valueAt(lane, i + 1))) / 2;
      return total;
    };
    return pairwise(block, 0, lane.length - 1) * (mag as number);
  });
  return quantityOf(areas, record);
});
