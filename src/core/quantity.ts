import type { Decimal } from "decimal.js";
import type { FloatArray } from "../../types/array.js";
import type { AnyQuantity, QuantityJSON } from "../../types/quantity.js";
import { NOUN, Printable } from "./argument.js";
import {
  apply,
  areClose,
  follow,
  inUnit,
  type Options,
  operand,
  planned,
  product,
  raise,
  remainder,
  scaled,
  type Truth,
  test,
  wrap,
} from "./arithmetic.js";
import { engineOf, isFloat32, offsetOf, type Shape, spellArray, ValueArray } from "./array.js";
import { comparisons, ordering } from "./comparison.js";
import { baseUnit, ONE } from "./compound.js";
import { dimensionRecord } from "./dimension.js";
import { products, quotients, withoutRadians } from "./product.js";
import { belongsTo, relabel } from "./relabel.js";
import { learnProduct, learnQuotient } from "./shortcuts.js";
import { differences, sums } from "./sum.js";
import { INDIRECT, type Indirect, typedUnit, unitRecord } from "./unit.js";
import { INDEX, type UnitRecord } from "./unit-record.js";
import { ABSOLUTE, type AnyValue, exactOf, floatOf, NEGATE, type Value } from "./value.js";

/**
 * What every quantity type is at run time; types/methods.ts documents the methods. This class itself holds a float.
 *
 * `add`, `sub`, `mul` and `div` are shaped for the engine, and `npm run bench` shows a change at once. While they are
 * this short, use no `instanceof` and allocate in one place, it inlines a whole formula and makes no objects for it.
 */
export class QuantityRecord {
  // Declared only: a field definition would cost every quantity a second pair of stores.
  declare readonly value: AnyValue;
  declare readonly record: UnitRecord;

  constructor(value: number, record: UnitRecord) {
    this.value = value;
    this.record = record;
  }

  get [NOUN](): string {
    return "quantity";
  }

  get mag(): number | FloatArray {
    return this.value as number;
  }

  get exact(): Decimal | undefined {
    const { value } = this;
    return value instanceof ValueArray ? undefined : exactOf(value);
  }

  /** `exact`, but always in `record`. The two differ for an axiom's quantity, which shows its reading. */
  get exactValue(): Decimal | undefined {
    return this.exact;
  }

  get unit(): unknown {
    return typedUnit(this.record);
  }

  get shape(): Shape {
    const { value } = this;
    return value instanceof ValueArray ? [...value.shape] : [];
  }

  add(other: unknown, options?: Options): QuantityRecord {
    const unit = this.record;
    return (other as this | undefined)?.record === unit &&
      unit.scale === undefined &&
      typeof (other as this).value === "number"
      ? new QuantityRecord((this.value as number) + ((other as this).value as number), unit)
      : this.addAny(other, options);
  }

  sub(other: unknown, options?: Options): QuantityRecord {
    const unit = this.record;
    return (other as this | undefined)?.record === unit &&
      unit.scale === undefined &&
      typeof (other as this).value === "number"
      ? new QuantityRecord((this.value as number) - ((other as this).value as number), unit)
      : this.subAny(other, options);
  }

  mul(other: unknown, options?: Options): QuantityRecord {
    try {
      let unit = this.record;
      let factor = other;
      if (typeof other !== "number") {
        const right = (other as this).record;
        factor = (other as this).value;
        unit = unit.products[right[INDEX]] ?? learnProduct(unit, right);
      }
      if (unit.scale === undefined && typeof factor === "number")
        return new QuantityRecord(factor * (this.value as number), unit);
    } catch {
      // The general case meets the same fault, and words it.
    }
    return this.mulAny(other, options);
  }

  div(other: unknown, options?: Options): QuantityRecord {
    try {
      let unit = this.record;
      let divisor = other;
      if (typeof other !== "number") {
        const right = (other as this).record;
        divisor = (other as this).value;
        unit = unit.quotients[right[INDEX]] ?? learnQuotient(unit, right);
      }
      if (unit.scale === undefined && typeof divisor === "number")
        return new QuantityRecord((this.value as number) / divisor, unit);
    } catch {
      // As in `mul`.
    }
    return this.divAny(other, options);
  }

  protected addAny(other: unknown, options: Options): QuantityRecord {
    return planned(sums, "add", this, other, options);
  }

  protected subAny(other: unknown, options: Options): QuantityRecord {
    return planned(differences, "subtract", this, other, options);
  }

  protected mulAny(other: unknown, options: Options): QuantityRecord {
    return product(products, "multiply", this, other, options);
  }

  protected divAny(other: unknown, options: Options): QuantityRecord {
    return product(quotients, "divide", this, other, options);
  }

  mod(other: unknown, options?: Options): QuantityRecord {
    return remainder(this, other, options);
  }

  neg(options?: Options): QuantityRecord {
    return scaled(this, NEGATE, "negate", options);
  }

  abs(options?: Options): QuantityRecord {
    return scaled(this, ABSOLUTE, "take the size of", options);
  }

  pow(exponent: unknown, denominator?: unknown, options?: Options): QuantityRecord {
    return exponent === 2 && denominator === undefined
      ? this.mul(this, options)
      : raise(this, exponent, denominator, options);
  }

  sqrt(options?: Options): QuantityRecord {
    return raise(this, 1, 2, options);
  }

  cbrt(options?: Options): QuantityRecord {
    return raise(this, 1, 3, options);
  }

  compare(other: unknown): number | FloatArray {
    const right = operand(other, "compare");
    const order = apply(ordering(this.record, right.record), this, right).mag;
    return order === 0 ? 0 : order;
  }

  eq(other: unknown): Truth {
    const right = operand(other, "compare");
    return test(comparisons.get(this.record, right.record, "compare"), this, right, 0, 0);
  }

  lt(other: unknown): Truth {
    return isOrdered(this, other, -1, -1);
  }

  lte(other: unknown): Truth {
    return isOrdered(this, other, -1, 0);
  }

  gt(other: unknown): Truth {
    return isOrdered(this, other, 1, 1);
  }

  gte(other: unknown): Truth {
    return isOrdered(this, other, 0, 1);
  }

  closeTo(other: unknown, tolerance: unknown = 1e-9): Truth {
    return areClose(this, other, tolerance);
  }

  to(unit: unknown, options?: Options): QuantityRecord {
    return (
      (unit as Indirect | undefined)?.[INDIRECT]?.convert(this, options) ??
      inUnit(this, unitRecord(unit, "convert"), "convert", options)
    );
  }

  in(unit: unknown, options?: Options): number | FloatArray {
    return this.to(unit, options).mag;
  }

  is(dimension: unknown): boolean {
    return belongsTo(this.record, dimensionRecord(dimension, "check"));
  }

  as(dimension: unknown): QuantityRecord {
    return follow(relabel(this.record, dimensionRecord(dimension, "relabel")), this);
  }

  wrapTo(min: unknown, max: unknown): QuantityRecord {
    return wrap(this, min, max);
  }

  dropRadians(): QuantityRecord {
    return follow(withoutRadians(this.record), this);
  }

  addRadians(): QuantityRecord {
    const start = this.record.dimension.terms.length ? this : inUnit(this, ONE, "convert");
    return start.mul(new QuantityRecord(1, baseUnit("rad")));
  }

  at(...indices: number[]): QuantityRecord {
    const { value, record } = this;
    const offset = offsetOf(this.shape, indices);
    return value instanceof ValueArray ? new QuantityRecord(value.data[offset] as number, record) : this;
  }

  /** Only an array has one, so that nothing takes a scalar for a list. */
  get [Symbol.iterator](): (() => Iterator<QuantityRecord>) | undefined {
    const { value, record } = this;
    if (!(value instanceof ValueArray)) return undefined;
    return function* () {
      for (const x of value.data) yield new QuantityRecord(x, record);
    };
  }

  async toQuantity(): Promise<QuantityRecord> {
    return this;
  }

  toString(): string {
    const { value } = this;
    return labelled(value instanceof ValueArray ? spellArray(value) : `${value}`, this.record);
  }

  toJSON(): QuantityJSON {
    const { value, record } = this;
    const { kind } = record.dimension;
    const store = (x: number) => (Object.is(x, -0) ? "-0" : Number.isFinite(x) ? x : `${x}`);
    return {
      measurand: 1,
      ...(value instanceof ValueArray
        ? {
            mag: Array.from(value.data, store),
            shape: this.shape,
            ...(isFloat32(value.data) && { precision: "float32" }),
          }
        : { mag: store(floatOf(value)), ...(typeof value !== "number" && { exact: value.valueOf() }) }),
      unit: record.symbol,
      ...(kind && { kind }),
    };
  }
}

// Not `extends`: the engine builds an object of a base class markedly faster than one of a derived class.
Object.setPrototypeOf(QuantityRecord.prototype, Printable.prototype);

/** A quantity that holds a decimal or an array, and so takes none of the shortcuts for floats. */
export class GeneralQuantity extends QuantityRecord {
  override get mag(): number | FloatArray {
    const { value } = this;
    return value instanceof ValueArray ? value.data : floatOf(value as Value);
  }

  override add(other: unknown, options?: Options): QuantityRecord {
    return this.addAny(other, options);
  }

  override sub(other: unknown, options?: Options): QuantityRecord {
    return this.subAny(other, options);
  }

  override mul(other: unknown, options?: Options): QuantityRecord {
    return this.mulAny(other, options);
  }

  override div(other: unknown, options?: Options): QuantityRecord {
    return this.divAny(other, options);
  }
}

export function quantityOf(value: AnyValue, record: UnitRecord): QuantityRecord {
  if (typeof value === "number") return new QuantityRecord(value, record);
  return engineOf(value)?.quantity(value as ValueArray, record) ?? new GeneralQuantity(value as never, record);
}

function isOrdered(left: QuantityRecord, other: unknown, low: number, high: number): Truth {
  const right = operand(other, "compare");
  return test(ordering(left.record, right.record), left, right, low, high);
}

/** A magnitude's text with the unit's symbol. A degree of angle takes no space before it. */
export function labelled(magnitude: string, { symbol }: UnitRecord): string {
  return symbol === "1" ? magnitude : magnitude + (symbol === "°" ? "" : " ") + symbol;
}

/** A record as the public type that its signature gives it. */
export function typedQuantity<Q = AnyQuantity>(quantity: QuantityRecord): Q {
  return quantity as Q;
}
