import { type Binary, exactOf, floatOf, type Value } from "./value.js";

/** Wraps its first operand into the range from its second up to, but not including, `top`. */
export function wrapping(top: Value): Binary {
  const high = floatOf(top);
  return {
    form: ["wrapping", top],
    float(x, low) {
      if (x >= low && x < high) return x;
      const past = ((x % (high - low)) - low) % (high - low);
      const wrapped = (past < 0 ? high : low) + past;
      // A value a hair below `low` rounds onto `high`, which is outside.
      return wrapped >= high ? low : wrapped;
    },
    exact(x, low) {
      if (x.gte(low) && x.lt(top)) return x;
      const span = exactOf(top).sub(low);
      const past = x.mod(span).sub(low).mod(span);
      const wrapped = past.add(past.lt(0) ? top : low);
      return wrapped.gte(top) ? low : wrapped;
    },
  };
}
