import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { pack, run, temporaryFolder } from "./consumer.js";
import { root } from "./manifest.js";

const folder = temporaryFolder();
const tool = (name: string, ...args: string[]) => run(folder, join(root, "node_modules/.bin", name), ...args);
let tarball: string;

beforeAll(() => {
  tarball = pack(folder);
});

test("publint has nothing to say, not even a suggestion", () => {
  expect(tool("publint", "run", tarball, "--strict")).toContain("All good!");
});

test("are-the-types-wrong finds no problem under any module resolution", () => {
  expect(tool("attw", tarball, "--no-definitely-typed", "--format", "ascii")).toContain("No problems found");
});

test("it holds the build and the licence, and no sources or tests", () => {
  const paths = run(folder, "tar", "-tzf", tarball).trim().split("\n");
  const topLevel = new Set(paths.map((path) => path.split("/")[1]));
  topLevel.delete("README.md");
  expect([...topLevel].sort()).toEqual(["LICENSE", "dist", "package.json"]);
});
