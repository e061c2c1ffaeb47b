import type { Role } from "../../types/quantity.js";
import type { Conversion } from "./conversion.js";
import type { DimensionRecord } from "./dimension.js";
import { type Factor, multiplyFactors, UNIT_FACTOR } from "./factor.js";
import type { Plan } from "./plan.js";
import type { Ratio } from "./ratio.js";
import { spellTerms, type Terms } from "./terms.js";

/** How points or levels differ from plain units. Each such unit brings its rules, so other programs bundle none. */
export interface ScaleRules {
  /** Gives `undefined` where the plain rule applies. */
  conversion(from: UnitRecord, to: UnitRecord, action: string): Conversion | undefined;
  /** Gives `undefined` where the plain rule applies. */
  sum(left: UnitRecord, right: UnitRecord, action: "add" | "subtract"): Plan | undefined;
  /** Throws for an operation that needs a true zero. */
  refuse(unit: UnitRecord, action: string): never;
}

/** What a unit has if it is not plain. */
export interface Scale {
  readonly role: Role;
  readonly rules: ScaleRules;
  /** The unit of the gap between two readings: Δ°C for °C, dB for dBm. For a difference, its plain twin: K. */
  readonly step: UnitRecord;
  /** Where a point's scale starts, in coherent units. */
  readonly zero?: Ratio;
  /** A level reads `multiplier` × log₁₀ of its quantity over the unit's factor. */
  readonly multiplier?: number;
}

/** A symbol, so that a record from another copy of the package has no index here. */
export const INDEX: unique symbol = /* @__PURE__ */ Symbol();

let nextId = 0;

/** All that the library knows of a unit. The `Unit` that users call is a thin face on one. */
export class UnitRecord {
  readonly id: number = nextId++;
  readonly role: Role;
  /** Whether quantities in this unit can be multiplied: it is no point and no level. */
  readonly linear: boolean;
  /** What the unit brings to a product. A point brings its degree. */
  readonly terms: Terms<UnitRecord>;
  /** The one public face of this record, once it has one. */
  face: object | undefined = undefined;
  /** The lists of shortcuts.ts, and this record's place in other records' lists; 0 until it has one. */
  // Not `[]`, which the engine would store in another form until the first entry comes.
  readonly products: UnitRecord[] = new Array(1).fill(undefined);
  readonly quotients: UnitRecord[] = new Array(1).fill(undefined);
  [INDEX] = 0;

  constructor(
    readonly dimension: DimensionRecord,
    readonly symbol: string,
    readonly factor: Factor,
    /** What the unit is a product of, if it is one. */
    parts?: Terms<UnitRecord>,
    readonly scale?: Scale,
    /** Which prefixes the unit takes; src/units/prefix.ts reads it. */
    readonly prefixing?: string,
  ) {
    this.role = scale?.role ?? "plain";
    this.linear = !scale || scale.role === "difference";
    this.terms = parts ?? [[scale?.zero ? scale.step : this, 12]];
  }
}

/** The record of a product. Δ°C prints as °C in one, unless that could be taken for a point. */
export function productRecord(
  dimension: DimensionRecord,
  terms: Terms<UnitRecord>,
  symbol: string = spellTerms(terms, (unit) =>
    unit.symbol.slice(unit.scale && unit.dimension.signature !== dimension.signature ? 1 : 0),
  ),
  prefixing?: string,
): UnitRecord {
  const factor = terms.reduce(
    (product, [unit, twelfths]) => multiplyFactors(product, unit.factor, twelfths),
    UNIT_FACTOR,
  );
  return new UnitRecord(dimension, symbol, factor, terms, undefined, prefixing);
}

/** Throws if the unit is a point or a level. */
export function requireLinear(unit: UnitRecord, action: string): void {
  if (!unit.linear) unit.scale?.rules.refuse(unit, action);
}
