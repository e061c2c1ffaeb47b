/** What the other entry points may use of the core. None of it is public. */
export { describe, quote, reject } from "./argument.js";
export { comparisons, ordering } from "./comparison.js";
export { baseUnit, ONE } from "./compound.js";
export { affine, type Conversion, conversions, mismatch, ratioBetween, requireAlike, SAME } from "./conversion.js";
export { InvalidArgumentError, LimitError, ScaleError } from "./errors.js";
export { Exact, exactRatio } from "./exact.js";
export { stepOf } from "./points.js";
export { apply, inUnit, operand, QuantityRecord, typedQuantity } from "./quantity.js";
export { over, times, UNITY } from "./ratio.js";
export { plainSum } from "./sum.js";
export { isUnit, typedUnit, unitRecord } from "./unit.js";
export { requireLinear, UnitRecord } from "./unit-record.js";
export { type Binary, combine, exactOf, map, type Unary, type Value } from "./value.js";
