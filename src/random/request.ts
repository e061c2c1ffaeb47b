/** Reads what is to be drawn (its unit, bounds, shape and precision) and fills it. */
import type { FloatArray } from "../../types/array.js";
import type { DrawOptions } from "../../types/random.js";
import {
  allocate,
  type Check,
  checkOptions,
  defaults,
  floatOf,
  InvalidArgumentError,
  inUnit,
  isOneOf,
  MAX_AXES,
  operand,
  ordering,
  type QuantityRecord,
  quantityOf,
  reject,
  type Shape,
  scalarOf,
  type UnitRecord,
  ValueArray,
} from "../core/index.js";
import { float32Floor } from "./adjacent-float.js";
import type { Sampler } from "./stream.js";

/** The bounds are in `unit`, and may be drawn. */
export interface Request {
  readonly action: string;
  readonly unit: UnitRecord;
  readonly shape: Shape | undefined;
  readonly isSingle: boolean;
  readonly min: number;
  readonly max: number;
}

export const isShape: Check = (value) => {
  const lengths: unknown[] = Array.isArray(value) ? value : [value];
  return lengths.length <= MAX_AXES &&
    [...lengths].every((length) => Number.isSafeInteger(length) && Number(length) >= 0)
    ? undefined
    : `a whole number from 0 up, or a list of at most ${MAX_AXES}`;
};

export function shapeOf(option: DrawOptions["shape"]): Shape | undefined {
  return option === undefined ? undefined : [option].flat();
}

/** The magnitude in `unit` of a scalar that can be ordered against it. */
function magnitudeIn(unit: UnitRecord, given: unknown, action: string): number {
  const quantity = operand(given, action);
  const value = floatOf(scalarOf(inUnit(quantity, unit, action), action));
  ordering(unit, quantity.record);
  return value;
}

/** A distribution's parameter, in `unit`. */
export function parameter(unit: UnitRecord, given: unknown, action: string): number {
  const value = magnitudeIn(unit, given, action);
  return Number.isFinite(value) ? value : reject(action, "a finite value", given);
}

export function readRequest(unit: UnitRecord, options: unknown, action: string): Request {
  const isCheckedLater: Check = () => undefined;
  const { shape, precision, min, max } = checkOptions<DrawOptions>(options, {
    shape: isShape,
    precision: isOneOf({ float32: true, float64: true }),
    min: isCheckedLater,
    max: isCheckedLater,
  });
  const isSingle = precision ? precision === "float32" : shape !== undefined && !!defaults.isSingle?.();
  if (isSingle && shape === undefined) {
    throw new InvalidArgumentError(`Cannot ${action}: a scalar cannot be float32. Give a shape, or no precision`);
  }
  const bound = (given: unknown, none: number) => {
    const value = given === undefined ? none : magnitudeIn(unit, given, action);
    return Number.isNaN(value) || value === -none ? reject(action, "a bound that can be met", given) : value;
  };
  return { action, unit, shape: shapeOf(shape), isSingle, min: bound(min, -Infinity), max: bound(max, Infinity) };
}

function nothingBetween({ action, unit }: Request, what: string, min: number, max: number): InvalidArgumentError {
  return new InvalidArgumentError(
    `Cannot ${action}: no ${what} is at least ${quantityOf(min, unit)} and at most ${quantityOf(max, unit)}. Widen the bounds`,
  );
}

/** The request, narrowed to the range that the distribution covers. */
export function within(request: Request, low: number, high: number): Request {
  const [min, max] = [Math.max(request.min, low), Math.min(request.max, high)];
  if (min > max) throw nothingBetween(request, "value", min, max);
  return { ...request, min, max };
}

/** Keeps within the bounds a value that only rounding took past them. */
export function draw(request: Request, sample: Sampler): QuantityRecord {
  const { unit, shape, isSingle } = request;
  const min = isSingle ? -float32Floor(-request.min) : request.min;
  const max = isSingle ? float32Floor(request.max) : request.max;
  if (min > max) throw nothingBetween(request, "float32", request.min, request.max);
  // Adding 0 turns −0 into 0.
  const next = () => Math.min(Math.max(sample(), min), max) + 0;
  if (!shape) return quantityOf(next(), unit);
  const data = allocate<FloatArray>(isSingle ? Float32Array : Float64Array, shape);
  for (let index = 0; index < data.length; index++) data[index] = next();
  return quantityOf(new ValueArray(data, shape), unit);
}
