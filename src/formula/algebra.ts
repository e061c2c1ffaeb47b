/** Builds sums and products in their simplest form: numbers are gathered, and so are like factors and like terms. */
import { LimitError } from "../core/errors.js";
import {
  countParts,
  type Expression,
  type Fraction,
  fractionOf,
  literal,
  operandsOf,
  operation,
} from "./expression.js";
import { toText } from "./text.js";

/** Each derivative can be several times the size of the last, so this bounds the work on one. */
const MAX_PARTS = 5000;

export type Factor = readonly [base: Expression, exponent: Fraction];

/** A number times powers of distinct bases, which are keyed by their text. */
export interface Monomial {
  coefficient: Fraction;
  readonly factors: Map<string, Factor>;
}

export function requireModest(parts: number): void {
  if (parts > MAX_PARTS) {
    throw new LimitError(
      `Cannot differentiate: a derivative may have ${MAX_PARTS} numbers, names and operations at most`,
    );
  }
}

/** In lowest terms, or as one float if the terms are not whole. */
function reduced(numerator: number, denominator: number): Fraction {
  if (!Number.isSafeInteger(numerator) || !Number.isSafeInteger(denominator) || !denominator) {
    return [numerator / denominator, 1];
  }
  let [a, b] = [Math.abs(numerator), Math.abs(denominator)];
  while (b) [a, b] = [b, a % b];
  const divisor = a * Math.sign(denominator);
  return [numerator / divisor, denominator / divisor];
}

function plus(a: Fraction, b: Fraction): Fraction {
  return reduced(a[0] * b[1] + b[0] * a[1], a[1] * b[1]);
}

function times(a: Fraction, b: Fraction): Fraction {
  return reduced(a[0] * b[0], a[1] * b[1]);
}

export function numberOf([numerator, denominator]: Fraction): Expression {
  return denominator === 1 ? literal(numerator) : operation("/", literal(numerator), literal(denominator));
}

export function isZero(expression: Expression): boolean {
  return expression.type === "number" && expression.value === 0;
}

function gather(into: Monomial, base: Expression, exponent: Fraction): void {
  const [power, root] = exponent;
  // Only a whole power may be taken inside: (x^2)^(1/2) is not x.
  if (root === 1 && Number.isInteger(power) && base.type !== "name") {
    if (base.type === "number") {
      const size = base.value ** Math.abs(power);
      into.coefficient = times(into.coefficient, power < 0 ? [1, size] : [size, 1]);
      return;
    }
    const [first, second] = operandsOf(base.operands);
    const inner = base.operator === "^" && fractionOf(second);
    if (inner || base.operator === "negate" || base.operator === "*" || base.operator === "/") {
      gather(into, first, inner ? times(exponent, inner) : exponent);
      if (!inner) gather(into, second ?? literal(1), base.operator === "/" ? [-power, 1] : exponent);
      if (base.operator === "negate" && power % 2) into.coefficient = times(into.coefficient, [-1, 1]);
      return;
    }
  }
  const key = toText(base);
  into.factors.set(key, [base, plus(into.factors.get(key)?.[1] ?? [0, 1], exponent)]);
}

export function monomialOf(factors: readonly Factor[]): Monomial {
  const monomial: Monomial = { coefficient: [1, 1], factors: new Map() };
  for (const [base, exponent] of factors) gather(monomial, base, reduced(...exponent));
  for (const [key, [, exponent]] of monomial.factors) if (!exponent[0]) monomial.factors.delete(key);
  return monomial;
}

function expressionOf({ coefficient: [numerator, denominator], factors }: Monomial): Expression {
  if (numerator === 0) return literal(0);
  const side = (number: number, sign: number) => {
    const powers = [...factors.values()]
      .filter(([, exponent]) => exponent[0] * sign > 0)
      .map(([base, [n, d]]) => (n * sign === d ? base : operation("^", base, numberOf([n * sign, d]))));
    const [first, ...rest] = powers;
    if (!first || Math.abs(number) !== 1) return powers.reduce((a, b) => operation("*", a, b), literal(number));
    return rest.reduce((a, b) => operation("*", a, b), number < 0 ? operation("negate", first) : first);
  };
  const [above, below] = [side(numerator, 1), side(denominator, -1)];
  const whole = below.type === "number" && below.value === 1 ? above : operation("/", above, below);
  requireModest(countParts(whole));
  return whole;
}

export function productOf(factors: readonly Factor[]): Expression {
  return factors.some(([base, [power]]) => isZero(base) && power > 0) ? literal(0) : expressionOf(monomialOf(factors));
}

export function multiply(...factors: Expression[]): Expression {
  return productOf(factors.map((factor) => [factor, [1, 1]]));
}

export function divide(dividend: Expression, ...divisors: Expression[]): Expression {
  return productOf([[dividend, [1, 1]], ...divisors.map((divisor): Factor => [divisor, [-1, 1]])]);
}

export function negate(expression: Expression): Expression {
  return multiply(literal(-1), expression);
}

export function square(expression: Expression): Expression {
  return productOf([[expression, [2, 1]]]);
}

/** The terms of a sum, each with its sign. */
export function termsOf(expression: Expression, sign = 1, terms: [Expression, number][] = []): [Expression, number][] {
  if (expression.type === "operation" && ["+", "-", "negate"].includes(expression.operator)) {
    const [first, second] = operandsOf(expression.operands);
    termsOf(first, expression.operator === "negate" ? -sign : sign, terms);
    if (second) termsOf(second, expression.operator === "-" ? -sign : sign, terms);
  } else terms.push([expression, sign]);
  return terms;
}

export function add(...addends: Expression[]): Expression {
  const gathered = new Map<string, Monomial>();
  for (const [term, sign] of addends.flatMap((addend) => termsOf(addend))) {
    const { coefficient, factors } = monomialOf([[term, [1, 1]]]);
    const key = `${[...factors].map(([base, [, exponent]]) => `(${base})^${exponent}`).sort()}`;
    const like = gathered.get(key) ?? { coefficient: [0, 1], factors };
    gathered.set(key, { ...like, coefficient: plus(like.coefficient, times(coefficient, [sign, 1])) });
  }
  let sum: Expression | undefined;
  for (const { coefficient, factors } of gathered.values()) {
    const [numerator, denominator] = coefficient;
    if (numerator === 0) continue;
    const term = expressionOf({ coefficient: sum ? [Math.abs(numerator), denominator] : coefficient, factors });
    sum = sum ? operation(numerator < 0 ? "-" : "+", sum, term) : term;
    requireModest(countParts(sum));
  }
  return sum ?? literal(0);
}

export function subtract(minuend: Expression, subtrahend: Expression): Expression {
  return add(minuend, operation("negate", subtrahend));
}
