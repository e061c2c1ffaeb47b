import type { Role } from "../../types/quantity.js";
import type { Conversion } from "./conversion.js";
import type { DimensionRecord } from "./dimension.js";
import { type Factor, multiplyFactors, readFactor, UNIT_FACTOR } from "./factor.js";
import type { Ratio } from "./ratio.js";
import type { Sum } from "./sum.js";
import { spellTerms, type Terms } from "./terms.js";

/** How points or levels differ from plain units. Each such unit brings its rules, so other programs bundle none. */
export interface ScaleRules {
  /** Gives `undefined` where the plain rule applies. */
  conversion(from: UnitRecord, to: UnitRecord, action: string): Conversion | undefined;
  /** Gives `undefined` where the plain rule applies. */
  sum(left: UnitRecord, right: UnitRecord, action: "add" | "subtract"): Sum | undefined;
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

/** Which prefixes a unit takes, and the symbols of those prefixed forms whose plain symbol another unit has. */
export interface Prefixing {
  readonly takes: "si" | "multiples" | "binary";
  readonly symbols?: Readonly<Record<string, string>>;
}

let nextId = 0;

/**
 * All that the library knows of a unit. The `Unit` that users call is a thin face on one.
 * Whatever costs time is worked out on first use, so that importing a thousand units is quick.
 */
export class UnitRecord {
  readonly id: number = nextId++;
  /** Whether quantities in this unit can be multiplied: it is no point and no level. */
  readonly linear: boolean;
  #symbol: string | undefined;
  #size: Factor | string | (() => Factor) | undefined;
  #face: object | undefined;

  constructor(
    readonly dimension: DimensionRecord,
    symbol: string | undefined,
    size: Factor | string | (() => Factor) | undefined,
    /** What the unit is a product of, if it is one. */
    readonly parts?: Terms<UnitRecord>,
    readonly scale?: Scale,
    readonly prefixing?: Prefixing,
  ) {
    this.#symbol = symbol;
    this.#size = size;
    this.linear = !scale || scale.role === "difference";
  }

  get role(): Role {
    return this.scale?.role ?? "plain";
  }

  /** What the unit brings to a product. A point brings its degree. */
  get terms(): Terms<UnitRecord> {
    return this.parts ?? [[this.scale?.zero ? this.scale.step : this, 12]];
  }

  get symbol(): string {
    this.#symbol ??= spellTerms(this.terms, (unit) => (unit.scale ? unit.symbol.slice(1) : unit.symbol));
    return this.#symbol;
  }

  get factor(): Factor {
    const size = this.#size;
    if (typeof size === "object") return size;
    this.#size =
      typeof size === "string"
        ? readFactor(size)
        : (size?.() ??
          this.terms.reduce(
            (product, [unit, twelfths]) => multiplyFactors(product, unit.factor, twelfths),
            UNIT_FACTOR,
          ));
    return this.#size;
  }

  /** The one public face of this record, made on first use. */
  face(make: (record: UnitRecord) => object): object {
    this.#face ??= make(this);
    return this.#face;
  }
}

/** Throws if the unit is a point or a level. */
export function requireLinear(unit: UnitRecord, action: string): void {
  if (!unit.linear) unit.scale?.rules.refuse(unit, action);
}
