/** Sums in Float64 by halves, so that the rounding error grows with the logarithm of the count. */
import type { Lane } from "./lanes.js";

const BLOCK = 128;

/** The sum of the terms from `from` up to `to`, of which `block` adds a short run. */
export function pairwise(block: (from: number, to: number) => number, from: number, to: number): number {
  if (to - from <= BLOCK) return block(from, to);
  const middle = from + (((to - from) >>> 3) << 2);
  return pairwise(block, from, middle) + pairwise(block, middle, to);
}

/**
 * `pairwise` for the commonest case, apart so that the engine sees only one type of array here. The four sums do not
 * wait for one another, which makes it quicker than a plain loop.
 */
function sumOfDoubles(data: Float64Array, from: number, to: number): number {
  if (to - from > 4 * BLOCK) {
    const middle = from + (((to - from) >>> 3) << 2);
    return sumOfDoubles(data, from, middle) + sumOfDoubles(data, middle, to);
  }
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let i = from;
  for (; i + 3 < to; i += 4) {
    a += data[i] as number;
    b += data[i + 1] as number;
    c += data[i + 2] as number;
    d += data[i + 3] as number;
  }
  for (; i < to; i++) a += data[i] as number;
  return a + b + (c + d);
}

export function sumOf({ data, start, stride, length }: Lane, skipNaN: boolean): number {
  if (stride === 1 && !skipNaN && data.BYTES_PER_ELEMENT === 8)
    return sumOfDoubles(data as Float64Array, start, start + length);
  const block = (from: number, to: number) => {
    let total = 0;
    for (let i = start + from * stride, end = start + to * stride; i < end; i += stride) {
      const x = data[i] as number;
      if (!(skipNaN && Number.isNaN(x))) total += x;
    }
    return total;
  };
  return pairwise(block, 0, length);
}

/** The sum of the squared distances from `centre`. */
export function sumOfSquares({ data, start, stride, length }: Lane, skipNaN: boolean, centre: number): number {
  const block = (from: number, to: number) => {
    let total = 0;
    for (let i = start + from * stride, end = start + to * stride; i < end; i += stride) {
      const x = data[i] as number;
      if (!(skipNaN && Number.isNaN(x))) total += (x - centre) * (x - centre);
    }
    return total;
  };
  return pairwise(block, 0, length);
}

/** How many terms the sums above have. */
export function countOf({ data, start, stride, length }: Lane, skipNaN: boolean): number {
  let count = length;
  if (skipNaN) for (let i = 0; i < length; i++) if (Number.isNaN(data[start + i * stride])) count--;
  return count;
}
