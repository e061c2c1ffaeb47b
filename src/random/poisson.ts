/** The Poisson distribution, at a cost that depends on neither the mean nor the bounds. */
import type { Sampler, Stream } from "./stream.js";

/** The logarithm of the chance of `k`, arranged so that a huge mean cancels no digits. */
function logChance(k: number, mean: number): number {
  if (k < 16) {
    let factorial = 1;
    for (let factor = 2; factor <= k; factor++) factorial *= factor;
    return (k && k * Math.log(mean)) - mean - Math.log(factorial);
  }
  const gap = k - mean;
  const logRatio = Math.abs(gap) < mean / 2 ? Math.log1p(gap / mean) : Math.log(k) - Math.log(mean);
  const stirling = (1 / 12 - (1 / 360 - 1 / (1260 * k * k)) / (k * k)) / k;
  return gap - k * logRatio - Math.log(2 * Math.PI * k) / 2 - stirling;
}

/** For a small mean: counts the fractions whose product stays above e^−mean. */
function byMultiplication(stream: Stream, mean: number): Sampler {
  const threshold = Math.exp(-mean);
  return () => {
    let count = 0;
    for (let product = stream.fraction(); product > threshold; product *= stream.fraction()) count++;
    return count;
  };
}

/** For a mean of 10 or more: Hörmann's transformed rejection with squeeze, PTRS. */
function byTransformedRejection(stream: Stream, mean: number): Sampler {
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  const inverseAlpha = 1.1239 + 1.1328 / (b - 3.4);
  const squeeze = 0.9277 - 3.6224 / (b - 2);
  const whole = Math.floor(mean);
  return () => {
    for (;;) {
      const u = stream.fraction() - 0.5;
      const v = stream.fraction();
      const margin = 0.5 - Math.abs(u);
      const k = whole + Math.floor(((2 * a) / margin + b) * u + (mean - whole) + 0.43);
      if (margin >= 0.07 && v <= squeeze) return k;
      if (k < 0 || (margin < 0.013 && v > margin)) continue;
      if (Math.log((v * inverseAlpha) / (a / (margin * margin) + b)) <= logChance(k, mean)) return k;
    }
  };
}

/**
 * Within bounds. The chances are log-concave: if they have halved `width` from the likeliest count, they halve again
 * within every further `width`. So a staircase of halving steps on each side lies above them, and never far above.
 */
function byStaircase(stream: Stream, mean: number, min: number, max: number): Sampler {
  const peak = Math.min(Math.max(Math.floor(mean), min), max);
  // Taken about the peak and then tilted, since in a far tail the chances' own logarithms are too large to subtract.
  const centre = peak || mean;
  const tilt = Math.abs(mean - centre) < centre / 2 ? Math.log1p((mean - centre) / centre) : Math.log(mean / centre);
  const atPeak = logChance(peak, centre);
  const logRatio = (k: number) =>
    k < min || k > max ? -Infinity : logChance(k, centre) - atPeak + (k === peak ? 0 : (k - peak) * tilt);
  const widthTowards = (direction: number) => {
    let width = 1;
    while (logRatio(peak + direction * width) > -Math.LN2) width *= 2;
    return width;
  };
  const [below, above] = [widthTowards(-1), widthTowards(1)];
  return () => {
    for (;;) {
      const offset = stream.upTo(below + above - 1) - below;
      const step = Math.floor(stream.exponential() / Math.LN2);
      const k = peak + offset + step * (offset < 0 ? -below : above);
      if (stream.fraction() < Math.exp(logRatio(k) + step * Math.LN2)) return k;
    }
  };
}

/** `min` and `max` are whole, and `min` is at least 0. */
export function poissonSampler(stream: Stream, mean: number, min: number, max: number): Sampler {
  if (!mean) return () => 0;
  if (min > 0 || max < Infinity) return byStaircase(stream, mean, min, max);
  return mean < 10 ? byMultiplication(stream, mean) : byTransformedRejection(stream, mean);
}
