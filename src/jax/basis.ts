/** The unit vectors along which derivatives are taken, all at once under `vmap`. */
import { LimitError, type Shape, sizeOf } from "../core/index.js";
import { np, type Raw } from "./raw.js";

/** The basis of a larger space would not fit in WebAssembly's memory beside what is made of it. */
const MAX_DIRECTIONS = 10_000;

export const total = (shapes: readonly Shape[]) => shapes.reduce((sum, shape) => sum + sizeOf(shape), 0);

/** For each array, its part of every unit vector of the space that they span together. It borrows them. */
export function basisOf(arrays: readonly Raw[]): Raw[] {
  const count = total(arrays.map(({ shape }) => shape));
  if (count > MAX_DIRECTIONS) {
    throw new LimitError(
      `Cannot differentiate in ${count} directions: the limit is ${MAX_DIRECTIONS}. Use grad or vmap`,
    );
  }
  let start = 0;
  return arrays.map(({ shape, size, dtype }) => {
    const places = np.arange(start, start + size, 1, { dtype: np.int32 });
    start += size;
    const rows = np.arange(0, count, 1, { dtype: np.int32 }).reshape([count, 1]);
    return rows
      .equal(places)
      .astype(dtype)
      .reshape([count, ...shape]);
  });
}

/** Takes over an array whose first axis runs over a basis, and cuts that axis into the shapes that the basis spans. */
export function cut(raw: Raw, shapes: readonly Shape[]): Raw[] {
  const rest = raw.shape.slice(1);
  let end = 0;
  const parts = shapes.map((shape) => {
    const start = end;
    end += sizeOf(shape);
    return raw.ref.slice([start, end]).reshape([...shape, ...rest]);
  });
  raw.dispose();
  return parts;
}
