/** Times loops that do the same work, side by side in this process. */
import { interleave, mapValues } from "./rounds.js";

/**
 * Does the work `count` times and returns the sum of the results. Write each contender's loop out in full: V8 keeps
 * one set of type feedback for each function in the source, so a shared loop would slow them all.
 */
export type Loop = (count: number) => number;

const ROUNDS = 25;
const ROUND_MS = 20;
const CHECKED_COUNT = 1024;

function milliseconds(loop: Loop, count: number): number {
  const start = performance.now();
  const sum = loop(count);
  const elapsed = performance.now() - start;
  if (!Number.isFinite(sum)) throw new Error(`A loop summed to ${sum}`);
  return elapsed;
}

/** Warms the loop up, and finds a count that fills a round. */
function calibrate(loop: Loop): number {
  let count = 16;
  for (let pass = 0; pass < 8; pass++) while (milliseconds(loop, count) < ROUND_MS) count *= 2;
  return count;
}

function checkAgreement(loops: Record<string, Loop>): void {
  const sums = mapValues(loops, (loop) => loop(CHECKED_COUNT));
  const [first = Number.NaN, ...others] = Object.values(sums);
  if (!others.every((sum) => Math.abs(sum / first - 1) < 1e-12)) {
    throw new Error(`The contenders disagree: ${JSON.stringify(sums)}`);
  }
}

/** Nanoseconds for one pass of each loop, in its fastest round. */
export function race<Name extends string>(loops: Record<Name, Loop>): Record<Name, number> {
  const warmed = mapValues(loops, (loop) => ({ loop, count: calibrate(loop) }));
  const samples = interleave(ROUNDS, warmed, ({ loop, count }) => (milliseconds(loop, count) * 1e6) / count);
  checkAgreement(loops);
  return mapValues(samples, (times) => Math.min(...times));
}
