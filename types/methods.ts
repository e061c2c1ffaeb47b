import type * as Method from "./method-types.js";

/** The members of every quantity. No method changes the quantity, and each works on scalars and arrays alike. */
// The interface has no type parameters, and each method learns its receiver through `this`. Each member's type is a
// named one with no type parameters either. So all quantity types share these very members, and tsc passes over them
// when it compares two such types or infers from one.
export interface QuantityMethods {
  /** The length of each axis of an array. A scalar's is empty. */
  readonly shape: Method.Shape;

  /** The sum, in this quantity's unit. Levels add as their linear quantities do. */
  readonly add: Method.Add;
  /** The difference, in this quantity's unit. Two points give a difference, and two levels a gain. */
  readonly sub: Method.Subtract;
  /** The product. Units multiply and nothing is converted, except that a dimensionless result is a pure number. */
  readonly mul: Method.Multiply;
  /** The quotient. Units divide and nothing is converted, except that a dimensionless result is a pure number. */
  readonly div: Method.Divide;
  /** The remainder, in this quantity's unit and with its sign, as `%` gives it. */
  readonly mod: Method.Remainder;
  /** The quantity with its sign reversed. */
  readonly neg: Method.Scaling;
  /** The quantity without its sign. */
  readonly abs: Method.Scaling;
  /** The power `exponent / denominator`: `pow(2)`, `pow(1.5)`, `pow(2, 3)`. tsc knows the result if both are literals. */
  readonly pow: Method.Raise;
  /** The square root. */
  readonly sqrt: Method.SquareRoot;
  /** The cube root. */
  readonly cbrt: Method.CubeRoot;

  /** Whether the two are the same quantity, whatever their units. */
  readonly eq: Method.Comparison;
  /** Whether this is less than the other. */
  readonly lt: Method.Comparison;
  /** Whether this is at most the other. */
  readonly lte: Method.Comparison;
  /** Whether this is greater than the other. */
  readonly gt: Method.Comparison;
  /** Whether this is at least the other. */
  readonly gte: Method.Comparison;
  /** −1, 0 or 1, for sorting; NaN if either is NaN. */
  readonly compare: Method.Compare;
  /** Whether the two agree within `tolerance`: a quantity is absolute, and a number relative (1e-9 if omitted). */
  readonly closeTo: Method.CloseTo;

  /** The same quantity in another unit. */
  readonly to: Method.To;
  /** The magnitude in another unit: short for `to(unit).mag`. */
  readonly in: Method.In;
  /** Whether this quantity is of the dimension, and of its kind. */
  readonly is: Method.Is;
  /** This quantity as one of the dimension. It throws if the exponents differ, and is the way from one kind to another. */
  readonly as: Method.As;

  /** The equivalent value from `min` up to, but not including, `max`: 370° wraps into [0°, 360°) as 10°. */
  readonly wrapTo: Method.WrapTo;
  /** Measures any angle in radians and then leaves it out: `omega.mul(radius).dropRadians()` is a velocity. */
  readonly dropRadians: Method.DropRadians;
  /** Multiplies by one radian: `speed.div(radius).addRadians()` is an angular velocity. */
  readonly addRadians: Method.AddRadians;

  /** One element, by an index for each axis. A negative index counts from the end. */
  readonly at: Method.At;

  /** A tensor's values, as a Float64 array quantity. Any other quantity gives itself. */
  readonly toQuantity: Method.ToQuantity;

  /** The magnitude and the unit's symbol: "9.81 m/s²". A long array is abridged. */
  readonly toString: Method.ToString;
  /** The form in which to store the quantity. It loses nothing. */
  readonly toJSON: Method.ToJSON;
}
