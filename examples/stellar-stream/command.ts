import { mkdir, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { format, InvalidArgumentError, type Length, MeasurandError, One } from "measurand";
import { toCSV } from "measurand/data";
import { max, median, take } from "measurand/math";
import { createRandom, type Random } from "measurand/random";
import { type Fit, fitTrack } from "./autoencoder.js";
import { doubts } from "./doubts.js";
import { readFlags, USAGE } from "./flags.js";
import { drawStream } from "./picture.js";
import { rankCorrelation, ranking } from "./ranks.js";
import { simulateStream } from "./simulate.js";
import { loadStars, type Stars, takeStars } from "./stars.js";
import { walk } from "./walk.js";

type Flags = ReturnType<typeof readFlags>;
type Output = Pick<Console, "log" | "error">;

interface Input {
  readonly stars: Stars;
  /** Each star's row before any shuffle, from 1. */
  readonly rows: Uint32Array;
  /** What rises along the stream, if that is known. */
  readonly truth: Float64Array | undefined;
}

const rowsUpTo = (count: number) => Uint32Array.from({ length: count }, (_, index) => index + 1);
const brief = (length: Length) => format(length, { digits: 3 });

async function readInput({ file, count, shuffle }: Flags, random: Random, output: Output): Promise<Input> {
  if (file === undefined) {
    const { stars, phase } = simulateStream(count, random);
    return { stars, rows: rowsUpTo(count), truth: phase.mag };
  }
  const { stars, warnings } = await loadStars(file);
  for (const warning of warnings) output.error(`Warning: ${warning}`);
  const [found = 0] = stars.position.shape;
  if (found < 2) throw new InvalidArgumentError(`A stream needs two stars or more, and ${file} has ${found}`);
  if (!shuffle) return { stars, rows: rowsUpTo(found), truth: undefined };
  const shuffled = random.permutation(found);
  return {
    stars: takeStars(stars, shuffled),
    rows: shuffled.map((row) => row + 1),
    truth: Float64Array.from(shuffled),
  };
}

function agreement(truth: Float64Array, order: Uint32Array): string {
  const found = Float64Array.from(order, (star) => truth[star] ?? NaN);
  if (ranking(found).every((index, rank) => index === rank)) return "exactly the true order";
  return `rank correlation ${format(One(rankCorrelation(found)), { decimals: 4, rounding: "floor" })} with the true order`;
}

/** One line a star, along the path. A skipped star has no `step`. */
function tableOf(rows: Uint32Array, order: Uint32Array, { along, offset }: Fit): string {
  const steps = new Float64Array(rows.length).fill(NaN);
  for (const [step, star] of order.entries()) steps[star] = step + 1;
  const sorted = ranking(along.mag);
  return toCSV({
    row: Float64Array.from(sorted, (star) => rows[star] ?? NaN),
    step: Float64Array.from(sorted, (star) => steps[star] ?? NaN),
    along: take(along, sorted),
    offset: take(offset, sorted),
  });
}

async function refuseToOverwrite(file: string, target: string): Promise<void> {
  const [source, existing] = await Promise.all([stat(file), stat(target).catch(() => undefined)]);
  if (existing?.ino === source.ino && existing.dev === source.dev) {
    throw new InvalidArgumentError(`The result would overwrite ${file}. Give another --out`);
  }
}

async function orderStream(flags: Flags, output: Output): Promise<void> {
  const random = createRandom(flags.seed);
  const { stars, rows, truth } = await readInput(flags, random, output);
  const start = flags.start === undefined ? 0 : rows.indexOf(flags.start);
  if (start < 0) throw new InvalidArgumentError(`--start: expected a row from 1 to ${rows.length}, got ${flags.start}`);
  const [table, picture] = [join(flags.out, "stream.csv"), join(flags.out, "stream.svg")];
  if (flags.file !== undefined) await refuseToOverwrite(flags.file, table);
  await mkdir(flags.out, { recursive: true });

  const { metric, direction, maxStep, search } = flags;
  const path = walk(stars, { metric, start, direction, maxStep, search });
  if (path.order.length < 2) {
    throw new InvalidArgumentError(`No step leads from row ${rows[start]}. Change --start, --direction or --max-step`);
  }
  const summary = `${path.order.length} of ${rows.length} stars (${flags.metricName})`;
  output.log(`Walked ${summary}${truth ? `: ${agreement(truth, path.order)}` : ""}`);

  const fit = await fitTrack(stars, path.order, { random, steps: flags.training });
  const placed = `Placed all ${rows.length} along ${brief(max(fit.along))}`;
  output.log(`${placed}${truth ? `: ${agreement(truth, ranking(fit.along.mag))}` : ""}`);
  output.log(`Distance from the track: median ${brief(median(fit.offset))}, greatest ${brief(max(fit.offset))}`);
  for (const doubt of doubts(stars, path.order, fit, maxStep)) output.error(`Warning: ${doubt}`);

  await writeFile(table, tableOf(rows, path.order, fit));
  await writeFile(picture, drawStream(stars, path, fit, `A walk through ${summary}`));
  output.log(`Wrote ${table} and ${picture}`);
}

/** The library's errors, the file system's and those of `parseArgs`. Any other is a bug, and keeps its stack. */
function isBadInput(error: unknown): error is Error {
  if (error instanceof MeasurandError) return true;
  return (
    error instanceof Error && ("syscall" in error || ("code" in error && `${error.code}`.startsWith("ERR_PARSE_ARGS")))
  );
}

/** Runs the command, and gives its exit status. */
export async function run(args: readonly string[], output: Output): Promise<number> {
  try {
    const flags = readFlags(args);
    if (flags.help) output.log(USAGE);
    else await orderStream(flags, output);
    return 0;
  } catch (error) {
    if (!isBadInput(error)) throw error;
    output.error(`stellar-stream: ${error.message}`);
    return 1;
  }
}
