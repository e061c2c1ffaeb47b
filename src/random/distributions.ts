/** Checks each distribution's parameters and units, and draws from it. */
import {
  InvalidArgumentError,
  LimitError,
  ONE,
  operand,
  type QuantityRecord,
  reject,
  requireAlike,
  requireLinear,
  stepOf,
  type UnitRecord,
} from "../core/index.js";
import { doubleBelow } from "./adjacent-float.js";
import { normalSampler } from "./normal.js";
import { poissonSampler } from "./poisson.js";
import { draw, parameter, type Request, readRequest, within } from "./request.js";
import type { Stream } from "./stream.js";

/** The unit of the first end of a range, and both ends in it. */
function readRange(low: unknown, high: unknown, action: string): [UnitRecord, number, number] {
  const { record } = operand(low, action);
  const [start, end] = [parameter(record, low, action), parameter(record, high, action)];
  if (start > end) throw new InvalidArgumentError(`Cannot ${action}: the low end, ${low}, is above the high, ${high}`);
  return [record, start, end];
}

/** A size in `unit`, which has a true zero. */
function readSize(unit: UnitRecord, given: unknown, name: string, action: string): number {
  const { record } = operand(given, action);
  requireAlike(action, unit, record);
  requireLinear(record, `use as ${name}`);
  const size = parameter(unit, given, action);
  return size < 0 ? reject(action, `${name} of 0 or more`, given) : size;
}

/** Refuses whole numbers near the size past which floats skip some. */
function requireCountable({ action, isSingle }: Request, ...values: number[]): void {
  const largest = Math.max(...values.map(Math.abs));
  if (largest > (isSingle ? 1e7 : 1e15)) {
    throw new LimitError(`Cannot ${action} as large as ${largest}: the limit is 10^15, or 10^7 in float32`);
  }
}

function wholeBounds(request: Request): Request {
  return { ...request, min: Math.ceil(request.min), max: Math.floor(request.max) };
}

export function uniform(stream: Stream, low: unknown, high: unknown, options: unknown): QuantityRecord {
  const action = "draw a uniform value";
  const [unit, start, end] = readRange(low, high, action);
  const asked = readRequest(unit, options, action);
  const request = within(asked, start, start < end ? doubleBelow(end) : end);
  const [from, to] = [request.min, Math.min(asked.max, end)];
  // Halved where the width would overflow.
  const scale = to - from < Infinity ? 1 : 2;
  return draw(request, () => (from / scale + (to / scale - from / scale) * stream.fraction()) * scale);
}

export function normal(stream: Stream, mean: unknown, deviation: unknown, options: unknown): QuantityRecord {
  const action = "draw a normal value";
  const { record } = operand(mean, action);
  const centre = parameter(record, mean, action);
  const spread = readSize(stepOf(record), deviation, "a standard deviation", action);
  const reach = spread ? Infinity : 0;
  const request = within(readRequest(record, options, action), centre - reach, centre + reach);
  return draw(request, normalSampler(stream, centre, spread, request.min, request.max));
}

export function exponential(stream: Stream, mean: unknown, options: unknown): QuantityRecord {
  const action = "draw an exponential value";
  const { record } = operand(mean, action);
  const scale = readSize(record, mean, "a mean", action);
  const request = within(readRequest(record, options, action), 0, scale ? Infinity : 0);
  const { min, max } = request;
  // The distribution has no memory: past `min` it is the same one again.
  return draw(request, () => scale && min + scale * stream.exponential((max - min) / scale));
}

export function poisson(stream: Stream, mean: unknown, options: unknown): QuantityRecord {
  const action = "draw a count";
  const expected = readSize(ONE, mean, "a mean", action);
  const request = within(wholeBounds(readRequest(ONE, options, action)), 0, expected ? Infinity : 0);
  requireCountable(request, expected, request.min);
  return draw(request, poissonSampler(stream, expected, request.min, request.max));
}

export function integers(stream: Stream, low: unknown, high: unknown, options: unknown): QuantityRecord {
  const action = "draw a whole number";
  const [unit, start, end] = readRange(low, high, action);
  const [first, last] = [Math.ceil(start), Math.ceil(end) - 1];
  if (first > last) {
    throw new InvalidArgumentError(`Cannot ${action}: there is none from ${low} up to ${high}, which is left out`);
  }
  const request = within(wholeBounds(readRequest(unit, options, action)), first, last);
  const { min, max } = request;
  requireCountable(request, min, max);
  return draw(request, () => min + stream.upTo(max - min));
}
