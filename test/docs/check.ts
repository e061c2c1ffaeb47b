/** Checks examples against the built package. */
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../package/manifest.js";
import { compileFaults } from "./compile.js";
import { runFaults } from "./execute.js";
import type { Example } from "./markdown.js";

/** Lets examples import the package, and whatever is installed beside it. */
function linkPackages(project: string): void {
  const link = (name: string, target: string) => symlinkSync(target, join(project, "node_modules", name), "junction");
  mkdirSync(join(project, "node_modules"));
  link("measurand", root);
  for (const name of readdirSync(join(root, "node_modules"))) {
    if (!name.startsWith(".")) link(name, join(root, "node_modules", name));
  }
}

/** What is wrong with each example. One that does not compile as it claims is not run. */
export function check(examples: readonly Example[]): Map<Example, string[]> {
  const project = mkdtempSync(join(tmpdir(), "measurand-docs-"));
  try {
    linkPackages(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    const compiled = compileFaults(project, examples);
    const faultsOf = (example: Example, index: number) => {
      if (example.flags) return [`line ${example.line}: "${example.flags}" is not allowed: every example is checked`];
      return compiled[index]?.length ? compiled[index] : runFaults(project, example);
    };
    return new Map(examples.map((example, index) => [example, faultsOf(example, index)]));
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}
