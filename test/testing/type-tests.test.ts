/** The example of type tests passes, and fails once a formula is wrong. It needs `npm run build`. */
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../package/consumer.js";
import { root } from "../package/manifest.js";

const project = temporaryFolder();
const example = join(root, "examples/type-tests");
const read = (path: string) => readFileSync(path, "utf8");

test("tsd passes the example, and fails a copy in which the speed is not squared", () => {
  mkdirSync(join(project, "node_modules"));
  symlinkSync(root, join(project, "node_modules/measurand"), "junction");
  symlinkSync(join(root, "node_modules/tsd"), join(project, "node_modules/tsd"), "junction");
  const compilerOptions = { skipLibCheck: true, lib: ["es2022"] };
  writeFileSync(join(project, "package.json"), JSON.stringify({ type: "module", tsd: { compilerOptions } }));
  for (const copy of ["right", "wrong"]) cpSync(example, join(project, copy), { recursive: true });
  writeFileSync(join(project, "wrong/physics.ts"), read(join(example, "physics.ts")).replace("speed.pow(2)", "speed"));

  const tsd = [join(root, "node_modules/tsd/dist/cli.js"), "--typings", "right/physics.ts", "--files", "*/*.test-d.ts"];
  const env = { ...process.env, FORCE_COLOR: "0" };
  const { status, stderr } = spawnSync(process.execPath, tsd, { cwd: project, env, encoding: "utf8" });
  expect(status).toBe(1);
  expect(stderr).toMatch(/wrong.physics\.test-d\.ts.*Momentum.*Energy.*\b1 error/s);
  expect(stderr).not.toContain("right");
});

test("the manual shows the example's own tests", () => {
  const assertions = read(join(example, "physics.test-d.ts")).split("\n\n").slice(1).join("\n\n");
  expect(read(join(root, "docs/testing.md"))).toContain(assertions);
});
