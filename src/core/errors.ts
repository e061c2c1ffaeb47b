import type { Dimension } from "../../types/dimension.js";

/** The base of every error that measurand throws. Match on the class or on `code`; messages may improve. */
export class MeasurandError extends Error {
  override readonly name: string = "MeasurandError";
  /** Stable across releases. */
  readonly code: string = "MEASURAND";

  constructor(message?: string, options?: ErrorOptions) {
    // A fault is found up to ten calls deep, which is all that V8 records by default. Make room for the caller's line.
    const limit = Reflect.get(Error, "stackTraceLimit");
    if (limit) Reflect.set(Error, "stackTraceLimit", limit + 10);
    super(message, options);
    if (limit) Reflect.set(Error, "stackTraceLimit", limit);
  }
}

/** Two quantities, or a quantity and a unit, are of different dimensions. */
export class DimensionMismatchError extends MeasurandError {
  override readonly name: string = "DimensionMismatchError";
  override readonly code: string = "DIMENSION_MISMATCH";

  constructor(
    message: string,
    readonly expected: Dimension,
    readonly actual: Dimension,
  ) {
    super(message);
  }
}

/** The exponents agree but the kinds do not, as with hertz and becquerel. */
export class KindMismatchError extends DimensionMismatchError {
  override readonly name = "KindMismatchError";
  override readonly code = "KIND_MISMATCH";
}

/** An operation has no meaning for a point (°C, gauge pressure), a difference or a level (dBm, pH). */
export class ScaleError extends MeasurandError {
  override readonly name = "ScaleError";
  override readonly code = "SCALE";
}

/** Arrays' shapes do not suit the operation, or an index or axis is out of range. */
export class ShapeError extends MeasurandError {
  override readonly name = "ShapeError";
  override readonly code = "SHAPE";
}

/** An argument is not what the function takes: `Meter("abc")`, `q.to(5)`. */
export class InvalidArgumentError extends MeasurandError {
  override readonly name = "InvalidArgumentError";
  override readonly code = "INVALID_ARGUMENT";
}

/** A stated limit was passed, such as the size of an exponent. */
export class LimitError extends MeasurandError {
  override readonly name = "LimitError";
  override readonly code = "LIMIT";
}

/** A JavaScript operator such as `+` or `<` was used on a quantity or unit. */
export class OperatorError extends MeasurandError {
  override readonly name = "OperatorError";
  override readonly code = "OPERATOR";
}

/** A value made by one copy of measurand was given to another. */
export class DuplicatePackageError extends MeasurandError {
  override readonly name = "DuplicatePackageError";
  override readonly code = "DUPLICATE_PACKAGE";
}

/** A quantity is outside the bounds of its unit. `index` locates it in an array, and is empty for a scalar. */
export class BoundError extends MeasurandError {
  override readonly name = "BoundError";
  override readonly code = "BOUND";

  constructor(
    message: string,
    readonly index: readonly number[] = [],
  ) {
    super(message);
  }
}
