/**
 * The forms of definition that the generated catalogue uses.
 *
 * They take a unit's texts as one string with bars between the fields, and a compound's terms as a flat list.
 * Each further string or literal would add milliseconds to the import, a thousand times over.
 */
import { baseUnit, compound, ONE } from "../core/compound.js";
import {
  DIMENSIONLESS,
  type DimensionDetails,
  DimensionRecord,
  dimensionOfSignature,
  typedDimension,
} from "../core/dimension.js";
import { readFactor, UNIT_FACTOR } from "../core/factor.js";
import { LEVEL_RULES } from "../core/levels.js";
import { POINT_RULES } from "../core/points.js";
import { readRatio } from "../core/ratio.js";
import type { Terms } from "../core/terms.js";
import { namedUnit, typedUnit, unitRecord } from "../core/unit.js";
import { productRecord, UnitRecord } from "../core/unit-record.js";
import { prefixed } from "./prefix.js";

export function recordOf(unit: unknown): UnitRecord {
  return unitRecord(unit, "define a unit");
}

/** From `Meter, 12, Second, -12`. */
function termsOf(parts: unknown[]): Terms<UnitRecord> {
  return parts.flatMap((part, index) => (index % 2 ? [] : [[recordOf(part), parts[index + 1] as number] as const]));
}

export function named<D>(name: string, signature: string, details?: DimensionDetails): D {
  return typedDimension(new DimensionRecord(signature, name, details));
}

export function dimensionless<D>(): D {
  return typedDimension(DIMENSIONLESS);
}

export function one<U>(): U {
  return typedUnit(ONE);
}

/** "symbol|prefixing" */
export function base<U>(dimension: object, fields: string): U {
  const own = dimension as DimensionRecord;
  const [symbol = "", prefixing] = fields.split("|");
  return typedUnit(baseUnit(own.signature, new UnitRecord(own, symbol, UNIT_FACTOR, undefined, undefined, prefixing)));
}

/** "symbol|factor|prefixing" */
export function plain<U>(dimension: object, fields: string): U {
  const own = dimension as DimensionRecord;
  return namedUnit(own, () => {
    const [symbol = "", factor = "", prefixing] = fields.split("|");
    return new UnitRecord(own, symbol, readFactor(factor), undefined, undefined, prefixing);
  });
}

/** A compound that prints from its terms: m/s. It is the same unit as the product that a user computes. */
export function product<U>(dimension: object, ...parts: unknown[]): U {
  const own = dimension as DimensionRecord;
  return namedUnit(own, () => compound(own.kind ? own : dimensionOfSignature(own.signature), termsOf(parts), true));
}

/** A compound with a symbol of its own, such as mph: "symbol|prefixing". */
export function abbreviation<U>(dimension: object, fields: string, ...parts: unknown[]): U {
  const own = dimension as DimensionRecord;
  return namedUnit(own, () => productRecord(own, termsOf(parts), ...(fields.split("|") as [string, string?])));
}

export function withPrefix<U>(dimension: object, symbol: string, size: string, stem: unknown): U {
  return namedUnit(dimension as DimensionRecord, () => prefixed(symbol, size, recordOf(stem)));
}

export function difference<U>(dimension: object, symbol: string, twin: unknown): U {
  const own = dimension as DimensionRecord;
  return namedUnit(own, () => {
    const step = recordOf(twin);
    return new UnitRecord(own, symbol, step.factor, undefined, { role: "difference", rules: POINT_RULES, step });
  });
}

/** "symbol|zero" */
export function point<U>(dimension: object, fields: string, degree: unknown): U {
  const own = dimension as DimensionRecord;
  return namedUnit(own, () => {
    const [symbol = "", zero = ""] = fields.split("|");
    const step = recordOf(degree);
    const scale = { role: "point", rules: POINT_RULES, step, zero: readRatio(zero) } as const;
    return new UnitRecord(own, symbol, step.factor, undefined, scale);
  });
}

/** "symbol|reference" */
export function level<U>(dimension: object, fields: string, multiplier: number, gain: unknown): U {
  const own = dimension as DimensionRecord;
  return namedUnit(own, () => {
    const [symbol = "", reference = ""] = fields.split("|");
    const scale = { role: "level", rules: LEVEL_RULES, step: recordOf(gain), multiplier } as const;
    return new UnitRecord(own, symbol, readFactor(reference), undefined, scale);
  });
}
