import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "measurand-peers-"));
afterAll(() => rmSync(folder, { recursive: true }));

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

test("with no peer installed, esbuild bundles the functions, and each names the package that it needs", () => {
  const [library, main, bundle] = ["library.mjs", "main.mjs", "bundle.mjs"].map((name) => join(folder, name));
  const options = { bundle: true, format: "esm", platform: "node" } as const;
  const external = ["apache-arrow", "hyparquet*"];
  buildSync({ ...options, entryPoints: [pathOf("../../../src/data/columnar/index.ts")], external, outfile: library });
  writeFileSync(
    main,
    `import { readFileSync } from "node:fs";
    import { fromArrow, fromParquet, toArrow, toParquet } from "./library.mjs";
    const [arrow, parquet] = process.argv.slice(2).map((path) => readFileSync(path));
    for (const { reason } of await Promise.allSettled([toArrow({}), fromArrow(arrow), toParquet({}), fromParquet(parquet)]))
      console.log(String(reason));`,
  );
  buildSync({ ...options, entryPoints: [main], outfile: bundle });
  const files = [pathOf("version-1.arrow"), pathOf("version-1.parquet")];
  const env = { ...process.env, NODE_PATH: "" };
  expect(
    execFileSync(process.execPath, [bundle, ...files], { encoding: "utf8", env })
      .trim()
      .split("\n"),
  ).toEqual(
    ["apache-arrow", "apache-arrow", "hyparquet-writer", "hyparquet"].map(
      (name) => `MeasurandError: measurand/data needs ${name}: run "npm install ${name}"`,
    ),
  );
});
