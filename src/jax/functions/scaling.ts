import { constant, np, type Raw } from "../raw.js";
import { frozen } from "./derivatives.js";
import { add, byPrecision, clamp, mul, nearest, pinned, sqrt, square, sub } from "./expression.js";

// Exact scaling by powers of two. jax-js can reach the bits of a float32, but not those of a float64.

/** 2^k for a whole k from −126 to 127. */
function smallPowerOfTwo(k: Raw): Raw {
  return mul(add(k, 127), 2 ** 23)
    .astype(np.int32)
    .view(np.float32)
    .astype(k.dtype);
}

/** Multiplies by 2^k, for a whole k, in steps that overflow or underflow only if the result does. */
export function scaling(k: Raw): (x: Raw) => Raw {
  const bounded = clamp(k, byPrecision(k, 250, 2000));
  const parts = byPrecision(k, 2, 16);
  const part = np.trunc(mul(bounded, 1 / parts));
  const rest = smallPowerOfTwo(sub(bounded, mul(part, parts)));
  const root = smallPowerOfTwo(part);
  const half = parts === 2 ? root : square(square(square(root)));
  return (x) => mul(mul(mul(pinned(x), rest), half), half);
}

/** A whole k that puts `size` / 2^k between 0.707 and 1.415. It is finite for 0 and infinity. */
export function exponentOf(size: Raw): Raw {
  // Square roots bring any float into the range of jax-js's logarithm.
  const roots = byPrecision(size, 1, 4);
  let root = size;
  for (let taken = 0; taken < roots; taken++) root = sqrt(root);
  return clamp(nearest(mul(np.log(root.ref), 2 ** roots * Math.LOG2E)), byPrecision(size, 150, 1075));
}

/** A power of two, with a finite reciprocal, that brings `size` to where its square is a normal number. */
export function normalizer(size: Raw): Raw {
  const k = clamp(mul(exponentOf(size), -1), byPrecision(size, 120, 1000));
  return frozen(scaling(k)(constant(1, size.dtype)));
}
