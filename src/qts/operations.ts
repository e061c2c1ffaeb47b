/** Finds the operators that may have a quantity for an operand. All others stay as they are written. */
import { descendantsOf, type Node, type Program, withoutParentheses } from "./syntax.js";

const METHODS = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "%": "mod",
  "**": "pow",
  "<": "lt",
  "<=": "lte",
  ">": "gt",
  ">=": "gte",
} as const;

export interface Negation {
  readonly form: "negation";
  readonly node: Node;
  readonly operand: Node;
}

export interface Binary {
  readonly form: "binary" | "assignment";
  readonly node: Node;
  /** As it is written: `*` or `*=`. */
  readonly operator: string;
  readonly method: (typeof METHODS)[keyof typeof METHODS];
  readonly left: Node;
  readonly right: Node;
  /** The terms of an exponent that is written as a fraction. */
  readonly fraction: readonly [numerator: number, denominator: number] | undefined;
  /** Whether `left` has the name of a variable that is declared with no value. */
  readonly mayBeUnset: boolean;
}

export type Operation = Negation | Binary;

/** What the syntax alone tells of a value: that it is a plain number, or is neither a number nor a quantity. */
type Sort = "number" | "other" | "unknown";

function wholeNumber(expression: Node): number | undefined {
  const node = withoutParentheses(expression);
  if (node.type === "NumericLiteral") return Number.isSafeInteger(node.value) ? node.value : undefined;
  const size = node.type === "UnaryExpression" && node.operator === "-" ? wholeNumber(node.argument) : undefined;
  return size && -size;
}

function fractionOf(expression: Node): Binary["fraction"] {
  const node = withoutParentheses(expression);
  if (node.type === "UnaryExpression" && node.operator === "-") {
    const size = fractionOf(node.argument);
    return size && [-size[0], size[1]];
  }
  if (node.type !== "BinaryExpression" || node.operator !== "/") return undefined;
  const [numerator, denominator] = [wholeNumber(node.left), wholeNumber(node.right)];
  return numerator && denominator ? [numerator * Math.sign(denominator), Math.abs(denominator)] : undefined;
}

/** The enums, and the constants that they draw on. tsc evaluates these itself, and could not evaluate a call. */
function constantExpressions(nodes: readonly Node[]): Set<Node> {
  const constants = new Map<string, Node>();
  for (const scope of nodes) {
    if (scope.type !== "Program" && scope.type !== "TSModuleBlock") continue;
    for (const statement of scope.body) {
      const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
      if (node?.type !== "VariableDeclaration" || node.kind !== "const") continue;
      for (const { id, init } of node.declarations) if (id.type === "Identifier" && init) constants.set(id.name, init);
    }
  }
  const found = new Set<Node>();
  for (const node of nodes) if (node.type === "TSEnumMember" && node.initializer) found.add(node.initializer);
  // The loop also visits what it adds. It stops at a call or the like, which tsc does not evaluate.
  for (const node of found) {
    const constant = node.type === "Identifier" && constants.get(node.name);
    if (constant) found.add(constant);
    else if (node.type === "BinaryExpression") found.add(node.left).add(node.right);
    else if (node.type === "UnaryExpression") found.add(node.argument);
    else if (node.type === "ParenthesizedExpression") found.add(node.expression);
    else if (node.type === "TemplateLiteral") for (const part of node.expressions) found.add(part);
  }
  return found;
}

/** The operations to rewrite. */
export function findOperations(program: Program): Operation[] {
  const nodes = descendantsOf(program);
  const constant = constantExpressions(nodes);
  const unset = new Set(
    nodes.flatMap((node) =>
      node.type === "VariableDeclarator" && !node.init && node.id.type === "Identifier" ? [node.id.name] : [],
    ),
  );
  const sorts = new Map<Node, Sort>();
  const sortOf = (node: Node) => sorts.get(node) ?? "unknown";
  const operations: Operation[] = [];

  function judge(node: Node): Sort {
    switch (node.type) {
      case "NumericLiteral":
        return "number";
      case "StringLiteral":
      case "TemplateLiteral":
      case "BigIntLiteral":
      case "BooleanLiteral":
      case "NullLiteral":
        return "other";
      case "Identifier":
        return node.name === "undefined" ? "other" : "unknown";
      case "ParenthesizedExpression":
        return sortOf(node.expression);
      case "UnaryExpression":
        if (node.operator !== "-") return "unknown";
        if (sortOf(node.argument) === "unknown") operations.push({ form: "negation", node, operand: node.argument });
        return sortOf(node.argument);
      case "BinaryExpression":
      case "AssignmentExpression": {
        const { operator, left, right } = node;
        const form = node.type === "BinaryExpression" ? "binary" : "assignment";
        const symbol = form === "binary" ? operator : operator.slice(0, -1);
        if (!Object.hasOwn(METHODS, symbol)) return "unknown";
        if (sortOf(left) === "other" || sortOf(right) === "other") return "other";
        if (sortOf(left) === "number" && sortOf(right) === "number") return "number";
        const method = METHODS[symbol as keyof typeof METHODS];
        const fraction = method === "pow" ? fractionOf(right) : undefined;
        const mayBeUnset = left.type === "Identifier" && unset.has(left.name);
        operations.push({ form, node, operator, method, left, right, fraction, mayBeUnset });
        return "unknown";
      }
      default:
        return "unknown";
    }
  }

  // Children first.
  for (const node of nodes.reverse()) if (!constant.has(node)) sorts.set(node, judge(node));
  return operations;
}
