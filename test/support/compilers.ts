/** Runs each supported TypeScript on a throw-away project that has the built declarations installed. */
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { tsc } from "./tsc.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

const PACKAGES = { "5.9": "typescript", "6": "typescript-6", "7": "typescript-7" } as const;

export type Version = keyof typeof PACKAGES;

/** The oldest checker and the native one. Version 6 has nearly the checker of 5.9, and takes only test-d/ and the declarations. */
export const VERSIONS: readonly Version[] = ["5.9", "7"];

/** The version for the largest batches. */
export const FASTEST: Version = "7";

export interface Diagnostic {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** The first line of the message. */
  readonly message: string;
}

const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  target: "es2022",
  lib: ["es2022"],
  module: "nodenext",
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

function writeProject(directory: string, files: Readonly<Record<string, string>>): void {
  if (!existsSync(join(root, "dist/declarations"))) throw new Error("No declarations: run `npm run build` first");
  const modules = join(directory, "node_modules");
  for (const path of ["package.json", "dist"]) {
    cpSync(join(root, path), join(modules, "measurand", path), { recursive: true });
  }
  for (const name of ["apache-arrow", "decimal.js", "fast-check", "tsd", "type-fest", "vitest"]) {
    symlinkSync(join(root, "node_modules", name), join(modules, name), "junction");
  }
  const project = {
    ...files,
    "package.json": JSON.stringify({ type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions, files: Object.keys(files) }),
  };
  for (const [path, text] of Object.entries(project)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), text);
  }
}

function parseDiagnostic(text: string): Diagnostic {
  const [, file, line, message] = /^(.+?)\((\d+),\d+\): error TS\d+: (.*)$/.exec(text) ?? [];
  if (!file || !line || !message) throw new Error(`Unexpected output from tsc: ${text}`);
  return { file, line: Number(line), message };
}

/** The errors in `files`, which maps each path to its source, from one run of tsc. */
export async function compile(version: Version, files: Readonly<Record<string, string>>): Promise<Diagnostic[]> {
  const directory = mkdtempSync(join(tmpdir(), "measurand-types-"));
  try {
    writeProject(directory, files);
    const output = await tsc(PACKAGES[version], directory);
    return output
      .split(/\r?\n/)
      .filter((line) => /^\S/.test(line))
      .map(parseDiagnostic);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

/** The errors in each of many independent one-line snippets. `prelude` is in scope for all, and must compile. */
export async function compileEach(version: Version, prelude: string, snippets: readonly string[]): Promise<string[][]> {
  // At the top level, tsc would trace each variable back through every earlier statement.
  const lines = snippets.map((snippet, i) => `function snippet${i}() { ${snippet} }`);
  const firstLine = prelude.split("\n").length + 1;
  const errors: string[][] = snippets.map(() => []);
  for (const { file, line, message } of await compile(version, { "snippets.ts": [prelude, ...lines].join("\n") })) {
    const own = file === "snippets.ts" && errors[line - firstLine];
    if (!own) throw new Error(`${file}:${line}: ${message}`);
    own.push(message);
  }
  return errors;
}
