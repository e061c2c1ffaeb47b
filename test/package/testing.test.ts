/** `measurand/testing` with and without its optional peer. declarations.test.ts checks its types without it. */
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { evaluate, run, temporaryFolder } from "./consumer.js";
import { root } from "./manifest.js";

const folder = temporaryFolder();
const [bare, equipped] = [join(folder, "bare"), join(folder, "equipped")];

function lay(project: string, ...packages: string[]): void {
  const modules = join(project, "node_modules");
  mkdirSync(modules, { recursive: true });
  for (const path of ["package.json", "dist"])
    cpSync(join(root, path), join(modules, "measurand", path), { recursive: true });
  for (const name of ["decimal.js", "type-fest", ...packages]) {
    symlinkSync(join(root, "node_modules", name), join(modules, name), "junction");
  }
}

beforeAll(() => {
  lay(bare);
  lay(equipped, "fast-check", "vitest");
});

const commonJS = ["--no-experimental-require-module"].filter((flag) => process.allowedNodeEnvironmentFlags.has(flag));

describe.each([
  { way: "import", file: "program.mjs", load: "await import", flags: [] },
  { way: "require", file: "program.cjs", load: "require", flags: [] },
  { way: "require of the CommonJS build", file: "program.cjs", load: "require", flags: commonJS },
])("by $way", ({ file, load, flags }) => {
  const resultOf = (project: string, body: string) => {
    const source = `(async () => {
      const { Length, Meter } = ${load}("measurand");
      const { arbitraryQuantity, matchers } = ${load}("measurand/testing");
      ${body}
    })().then((result) => console.log(JSON.stringify(result)));`;
    return evaluate(project, file, source, ...flags);
  };

  test("without fast-check the matchers work, and an arbitrary says what to install", () => {
    const body = `
      const { pass } = matchers.toHaveDimension(Meter(1), Length);
      try { arbitraryQuantity(Length); } catch (error) { return [pass, error.message]; }`;
    expect(resultOf(bare, body)).toEqual([true, 'measurand/testing needs fast-check: run "npm install -D fast-check"']);
  });

  test("with it, a property fails and shrinks", () => {
    const body = `
      const fc = ${load}("fast-check");
      return String(fc.check(fc.property(arbitraryQuantity(Length), (q) => q.lt(Meter(5))), { seed: 1 }).counterexample);`;
    expect(resultOf(equipped, body)).toBe("5 m");
  });
});

test("the types suit fast-check's in both module formats, and reach vitest's expect", () => {
  const properties = `
    import * as fc from "fast-check";
    import { Kilogram, Length } from "measurand";
    import { arbitraryQuantity, matchers } from "measurand/testing";
    const doubled = arbitraryQuantity(Length).map((q) => q.mul(2)).chain((q) => fc.constant(q));
    fc.property(arbitraryQuantity(Length), doubled, (a, b) => {
      // @ts-expect-error
      a.add(Kilogram(1));
      return a.lt(b);
    });`;
  const assertions = `
    import { expect } from "vitest";
    expect.extend(matchers);
    expect(Kilogram(1)).not.toHaveDimension(Length);`;
  writeFileSync(join(equipped, "a.mts"), properties + assertions);
  writeFileSync(join(equipped, "b.cts"), properties);
  const options = ["--strict", "--noEmit", "--skipLibCheck", "--module", "nodenext"];
  const tsc = join(root, "node_modules/typescript-7/bin/tsc");
  expect(run(equipped, process.execPath, tsc, ...options, "a.mts", "b.cts")).toBe("");
});
