import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { InvalidArgumentError, Length, parse, Time } from "measurand";
import { forFlag, refuse, whole } from "../flag-values.js";
import { alignedMomentum, phaseSpace, spatial } from "./metrics.js";
import { DIRECTIONS, SEARCHES } from "./walk.js";

export const USAGE = `Orders the stars of a stream, and writes stream.csv and stream.svg.

  index.ts [FILE.csv] [options]

The file has the columns x, y, z, vx, vy and vz, with their units. Without one, a stream is simulated.

  --stars N          How many to simulate, up to 1,000,000 (2000)
  --shuffle          Shuffle the file's rows, and say whether their order is recovered
  --seed N           For the simulation, the shuffle and the training (1)
  --metric NAME      spatial, momentum or phase-space (momentum)
  --lambda LENGTH    For momentum, what a right angle adds to a step ("5 kpc")
  --tau TIME         For phase-space, what turns a velocity into a distance ("20 Myr")
  --start ROW        The first star, counting from 1 (the first, after any shuffle)
  --direction NAME   both, forward or backward (both)
  --max-step LENGTH  The most that a step may cost, or "none" (λ for momentum, or else none)
  --search NAME      tree or brute (tree)
  --training N       Steps of training, up to 1,000,000 (1500)
  --out FOLDER       Where to write (examples/stellar-stream/out)
  --help`;

const text = { type: "string" } as const;
const OPTIONS = {
  stars: text,
  shuffle: { type: "boolean" },
  seed: text,
  metric: text,
  lambda: text,
  tau: text,
  start: text,
  direction: text,
  "max-step": text,
  search: text,
  training: text,
  out: text,
  help: { type: "boolean", short: "h" },
} as const;

function oneOf<const Name extends string>(flag: string, given: string, names: readonly Name[]): Name {
  return names.find((name) => name === given) ?? refuse(flag, `one of ${names.join(", ")}`, given);
}

/** What the command line asks for. A flag that would do nothing is refused. */
export function readFlags(args: readonly string[]) {
  const { values, positionals } = parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true });
  const [file] = positionals;
  if (positionals.length > 1) throw new InvalidArgumentError(`Expected one file, got: ${positionals.join(", ")}`);
  const name = oneOf("metric", values.metric ?? "momentum", ["spatial", "momentum", "phase-space"]);
  const onlyFor = (flag: keyof typeof OPTIONS, applies: boolean, what: string) => {
    if (values[flag] !== undefined && !applies) throw new InvalidArgumentError(`--${flag} is only for ${what}`);
  };
  onlyFor("lambda", name === "momentum", "--metric momentum");
  onlyFor("tau", name === "phase-space", "--metric phase-space");
  onlyFor("stars", file === undefined, "a simulation, not a file");
  onlyFor("shuffle", file !== undefined, "a file");

  const lambda = forFlag("lambda", () => parse(values.lambda ?? "5 kpc", Length));
  const tau = forFlag("tau", () => parse(values.tau ?? "20 Myr", Time));
  const metrics = { spatial, momentum: alignedMomentum(lambda), "phase-space": phaseSpace(tau) };
  // A step backward costs more than λ, so with that limit the walk never turns round.
  const usualStep = name === "momentum" && lambda.mag > 0 ? lambda : undefined;
  const readStep = (given: string) => (given === "none" ? undefined : forFlag("max-step", () => parse(given, Length)));

  return {
    help: values.help ?? false,
    file,
    count: whole("stars", values.stars ?? "2000", 2, 1e6),
    shuffle: values.shuffle ?? false,
    seed: whole("seed", values.seed ?? "1", 0, 2 ** 32 - 1),
    metric: metrics[name],
    metricName: { spatial: name, momentum: `${name}, λ = ${lambda}`, "phase-space": `${name}, τ = ${tau}` }[name],
    start: values.start === undefined ? undefined : whole("start", values.start, 1, 2 ** 32 - 1),
    direction: oneOf("direction", values.direction ?? "both", DIRECTIONS),
    maxStep: values["max-step"] === undefined ? usualStep : readStep(values["max-step"]),
    search: oneOf("search", values.search ?? "tree", SEARCHES),
    training: whole("training", values.training ?? "1500", 1, 1e6),
    out: values.out ?? fileURLToPath(new URL("out", import.meta.url)),
  };
}
