/** Exponentials and logarithms, which take pure numbers only. */
import type { OfPureNumber } from "../../types/branded-functions.js";

/** e to a power. */
export const exp: OfPureNumber = (x) => Math.exp(x);

/** The natural logarithm. */
export const ln: OfPureNumber = (x) => Math.log(x);

/** The logarithm to base 10. */
export const log10: OfPureNumber = (x) => Math.log10(x);

/** The logarithm to base 2. */
export const log2: OfPureNumber = (x) => Math.log2(x);

/** The hyperbolic sine. */
export const sinh: OfPureNumber = (x) => Math.sinh(x);

/** The hyperbolic cosine. */
export const cosh: OfPureNumber = (x) => Math.cosh(x);

/** The hyperbolic tangent. */
export const tanh: OfPureNumber = (x) => Math.tanh(x);
