/** Reads what `toJSON` wrote. docs/json.md is the format's definition. */
import { describe, quote, reject } from "../core/argument.js";
import { MAX_AXES, sizeOf, ValueArray } from "../core/array.js";
import { compound } from "../core/compound.js";
import { areAlike, mismatch, unitOfDimension } from "../core/conversion.js";
import { type DimensionRecord, dimensionOfSignature } from "../core/dimension.js";
import { InvalidArgumentError, ShapeError } from "../core/errors.js";
import { readExact } from "../core/exact.js";
import { type QuantityRecord, quantityOf } from "../core/quantity.js";
import type { UnitRecord } from "../core/unit-record.js";
import type { AnyValue, Value } from "../core/value.js";
import { plainMeaning } from "./meanings.js";
import { normalize } from "./source.js";
import type { Vocabulary } from "./vocabulary.js";

const VERSION = 1;
const SPELLED_FLOATS: readonly unknown[] = ["NaN", "Infinity", "-Infinity", "-0"];

function refuse(field: string, expected: string, value: unknown): never {
  throw new InvalidArgumentError(`Cannot read the JSON: expected ${field} to be ${expected}, got ${describe(value)}`);
}

function readFloat(mag: unknown): number {
  return typeof mag === "number" || SPELLED_FLOATS.includes(mag) ? Number(mag) : refuse('"mag"', "a number", mag);
}

function readMagnitude(mag: unknown, exact: unknown): Value {
  const float = readFloat(mag);
  if (exact === undefined) return float;
  const digits = (typeof exact === "string" && readExact(exact)) || refuse('"exact"', "a decimal string", exact);
  // If someone has edited one and not the other, neither can be trusted.
  return Object.is(digits.toNumber() + 0, float + 0)
    ? digits
    : refuse('"mag"', `the float of ${quote(`${exact}`)}`, mag);
}

function readValues({ mag, shape, precision, exact }: Record<string, unknown>): ValueArray {
  const isLength = (length: unknown) => Number.isSafeInteger(length) && Number(length) >= 0;
  if (!Array.isArray(shape) || shape.length > MAX_AXES || ![...shape].every(isLength))
    refuse('"shape"', "a list of lengths", shape);
  if (!Array.isArray(mag) || mag.length !== sizeOf(shape)) refuse('"mag"', `a list of ${sizeOf(shape)} values`, mag);
  if (precision !== undefined && precision !== "float32") refuse('"precision"', '"float32" or absent', precision);
  if (exact !== undefined) refuse('"exact"', "absent from an array", exact);
  return new ValueArray(precision ? Float32Array.from(mag, readFloat) : Float64Array.from(mag, readFloat), [...shape]);
}

function requireHolding(value: AnyValue, holds: unknown): void {
  if (holds === undefined) return;
  if (holds !== Number && holds !== Float64Array && holds !== Float32Array) {
    reject("read the JSON", "Number, Float64Array or Float32Array", holds);
  }
  const held = value instanceof ValueArray ? value.data.constructor : Number;
  if (held !== holds)
    throw new ShapeError(
      `Cannot read the JSON: expected it to hold a ${(holds as typeof Number).name}, but it holds a ${held.name}`,
    );
}

function withKind(vocabulary: Vocabulary, unit: UnitRecord, kind: unknown): UnitRecord {
  const { signature } = unit.dimension;
  if (unit.dimension.kind === kind) return unit;
  const isIt = (known: DimensionRecord) => known.kind === kind && known.signature === signature;
  const dimension =
    kind === undefined
      ? dimensionOfSignature(signature)
      : vocabulary.dimensions.find((named) => isIt(named.dimension))?.dimension;
  return dimension && unit.role === "plain"
    ? compound(dimension, unit.terms)
    : refuse('"kind"', `a kind of ${unit.symbol}`, kind);
}

export function readJSON(
  vocabulary: Vocabulary,
  json: unknown,
  dimension: DimensionRecord | undefined,
  holds: unknown,
): QuantityRecord {
  if (typeof json !== "object" || !json) refuse("it", "an object, as JSON.parse gives", json);
  const fields = json as Record<string, unknown>;
  const { measurand, mag, exact, shape, unit, kind } = fields;
  if (typeof measurand === "number" && measurand > VERSION) {
    throw new InvalidArgumentError(
      `Cannot read the JSON: it is in version ${measurand} of the format. Upgrade measurand`,
    );
  }
  if (measurand !== VERSION) refuse('"measurand"', "the format's version, 1", measurand);
  if (typeof unit !== "string") refuse('"unit"', "text", unit);
  const record = withKind(vocabulary, plainMeaning(vocabulary.meanings(normalize(unit, "unit")), unit), kind);
  const value = shape === undefined ? readMagnitude(mag, exact) : readValues(fields);
  requireHolding(value, holds);
  const quantity = quantityOf(value, record);
  if (dimension && !areAlike(record.dimension, dimension))
    throw mismatch("read the JSON", unitOfDimension(dimension), record);
  return dimension ? quantity.as(dimension) : quantity;
}
