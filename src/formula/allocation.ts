/** Allocates array quantities where a formula's SIMD kernel can work on them in place. */
import { quote, reject } from "../core/argument.js";
import { allocate, MAX_AXES, type Shape, sizeOf, ValueArray } from "../core/array.js";
import { LimitError } from "../core/errors.js";
import { type QuantityRecord, quantityOf } from "../core/quantity.js";
import { unitRecord } from "../core/unit.js";
import { makeArena } from "./arena.js";
import { isPlainRecord } from "./plain-record.js";

const ACTION = "allocate arrays";

function readShape(given: unknown): Shape {
  const lengths = typeof given === "number" ? [given] : given;
  if (!Array.isArray(lengths)) reject(ACTION, "a length or a list of lengths", given);
  if (lengths.length > MAX_AXES) throw new LimitError(`Cannot make an array of more than ${MAX_AXES} axes`);
  return Array.from(lengths, (length) =>
    Number.isInteger(length) && length >= 0 ? length + 0 : reject(ACTION, "a whole length of 0 or more", length),
  );
}

export function allocateTogether(given: unknown, units: unknown): Record<string, QuantityRecord> {
  const shape = readShape(given);
  if (!isPlainRecord(units)) reject(ACTION, "an object of units", units);
  const records = Object.entries(units).map(
    ([name, unit]) => [name, unitRecord(unit, `allocate ${quote(name)}`)] as const,
  );
  const arena = makeArena(records.length, sizeOf(shape));
  return Object.fromEntries(
    records.map(([name, record], index) => {
      const data = arena?.arrays[index] ?? allocate(Float64Array, shape);
      return [name, quantityOf(new ValueArray(data, shape), record)];
    }),
  );
}
