/** Wrong physics does not compile: each law is spoiled in every way listed here, one slip at a time. */
import { readFileSync } from "node:fs";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { compile, type Diagnostic, FASTEST } from "../support/compilers.js";

const VOLUMES = ["volume-1.ts", "volume-2.ts", "volume-3.ts"];

interface Law {
  readonly id: string;
  readonly file: string;
  /** The source of each wrong version, as a function expression on one line. */
  readonly mutants: readonly string[];
}

function sourceOf(file: string): string {
  return readFileSync(new URL(`../../examples/feynman/laws/${file}`, import.meta.url), "utf8");
}

function descendants(node: ts.Node): ts.Node[] {
  return [node, ...node.getChildren().flatMap(descendants)];
}

/** Wherever the law uses a parameter that has a dimension: square it, and divide by it in place of multiplying. */
function mutantsOf(law: ts.FunctionDeclaration): string[] {
  const dimensioned = law.parameters.filter((p) => p.type?.getText() !== "Dimensionless").map((p) => p.name.getText());
  const replacing = (node: ts.Node, text: string) => {
    const source = law.getSourceFile().text;
    const mutant = source.slice(law.getStart(), node.getStart()) + text + source.slice(node.end, law.end);
    return mutant.replace(/^export /, "").replace(/\s+/g, " ");
  };
  const uses = descendants(law.body ?? law).filter((node) => ts.isIdentifier(node) && dimensioned.includes(node.text));
  return uses.flatMap((use) => {
    const squared = replacing(use, `${use.getText()}.pow(2)`);
    const call = use.parent;
    if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return [squared];
    const method = call.expression.name;
    const inverse = { mul: "div", div: "mul" }[method.text];
    return inverse ? [squared, replacing(method, inverse)] : [squared];
  });
}

const laws: Law[] = VOLUMES.flatMap((file) =>
  ts
    .createSourceFile(file, sourceOf(file), ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isFunctionDeclaration)
    .map((law) => ({ id: /\/\*\* (\S+):/.exec(law.getFullText())?.[1] ?? "", file, mutants: mutantsOf(law) })),
);

function mutantsIn(file: string): string[] {
  return laws.filter((law) => law.file === file).flatMap((law) => law.mutants);
}

let errors: Diagnostic[];

// Each volume is compiled with its mutants ahead of it, one to a line.
beforeAll(async () => {
  const files = VOLUMES.map((file) => [file, [...mutantsIn(file).map((m) => `(${m});`), sourceOf(file)].join("\n")]);
  errors = await compile(FASTEST, { ...Object.fromEntries(files), "factors.ts": sourceOf("factors.ts") });
});

test("the laws as written compile", () => {
  expect(errors.filter(({ file, line }) => line > mutantsIn(file).length)).toEqual([]);
});

test("the laws use no casts and silence no errors", () => {
  for (const file of [...VOLUMES, "factors.ts"]) expect(sourceOf(file)).not.toMatch(/\bas\b|: any\b|@ts-/);
});

test("of the 100 laws, only the four that relate nothing but pure numbers have no wrong version", () => {
  expect(new Set(laws.map(({ id }) => id)).size).toBe(100);
  const exempt = laws.filter(({ mutants }) => !mutants.length).map(({ id }) => id);
  expect(exempt).toEqual(["I.6.2a", "I.6.2", "I.6.2b", "II.11.28"]);
});

test.each(laws.filter(({ mutants }) => mutants.length))("no wrong version of $id compiles", ({ file, mutants }) => {
  const refusals = errors.filter((error) => error.file === file && /is not assignable to/.test(error.message));
  const refused = new Set(refusals.map(({ line }) => line));
  const all = mutantsIn(file);
  expect(mutants.filter((mutant) => !refused.has(all.indexOf(mutant) + 1))).toEqual([]);
});
