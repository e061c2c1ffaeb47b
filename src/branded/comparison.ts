/** Comparisons that check the dimension, as `<` and `Math.min` do not. */
import type { Combine, Compare } from "../../types/branded-functions.js";

/** Whether the two are the same float. */
export const eq = ((a: number, b: number) => a === b) as Compare<boolean>;

/** Whether `a` is less than `b`. */
export const lt = ((a: number, b: number) => a < b) as Compare<boolean>;

/** Whether `a` is at most `b`. */
export const lte = ((a: number, b: number) => a <= b) as Compare<boolean>;

/** Whether `a` is greater than `b`. */
export const gt = ((a: number, b: number) => a > b) as Compare<boolean>;

/** Whether `a` is at least `b`. */
export const gte = ((a: number, b: number) => a >= b) as Compare<boolean>;

/** The lesser of two quantities, or NaN if either is. */
export const min = ((a: number, b: number) => Math.min(a, b)) as Combine;

/** The greater of two quantities, or NaN if either is. */
export const max = ((a: number, b: number) => Math.max(a, b)) as Combine;
