/** Parts of jax-js arrays. */
import type { Selection, ValueArray } from "../core/index.js";
import { constant, np, type Raw } from "./raw.js";

/** jax-js slices by a step of 1 only. So the values are laid out in rows of `step`, and the first column is kept. */
function strided(raw: Raw, axis: number, first: number, count: number, step: number): Raw {
  const before = raw.shape.slice(0, axis);
  const after = raw.shape.slice(axis + 1);
  const whole = before.map((): [] => []);
  if (count < 2 || step === 1) return raw.slice(...whole, count ? [first, first + count] : [0, 0]);
  if (step < 0) return np.flip(strided(raw, axis, first + (count - 1) * step, count, -step), axis);
  const last = first + (count - 1) * step;
  const rows = raw.ref.slice(...whole, [first, last]).reshape([...before, count - 1, step, ...after]);
  return np.concatenate([rows.slice(...whole, [], 0), raw.slice(...whole, [last, last + 1])], axis);
}

export function slice(raw: Raw, selections: readonly Selection[]): Raw {
  // From the last axis, so that dropping one moves none that is still to come.
  return selections.reduceRight<Raw>((part, selection, axis) => {
    if (typeof selection === "number") return part.slice(...part.shape.slice(0, axis).map((): [] => []), selection);
    return selection[1] === part.shape[axis] && selection[2] === 1 ? part : strided(part, axis, ...selection);
  }, raw);
}

/** The last axis, starting from `first` and going round. */
export function rolled(raw: Raw, first: number): Raw {
  const whole = raw.shape.slice(1).map((): [] => []);
  return np.concatenate([raw.ref.slice(...whole, [first]), raw.slice(...whole, [0, first])], whole.length);
}

/** The most runs of consecutive indices that are taken as slices. */
const MOST_RUNS = 16;

function runsOf(places: Int32Array): [start: number, stop: number][] | undefined {
  const runs: [number, number][] = [];
  for (const place of places) {
    const run = runs.at(-1);
    if (run?.[1] === place) run[1]++;
    else if (runs.push([place, place + 1]) > MOST_RUNS) return undefined;
  }
  return runs.length ? runs : undefined;
}

/** The indices are in range, and may count from the end. */
export function take(raw: Raw, axis: number, { data, shape }: ValueArray): Raw {
  const length = raw.shape[axis] as number;
  const places = Int32Array.from(data, (index) => (index < 0 ? index + length : index));
  // Under jit, jax-js cannot differentiate a gather whose operands are views. Slices have no such trouble.
  const runs = runsOf(places);
  if (runs) {
    const before = raw.shape.slice(0, axis);
    const parts = runs.map((run) => raw.ref.slice(...before.map((): [] => []), run));
    const taken = np.concatenate(parts, axis).reshape([...before, ...shape, ...raw.shape.slice(axis + 1)]);
    raw.dispose();
    return taken;
  }
  const options = { shape: [...shape], dtype: np.int32 };
  const taken = np.take(raw, places.length ? np.array(places, options) : np.zeros(options.shape, options), axis);
  // This changes nothing, but makes the derivative that reaches the gather an array of its own.
  return np.where(np.ones(taken.shape, { dtype: np.bool }), taken, constant(0, taken.dtype));
}
