/** tsd runs here, and not ahead of vitest, so that the other cores have work meanwhile. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../package/consumer.js";
import { root } from "../package/manifest.js";

test("tsd passes the type tests", () => {
  expect(run(root, process.execPath, join(root, "node_modules/tsd/dist/cli.js"))).toBe("");
});
