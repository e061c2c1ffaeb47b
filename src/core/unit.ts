import type { Unit } from "../../types/unit.js";
import { NOUN, Printable, reject } from "./argument.js";
import { multiplyUnits, ONE } from "./compound.js";
import { conversions, SAME } from "./conversion.js";
import type { DimensionRecord } from "./dimension.js";
import { powerTerm, QuantityRecord } from "./quantity.js";
import type { UnitRecord } from "./unit-record.js";
import { readValue } from "./value.js";

/** The prototype of every `Unit`; types/unit.ts documents the methods. Each unit is a function that is given it. */
class UnitFace extends Printable {
  declare record: UnitRecord;

  get [NOUN](): string {
    return "unit";
  }

  get symbol(): string {
    return this.record.symbol;
  }

  get dimension(): DimensionRecord {
    return this.record.dimension;
  }

  mul(other: unknown): unknown {
    return typedUnit(multiplyUnits(this.record, unitRecord(other, "multiply a unit"), 1));
  }

  div(other: unknown): unknown {
    return typedUnit(multiplyUnits(this.record, unitRecord(other, "divide a unit"), -1));
  }

  pow(exponent: unknown, denominator: unknown = 1): unknown {
    return typedUnit(multiplyUnits(ONE, this.record, powerTerm(exponent) / powerTerm(denominator, true)));
  }

  equals(other: unknown): boolean {
    const [a, b] = [this.record, unitRecord(other, "compare a unit")];
    return a.role === b.role && a.dimension.equals(b.dimension) && conversions.get(a, b, "compare") === SAME;
  }

  override toString(): string {
    return this.symbol;
  }

  toJSON(): string {
    return this.symbol;
  }
}

// So that `call`, `apply` and `bind` work on a unit as on any function.
for (const name of ["call", "apply", "bind"] as const) {
  Object.defineProperty(UnitFace.prototype, name, { value: Function.prototype[name] });
}

function makeFace(record: UnitRecord): UnitFace {
  const face: UnitFace = Object.setPrototypeOf(
    (input: unknown) => new QuantityRecord(typeof input === "number" ? input : readValue(input, record.symbol), record),
    UnitFace.prototype,
  );
  face.record = record;
  return face;
}

/** A record's callable face, as the public type that its definition gives it. */
export function typedUnit<U = Unit>(record: UnitRecord): U {
  return record.face(makeFace) as U;
}

export function unitRecord(value: unknown, action: string): UnitRecord {
  return value instanceof UnitFace ? value.record : reject(action, "a unit", value);
}

export function isUnit(value: unknown): boolean {
  return value instanceof UnitFace;
}
