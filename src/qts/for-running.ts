/** Spells operations as calls to `measurand/operators`. */
import type { Binary, Operation } from "./operations.js";
import { type Dialect, kept, type Part, written } from "./piece.js";
import { type Node, nextToken, rangeOf, withoutTypes } from "./syntax.js";

/** The text of an expression that can be evaluated twice in a row to no effect. */
function repeatable(expression: Node): string | undefined {
  const node = withoutTypes(expression);
  if (node.type === "Identifier") return node.name;
  if (node.type === "NumericLiteral") return `${node.value}`;
  if (node.type === "ThisExpression") return "this";
  return node.type === "Super" ? "super" : undefined;
}

/** An assignment's target, and the text that reads it straight afterwards. */
function reference(left: Node, name: string, source: string): { target: Part[]; read: string } {
  const { start, end } = rangeOf(left);
  const node = withoutTypes(left);
  const whole = [kept(start, end)];
  // Any other target is a mistake, which the host reports.
  if (node.type !== "MemberExpression") return { target: whole, read: repeatable(node) ?? "undefined" };

  const [object, key] = [rangeOf(node.object), rangeOf(node.property)];
  const objectText = repeatable(node.object);
  const keyText = repeatable(node.property);
  const [hold, heldObject, heldKey] = [`${name}hold(`, `${name}heldObject()`, `${name}heldKey()`];
  if (!node.computed) {
    const member = `.${source.slice(key.start, key.end)}`;
    if (objectText && withoutTypes(node.object).type !== "NumericLiteral") {
      return { target: whole, read: objectText + member };
    }
    const held = [written(hold, object.start), kept(object.start, object.end), written(")", object.end)];
    return { target: [kept(start, object.start), ...held, kept(object.end, end)], read: heldObject + member };
  }
  if (objectText && keyText) return { target: whole, read: `${objectText}[${keyText}]` };
  if (node.object.type === "Super") {
    const held = [written(`(${hold}0, (`, key.start), kept(key.start, key.end), written(`)), ${heldKey})`, key.end)];
    return { target: [kept(start, key.start), ...held, kept(key.end, end)], read: `super[${heldKey}]` };
  }
  const bracket = nextToken(source, object.end);
  const target = [
    kept(start, object.start),
    written(hold, object.start),
    kept(object.start, bracket),
    written(", (", bracket),
    kept(bracket + 1, key.end),
    written(`))[${heldKey}`, key.end),
    kept(key.end, end),
  ];
  return { target, read: `${heldObject}[${heldKey}]` };
}

function spellBinary({ form, node, operator, method, left, fraction }: Binary, name: string, source: string): Part[] {
  const { start, end } = rangeOf(node);
  const leftEnd = rangeOf(left).end;
  const sign = nextToken(source, leftEnd);
  const rest = [kept(sign + operator.length, end), written(fraction ? `, ${fraction.join(", ")})` : ")", end)];
  // The call is mapped to the operator, so that a stack trace points there.
  if (form === "binary") return [written(`${name}${method}(`, sign), kept(start, sign), written(",", sign), ...rest];
  const { target, read } = reference(left, name, source);
  return [...target, kept(leftEnd, sign), written(`= ${name}${method}(${read},`, sign), ...rest];
}

function functionsOf(operation: Operation): string[] {
  if (operation.form === "negation") return ["neg"];
  return operation.form === "binary" ? [operation.method] : [operation.method, "hold", "heldObject", "heldKey"];
}

export const forRunning: Dialect = {
  spell(operation, name, source) {
    if (operation.form !== "negation") return spellBinary(operation, name, source);
    const { start, end } = rangeOf(operation.node);
    return [written(`${name}neg(`, start), kept(start + 1, end), written(")", end)];
  },

  // After any directives, and on the line of the first statement.
  declare(name, operations, first) {
    const imports = [...new Set(operations.flatMap(functionsOf))].map((used) => `${used} as ${name}${used}`);
    return written(`;import { ${imports.join(", ")} } from "measurand/operators";`, rangeOf(first).start);
  },
};
