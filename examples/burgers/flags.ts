/** The command line. */
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { InvalidArgumentError, KinematicViscosity, parse } from "measurand";
import { forFlag, refuse, whole } from "../flag-values.js";
import { VISCOSITY } from "./cole-hopf.js";
import type { Plan } from "./training.js";

export const USAGE = `Usage: npx tsx examples/burgers/index.ts [readings.csv] [options]

Solves Burgers' equation with a physics-informed network. The file has the columns position, time and velocity, each
with its unit, as in "position [cm]". Without one, the simulated readings beside this program are used.

  --viscosity Q   such as "30 cm^2/s" (0.01/π m²/s)
  --no-physics    fit the readings alone, to see what the equation adds
  --tolerance X   stop once the loss on fresh points is below this (5e-4)
  --rounds N      or after this many rounds of 50 steps (120)
  --points N      where the equation is imposed in a round (1024)
  --layers N,N    the widths of the hidden layers (10,10,10)
  --seed N        of the first weights and the points (1)
  --out FILE      the SVG picture (solution.svg, beside this program)
  --help`;

const MOST_LAYERS = 6;

const beside = (name: string) => fileURLToPath(new URL(name, import.meta.url));

function readTolerance(text: string): number {
  const isRight = text.trim() !== "" && Number(text) >= 0 && Number(text) < Infinity;
  return isRight ? Number(text) : refuse("tolerance", "a number from 0 up", text);
}

function readLayers(text: string): number[] {
  const widths = text.split(",").map((width) => whole("layers", width, 1, 24));
  return widths.length <= MOST_LAYERS ? widths : refuse("layers", `at most ${MOST_LAYERS} widths`, text);
}

function readViscosity(text: string): KinematicViscosity {
  const viscosity = forFlag("viscosity", () => parse(text, KinematicViscosity));
  if (viscosity.mag > 0 && viscosity.mag < Infinity) return viscosity;
  return refuse("viscosity", "a finite value above 0", text);
}

export function readFlags(args: readonly string[]) {
  const { values, positionals } = parseArgs({
    args: [...args],
    allowPositionals: true,
    options: {
      viscosity: { type: "string" },
      "no-physics": { type: "boolean", default: false },
      tolerance: { type: "string", default: "5e-4" },
      rounds: { type: "string", default: "120" },
      points: { type: "string", default: "1024" },
      layers: { type: "string", default: "10,10,10" },
      seed: { type: "string", default: "1" },
      out: { type: "string", default: beside("solution.svg") },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  if (positionals.length > 1) throw new InvalidArgumentError(`Expected one file, got ${positionals.join(" and ")}`);
  if (!/\.svg$/i.test(values.out)) refuse("out", "a name that ends in .svg", values.out);
  const plan: Plan = {
    seed: whole("seed", values.seed, 0, 2 ** 32 - 1),
    layers: readLayers(values.layers),
    points: whole("points", values.points, 1, 4096),
    rounds: whole("rounds", values.rounds, 1, 10_000),
    tolerance: readTolerance(values.tolerance),
  };
  return {
    file: positionals[0] ?? beside("readings.csv"),
    viscosity: values.viscosity === undefined ? VISCOSITY : readViscosity(values.viscosity),
    hasPhysics: !values["no-physics"],
    plan,
    out: values.out,
    help: values.help,
  };
}
