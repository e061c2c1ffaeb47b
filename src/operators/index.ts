/**
 * What the operators of a `.qts` file call once it is rewritten. Not for direct use: write the operator.
 *
 * This entry point imports nothing, so a program on branded numbers bundles no quantities.
 */
export { add, div, gt, gte, lt, lte, mod, mul, neg, pow, sub } from "./dispatch.js";
export { heldKey, heldObject, hold } from "./reference.js";
