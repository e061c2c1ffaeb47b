/** tsd's own compiler is TypeScript 5.9. Here its files go to the later ones, but for those that test the examples. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile } from "../support/compilers.js";

const directory = new URL("../../test-d/", import.meta.url);
const files = Object.fromEntries(
  readdirSync(directory)
    .map((name) => [name, readFileSync(new URL(name, directory), "utf8")])
    .filter(([, source]) => !source.includes('"../examples/')),
);

test.each(["6", "7"] as const)("the type tests compile on TypeScript %s", async (version) => {
  expect(Object.keys(files)).toContain("mul.test-d.ts");
  expect(await compile(version, files)).toEqual([]);
});
