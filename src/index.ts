export type { Mask, OutputOptions, ScalarOf } from "../types/array.js";
export type { Div, Inverse, Mul, Pow, Sqrt } from "../types/calculus.js";
export type { Dimension } from "../types/dimension.js";
export type { WithMagnitude } from "../types/named.js";
export type { AnyQuantity, Derived, Magnitude, Quantity, QuantityJSON, SI } from "../types/quantity.js";
export type { Unit } from "../types/unit.js";
export {
  BoundError,
  DimensionMismatchError,
  DuplicatePackageError,
  InvalidArgumentError,
  KindMismatchError,
  LimitError,
  MeasurandError,
  OperatorError,
  ScaleError,
  ShapeError,
} from "./core/errors.js";
export * from "./formula/index.js";
export * from "./systems/index.js";
export * from "./text/index.js";
export * from "./units/index.js";
