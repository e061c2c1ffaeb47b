/** The 100 equations of the Feynman Lectures, each rewritten from the reference data into calls on branded numbers. */
import * as branded from "measurand/branded";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { compileEach, FASTEST } from "../support/compilers.js";
import { hasShared, readShared } from "../support/shared.js";

interface Equation {
  id: string;
  formula: string;
  inputs: Record<string, [value: number, unit: string]>;
  result: [value: number, unit: string];
}

const BASE_UNITS = { kg: "Kilogram", m: "Meter", s: "Second", A: "Ampere", K: "Kelvin" };
const OPERATORS = { "+": "add", "-": "sub", "*": "mul", "/": "div" };

function termsOf(unit: string): string[][] {
  return unit === "1" ? [] : unit.split("*").map((term) => term.split("^"));
}

function quantity(value: number, unit: string): string {
  return termsOf(unit).reduce((x, [base, n = 1]) => `b.mul(${x}, b.pow(b.${BASE_UNITS[base]}(1), ${n}))`, `${value}`);
}

/** The signature of the declared result, spelled without the calculus. */
function signature({ formula, result: [, unit] }: Equation): string {
  if (formula.startsWith("arcsin")) return "rad";
  const terms = Object.keys(BASE_UNITS).flatMap((axis) => termsOf(unit).filter(([base]) => base === axis));
  return terms.map((term) => term.join("^")).join(" ") || "1";
}

function calls({ formula, inputs }: Equation): string {
  const write = (node: ts.Node): string => {
    if (ts.isParenthesizedExpression(node)) return write(node.expression);
    if (ts.isPrefixUnaryExpression(node)) return `b.neg(${write(node.operand)})`;
    if (ts.isCallExpression(node))
      return `b.${node.expression.getText().replace("arc", "a")}(${write(node.arguments[0])})`;
    if (ts.isBinaryExpression(node)) {
      const operator = node.operatorToken.getText();
      if (operator !== "**") return `b.${OPERATORS[operator]}(${write(node.left)}, ${write(node.right)})`;
      // In these formulas, as in Python, −x² is −(x²).
      if (ts.isPrefixUnaryExpression(node.left))
        return `b.neg(b.pow(${write(node.left.operand)}, ${node.right.getText()}))`;
      return `b.pow(${write(node.left)}, ${node.right.getText()})`;
    }
    const text = node.getText();
    return text in inputs ? quantity(...inputs[text]) : text === "pi" ? "Math.PI" : text;
  };
  const [statement] = ts.createSourceFile("formula.ts", formula, ts.ScriptTarget.Latest, true).statements;
  return write((statement as ts.ExpressionStatement).expression);
}

const PRELUDE = `
import * as b from "measurand/branded";
type Declared<D extends string> = D extends "1" ? b.Dimensionless : b.SI<D>;
declare function exactly<D extends string>(): <X extends Declared<D>>(x: X, ...vague: 0 extends 1 & X ? [never] : [X] extends [never] ? [never] : []) => void;`;

describe.skipIf(!hasShared)("the Feynman equations", () => {
  const equations: Equation[] = hasShared ? readShared("feynman.json") : [];
  const declared = (equation: Equation) => `exactly<"${signature(equation)}">()(${calls(equation)});`;
  const ids = (keeps: (i: number) => boolean) => equations.filter((_, i) => keeps(i)).map(({ id }) => id);

  test("all 100 values agree to 1e-12", () => {
    const ratios = equations.map((each) => new Function("b", `return ${calls(each)}`)(branded) / each.result[0]);
    expect(ratios).toHaveLength(100);
    expect(ids((i) => !(Math.abs(ratios[i] - 1) <= 1e-12))).toEqual([]);
  });

  test("tsc infers each declared result, and refuses each formula with a stray length or a stray term", async () => {
    const wrong = (formula: (text: string) => string) => (each: Equation) =>
      `exactly<"${signature(each)}">()(${calls({ ...each, formula: formula(each.formula), inputs: { ...each.inputs, stray: [1, "m"] } })});`;
    const programs = [declared, wrong((f) => `(${f})*stray`), wrong((f) => `(${f})+(${f})/stray`)];
    const errors = await compileEach(
      FASTEST,
      PRELUDE,
      programs.flatMap((program) => equations.map(program)),
    );
    expect(errors.slice(0, 100).flat()).toEqual([]);
    expect(ids((i) => errors[100 + i].length === 0)).toEqual([]);
    expect(ids((i) => !errors[200 + i][0]?.includes("Cannot add"))).toEqual([]);
  });
});
