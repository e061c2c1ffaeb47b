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
    interleave(ROUNDS, { measurand: "measurand", "decimal.js": "decimal.js" }, (name) =>
      Number(execFileSync(process.execPath, ["probe.js", name], { cwd, encoding: "utf8" })),
    ),
  );
  printTable(
    `import: in ${ROUNDS} fresh processes each`,
    ["", "median, ms", "fastest, ms"],
    Object.entries(samples).map(([name, times]) => [name, median(times), Math.min(...times)]),
  );
  const medians = mapValues(samples, median);
  printBudget("median time, × decimal.js", medians.measurand / medians["decimal.js"], "<", 3);
}
