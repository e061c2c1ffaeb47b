/** Spells operations for tsc, as types/operators.ts explains. This text is never run. */
import type { Binary, Negation } from "./operations.js";
import { type Dialect, kept, type Part, type Piece, written } from "./piece.js";
import { type Node, nextToken, rangeOf } from "./syntax.js";

function isDottedName(node: Node): boolean {
  if (node.type !== "MemberExpression" && node.type !== "OptionalMemberExpression") return node.type === "Identifier";
  return !node.computed && node.property.type === "Identifier" && isDottedName(node.object);
}

/** A parameter in place of an operand. tsc says "'a.b' is possibly null" of a name, and "Object is" of all else. */
function standIn(parameter: string, operand: Node): Piece {
  const { start, end } = rangeOf(operand);
  return isDottedName(operand)
    ? { text: parameter, start, end, origin: "alias" }
    : written(`(${parameter})`, start, end);
}

function spellNegation({ node, operand }: Negation, name: string): Part[] {
  const { start, end } = rangeOf(node);
  return [
    written(`${name}.unary(`, start),
    kept(start + 1, end),
    written(")((l, _r, q, _p, f, a) => [", end),
    written("-", start, start + 1),
    standIn("l", operand),
    written(", ", end),
    written("q.neg(), f.neg(a)", start, end),
    written("])", end),
  ];
}

function spellBinary(operation: Binary, name: string, source: string): Part[] {
  const { form, node, operator, method, left, right, fraction, mayBeUnset } = operation;
  const { start, end } = rangeOf(node);
  const [first, second] = [rangeOf(left), rangeOf(right)];
  const sign = nextToken(source, first.end);
  const select = `${name}.${method === "mul" ? "product" : method === "pow" ? "power" : "binary"}(`;
  const native = [standIn("l", left), written(` ${operator} `, sign, sign + operator.length), standIn("r", right)];
  const isAssignment = form === "assignment";
  return [
    ...(isAssignment ? [kept(start, first.end), written(" = ", sign)] : []),
    written(select, start),
    // Only here, where the target is read, can tsc find that it is "used before being assigned".
    { source: first, isRepeat: isAssignment && !mayBeUnset },
    kept(first.end, sign),
    written(",", sign),
    kept(sign + operator.length, end),
    written(`)((l, r, q, ${fraction ? "_p, f, a" : "p, f, a, b"}) => [`, end),
    ...(isAssignment ? [written(`${name}.stored(l, `, start), ...native, written(")", end)] : native),
    written(", ", end),
    written(`q.${method}(`, start, first.end),
    written(fraction?.join(", ") ?? "p", second.start, second.end),
    written("), ", end),
    written(`f.${method}(a, `, start, first.end),
    written(fraction?.join(", ") ?? "b", second.start, second.end),
    written(")])", end),
  ];
}

export const forChecking: Dialect = {
  spell: (operation, name, source) =>
    operation.form === "negation" ? spellNegation(operation, name) : spellBinary(operation, name, source),

  // Last, and no import statement: an editor would add the user's new imports beside it.
  declare: (name, _operations, _first, source) =>
    written(`\n;declare var ${name}: import("measurand/types/operators").Operators;\n`, source.length),
};
