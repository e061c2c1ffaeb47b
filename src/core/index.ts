/** What the other entry points may use of the core. None of it is public. */
export { describe, quote, reject } from "./argument.js";
export { apply, inUnit, type Options, operand, scalarOf } from "./arithmetic.js";
export {
  allocate,
  isFloat32,
  isList,
  MAX_AXES,
  readArray,
  type Shape,
  sizeOf,
  spellShape,
  ValueArray,
} from "./array.js";
export { asArray, broadcastShapes, checkOutput } from "./broadcast.js";
export { comparisons, ordering } from "./comparison.js";
export { baseUnit, ONE } from "./compound.js";
export { affine, type Conversion, conversions, mismatch, ratioBetween, requireAlike } from "./conversion.js";
export { BoundError, InvalidArgumentError, LimitError, MeasurandError, ScaleError, ShapeError } from "./errors.js";
export { Exact, exactRatio } from "./exact.js";
export { type Check, checkOptions, isBoolean, isOneOf, isWhole } from "./options.js";
export { maskOf, type Plan } from "./plan.js";
export { stepOf } from "./points.js";
export { powerOf, products, quotients } from "./product.js";
export { QuantityRecord, quantityOf, typedQuantity } from "./quantity.js";
export { over, times, UNITY } from "./ratio.js";
export { plainSum, sums } from "./sum.js";
export { isUnit, typedUnit, unitRecord } from "./unit.js";
export { requireLinear, UnitRecord } from "./unit-record.js";
export {
  ADD,
  type AnyValue,
  type Binary,
  combine,
  exactOf,
  floatOf,
  map,
  SAME,
  type Unary,
  type Value,
} from "./value.js";
