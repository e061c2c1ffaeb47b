/** Writes and reads the metadata that holds units. docs/data-storage.md is the format's definition. */
import { describe, type QuantityRecord, type UnitRecord } from "../../core/index.js";
import { fromJSON } from "../../index.js";
import { DataError } from "../errors.js";
import type { Field, ReadContext } from "./group.js";

/** The key in an Arrow field's metadata, and in a Parquet file's. */
export const KEY = "measurand";
const VERSION = 1;

/** A unit as the JSON of a quantity states it, not yet checked. */
export interface StoredUnit {
  readonly unit?: unknown;
  readonly kind?: unknown;
}

export function storedUnit({ symbol, dimension: { kind } }: UnitRecord): StoredUnit {
  return { unit: symbol, ...(kind && { kind }) };
}

export function isSameUnit(a: StoredUnit | undefined, b: StoredUnit | undefined): boolean {
  return a?.unit === b?.unit && a?.kind === b?.kind;
}

export function fieldMetadata({ unit }: Field): Map<string, string> {
  return new Map(unit && [[KEY, JSON.stringify({ measurand: VERSION, ...storedUnit(unit) })]]);
}

export function fileMetadata(fields: readonly Field[]): string {
  const columns = fields.flatMap(({ name, unit }) => (unit ? [[name, storedUnit(unit)]] : []));
  return JSON.stringify({ measurand: VERSION, columns: Object.fromEntries(columns) });
}

function refuse(part: string, expected: string, value: unknown, column?: string): never {
  const problem = `its "${KEY}" metadata is malformed: expected ${part} to be ${expected}, got ${describe(value)}`;
  throw new DataError(problem, { column });
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function readVersioned(text: string, column?: string): Record<string, unknown> {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    // Refused below, as any other value that is no object.
  }
  if (!isObject(json)) refuse("it", "a JSON object", text, column);
  const { measurand } = json;
  if (typeof measurand === "number" && measurand > VERSION) {
    throw new DataError(`its units are in version ${measurand} of the format. Upgrade measurand`, { column });
  }
  return measurand === VERSION ? json : refuse('"measurand"', "the format's version, 1", measurand, column);
}

export function readFieldMetadata(metadata: ReadonlyMap<string, string>, column: string): StoredUnit | undefined {
  return metadata.has(KEY) ? readVersioned(metadata.get(KEY) ?? "", column) : undefined;
}

export function readFileMetadata(text: string): [column: string, unit: StoredUnit][] {
  const { columns } = readVersioned(text);
  if (!isObject(columns)) refuse('"columns"', "an object", columns);
  return Object.entries(columns).map(([name, entry]) => [
    name,
    isObject(entry) ? entry : refuse("the column's entry", "an object", entry, name),
  ]);
}

export function readUnit({ unit, kind }: StoredUnit, column: string, { registry }: ReadContext): UnitRecord {
  if (typeof unit !== "string") refuse('"unit"', "text", unit, column);
  const json = { measurand: VERSION, mag: 0, unit, kind };
  try {
    return ((registry ? registry.fromJSON(json) : fromJSON(json)) as unknown as QuantityRecord).record;
  } catch (cause) {
    const reason = (cause as Error).message.replace("Cannot read the JSON: ", "");
    throw new DataError(`its stored unit cannot be read: ${reason}`, { column }, { cause });
  }
}
