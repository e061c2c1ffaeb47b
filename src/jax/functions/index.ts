// Elementary functions on jax-js arrays. jax-js's own are good to five or six digits over the range of float32, whatever
// the dtype. These are good to a few units in the last place, and each takes ownership of its arguments.

import { np, type Raw } from "../raw.js";
import { cos, cosDegrees, sin, sinDegrees, tan, tanDegrees } from "./circular.js";
import { held } from "./derivatives.js";
import { exp, exp10 } from "./exponential.js";
import {
  add,
  below,
  compiled,
  equal,
  floor,
  max,
  min,
  negatedWhere,
  odd,
  sub,
  unlessMissing,
  where,
} from "./expression.js";
import { acosh, asinh, atanh, cosh, sinh, tanh } from "./hyperbolic.js";
import { ln, log2, log10 } from "./logarithm.js";
import { acos, atan2 as angle, asin, atan, hypot as distance } from "./polar.js";
import { remainder as rest } from "./remainder.js";

export { power } from "./power.js";

function abs(x: Raw): Raw {
  return where(equal(x, 0), 0, negatedWhere(below(x, 0), x));
}

function round(x: Raw): Raw {
  return odd(held(x), (size) => {
    const whole = floor(size);
    return where(below(sub(size, whole), 0.5), whole, add(whole, 1));
  });
}

function unaryFunctions() {
  return {
    exp: compiled(exp),
    exp10: compiled(exp10),
    ln: compiled(ln),
    log2: compiled(log2),
    log10: compiled(log10),
    sin: compiled(sin),
    cos: compiled(cos),
    tan: compiled(tan),
    sinDegrees: compiled(sinDegrees),
    cosDegrees: compiled(cosDegrees),
    tanDegrees: compiled(tanDegrees),
    asin: compiled(asin),
    acos: compiled(acos),
    atan: compiled(atan),
    sinh: compiled(sinh),
    cosh: compiled(cosh),
    tanh: compiled(tanh),
    asinh: compiled(asinh),
    acosh: compiled(acosh),
    atanh: compiled(atanh),
    abs: compiled(abs),
    floor: (x: Raw): Raw => np.floor(x),
    ceil: (x: Raw): Raw => np.ceil(x),
    trunc: (x: Raw): Raw => np.trunc(x),
    round: compiled(round),
  };
}

export type Name = keyof ReturnType<typeof unaryFunctions>;

export const UNARY: Readonly<Record<Name, (x: Raw) => Raw>> = /* @__PURE__ */ unaryFunctions();

export const atan2: (y: Raw, x: Raw) => Raw = /* @__PURE__ */ compiled(angle);
export const hypot: (a: Raw, b: Raw) => Raw = /* @__PURE__ */ compiled(distance);
export const remainder: (a: Raw, b: Raw) => Raw = /* @__PURE__ */ compiled(rest);
export const lesser = /* @__PURE__ */ compiled((a: Raw, b: Raw) => unlessMissing(a, b, min(a, b)));
export const greater = /* @__PURE__ */ compiled((a: Raw, b: Raw) => unlessMissing(a, b, max(a, b)));
