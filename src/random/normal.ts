/** The normal distribution within bounds. Wherever they lie, about half of the tries or more succeed. */
import type { Sampler, Stream } from "./stream.js";

/** How far past an edge, itself `distance` from the mean, a standard normal value lies. By Robert's exponential proposal. */
function pastEdge(stream: Stream, distance: number, width: number): number {
  const rate = distance / 2 + Math.hypot(distance / 2, 1);
  if (rate === Infinity) return 0;
  for (;;) {
    const offset = stream.exponential(rate * width) / rate;
    // The rate exceeds the distance by its own reciprocal.
    if (stream.fraction() < Math.exp(-((offset - 1 / rate) ** 2) / 2)) return offset;
  }
}

export function normalSampler(stream: Stream, mean: number, deviation: number, min: number, max: number): Sampler {
  if (!deviation) return () => mean;
  if (min === max) return () => min;
  const low = (min - mean) / deviation;
  const high = (max - mean) / deviation;
  const width = (max - min) / deviation;
  // Measured from the edge, where a far tail has all its digits.
  if (low >= 0) return () => min + deviation * pastEdge(stream, low, width);
  if (high <= 0) return () => max - deviation * pastEdge(stream, -high, width);
  const isWide = width >= 2;
  return () => {
    for (;;) {
      const z = isWide ? stream.gaussian() : low + width * stream.fraction();
      if (isWide ? z >= low && z <= high : stream.fraction() < Math.exp(-(z * z) / 2)) return mean + deviation * z;
    }
  };
}
