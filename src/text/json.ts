/** Reads what `toJSON` wrote. docs/json.md is the format's definition. */
import { describe, quote } from "../core/argument.js";
import { compound } from "../core/compound.js";
import { areAlike, mismatch, unitOfDimension } from "../core/conversion.js";
import { type DimensionRecord, dimensionOfSignature } from "../core/dimension.js";
import { InvalidArgumentError } from "../core/errors.js";
import { readExact } from "../core/exact.js";
import { QuantityRecord } from "../core/quantity.js";
import type { UnitRecord } from "../core/unit-record.js";
import type { Value } from "../core/value.js";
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
): QuantityRecord {
  if (typeof json !== "object" || !json) refuse("it", "an object, as JSON.parse gives", json);
  const { measurand, mag, exact, unit, kind } = json as Record<string, unknown>;
  if (typeof measurand === "number" && measurand > VERSION) {
    throw new InvalidArgumentError(
      `Cannot read the JSON: it is in version ${measurand} of the format. Upgrade measurand`,
    );
  }
  if (measurand !== VERSION) refuse('"measurand"', "the format's version, 1", measurand);
  if (typeof unit !== "string") refuse('"unit"', "text", unit);
  const record = withKind(vocabulary, plainMeaning(vocabulary.meanings(normalize(unit, "unit")), unit), kind);
  const quantity = new QuantityRecord(readMagnitude(mag, exact), record);
  if (dimension && !areAlike(record.dimension, dimension))
    throw mismatch("read the JSON", unitOfDimension(dimension), record);
  return dimension ? quantity.as(dimension) : quantity;
}
