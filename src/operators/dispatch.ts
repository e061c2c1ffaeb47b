/** Sends each operator to a method of a quantity or unit, or else to JavaScript's own. types/operators.ts agrees. */

/** The key under which src/core/argument.ts marks quantities and units. */
const NOUN: unique symbol = /* @__PURE__ */ Symbol.for("measurand.noun");

type Method = "add" | "sub" | "mul" | "div" | "mod" | "lt" | "lte" | "gt" | "gte";

interface Measured extends Record<Method, (other: unknown) => unknown> {
  readonly [NOUN]?: string;
  readonly unit: { pow(exponent: 0): (value: number) => Measured };
  pow(exponent: unknown, denominator?: number): unknown;
  neg(): unknown;
}

/** Operands are of any type. They are called numbers so that tsc allows JavaScript's operators on them. */
type Binary = (left: number, right: number) => unknown;

function isQuantity(value: unknown): value is Measured {
  return typeof value === "object" && (value as Measured | null)?.[NOUN] === "quantity";
}

function isUnit(value: unknown): value is Measured {
  return typeof value === "function" && (value as Partial<Measured>)[NOUN] === "unit";
}

/** The unit `One` of each copy of the package, by its class of quantity. */
const ones = /* @__PURE__ */ new WeakMap<object, (value: number) => Measured>();

/** A number as a dimensionless quantity that can meet `partner`. */
function pure(value: number, partner: Measured): Measured {
  const one = ones.get(partner.constructor) ?? partner.unit.pow(0);
  ones.set(partner.constructor, one);
  return one(value);
}

/** The quantity whose method stands for the operator, if there is one. */
function receiver(left: unknown, right: unknown): Measured | undefined {
  if (isQuantity(left)) return left;
  return typeof left === "number" && isQuantity(right) ? pure(left, right) : undefined;
}

// Each operator is written out, so that the engine keeps separate type feedback for each and can inline it.

/** `left + right`. */
export const add: Binary = (left, right) => receiver(left, right)?.add(right) ?? left + right;

/** `left - right`. */
export const sub: Binary = (left, right) => receiver(left, right)?.sub(right) ?? left - right;

/** `left % right`. */
export const mod: Binary = (left, right) => receiver(left, right)?.mod(right) ?? left % right;

/** `left < right`. */
export const lt: Binary = (left, right) => receiver(left, right)?.lt(right) ?? left < right;

/** `left <= right`. */
export const lte: Binary = (left, right) => receiver(left, right)?.lte(right) ?? left <= right;

/** `left > right`. */
export const gt: Binary = (left, right) => receiver(left, right)?.gt(right) ?? left > right;

/** `left >= right`. */
export const gte: Binary = (left, right) => receiver(left, right)?.gte(right) ?? left >= right;

/** `left * right`. A number on either side only scales: the unit and its kind stay. */
export const mul: Binary = (left, right) => {
  if (typeof left === "number") return isQuantity(right) ? right.mul(left) : left * right;
  return isMeasured(left) ? (left as Measured).mul(right) : left * right;
};

/** `left / right`. */
export const div: Binary = (left, right) =>
  (isUnit(left) ? left : receiver(left, right))?.div(right) ?? (left as number) / right;

/** `base ** exponent`. An exponent that was written as a fraction comes with its terms. */
export function pow(base: number, exponent: number, numerator = exponent, denominator?: number): unknown {
  return isMeasured(base) ? base.pow(numerator, denominator) : base ** exponent;
}

/** `-operand`. */
export function neg(operand: number): unknown {
  return isQuantity(operand) ? operand.neg() : -operand;
}

function isMeasured(value: unknown): value is Measured {
  return isQuantity(value) || isUnit(value);
}
