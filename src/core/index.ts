/** What the other entry points may use of the core. None of it is public. */
export { alternatives, describe, INSPECT, quote, reject, typedFunction } from "./argument.js";
export { apply, inUnit, type Options, operand, readTruth, scalarOf } from "./arithmetic.js";
export {
  allocate,
  defaults,
  engineOf,
  indexAt,
  isFloat32,
  isList,
  MAX_AXES,
  readArray,
  type Shape,
  sizeOf,
  spellPlace,
  spellShape,
  ValueArray,
} from "./array.js";
export { type Bound, readBound } from "./bound.js";
export { remember } from "./bounded-map.js";
export { asArray, broadcast, broadcastShapes, checkOutput } from "./broadcast.js";
export { comparisons, ordering } from "./comparison.js";
export { baseUnit, compound, ONE } from "./compound.js";
export {
  affine,
  areAlike,
  type Conversion,
  conversions,
  mismatch,
  ratioBetween,
  requireAlike,
  unitOfDimension,
} from "./conversion.js";
export { DimensionRecord } from "./dimension.js";
export type { Engine, Reduction, Selection } from "./engine.js";
export {
  BoundError,
  DuplicatePackageError,
  InvalidArgumentError,
  LimitError,
  MeasurandError,
  OperatorError,
  ScaleError,
  ShapeError,
} from "./errors.js";
export { Exact, exactRatio } from "./exact.js";
export { multipleOf } from "./multiple.js";
export { type Check, checkOptions, isAxis, isBoolean, isCheckedBelow, isOneOf, isText, isWhole } from "./options.js";
export { maskOf, type Plan } from "./plan.js";
export { stepOf } from "./points.js";
export { powerOf, products, quotients } from "./product.js";
export { GeneralQuantity, labelled, QuantityRecord, quantityOf, typedQuantity } from "./quantity.js";
export { nearest, over, times, UNITY } from "./ratio.js";
export { nearestSpellings } from "./suggestions.js";
export { plainSum, sums } from "./sum.js";
export { INDIRECT, type Indirect, isUnit, typedUnit, UnitFace, unitRecord } from "./unit.js";
export { requireLinear, UnitRecord } from "./unit-record.js";
export {
  ABSOLUTE,
  ADD,
  type AnyValue,
  type Binary,
  combine,
  DIVIDE,
  exactOf,
  floatOf,
  MULTIPLY,
  map,
  NEGATE,
  ORDER,
  REMAINDER,
  readValue,
  SAME,
  SUBTRACT,
  type Unary,
  type Value,
} from "./value.js";
