/** The bytes that a broadcast operation allocates, in a fresh process whose collector can be called. */
import { execFileSync } from "node:child_process";
import { printBudget, printTable } from "./report.js";
import { inWorkspace } from "./workspace.js";

// The result is 8 MB: too little to start a collection, which would hide a temporary copy.
const probe = `
  import { Foot, Meter } from "measurand";
  const column = Meter(Array.from({ length: 1000 }, (_, i) => [i]));
  const row = Foot(new Float64Array(1000).fill(1));
  const grid = column.add(row);
  globalThis.kept = [];
  const measure = (work) => {
    gc();
    gc();
    const before = process.memoryUsage().arrayBuffers;
    kept.push(work());
    return [process.memoryUsage().arrayBuffers - before, kept.at(-1).mag.byteLength];
  };
  console.log(JSON.stringify([
    ["[1000, 1] m + [1000] ft", ...measure(() => column.add(row))],
    ["[1000] ft + [1000, 1000] m", ...measure(() => row.add(grid))],
    ["[1000, 1000] m + 1 ft", ...measure(() => grid.add(Foot(1)))],
  ]));`;

export function printMemory(): void {
  const rows: [string, number, number][] = inWorkspace({ "probe.js": probe }, (cwd) =>
    JSON.parse(execFileSync(process.execPath, ["--expose-gc", "probe.js"], { cwd, encoding: "utf8" })),
  );
  printTable("arrays: memory of a broadcast sum", ["", "allocated, bytes", "result, bytes"], rows);
  printBudget("allocated, × the result", Math.max(...rows.map(([, used, result]) => used / result)), "≤", 1);
}
