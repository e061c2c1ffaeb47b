/** From a file of readings to a picture and an error. */
import { accessSync, constants, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { format, InvalidArgumentError } from "measurand";
import { coleHopf } from "./cole-hopf.js";
import { hasExactSolution, predict, relativeError } from "./comparison.js";
import { readFlags, USAGE } from "./flags.js";
import { picture, type Solution } from "./picture.js";
import { grid } from "./points.js";
import { domainOf, loadReadings } from "./readings.js";
import { train } from "./training.js";

/** So that a wrong path is found before the training, and not after. */
function requireWritable(path: string): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    accessSync(existing ? path : dirname(path), constants.W_OK);
    if (!existing?.isDirectory()) return;
  } catch {}
  throw new InvalidArgumentError(`--out: cannot write a file at ${path}`);
}

export async function run(args: readonly string[], print: (line: string) => void): Promise<void> {
  const { file, viscosity, hasPhysics, plan, out, help } = readFlags(args);
  if (help) return print(USAGE);
  requireWritable(out);
  const { readings, report } = await loadReadings(file);
  const domain = domainOf(readings);
  const { x, t } = domain;
  print(
    `${report.rowsOut} readings, from ${x.min.toString()} to ${x.max.toString()} and ${t.min.toString()} to ${t.max.toString()}`,
  );
  if (report.rowsOut < report.rowsIn) print(`Rows left out for a missing value: ${report.rowsIn - report.rowsOut}`);
  for (const warning of report.warnings) print(`Warning: ${warning}`);
  print(hasPhysics ? `ν = ${format(viscosity, { digits: 4 })}` : "The equation is left out");

  const start = performance.now();
  const problem = { readings, domain, viscosity: hasPhysics ? viscosity : undefined };
  const { network, loss } = await train(problem, plan, (round, reached) => {
    const seconds = ((performance.now() - start) / 1000).toFixed(0);
    print(`round ${String(round).padStart(3)}  loss ${reached.toExponential(2)}  ${seconds.padStart(4)} s`);
  });
  if (loss >= plan.tolerance) print(`The rounds ran out before the loss fell below ${plan.tolerance}`);

  const solutions: Solution[] = [{ name: "Network", at: (points) => predict(network, domain, points) }];
  if (hasExactSolution(readings, domain, viscosity)) {
    solutions.push({ name: "Cole–Hopf", at: (points) => coleHopf(points.x, points.t) });
    const mesh = grid(domain, 256, 101);
    const error = relativeError(await predict(network, domain, mesh), coleHopf(mesh.x, mesh.t));
    print(`Relative L2 error against Cole–Hopf: ${error.mag.toFixed(2)}%`);
  } else {
    print("No error is measured: the exact solution is that of u(x, 0) = −sin πx with ν = 0.01/π m²/s, up to 100 s");
  }
  writeFileSync(out, await picture(solutions, readings, domain));
  print(`Wrote ${out}`);
}
