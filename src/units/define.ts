/** The forms of definition that the generated catalogue uses. Here records take on their public types. */
import type { QuantityLike } from "../../types/quantity.js";
import type { Multiple, Unit, UnitOf } from "../../types/unit.js";
import { baseUnit, compound, ONE } from "../core/compound.js";
import { DIMENSIONLESS, type DimensionDetails, DimensionRecord, typedDimension } from "../core/dimension.js";
import { LEVEL_RULES } from "../core/levels.js";
import { POINT_RULES } from "../core/points.js";
import { prefixed } from "../core/prefix.js";
import { readRatio } from "../core/ratio.js";
import type { Terms } from "../core/terms.js";
import { typedUnit, unitRecord } from "../core/unit.js";
import { type Prefixing, UnitRecord } from "../core/unit-record.js";

type Definition = Omit<DimensionDetails, "unit"> & { readonly unit: () => unknown };

function recordOf(unit: unknown): UnitRecord {
  return unitRecord(unit, "define a unit");
}

function termsOf(parts: Terms<unknown>): Terms<UnitRecord> {
  return parts.map((part) => [recordOf(part[0]), part[1]]);
}

export function named<D>(name: string, signature: string, details: Definition): D {
  return typedDimension(new DimensionRecord(signature, name, { ...details, unit: () => recordOf(details.unit()) }));
}

export function dimensionless<D>(): D {
  return typedDimension(DIMENSIONLESS);
}

export function one<U>(): U {
  return typedUnit(ONE);
}

export function base<U>(symbol: string, dimension: object, prefixing?: Prefixing): U {
  const own = dimension as DimensionRecord;
  return typedUnit(baseUnit(own.signature, new UnitRecord(own, symbol, "1", undefined, undefined, prefixing)));
}

export function plain<U>(symbol: string, dimension: object, factor: string, prefixing?: Prefixing): U {
  return typedUnit(new UnitRecord(dimension as DimensionRecord, symbol, factor, undefined, undefined, prefixing));
}

/** A compound that prints from its terms: m/s. */
export function product<U>(dimension: object, parts: Terms<unknown>): U {
  return typedUnit(compound(dimension as DimensionRecord, termsOf(parts), true));
}

/** A compound with a symbol of its own: mph. */
export function abbreviation<U>(symbol: string, dimension: object, parts: Terms<unknown>, prefixing?: Prefixing): U {
  return typedUnit(
    new UnitRecord(dimension as DimensionRecord, symbol, undefined, termsOf(parts), undefined, prefixing),
  );
}

export function withPrefix<U>(symbol: string, size: string, stem: unknown): U {
  return typedUnit(prefixed(symbol, size, recordOf(stem)));
}

export function difference<U>(symbol: string, dimension: object, twin: unknown): U {
  const step = recordOf(twin);
  const scale = { role: "difference", rules: POINT_RULES, step } as const;
  return typedUnit(new UnitRecord(dimension as DimensionRecord, symbol, () => step.factor, undefined, scale));
}

export function point<U>(symbol: string, dimension: object, degree: unknown, zero: string): U {
  const step = recordOf(degree);
  const scale = { role: "point", rules: POINT_RULES, step, zero: readRatio(zero) } as const;
  return typedUnit(new UnitRecord(dimension as DimensionRecord, symbol, () => step.factor, undefined, scale));
}

export function level<U>(symbol: string, dimension: object, reference: string, multiplier: number, gain: unknown): U {
  const scale = { role: "level", rules: LEVEL_RULES, step: recordOf(gain), multiplier } as const;
  return typedUnit(new UnitRecord(dimension as DimensionRecord, symbol, reference, undefined, scale));
}

/**
 * A prefix, as a function of a unit that takes it.
 *
 * @example
 * const Zeptojoule = zepto(Joule);
 */
export type Prefix = <Q extends QuantityLike<"plain">>(unit: UnitOf<Q>) => Unit<Multiple<Q>>;

export function prefix(symbol: string, size: string): Prefix {
  return (unit) => typedUnit(prefixed(symbol, size, unitRecord(unit, "add a prefix")));
}
