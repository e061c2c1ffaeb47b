/** Works out the value of a tree. */
import { type AnyQuantity, InvalidArgumentError, One, ParseError, parse } from "../../index.js";
import { quoted } from "../messages.js";
import type { Operator, Tree } from "./syntax.js";

const PI = "3.141592653589793238462643383279502884197";

type Arithmetic = Record<"add" | "sub" | "mul" | "div", (other: AnyQuantity | number) => AnyQuantity> & {
  neg(): AnyQuantity;
  pow(numerator: number, denominator?: number): AnyQuantity;
  to(unit: unknown): AnyQuantity;
};

/** Dimensions here are known only at run time, which checks all that the types would. */
function untyped(quantity: AnyQuantity): Arithmetic {
  return quantity as unknown as Arithmetic;
}

/** The magnitude as the quantity holds it: a float, or the digits of an exact one. */
export function heldMagnitude(quantity: AnyQuantity): number | string {
  return quantity.toJSON().exact ?? quantity.mag;
}

function isPure(quantity: AnyQuantity): boolean {
  return quantity.unit.symbol === "1";
}

function isFiniteQuantity(quantity: AnyQuantity): boolean {
  return Number.isFinite(quantity.mag) || quantity.exact.isFinite();
}

/** A pure number only scales, exact or not, so that twice 3 Bq is still no frequency. */
function product(left: AnyQuantity, method: "mul" | "div", right: AnyQuantity): AnyQuantity {
  if (method === "mul" && isPure(left) && !isPure(right)) return product(right, method, left);
  const result = untyped(left)[method](right);
  if (!isPure(right) || left.unit.dimension.signature === "1") return result;
  return left.unit(heldMagnitude(untyped(One(heldMagnitude(left)))[method](right)));
}

function power(base: AnyQuantity, raisedTo: AnyQuantity): AnyQuantity {
  if (raisedTo.unit.dimension.signature !== "1")
    throw new InvalidArgumentError(`Cannot raise to a power: expected a pure number, got ${raisedTo}`);
  const exponent = untyped(raisedTo).to(One);
  const twelfths = 12 * exponent.mag;
  if (Number.isSafeInteger(twelfths)) return untyped(base).pow(twelfths, 12);
  // `pow` takes a float, which would spoil all but 16 digits of an exact result.
  const isExact = typeof heldMagnitude(base) === "string";
  return isExact && isPure(base) ? One(base.exact.pow(exponent.exact)) : untyped(base).pow(exponent.mag);
}

const OPERATIONS: Record<Operator, (left: AnyQuantity, right: AnyQuantity) => AnyQuantity> = {
  "+": (left, right) => untyped(left).add(right),
  "-": (left, right) => untyped(left).sub(right),
  "*": (left, right) => product(left, "mul", right),
  "/": (left, right) => product(left, "div", right),
  "^": power,
};

/** A calculated value with a unit after it: "(1 + 2) m". */
function labelled(value: AnyQuantity, unit: string): AnyQuantity {
  const one = parse(`1 ${unit}`);
  if (one.mag !== 1) throw new ParseError(`Cannot read ${quoted(unit.trim())}: expected one unit`, 0);
  return isPure(value) ? one.unit(heldMagnitude(value)) : untyped(value).mul(one);
}

/** Refuses a division by zero, an overflow and the like, which later steps could turn back into a plausible number. */
function finite(result: AnyQuantity, operands: AnyQuantity[], written: () => string): AnyQuantity {
  if (isFiniteQuantity(result) || !operands.every(isFiniteQuantity)) return result;
  throw new InvalidArgumentError(`Cannot calculate ${written()}: it has no finite value`);
}

export function evaluate(tree: Tree, exact: boolean): AnyQuantity {
  switch (tree.type) {
    case "literal":
      return parse(tree.number + tree.unit, { exact });
    case "pi":
      return One(exact ? PI : Math.PI);
    case "brackets":
      return evaluate(tree.operand, exact);
    case "negation":
      return untyped(evaluate(tree.operand, exact)).neg();
    case "labelled":
      return labelled(evaluate(tree.operand, exact), tree.unit);
    case "operation": {
      const [left, right] = [evaluate(tree.left, exact), evaluate(tree.right, exact)];
      const written = () => `(${left}) ${tree.operator} (${right})`;
      return finite(OPERATIONS[tree.operator](left, right), [left, right], written);
    }
    case "call": {
      const operands = tree.operands.map((operand) => evaluate(operand, exact));
      return finite(tree.callee.apply(...operands), operands, () => `${tree.name}(${operands.join(", ")})`);
    }
  }
}
