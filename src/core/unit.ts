import type { Unit } from "../../types/unit.js";
import { NOUN, Printable, reject } from "./argument.js";
import { type Options, powerTerm } from "./arithmetic.js";
import { multiplyUnits, ONE } from "./compound.js";
import { conversions } from "./conversion.js";
import type { DimensionRecord } from "./dimension.js";
import { QuantityRecord, quantityOf } from "./quantity.js";
import type { UnitRecord } from "./unit-record.js";
import { readValue, SAME } from "./value.js";

export const INDIRECT: unique symbol = /* @__PURE__ */ Symbol();

/** A unit whose quantities are held in another unit, as an axiom's are, answers for itself. */
export interface Indirect {
  readonly [INDIRECT]?: {
    record(): UnitRecord;
    convert(quantity: QuantityRecord, options: Options): QuantityRecord;
  };
}

/** The prototype of every `Unit`; types/unit.ts documents the methods. Each unit is a function that is given it. */
export class UnitFace extends Printable {
  get [NOUN](): string {
    return "unit";
  }

  get symbol(): string {
    return recordOf(this).symbol;
  }

  get dimension(): DimensionRecord {
    return recordOf(this).dimension;
  }

  mul(other: unknown): unknown {
    return typedUnit(multiplyUnits(recordOf(this), unitRecord(other, "multiply a unit"), 1));
  }

  div(other: unknown): unknown {
    return typedUnit(multiplyUnits(recordOf(this), unitRecord(other, "divide a unit"), -1));
  }

  pow(exponent: unknown, denominator: unknown = 1): unknown {
    return typedUnit(multiplyUnits(ONE, recordOf(this), powerTerm(exponent) / powerTerm(denominator, true)));
  }

  equals(other: unknown): boolean {
    const [a, b] = [recordOf(this), unitRecord(other, "compare a unit")];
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
const { call, apply, bind } = Function.prototype;
Object.assign(UnitFace.prototype, { call, apply, bind });

/** Named units that nothing has used yet, by signature. */
const unused = /* @__PURE__ */ new Map<string, UnitFace[]>();

/** A unit whose record is built on first use, so that importing a thousand of them is quick. */
function makeFace(build: () => UnitRecord, record?: UnitRecord): UnitFace {
  function realize(): UnitRecord {
    record ??= build();
    record.face ??= face;
    return record;
  }
  function general(input: unknown): QuantityRecord {
    return quantityOf(readValue(input, realize().symbol), realize());
  }
  const face: UnitFace = Object.setPrototypeOf(
    // Short, for the reason that `QuantityRecord` gives.
    (input: unknown) => (typeof input === "number" ? new QuantityRecord(input, record ?? realize()) : general(input)),
    UnitFace.prototype,
  );
  return face;
}

/** A unit that has a name of its own, as the public type that its definition gives it. */
export function namedUnit<U>({ signature }: DimensionRecord, build: () => UnitRecord): U {
  const face = makeFace(build);
  if (!unused.get(signature)?.push(face)) unused.set(signature, [face]);
  return face as U;
}

/** A record's callable face, as the public type that its use gives it. */
export function typedUnit<U = Unit>(record: UnitRecord): U {
  if (!record.face) {
    // A named unit may turn out to be this very one: `Meter.div(Second)` is `MeterPerSecond`.
    for (const face of unused.get(record.dimension.signature)?.splice(0) ?? []) recordOf(face);
    record.face ??= makeFace(() => record);
  }
  return record.face as U;
}

function recordOf(face: UnitFace): UnitRecord {
  return (face as Indirect)[INDIRECT]?.record() ?? (face as unknown as (value: number) => QuantityRecord)(0).record;
}

export function isUnit(value: unknown): value is UnitFace {
  return value instanceof UnitFace;
}

export function unitRecord(value: unknown, action: string): UnitRecord {
  return isUnit(value) ? recordOf(value) : reject(action, "a unit", value);
}
