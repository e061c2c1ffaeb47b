/** New arrays: constant ones, and evenly spaced ones. */
import type { Decimal } from "decimal.js";
import type { FloatArray } from "../../types/array.js";
import type { Arange, Full, Linspace, LinspaceOptions, PrecisionOption, Zeros } from "../../types/array-functions.js";
import {
  allocate,
  checkOptions,
  defaults,
  exactOf,
  floatOf,
  inUnit,
  isBoolean,
  isOneOf,
  operand,
  type QuantityRecord,
  quantityOf,
  reject,
  requireAlike,
  requireLinear,
  type Shape,
  scalarOf,
  stepOf,
  typedFunction,
  type UnitRecord,
  unitRecord,
  ValueArray,
} from "../core/index.js";
import { readShape } from "./shapes-layout.js";
import { commonUnit } from "./shapes-unit.js";

const precision = /* @__PURE__ */ isOneOf({ float32: 0, float64: 0 });

function blank(shape: Shape, options: PrecisionOption): ValueArray {
  const isSingle = options.precision ? options.precision === "float32" : defaults.isSingle?.();
  return new ValueArray(allocate<FloatArray>(isSingle ? Float32Array : Float64Array, shape), shape);
}

/** An array of zeros in a unit: `zeros([2, 3], Meter)`. */
export const zeros: Zeros = /* @__PURE__ */ typedFunction((shape, unit, options) => {
  const record = unitRecord(unit, "make zeros");
  return quantityOf(
    blank(readShape(shape, "make zeros"), checkOptions<PrecisionOption>(options, { precision })),
    record,
  );
});

/** An array with one value everywhere: `full([2, 3], Celsius(20))`. */
export const full: Full = /* @__PURE__ */ typedFunction((shape, given, options) => {
  const action = "fill an array";
  const quantity = operand(given, action);
  const value = floatOf(scalarOf(quantity, action));
  const array = blank(readShape(shape, action), checkOptions<PrecisionOption>(options, { precision }));
  array.data.fill(value);
  return quantityOf(array, quantity.record);
});

function finiteIn(unit: UnitRecord, quantity: QuantityRecord, action: string): number {
  scalarOf(quantity, action);
  const value = inUnit(quantity, unit, action).mag as number;
  return Number.isFinite(value) ? value : reject(action, `a finite value in ${unit.symbol}`, quantity);
}

function readEnds(start: unknown, stop: unknown, action: string): [first: number, last: number, unit: UnitRecord] {
  const ends = [operand(start, action), operand(stop, action)] as const;
  const unit = commonUnit(ends, action);
  return [finiteIn(unit, ends[0], action), finiteIn(unit, ends[1], action), unit];
}

/** Fills `data` with values that start at `first` and go up by `rise` in every `run` places. */
function progress(data: FloatArray, first: number, rise: Decimal, run: number): void {
  const start = exactOf(first);
  const scale = exactOf(10).pow(Math.max(start.dp(), rise.dp()));
  const whole = (x: Decimal, times: number) => x.mul(scale).mul(times).toNumber();
  const [base, step, divisor] = [whole(start, run), whole(rise, 1), whole(exactOf(1), run)];
  // Short decimals are worked in whole numbers and rounded once, so the third step of 0.1 is 0.3.
  if (Math.max(Math.abs(base) + data.length * Math.abs(step), divisor) < 2 ** 53) {
    for (let n = 0; n < data.length; n++) data[n] = (base + n * step) / divisor;
    return;
  }
  // In halves, if the whole rise would overflow.
  const parts = Math.abs(first) + Math.abs(rise.toNumber()) > 1e300 ? 2 : 1;
  const part = rise.div(run * parts).toNumber();
  for (let n = 0; n < data.length; n++) data[n] = parts * (first / parts + n * part);
}

/**
 * `count` evenly spaced values from `start` to `stop`, in the unit of `start`.
 *
 * @example
 * linspace(Celsius(0), Fahrenheit(212), 3); // [0, 50, 100] °C
 */
export const linspace: Linspace = /* @__PURE__ */ typedFunction((start, stop, count, options) => {
  const action = "make a range";
  const [first, last, unit] = readEnds(start, stop, action);
  const checked = checkOptions<LinspaceOptions>(options, { precision, endpoint: isBoolean });
  const array = blank(readShape([count], action), checked);
  const { data } = array;
  const reachesStop = checked.endpoint !== false && data.length > 1;
  progress(data, first, exactOf(last).sub(first), data.length - +reachesStop || 1);
  if (reachesStop) data[data.length - 1] = last;
  return quantityOf(array, unit);
});

/**
 * The values from `start`, a `step` apart, up to but not including `stop`. The step of points is a difference, and
 * that of levels a gain.
 *
 * @example
 * arange(Meter(1), Meter(1.3), Centimeter(10)); // [1, 1.1, 1.2] m
 */
export const arange: Arange = /* @__PURE__ */ typedFunction((start, stop, given, options) => {
  const action = "make a range";
  const [first, last, unit] = readEnds(start, stop, action);
  const gap = operand(given, action);
  requireLinear(gap.record, "step by");
  requireAlike(action, stepOf(unit), gap.record);
  const step = finiteIn(stepOf(unit), gap, action) || reject(action, "a step other than zero", given);
  // A value that only rounding tells from `stop` is `stop`, and is left out.
  const slack = Math.min(0.5, (2 * Number.EPSILON * Math.max(Math.abs(first), Math.abs(last))) / Math.abs(step));
  const steps = exactOf(last).sub(first).div(step);
  const count = steps.gt(0) ? Math.max(1, steps.sub(slack).ceil().toNumber()) : 0;
  const array = blank([count], checkOptions<PrecisionOption>(options, { precision }));
  progress(array.data, first, exactOf(step), 1);
  return quantityOf(array, unit);
});
