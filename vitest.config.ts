import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const source = fileURLToPath(new URL("src", import.meta.url));

/** These go first. A fresh checkout has no timings, and vitest would take small files for quick ones. */
const SLOW = /\/test\/(package\/(install|declarations)|docs\/examples|types\/[\w-]+)\.test\.ts$/;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return (await super.sort(files)).sort((a, b) => +SLOW.test(b.moduleId) - +SLOW.test(a.moduleId));
  }
}

export default defineConfig({
  resolve: { alias: [{ find: /^measurand(\/\w+)?$/, replacement: `${source}$1/index.ts` }] },
  // Files share a worker, since loading the catalogue for each would double the run.
  test: {
    isolate: false,
    maxWorkers: "100%",
    sequence: { sequencer: SlowFirst },
    include: ["test/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
