/** A user's project with `.qts` files, and the hosts that read them. */
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import measurand from "../../src/esbuild/index.js";
import { run } from "../package/consumer.js";
import { root } from "../package/manifest.js";

export const TSC = join(root, "node_modules/typescript-7/bin/tsc");

export type Files = Readonly<Record<string, string>>;

export interface Diagnostic {
  readonly file: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  /** The code and the first line of the message. */
  readonly message: string;
}

export function readProgram(name: string): string {
  return readFileSync(new URL(`programs/${name}`, import.meta.url), "utf8");
}

export function write(folder: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** Puts the built package into `folder`, without the cost of packing it. */
export function linkPackage(folder: string): void {
  const modules = join(folder, "node_modules");
  for (const path of ["package.json", "dist"]) {
    cpSync(join(root, path), join(modules, "measurand", path), { recursive: true });
  }
  for (const name of ["@babel", "decimal.js", "type-fest", "vite", "vitest"]) {
    symlinkSync(join(root, "node_modules", name), join(modules, name), "junction");
  }
  write(folder, { "package.json": '{ "type": "module" }' });
}

/** Writes `files` as a project, and returns the errors that tsc finds in it. */
export function check(folder: string, files: Files, options: object = {}): Diagnostic[] {
  const compilerOptions = { strict: true, module: "nodenext", types: [], skipLibCheck: true, noEmit: true, ...options };
  const config = { compilerOptions, contentMappers: [{ package: "measurand" }], files: Object.keys(files) };
  write(folder, { "tsconfig.json": JSON.stringify(config), ...files });
  return diagnose(folder);
}

export function diagnose(folder: string): Diagnostic[] {
  const args = [TSC, "--runExternalCode", "--pretty", "false"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  if (stderr || (status !== 0 && !stdout)) throw new Error(`tsc failed: ${stderr}`);
  return (stdout.match(/^\S.*/gm) ?? []).map((text) => {
    const [, file, line, column, message] = /^(.+?)\((\d+),(\d+)\): error (.*)$/.exec(text) ?? [];
    if (!file || !message) throw new Error(`Unexpected output from tsc: ${stdout}`);
    return { file, line: Number(line), column: Number(column), message };
  });
}

/** Bundles `entry` with esbuild, runs it, and returns what it prints. */
export async function execute(folder: string, entry: string): Promise<string> {
  const outfile = join(folder, "out", `${entry}.mjs`);
  await build({
    entryPoints: [join(folder, entry)],
    outfile,
    bundle: true,
    packages: "external",
    format: "esm",
    target: "es2022",
    sourcemap: true,
    logLevel: "silent",
    plugins: [measurand()],
  });
  return run(folder, process.execPath, "--enable-source-maps", outfile);
}
