/** The time that Node takes to import the package, beside its one dependency. */
import { execFileSync } from "node:child_process";
import { printBudget, printTable } from "./report.js";
import { interleave, mapValues, median } from "./rounds.js";
import { inWorkspace } from "./workspace.js";

const ROUNDS = 31;

const probe = `
  const start = performance.now();
  await import(process.argv[2]);
  const elapsed = performance.now() - start;
  console.log(elapsed);`;

export function run(): void {
  const samples = inWorkspace({ "probe.js": probe }, (cwd) =>
    interleave(ROUNDS, { measurand: "measurand", "decimal.js": "decimal.js" }, (name) => {
      const start = performance.now();
      const alone = Number(execFileSync(process.execPath, ["probe.js", name], { cwd, encoding: "utf8" }));
      return { alone, process: performance.now() - start };
    }),
  );
  const medians = mapValues(samples, (times) => ({
    alone: median(times.map((time) => time.alone)),
    process: median(times.map((time) => time.process)),
  }));
  printTable(
    `import: medians of ${ROUNDS} fresh processes each`,
    ["", "the import, ms", "the whole process, ms"],
    Object.entries(medians).map(([name, times]) => [name, times.alone, times.process]),
  );
  printBudget("the import, × decimal.js", medians.measurand.alone / medians["decimal.js"].alone, "<", 3);
}
