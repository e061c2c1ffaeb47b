/** Parts of jax-js arrays. */
import type { Selection, ValueArray } from "../core/index.js";
import { np, type Raw } from "./raw.js";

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

/** The indices are in range, and may count from the end. */
export function take(raw: Raw, axis: number, { data, shape }: ValueArray): Raw {
  const length = raw.shape[axis] as number;
  const places = Int32Array.from(data, (index) => (index < 0 ? index + length : index));
  const options = { shape: [...shape], dtype: np.int32 };
  return np.take(raw, places.length ? np.array(places, options) : np.zeros(options.shape, options), axis);
}
