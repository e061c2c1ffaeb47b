import type { Length } from "measurand";
import { norm } from "measurand/linalg";
import { abs, diff, max, slice, sum, take } from "measurand/math";
import type { Fit } from "./autoencoder.js";
import type { Stars } from "./stars.js";

/** The net progress with the stars' motion, as a share of all the travel with and against it, that a sound walk makes. */
const LEAST_PROGRESS = 0.9;
/** A walk this many times as long as the track has gone along it more than once, or far from side to side. */
const MOST_WINDING = 1.5;

/** Reasons to distrust an order. A greedy walk always gives one, even where it has lost the stream. */
export function doubts(
  stars: Stars,
  order: Uint32Array,
  { along, offset }: Fit,
  maxStep: Length | undefined,
): string[] {
  const found: string[] = [];
  const steps = diff(take(stars.position, order, { axis: 0 }), { axis: 0 });
  const progress = sum(steps.mul(slice(take(stars.velocity, order, { axis: 0 }), { start: 1 })), { axis: 1 });
  const turns = sum(progress).lt(sum(abs(progress)).mul(LEAST_PROGRESS));
  const laps = sum(norm(steps, { axis: 1 })).gt(max(along).mul(MOST_WINDING));
  if (turns || laps) {
    found.push(
      "the walk doubles back or goes round again, so its order is doubtful. Try --metric momentum, with a --max-step of λ or less",
    );
  }
  const far = maxStep ? offset.gt(maxStep).reduce((count, isFar) => count + isFar, 0) : 0;
  if (far > 0) {
    const subject = far === 1 ? "1 star is" : `${far} stars are`;
    found.push(
      `${subject} over ${maxStep} from the track, and may be out of order. The walk may have stopped at a gap`,
    );
  }
  return found;
}
