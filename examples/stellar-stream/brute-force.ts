import { LimitError } from "measurand";
import type { Search } from "./choice.js";
import type { Point } from "./geometry.js";

/** A walk through this many weighs 2 × 10⁸ steps. */
const MOST_STARS = 20_000;

/** Weighs every star at every step, so it serves any metric. */
export function bruteForce(points: readonly Point[]): Search {
  if (points.length > MOST_STARS) {
    throw new LimitError(`Brute force takes at most ${MOST_STARS} stars, got ${points.length}. Use the k-d tree`);
  }
  const unvisited = new Set(points);
  return {
    offerTo(choice) {
      for (const point of unvisited) choice.offer(point);
    },
    remove: (point) => unvisited.delete(point),
  };
}
