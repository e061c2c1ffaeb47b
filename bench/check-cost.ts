/** What it costs tsc to check a program, by its own `--extendedDiagnostics`. */
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { printTable } from "./report.js";
import { interleave, mapValues } from "./rounds.js";
import { inWorkspace } from "./workspace.js";

export interface Cost {
  readonly instantiations: number;
  readonly checkSeconds: number;
  readonly totalSeconds: number;
}

const ROUNDS = 3;
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const flags = "--noEmit --strict --skipLibCheck --target es2022 --lib es2022 --module nodenext --extendedDiagnostics";

function check(program: string, libraries: Record<string, string>): Cost {
  const { status, stdout } = inWorkspace({ ...libraries, "program.ts": program }, (cwd) =>
    spawnSync(process.execPath, [tsc, ...flags.split(" "), "program.ts"], { cwd, encoding: "utf8" }),
  );
  if (status !== 0) throw new Error(`The program does not compile:\n${stdout.slice(0, 2000)}`);
  const read = (label: string) => Number(new RegExp(`^${label}: +([\\d.]+)`, "m").exec(stdout)?.[1]);
  return { instantiations: read("Instantiations"), checkSeconds: read("Check time"), totalSeconds: read("Total time") };
}

/** The least cost of each program over several fresh runs. `libraries` are files that the programs import. */
export function checkCosts<Name extends string>(
  programs: Record<Name, string>,
  libraries: Record<string, string> = {},
): Record<Name, Cost> {
  const samples = interleave(ROUNDS, programs, (program) => check(program, libraries));
  return mapValues(samples, (costs) => {
    const least = (key: keyof Cost) => Math.min(...costs.map((cost) => cost[key]));
    return {
      instantiations: least("instantiations"),
      checkSeconds: least("checkSeconds"),
      totalSeconds: least("totalSeconds"),
    };
  });
}

export function printCosts(title: string, costs: Record<string, Cost>): void {
  printTable(
    title,
    ["", "instantiations", "check, s", "total, s"],
    Object.entries(costs).map(([name, cost]) => [name, cost.instantiations, cost.checkSeconds, cost.totalSeconds]),
  );
}
