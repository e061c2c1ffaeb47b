/** The two places in a Parquet file's key-value metadata that hold its units. */
import { describe } from "../../core/index.js";
import { DataError } from "../errors.js";
import { readSchema, writeSchema } from "./arrow-schema.js";
import type { Field } from "./group.js";
import {
  fileMetadata,
  isSameUnit,
  KEY,
  readFieldMetadata,
  readFileMetadata,
  type StoredUnit,
} from "./unit-metadata.js";

/** Where Arrow's libraries keep a table's schema, in base64. */
const ARROW_KEY = "ARROW:schema";

interface KeyValue {
  readonly key: string;
  readonly value?: string;
}

export function writeUnits(fields: readonly Field[]): KeyValue[] {
  const schema = btoa(Array.from(writeSchema(fields), (byte) => String.fromCharCode(byte)).join(""));
  return [
    { key: KEY, value: fileMetadata(fields) },
    { key: ARROW_KEY, value: schema },
  ];
}

function unitsInSchema(base64: string): [column: string, unit: StoredUnit][] {
  let fields: ReturnType<typeof readSchema>;
  try {
    fields = readSchema(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
  } catch (cause) {
    throw new DataError(`its "${ARROW_KEY}" metadata, which may hold units, is malformed`, {}, { cause });
  }
  return fields.flatMap(([name, metadata]) => {
    const unit = readFieldMetadata(metadata, name);
    return unit ? [[name, unit]] : [];
  });
}

export function readUnits(metadata: readonly KeyValue[]): Map<string, StoredUnit> {
  const units = new Map<string, StoredUnit>();
  const spell = ({ unit, kind }: StoredUnit) =>
    describe(unit) + (kind === undefined ? "" : ` of kind ${describe(kind)}`);
  for (const { key, value = "" } of metadata) {
    const stated = key === KEY ? readFileMetadata(value) : key === ARROW_KEY ? unitsInSchema(value) : [];
    for (const [column, unit] of stated) {
      const other = units.get(column);
      if (other && !isSameUnit(other, unit)) {
        throw new DataError(`the metadata gives it two units, ${spell(other)} and ${spell(unit)}`, { column });
      }
      units.set(column, unit);
    }
  }
  return units;
}
