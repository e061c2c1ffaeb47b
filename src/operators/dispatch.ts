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

function isMeasured(value: unknown): value is Measured {
  return isQuantity(value) || isUnit(value);
}

// Two numbers take a path of their own. It is short, so the engine inlines a whole formula, and it sees nothing but
// numbers, so it stays fast in a program that also joins strings.

/** `left + right`. */
export const add: Binary = (left, right) =>
  typeof left === "number" && typeof right === "number" ? left + right : addAny(left, right);

/** `left - right`. */
export const sub: Binary = (left, right) =>
  typeof left === "number" && typeof right === "number" ? left - right : subAny(left, right);

/** `left * right`. */
export const mul: Binary = (left, right) =>
  typeof left === "number" && typeof right === "number" ? left * right : mulAny(left, right);

/** `left / right`. */
export const div: Binary = (left, right) =>
  typeof left === "number" && typeof right === "number" ? left / right : divAny(left, right);

/** `left % right`. */
export const mod: Binary = (left, right) =>
  typeof left === "number" && typeof right === "number" ? left % right : modAny(left, right);

/** `left < right`. */
export const lt: Binary = (left, right) =>
  typeof left === "number" && typeof right === "number" ? left < right : ltAny(left, right);

/** `left <= right`. */
export const lte: Binary = (left, right) =>
  typeof left === "number" && typeof right === "number" ? left <= right : lteAny(left, right);

/** `left > right`. */
export const gt: Binary = (left, right) =>
  typeof left === "number" && typeof right === "number" ? left > right : gtAny(left, right);

/** `left >= right`. */
export const gte: Binary = (left, right) =>
  typeof left === "number" && typeof right === "number" ? left >= right : gteAny(left, right);

/** `base ** exponent`. An exponent that was written as a fraction comes with its terms. */
export const pow = (base: number, exponent: number, numerator?: number, denominator?: number): unknown =>
  typeof base === "number" && exponent === 2 ? base * base : powAny(base, exponent, numerator, denominator);

/** `-operand`. */
export const neg = (operand: number): unknown => (typeof operand === "number" ? -operand : negAny(operand));

const addAny: Binary = (left, right) => receiver(left, right)?.add(right) ?? left + right;
const subAny: Binary = (left, right) => receiver(left, right)?.sub(right) ?? left - right;
const modAny: Binary = (left, right) => receiver(left, right)?.mod(right) ?? left % right;
const ltAny: Binary = (left, right) => receiver(left, right)?.lt(right) ?? left < right;
const lteAny: Binary = (left, right) => receiver(left, right)?.lte(right) ?? left <= right;
const gtAny: Binary = (left, right) => receiver(left, right)?.gt(right) ?? left > right;
const gteAny: Binary = (left, right) => receiver(left, right)?.gte(right) ?? left >= right;
const divAny: Binary = (left, right) => (isUnit(left) ? left : receiver(left, right))?.div(right) ?? left / right;

/** A number on either side only scales: the unit and its kind stay. */
function mulAny(left: number, right: number): unknown {
  if (isMeasured(left)) return left.mul(right);
  return typeof left === "number" && isQuantity(right) ? right.mul(left) : left * right;
}

function powAny(base: number, exponent: number, numerator = exponent, denominator?: number): unknown {
  return isMeasured(base) ? base.pow(numerator, denominator) : base ** exponent;
}

function negAny(operand: number): unknown {
  return isQuantity(operand) ? operand.neg() : -operand;
}
