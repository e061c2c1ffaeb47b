/** Runs an example in a process of its own, and holds what happens against its `// =>` and `// throws` claims. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { type Claim, claimOf } from "./claims.js";
import type { Example } from "./markdown.js";

interface Outcome {
  readonly index: number;
  readonly value?: string;
  readonly thrown?: string;
}

// Outcomes go to a descriptor of their own, so that an example may print what it likes.
const recorder = `import { writeSync as $write } from "node:fs";
  const $record = (outcome) => $write(3, JSON.stringify(outcome) + "\\n");`;

function isOneExpression(code: string): boolean {
  const [first, ...others] = ts.createSourceFile("line.ts", code, ts.ScriptTarget.ES2022).statements;
  return first !== undefined && others.length === 0 && ts.isExpressionStatement(first) && /^[^.)\]}]/.test(code);
}

function instrumented(line: string, index: number): string {
  const claim = claimOf(line);
  if (!claim) return line;
  if (claim.kind === "error") return "";
  const record = `$record({ index: ${index}, value: String((${claim.code.replace(/;$/, "")})) })`;
  return `try { ${record} } catch ($error) { $record({ index: ${index}, thrown: String($error) }) }`;
}

function bearsOut({ value, thrown }: Outcome, { kind, text }: Claim): boolean {
  const start = text.replace(/…$/, "");
  if (kind === "throws") return thrown?.startsWith(text.includes(":") ? start : `${text}:`) ?? false;
  return start === text ? value === text : (value?.startsWith(start) ?? false);
}

/** The faults of one example. `project` is an ES module package from which "measurand" resolves. */
export function runFaults(project: string, { line, lines }: Example): string[] {
  const claims = lines.flatMap((text, index) => {
    const claim = claimOf(text);
    return claim && claim.kind !== "error" ? { ...claim, index, place: `line ${line + 1 + index}` } : [];
  });
  const misplaced = claims.filter(({ code }) => !isOneExpression(code));
  if (misplaced.length > 0) return misplaced.map(({ place }) => `${place}: a claim must follow a one-line expression`);

  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  const { outputText } = ts.transpileModule([recorder, ...lines.map(instrumented)].join("\n"), { compilerOptions });
  writeFileSync(join(project, "example.js"), outputText);
  const { status, stderr, output, error } = spawnSync(process.execPath, ["example.js"], {
    cwd: project,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    timeout: 60_000,
  });
  if (status !== 0) return [`line ${line}: the example does not run: ${error ?? stderr}`];

  const outcomes: Outcome[] = (output[3]?.match(/.+/g) ?? []).map((record) => JSON.parse(record));
  return claims.flatMap((claim) => {
    const own = outcomes.filter(({ index }) => index === claim.index);
    if (own.length === 0) return `${claim.place}: never runs`;
    return own
      .filter((outcome) => !bearsOut(outcome, claim))
      .map(
        ({ value, thrown }) => `${claim.place}: expected ${claim.text}, ${thrown ? `threw ${thrown}` : `got ${value}`}`,
      );
  });
}
