/** Measures the built package beside its peers. `npm run bench -- scalar types` runs only the sections named. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { printMachine } from "./machine.js";

// Loaded on demand, so that a section pays only for the libraries that it measures.
const sections = new Map<string, () => Promise<{ run(): void }>>([
  ["scalar", () => import("./scalar.js")],
  ["branded", () => import("./branded.js")],
  ["arrays", () => import("./arrays.js")],
  ["formula", () => import("./formula.js")],
  ["guard", () => import("./guard.js")],
  ["text", () => import("./text.js")],
  ["data", () => import("./data.js")],
  ["types", () => import("./types.js")],
  ["formula-types", () => import("./formula-types.js")],
  ["encodings", () => import("./encodings.js")],
  ["bundle", () => import("./bundle.js")],
  ["import", () => import("./import.js")],
]);

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !sections.has(name));
if (unknown.length > 0) {
  console.error(`No section named ${unknown.join(" or ")}: choose from ${[...sections.keys()].join(", ")}`);
  process.exit(2);
}

// Each section gets a process of its own, so that what the engine learned in one does not slow the next.
const { MEASURAND_BENCH: section } = process.env;
if (section) {
  (await sections.get(section)?.())?.run();
} else {
  printMachine();
  for (const name of asked.length ? asked : sections.keys()) {
    const env = { ...process.env, MEASURAND_BENCH: name };
    execFileSync(process.execPath, [...process.execArgv, fileURLToPath(import.meta.url)], { env, stdio: "inherit" });
  }
}
