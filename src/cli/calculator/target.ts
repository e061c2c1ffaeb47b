/** Brings a result into the unit that was asked for. */
import { type AnyQuantity, convert, parse, type Unit, unit } from "../../index.js";
import { attempt } from "./attempt.js";
import { evaluate, heldMagnitude } from "./evaluation.js";
import type { Literal, Tree } from "./syntax.js";

/** The units that `convert` settles on. It shows them only in its text, where each has a symbol with one meaning. */
function settle(source: AnyQuantity | string, target: string): [from: Unit, to: Unit] {
  const [from = "", to = ""] = convert(source).to(target).use({ format: "verbose" }).resolve().split(" = ");
  return [parse(from).unit, parse(to).unit];
}

function inTarget(quantity: AnyQuantity, target: string): AnyQuantity {
  return attempt(() => quantity.to(unit(target))).value ?? quantity.to(settle(quantity, target)[1]);
}

function literalInTarget(literal: Literal, target: string, exact: boolean): AnyQuantity {
  const usual = attempt(() => evaluate(literal, exact)).value;
  const converted = usual && attempt(() => usual.to(unit(target))).value;
  if (converted) return converted;
  const [from, to] = settle(literal.number + literal.unit, target);
  return from(heldMagnitude(usual ?? parse(literal.number, { exact }))).to(to);
}

/**
 * The target settles the unit of a lone literal, so "90 m" may be minutes. Within a calculation a spelling has its
 * usual meaning only, or else "5 m + 3 s" would have an answer.
 */
export function evaluateIn(tree: Tree, target: string, exact: boolean): AnyQuantity {
  return tree.type === "literal" ? literalInTarget(tree, target, exact) : inTarget(evaluate(tree, exact), target);
}
