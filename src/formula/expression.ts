/** A formula as a tree. Its names stand for values in coherent SI units. */
import type { FunctionName } from "./functions.js";

/** Only derivatives hold `sign`, and `ifLess(a, b, then, otherwise)`. */
export type Operator = "+" | "-" | "*" | "/" | "^" | "negate" | FunctionName | "sign" | "ifLess";

export interface Operation {
  readonly type: "operation";
  readonly operator: Operator;
  readonly operands: readonly Expression[];
  /** How many numbers, names and operations it has when written out. */
  readonly size: number;
}

/** A number is never negative: its sign is an operation. */
export type Expression =
  { readonly type: "number"; readonly value: number } | { readonly type: "name"; readonly name: string } | Operation;

/** The operands of an operation, of which the parser has checked that there are enough. */
export type Operands<T> = readonly [T, T, T, T];

export function operandsOf<T>(list: readonly T[]): Operands<T> {
  return list as Operands<T>;
}

export function countParts(expression: Expression): number {
  return expression.type === "operation" ? expression.size : 1;
}

export function operation(operator: Operator, ...operands: Expression[]): Operation {
  return { type: "operation", operator, operands, size: operands.reduce((size, each) => size + countParts(each), 1) };
}

export function literal(value: number): Expression {
  return value < 0 ? operation("negate", literal(-value)) : { type: "number", value };
}

export type Fraction = readonly [numerator: number, denominator: number];

/** The value of a signed number, or of a quotient of two: what a base with a dimension may be raised to. */
export function fractionOf(expression: Expression, mayDivide = true): Fraction | undefined {
  if (expression.type !== "operation") return expression.type === "number" ? [expression.value, 1] : undefined;
  const [first, second] = operandsOf(expression.operands);
  if (expression.operator === "negate") {
    const inner = fractionOf(first, mayDivide);
    return inner && [-inner[0], inner[1]];
  }
  if (expression.operator !== "/" || !mayDivide) return undefined;
  const [top, bottom] = [fractionOf(first, false), fractionOf(second, false)];
  return top && bottom && [top[0], bottom[0]];
}
