/** Writes an expression in the grammar that formulas are read in, with no more brackets than it needs. */
import { type Expression, operandsOf } from "./expression.js";

export const SUM = 1;
export const PRODUCT = 2;
export const SIGN = 3;
export const POWER = 4;
export const ATOM = 5;

/** How tightly an expression holds together. */
export function precedenceOf(expression: Expression): number {
  if (expression.type !== "operation") return ATOM;
  const { operator } = expression;
  if (operator === "+" || operator === "-") return SUM;
  if (operator === "*" || operator === "/") return PRODUCT;
  return operator === "negate" ? SIGN : operator === "^" ? POWER : ATOM;
}

/** In brackets, if it holds together less tightly than `least`. */
export function toText(expression: Expression, least = SUM): string {
  if (expression.type !== "operation") return expression.type === "name" ? expression.name : `${expression.value}`;
  const precedence = precedenceOf(expression);
  if (precedence < least) return `(${toText(expression)})`;
  const { operator, operands } = expression;
  const [a, b, then, otherwise] = operandsOf(operands);
  switch (precedence) {
    case SUM:
      return `${toText(a)} ${operator} ${toText(b, PRODUCT)}`;
    case PRODUCT:
      return `${toText(a, PRODUCT)}${operator}${toText(b, SIGN)}`;
    case SIGN:
      return `-${toText(a, SIGN)}`;
    case POWER:
      return `${toText(a, ATOM)}^${toText(b, SIGN)}`;
    default:
      return operator === "ifLess"
        ? `(${toText(a)} < ${toText(b)} ? ${toText(then)} : ${toText(otherwise)})`
        : `${operator}(${operands.map((each) => toText(each)).join(", ")})`;
  }
}
