/** The packed package in an empty folder, set up as docs/operators.md says. */
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { install, pack, run, temporaryFolder } from "../package/consumer.js";
import { root } from "../package/manifest.js";
import { diagnose, write } from "./project.js";

const folder = temporaryFolder();
const project = join(folder, "project");
const page = readFileSync(join(root, "docs/operators.md"), "utf8");
const block = (start: string) => page.split(/^```\w*\n/m).find((text) => text.startsWith(start)) ?? "";
const node = (...args: string[]) => run(project, process.execPath, ...args);
const borrow = (name: string) =>
  symlinkSync(join(root, "node_modules", name), join(project, "node_modules", name), "junction");

const IMPORT = 'import { Meter, type MeterPerSecond, Second } from "measurand";';

beforeAll(() => {
  install(project, pack(folder));
  borrow("esbuild");
  cpSync(join(root, "examples/orbit"), join(project, "orbit"), { recursive: true });
  write(project, {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": block('{\n  "compilerOptions"'),
    "build.js": block("// build.js"),
    "vite.config.js": block("// vite.config.js"),
    "main.qts": 'import { report } from "./report.js";\nconsole.log(report + "!");',
    "report.ts": 'import { v } from "./speed.qts";\nexport const report: string = v.mag.toFixed(3);',
    "speed.qts": `${IMPORT}\nexport const v: MeterPerSecond = Meter(100) / Second(9.58);`,
    "wrong.qts": [
      IMPORT,
      "Meter(1) + Second(1);",
      '/* é😀 */ "µ"; Meter(1) + Second(1);',
      "Meter(1)",
      "  - Second(1);",
    ].join("\r\n"),
    "marked.qts": `\uFEFF${IMPORT}\nMeter(1) + Second(1);`,
  });
});

test("tsc finds each mismatch at its right operand, after any text, and nothing else", () => {
  const message = expect.stringMatching(/Cannot (add|subtract): expected Length, got Time/);
  expect(diagnose(project)).toEqual([
    { file: "marked.qts", line: 2, column: 12, message },
    { file: "wrong.qts", line: 2, column: 12, message },
    { file: "wrong.qts", line: 3, column: 27, message },
    { file: "wrong.qts", line: 5, column: 5, message },
  ]);
});

test("esbuild bundles .ts and .qts files that import one another", () => {
  node("build.js");
  expect(node("out/main.js")).toBe("10.438!\n");
});

test("the example finds the geostationary orbit", () => {
  run(join(project, "orbit"), process.execPath, "build.js");
  expect(node("orbit/dist/main.js")).toBe("A geostationary satellite flies 35786 km up,\nat 3.075 km/s.\n");
});

test("the Vite plugin names the package that it lacks", () => {
  const script = `import measurand from "measurand/vite";
    await measurand().transform.call({ error(message) { throw message; } }, "", "a.qts").catch(console.log);`;
  expect(node("--input-type=module", "--eval", script)).toBe('measurand/vite needs Vite: run "npm install -D vite"\n');
});

test("vitest runs a .qts test, and reports a failure at its line and column", () => {
  for (const name of ["vite", "vitest"]) borrow(name);
  write(project, {
    "speed.test.qts": `${IMPORT}
import { expect, test } from "vitest";
import { report } from "./report.js";
import text from "./speed.qts?raw";
test("imports", () => expect([report, text.includes(") / Second")]).toEqual(["10.438", true]));
test("throws", () => { const m: Meter = Meter(1) * 2; m + Second(1); });`,
  });
  const vitest = () => node("node_modules/vitest/vitest.mjs", "run", "--reporter=json", "--outputFile=results.json");
  expect(vitest).toThrow();
  expect(JSON.parse(readFileSync(join(project, "results.json"), "utf8")).testResults[0].assertionResults).toMatchObject(
    [
      { title: "imports", status: "passed" },
      { title: "throws", failureMessages: [expect.stringMatching(/^DimensionMismatchError.*speed\.test\.qts:6:57/s)] },
    ],
  );
});
