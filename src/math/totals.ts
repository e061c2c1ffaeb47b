/** Sums, running sums and means. Levels combine as they do in `add`. */
import type { RunningTotal, Summary, Total } from "../../types/reductions.js";
import {
  engineOf,
  operand,
  type QuantityRecord,
  quantityOf,
  requireLinear,
  sums,
  typedFunction,
  type UnitRecord,
} from "../core/index.js";
import { type Lane, Lanes, valueAt } from "./lanes.js";
import { extremeOf } from "./order.js";
import { countOf, pairwise, sumOf } from "./pairwise.js";
import { readOptions, summarize } from "./reduction.js";
import { axisIn } from "./shapes-layout.js";

function summand(values: unknown): QuantityRecord {
  const quantity = operand(values, "sum");
  if (quantity.record.role === "point") requireLinear(quantity.record, "sum");
  return quantity;
}

/** How far a level moves when ten equal sources take the place of one, going by what `add` does with two. */
function perDecade(level: UnitRecord): number {
  return sums.get(level, level, "add").operation.float(0, 0) / Math.log10(2);
}

/** The level of all the sources together, shared among `count`. It is worked from the strongest, so nothing overflows. */
function combinedLevel(lane: Lane, skipNaN: boolean, decade: number, count: number): number {
  if (!countOf(lane, skipNaN)) return decade * Math.log10(0 / count);
  const strongest = extremeOf(lane, skipNaN, Math.sign(decade));
  if (!Number.isFinite(strongest)) return strongest;
  const block = (from: number, to: number) => {
    let total = 0;
    for (let i = from; i < to; i++) total += 10 ** ((valueAt(lane, i) - strongest) / decade) || 0;
    return total;
  };
  return strongest + decade * Math.log10(pairwise(block, 0, lane.length) / count);
}

/**
 * The sum of all the values, or of those along an axis.
 *
 * @example
 * sum(Meter([[1, 2], [3, 4]]), { axis: 0 }); // [4, 6] m
 */
export const sum: Total = /* @__PURE__ */ typedFunction((values, options) => {
  const quantity = summand(values);
  const decade = quantity.record.role === "level" && perDecade(quantity.record);
  return decade
    ? summarize(quantity, options, "sum", (lane, skip) => combinedLevel(lane, skip, decade, 1), ["level sum", decade])
    : summarize(quantity, options, "sum", sumOf, ["sum"]);
});

/** The arithmetic mean. That of levels is the level of their mean power. */
export const mean: Summary = /* @__PURE__ */ typedFunction((values, options) => {
  const quantity = operand(values, "take a mean");
  const decade = quantity.record.role === "level" && perDecade(quantity.record);
  const reducer = (lane: Lane, skipNaN: boolean) => {
    const count = countOf(lane, skipNaN);
    return decade ? combinedLevel(lane, skipNaN, decade, count) : sumOf(lane, skipNaN) / count;
  };
  return summarize(quantity, options, "take a mean", reducer, decade ? ["level mean", decade] : ["mean"]);
});

/** Carries what each addition rounds away (Neumaier's method). */
function accumulate(lane: Lane, { data, start, stride }: Lane, skipNaN: boolean): void {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < lane.length; i++) {
    const x = valueAt(lane, i);
    if (!(skipNaN && Number.isNaN(x))) {
      const next = total + x;
      if (Number.isFinite(next)) lost += Math.abs(total) >= Math.abs(x) ? total - next + x : x - next + total;
      total = next;
    }
    data[start + i * stride] = total + lost;
  }
}

function accumulateLevels(lane: Lane, { data, start, stride }: Lane, skipNaN: boolean, level: UnitRecord): void {
  const together = sums.get(level, level, "add").operation.float;
  let total = perDecade(level) * -Infinity;
  for (let i = 0; i < lane.length; i++) {
    const x = valueAt(lane, i);
    if (!(skipNaN && Number.isNaN(x))) total = together(total, x);
    data[start + i * stride] = total;
  }
}

/** The running sum along an axis. With no axis, it runs over all the values and is flat. */
export const cumsum: RunningTotal = /* @__PURE__ */ typedFunction((values, options) => {
  const { value, record, shape } = summand(values);
  const { axis, skipNaN = false } = readOptions(options);
  const engine = engineOf(value);
  if (engine) {
    const along = axis === undefined ? axis : axisIn(shape, axis, "sum");
    const level = record.role === "level" ? perDecade(record) : undefined;
    return quantityOf(engine.cumsum(value, along, skipNaN, level), record);
  }
  const lanes = new Lanes(value, axis, "sum");
  const fill = record.role === "level" ? accumulateLevels : accumulate;
  return quantityOf(
    lanes.transform(lanes.length, (lane, result) => fill(lane, result, skipNaN, record)),
    record,
  );
});
