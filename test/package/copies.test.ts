import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { evaluate, install, pack, temporaryFolder } from "./consumer.js";
import { entryPoints, root } from "./manifest.js";

const folder = temporaryFolder();
const project = join(folder, "project");

beforeAll(() => {
  const tarball = pack(folder);
  install(project, tarball, `other@file:${tarball}`);
  symlinkSync(join(root, "node_modules/@jax-js"), join(project, "node_modules/@jax-js"), "junction");
});

test.each([
  "Meter(1).add(other.Meter(1))",
  "Meter(1).mul(other.Meter(1))",
  "Meter(1).lt(other.Meter(1))",
  "Meter(1).to(other.Foot)",
  "Meter(1).is(other.Length)",
  "Meter.div(other.Second)",
  "sqrt(other.SquareMeter(4))",
])("%s says that there are two copies", (mixture) => {
  const source = `
    import { DuplicatePackageError, Meter } from "measurand";
    import { sqrt } from "measurand/math";
    import * as other from "other";
    try {
      console.log(JSON.stringify(String(${mixture})));
    } catch (error) {
      console.log(JSON.stringify([error instanceof DuplicatePackageError, error.message]));
    }`;
  expect(evaluate(project, "mixed.mjs", source)).toEqual([true, expect.stringContaining("another copy of measurand")]);
});

test.runIf(process.features.require_module).each(entryPoints)("import and require give one copy of %s", (name) => {
  const source = `
    const required = require("${name}");
    import("${name}").then((imported) => {
      console.log(JSON.stringify(Object.keys(imported).filter((key) => imported[key] !== required[key])));
    });`;
  expect(evaluate(project, "both.cjs", source)).toEqual([]);
});
