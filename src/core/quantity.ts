import type { Decimal } from "decimal.js";
import type { AnyQuantity, QuantityJSON } from "../../types/quantity.js";
import { NOUN, Printable, reject } from "./argument.js";
import { comparisons, ordering } from "./comparison.js";
import { baseUnit, ONE } from "./compound.js";
import { type Conversion, conversions, requireAlike, SAME } from "./conversion.js";
import { dimensionRecord } from "./dimension.js";
import { InvalidArgumentError } from "./errors.js";
import type { PairCache } from "./pair-cache.js";
import { type Product, powerOf, products, quotients, withoutRadians } from "./product.js";
import { belongsTo, relabel } from "./relabel.js";
import { differences, plainSum, type Sum, sums } from "./sum.js";
import { typedUnit, unitRecord } from "./unit.js";
import { requireLinear, type UnitRecord } from "./unit-record.js";
import {
  ABSOLUTE,
  type Binary,
  combine,
  DIVIDE,
  exactOf,
  floatOf,
  MULTIPLY,
  map,
  NEGATE,
  REMAINDER,
  type Unary,
  type Value,
} from "./value.js";

/**
 * What every quantity type is at run time; types/methods.ts documents the methods.
 * The arithmetic methods open with the case of two floats, kept short enough for the engine to inline.
 */
export class QuantityRecord {
  // Declared only: a field definition would cost every quantity a second pair of stores.
  declare readonly value: Value;
  declare readonly record: UnitRecord;

  constructor(value: Value, record: UnitRecord) {
    this.value = value;
    this.record = record;
  }

  get [NOUN](): string {
    return "quantity";
  }

  get mag(): number {
    return floatOf(this.value);
  }

  get exact(): Decimal {
    return exactOf(this.value);
  }

  get unit(): unknown {
    return typedUnit(this.record);
  }

  add(other: unknown): QuantityRecord {
    const { value, record } = this;
    if (other instanceof QuantityRecord && other.record === record && record.linear) {
      const addend = other.value;
      if (typeof value === "number" && typeof addend === "number") return new QuantityRecord(value + addend, record);
    }
    return sum(this, other, sums, "add");
  }

  sub(other: unknown): QuantityRecord {
    const { value, record } = this;
    if (other instanceof QuantityRecord && other.record === record && record.linear) {
      const taken = other.value;
      if (typeof value === "number" && typeof taken === "number") return new QuantityRecord(value - taken, record);
    }
    return sum(this, other, differences, "subtract");
  }

  mul(other: unknown): QuantityRecord {
    const { value, record } = this;
    if (typeof value === "number") {
      if (other instanceof QuantityRecord) {
        const plan = products.get(record, other.record, "multiply");
        const factor = other.value;
        if (typeof factor === "number" && plan.conversion === SAME)
          return new QuantityRecord(value * factor, plan.unit);
      } else if (typeof other === "number" && record.linear) {
        return new QuantityRecord(value * other, record);
      }
    }
    return product(this, other, products, MULTIPLY, "multiply");
  }

  div(other: unknown): QuantityRecord {
    const { value, record } = this;
    if (typeof value === "number") {
      if (other instanceof QuantityRecord) {
        const plan = quotients.get(record, other.record, "divide");
        const divisor = other.value;
        if (typeof divisor === "number" && plan.conversion === SAME)
          return new QuantityRecord(value / divisor, plan.unit);
      } else if (typeof other === "number" && record.linear) {
        return new QuantityRecord(value / other, record);
      }
    }
    return product(this, other, quotients, DIVIDE, "divide");
  }

  mod(other: unknown): QuantityRecord {
    const action = "take a remainder of";
    const divisor = operand(other, action);
    requireLinear(this.record, action);
    requireLinear(divisor.record, action);
    const plan = plainSum(this.record, divisor.record, "take a remainder", REMAINDER);
    // In the smaller unit, where whole numbers stay whole: six minutes are no exact fraction of an hour.
    if (Math.abs(plan.right.float(1)) >= 1) return apply(plan, this, divisor);
    const inSmaller = inUnit(new QuantityRecord(beside(this, divisor), this.record), divisor.record, action);
    return inUnit(inSmaller.mod(divisor), plan.unit, action);
  }

  neg(): QuantityRecord {
    return scaled(this, NEGATE, "negate");
  }

  abs(): QuantityRecord {
    return scaled(this, ABSOLUTE, "take the size of");
  }

  pow(exponent: unknown, denominator: unknown = 1): QuantityRecord {
    const plan = powerOf(this.record, powerTerm(exponent), powerTerm(denominator, true));
    return new QuantityRecord(map(plan.operation, convert(plan.conversion, this.value)), plan.unit);
  }

  sqrt(): QuantityRecord {
    return this.pow(1, 2);
  }

  cbrt(): QuantityRecord {
    return this.pow(1, 3);
  }

  compare(other: unknown): number {
    const right = operand(other, "compare");
    return floatOf(pairwise(ordering(this.record, right.record), this, right)) + 0;
  }

  eq(other: unknown): boolean {
    const right = operand(other, "compare");
    return floatOf(pairwise(comparisons.get(this.record, right.record, "compare"), this, right)) === 0;
  }

  lt(other: unknown): boolean {
    return this.compare(other) < 0;
  }

  lte(other: unknown): boolean {
    return this.compare(other) <= 0;
  }

  gt(other: unknown): boolean {
    return this.compare(other) > 0;
  }

  gte(other: unknown): boolean {
    return this.compare(other) >= 0;
  }

  closeTo(other: unknown, tolerance: unknown = 1e-9): boolean {
    const isEqual = this.eq(other);
    const isRelative = typeof tolerance === "number";
    // A relative tolerance needs a true zero, so points and levels are judged by their linear quantities.
    const left = isRelative && !this.record.linear ? follow(relabel(this.record, this.record.dimension), this) : this;
    const right = inUnit(operand(other, "compare"), left.record, "compare");
    const gap = left.sub(right).abs();
    const bound = isRelative
      ? (left.abs().gt(right.abs()) ? left : right).abs().mul(tolerance)
      : operand(tolerance, "compare");
    requireLinear(bound.record, "take a tolerance from");
    requireAlike("compare", gap.record, bound.record);
    const limit = inUnit(bound, gap.record, "compare").abs();
    return isEqual || (gap.lte(limit) && gap.mag !== Number.POSITIVE_INFINITY);
  }

  to(unit: unknown): QuantityRecord {
    return inUnit(this, unitRecord(unit, "convert"), "convert");
  }

  in(unit: unknown): number {
    return this.to(unit).mag;
  }

  is(dimension: unknown): boolean {
    return belongsTo(this.record, dimensionRecord(dimension, "check"));
  }

  as(dimension: unknown): QuantityRecord {
    return follow(relabel(this.record, dimensionRecord(dimension, "relabel")), this);
  }

  wrapTo(min: unknown, max: unknown): QuantityRecord {
    const { record } = this;
    requireLinear(record, "wrap");
    const [low, high] = [min, max].map((end) => {
      const bound = operand(end, "wrap");
      requireLinear(bound.record, "wrap into");
      requireAlike("wrap", record, bound.record);
      return inUnit(bound, record, "wrap");
    }) as [QuantityRecord, QuantityRecord];
    const span = high.sub(low);
    if (!(span.mag > 0 && span.mag < Number.POSITIVE_INFINITY)) {
      throw new InvalidArgumentError(`Cannot wrap: expected a finite range from low to high, got ${low} to ${high}`);
    }
    if (this.gte(low) && this.lt(high)) return this;
    const past = this.mod(span).sub(low).mod(span);
    const wrapped = (past.mag < 0 ? high : low).add(past);
    // A value a hair below `low` rounds onto `high`, which is outside.
    return wrapped.gte(high) ? low : wrapped;
  }

  dropRadians(): QuantityRecord {
    return follow(withoutRadians.get(this.record, this.record, "drop radians from"), this);
  }

  addRadians(): QuantityRecord {
    const start = this.record.dimension.terms.length ? this : inUnit(this, ONE, "convert");
    return start.mul(new QuantityRecord(1, baseUnit("rad")));
  }

  toString(): string {
    return labelled(`${this.value}`, this.record);
  }

  toJSON(): QuantityJSON {
    const { mag, value, record } = this;
    const { kind } = record.dimension;
    return {
      measurand: 1,
      mag: Object.is(mag, -0) ? "-0" : Number.isFinite(mag) ? mag : `${mag}`,
      ...(typeof value !== "number" && { exact: value.valueOf() }),
      unit: record.symbol,
      ...(kind && { kind }),
    };
  }
}

// Not `extends`: the engine builds an object of a base class markedly faster than one of a derived class.
Object.setPrototypeOf(QuantityRecord.prototype, Printable.prototype);

/** The quantity that an argument stands for. A plain number is a dimensionless one. */
export function operand(value: unknown, action: string): QuantityRecord {
  if (value instanceof QuantityRecord) return value;
  return typeof value === "number" ? new QuantityRecord(value, ONE) : reject(action, "a quantity", value);
}

/** A magnitude's text with the unit's symbol. A degree of angle takes no space before it. */
export function labelled(magnitude: string, { symbol }: UnitRecord): string {
  return symbol === "1" ? magnitude : magnitude + (symbol === "°" ? "" : " ") + symbol;
}

/** Checks an exponent, or its denominator. */
export function powerTerm(value: unknown, isDenominator?: boolean): number {
  if (typeof value !== "number") reject("raise to a power", "a number", value);
  if (isDenominator && !(Number.isInteger(value) && value > 0)) reject("take a root", "a whole number above 0", value);
  return value;
}

function convert(conversion: Conversion, value: Value): Value {
  return conversion === SAME ? value : map(conversion, value);
}

export function inUnit(quantity: QuantityRecord, unit: UnitRecord, action: string): QuantityRecord {
  return new QuantityRecord(convert(conversions.get(quantity.record, unit, action), quantity.value), unit);
}

export function follow(plan: Product, quantity: QuantityRecord): QuantityRecord {
  return new QuantityRecord(convert(plan.conversion, quantity.value), plan.unit);
}

/** The magnitude to use beside `other`: a float gives its decimal digits, before any conversion, to an exact partner. */
function beside(quantity: QuantityRecord, other: QuantityRecord): Value {
  return typeof other.value === "number" ? quantity.value : quantity.exact;
}

function pairwise(operation: Binary, left: QuantityRecord, right: QuantityRecord): Value {
  return combine(operation, beside(left, right), beside(right, left));
}

export function apply(plan: Sum, left: QuantityRecord, right: QuantityRecord): QuantityRecord {
  const a = convert(plan.left, beside(left, right));
  return new QuantityRecord(combine(plan.operation, a, convert(plan.right, beside(right, left))), plan.unit);
}

function sum(left: QuantityRecord, other: unknown, plans: PairCache<Sum>, action: string): QuantityRecord {
  const right = operand(other, action);
  return apply(plans.get(left.record, right.record, action), left, right);
}

function product(
  left: QuantityRecord,
  other: unknown,
  plans: PairCache<Product>,
  operation: Binary,
  action: string,
): QuantityRecord {
  const right = operand(other, action);
  const plan = plans.get(left.record, right.record, action);
  const value = pairwise(operation, left, right);
  // A plain number only scales: the unit and its kind stay.
  return typeof other === "number"
    ? new QuantityRecord(value, left.record)
    : new QuantityRecord(convert(plan.conversion, value), plan.unit);
}

function scaled(quantity: QuantityRecord, operation: Unary, action: string): QuantityRecord {
  requireLinear(quantity.record, action);
  return new QuantityRecord(map(operation, quantity.value), quantity.record);
}

/** A record as the public type that its signature gives it. */
export function typedQuantity<Q = AnyQuantity>(quantity: QuantityRecord): Q {
  return quantity as Q;
}
