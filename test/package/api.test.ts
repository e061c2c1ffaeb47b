/** The public API only grows. After adding to it, run `npx vitest run test/package/api -u`, and read the diff. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { listing } from "./api-listing.js";
import { run } from "./consumer.js";
import { entryPoints, root } from "./manifest.js";

test.each(entryPoints)("%s exports what its snapshot lists", async (entry) => {
  await expect(listing(entry)).toMatchFileSnapshot(`api/${entry.split("/")[1] ?? "index"}.txt`);
});

test("the command has the flags that its snapshot lists", async () => {
  const flags = new Set(
    run(root, process.execPath, join(root, "dist/esm/bin.js"), "--help").match(/(?<= )--?[a-z][\w-]*/g),
  );
  await expect(`${[...flags].sort().join("\n")}\n`).toMatchFileSnapshot("api/flags.txt");
});
