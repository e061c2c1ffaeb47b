/** Compiles examples in one run of tsc, and holds the errors against the `// error:` claims. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { claimOf } from "./claims.js";
import type { Example } from "./markdown.js";

function faultsOf({ line, lines }: Example, file: ts.SourceFile, diagnostics: readonly ts.Diagnostic[]): string[] {
  const errors = diagnostics.map(({ start = 0, messageText }) => ({
    index: file.getLineAndCharacterOfPosition(start).line,
    firstLine: typeof messageText === "string" ? messageText : messageText.messageText,
  }));
  return lines.flatMap((text, index) => {
    const found = errors.filter((error) => error.index === index).map((error) => error.firstLine);
    const claim = claimOf(text);
    const place = `line ${line + 1 + index}`;
    if (claim?.kind !== "error") return found.map((message) => `${place}: does not compile: ${message}`);
    if (found.some((message) => message.includes(claim.text))) return [];
    return `${place}: expected the compile error "${claim.text}", got ${found.join(" and ") || "none"}`;
  });
}

/** The faults of each example. `project` is an ES module package from which "measurand" resolves. */
export function compileFaults(project: string, examples: readonly Example[]): string[][] {
  const path = (index: number) => join(project, `example-${index}.ts`);
  for (const [index, { lines }] of examples.entries()) writeFileSync(path(index), lines.join("\n"));
  const program = ts.createProgram([...examples.keys()].map(path), {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
    lib: ["lib.es2022.d.ts"],
    types: ["node"],
    typeRoots: [join(project, "node_modules/@types")],
  });
  return examples.map((example, index) => {
    const file = program.getSourceFile(path(index));
    if (!file) throw new Error(`tsc did not read ${path(index)}`);
    return faultsOf(example, file, [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  });
}
