import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./manifest.js";

test("package-lock.json names no registry, so it installs from whichever one the user has set", () => {
  const lockfile = readFileSync(join(root, "package-lock.json"), "utf8");
  expect(lockfile).toContain('"node_modules/decimal.js"');
  expect(lockfile.match(/"resolved":.*|\w+:\/\/\S+\.tgz/g)).toBeNull();
});
