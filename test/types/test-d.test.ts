/** tsd has a compiler of its own. Here its files go to each supported one, where every `@ts-expect-error` must hold too. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile, VERSIONS } from "../support/compilers.js";

const directory = new URL("../../test-d/", import.meta.url);
const files = Object.fromEntries(
  readdirSync(directory).map((name) => [name, readFileSync(new URL(name, directory), "utf8")]),
);

test.each(VERSIONS)("the type tests compile on TypeScript %s", async (version) => {
  expect(Object.keys(files)).toContain("mul.test-d.ts");
  expect(await compile(version, files)).toEqual([]);
});
