export { abs, acosh, asinh, atanh, cbrt, cosh, exp, ln, log2, log10, sinh, sqrt, tanh } from "./elementary.js";
export { clamp, hypot, max, min } from "./extremes.js";
export { ceil, floor, round, trunc } from "./rounding.js";
export { acos, asin, atan, atan2, cos, sin, tan } from "./trigonometry.js";
