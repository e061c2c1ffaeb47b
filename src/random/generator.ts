import type { Random } from "../../types/random.js";
import { isWhole, reject } from "../core/index.js";
import { exponential, integers, normal, poisson, uniform } from "./distributions.js";
import { choice, permutation, shuffle } from "./selection.js";
import { Stream } from "./stream.js";

/** Functions that check their arguments at run time, as the public signatures that check them in tsc. */
function typedRandom(methods: Record<keyof Random, (...values: unknown[]) => unknown>): Random {
  return Object.freeze(methods) as Random;
}

/**
 * A generator of random quantities. A seed, from 0 to 2³² − 1, gives the same draws in every release. Not for secrets.
 *
 * @example
 * const readings = createRandom(42).normal(Celsius(20), DeltaCelsius(2), { shape: [100] });
 */
export function createRandom(seed: number): Random {
  const expected = isWhole(0, 2 ** 32 - 1)(seed);
  if (expected) reject("seed a generator", expected, seed);
  const stream = new Stream(seed);
  return typedRandom({
    uniform: (low, high, options) => uniform(stream, low, high, options),
    normal: (mean, deviation, options) => normal(stream, mean, deviation, options),
    exponential: (mean, options) => exponential(stream, mean, options),
    poisson: (mean, options) => poisson(stream, mean, options),
    integers: (low, high, options) => integers(stream, low, high, options),
    choice: (from, options) => choice(stream, from, options),
    shuffle: (array, options) => shuffle(stream, array, options),
    permutation: (length) => permutation(stream, length),
  });
}
