import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = fileURLToPath(new URL("src", import.meta.url));

export default defineConfig({
  resolve: { alias: [{ find: /^measurand(\/\w+)?$/, replacement: `${source}$1/index.ts` }] },
  // Files share a worker, since loading the catalogue for each would double the run.
  test: {
    isolate: false,
    maxWorkers: "100%",
    include: ["test/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
