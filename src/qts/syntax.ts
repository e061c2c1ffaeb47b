/** Parses a `.qts` file, and walks its tree. */
import { type ParserOptions, parse } from "@babel/parser";
import type { Node, Program } from "@babel/types";

export type { Node, Program };

/** A part of the user's text, in UTF-16 code units. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Why a file could not be rewritten, and where. */
export class Fault {
  constructor(
    readonly message: string,
    readonly offset: number,
  ) {}
}

const OPTIONS: ParserOptions = {
  sourceType: "module",
  plugins: ["typescript", "decorators", "decoratorAutoAccessors", "deferredImportEvaluation"],
  createParenthesizedExpressions: true,
  attachComment: false,
  // What leaves the tree whole, such as a name declared twice, is for the host to report in its own words.
  errorRecovery: true,
};

/** Errors from which the parser recovers, but which the rewrite would hide from the host: `-x ** 2`, and `a + b c`. */
const HIDDEN_BY_REWRITE = ["UnexpectedTokenUnaryExponentiation", "MissingSemicolon"];

/** Throws a `Fault` for a syntax error. */
export function parseProgram(source: string): Program {
  try {
    const { program, errors } = parse(source, OPTIONS);
    const hidden = errors?.find(({ reasonCode }) => HIDDEN_BY_REWRITE.includes(reasonCode));
    if (hidden) throw hidden;
    return program;
  } catch (error) {
    if (!(error instanceof SyntaxError && "pos" in error)) throw error;
    throw new Fault(error.message.replace(/\.? \(\d+:\d+\)$/, ""), Number(error.pos));
  }
}

/** The parser gives every node a range, though its types allow for nodes that have none. */
export function rangeOf(node: Node): Range {
  return node as Range;
}

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null | undefined)?.type === "string";
}

/** A node's children, in the order of the text. */
export function childrenOf(node: Node): Node[] {
  // In `{ a = b + c }` the key and the value overlap.
  if (node.type === "ObjectProperty" && node.shorthand) return [node.value];
  return Object.values(node)
    .flat()
    .filter(isNode)
    .sort((a, b) => rangeOf(a).start - rangeOf(b).start);
}

/** The node and all below it, each before its children. */
export function descendantsOf(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

export function withoutParentheses(node: Node): Node {
  return node.type === "ParenthesizedExpression" ? withoutParentheses(node.expression) : node;
}

/** The expression that is left once brackets and type assertions are erased. */
export function withoutTypes(node: Node): Node {
  switch (node.type) {
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
      return withoutTypes(node.expression);
    default:
      return node;
  }
}

/** Where the next token starts, at or after `offset`. */
export function nextToken(source: string, offset: number): number {
  const trivia = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
  let next = offset;
  trivia.lastIndex = offset;
  while (trivia.test(source)) next = trivia.lastIndex;
  return next;
}

/** The line, counted from 1, and the column, counted from 0, of an offset. */
export function locate(source: string, offset: number): { line: number; column: number; lineText: string } {
  const lines = source.slice(0, offset).split(/\r\n|[\r\n\u2028\u2029]/);
  const column = lines.at(-1)?.length ?? 0;
  return { line: lines.length, column, lineText: /.*/.exec(source.slice(offset - column))?.[0] ?? "" };
}
