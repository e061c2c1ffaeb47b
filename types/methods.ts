import type { Div, Mul, Pow, Result, SignatureOf } from "./calculus.js";
import type { Dimension } from "./dimension.js";
import type { Holding } from "./named.js";
import type { DivProblem, MulProblem, PowProblem, ScalingProblem } from "./product-rules.js";
import type { Marked, PureNumber, QuantityJSON, QuantityLike, Traits } from "./quantity.js";
import type { Unless } from "./refusal.js";
import type { Product, WithoutAngle } from "./signature.js";
import type {
  Added,
  AddProblem,
  CompareProblem,
  ConvertProblem,
  Itself,
  ItselfIfLinear,
  Left,
  LinearProblem,
  Operand,
  RelabelProblem,
  SubProblem,
  Subtracted,
  ToleranceProblem,
} from "./sum-rules.js";
import type { AnyUnit } from "./unit.js";

type TargetProblem<S extends Traits, T extends Traits> = T extends unknown ? ConvertProblem<S, T> : never;

/** The unit `V`, if a quantity of nature `S` converts to it. `V` may be a union, as in `metric ? Meter : Foot`. */
export type Target<S extends Traits, V extends AnyUnit> = Unless<TargetProblem<S, V["~quantity"]["~nature"]>, V>;

export type Comparand<A, S extends Traits, T extends Traits, N> =
  Operand<CompareProblem<S, T>, T, string, N> | Itself<A, S>;

type Comparison = <A, S extends Traits, T extends Traits = PureNumber>(
  this: A & Marked<S, string, number>,
  other: Comparand<A, S, T, number>,
) => boolean;

/**
 * The methods of every quantity. None changes the quantity.
 *
 * In the signatures, `A` is the receiver's type and `S`, `U` and `M` are its nature, unit and magnitude;
 * `T`, `V` and `N` are the other operand's.
 */
// The interface has no type parameters, and each method learns its receiver through `this`. So all quantity types
// share these very members, and tsc compares two of them by their few fields alone.
export interface QuantityMethods {
  /** The sum, in this quantity's unit. Levels add as their linear quantities do. */
  add<A, S extends Traits, U extends string, M, T extends Traits = PureNumber, V extends string = "SI", N = number>(
    this: A & Marked<S, U, M>,
    other: Operand<AddProblem<S, T>, T, V, N> | ItselfIfLinear<A, S>,
  ): Added<A, S, U, M, T, V, N>;

  /** The difference, in this quantity's unit. Two points give a difference, and two levels a gain. */
  sub<A, S extends Traits, U extends string, M, T extends Traits = PureNumber, N = number>(
    this: A & Marked<S, U, M>,
    other: Operand<SubProblem<S, T>, T, string, N> | ItselfIfLinear<A, S>,
  ): Subtracted<A, S, U, M, T, N>;

  /** The product. Units multiply and nothing is converted, except that a dimensionless result is a pure number. */
  mul<A extends QuantityLike, B extends QuantityLike | number>(this: A, other: Unless<MulProblem<A, B>, B>): Mul<A, B>;

  /** The quotient. Units divide and nothing is converted, except that a dimensionless result is a pure number. */
  div<A extends QuantityLike, B extends QuantityLike | number>(this: A, other: Unless<DivProblem<A, B>, B>): Div<A, B>;

  /** The remainder, in this quantity's unit and with its sign, as `%` gives it. */
  mod<A, S extends Traits, U extends string, M, T extends Traits = PureNumber, N = number>(
    this: A & Marked<S, U, M>,
    other: Operand<LinearProblem<"take a remainder", S, T>, T, string, N> | ItselfIfLinear<A, S>,
  ): Left<A, S, U, M, T, N>;

  /** The quantity with its sign reversed. */
  neg<A extends QuantityLike>(this: Unless<ScalingProblem<A>, A>): A;

  /** The quantity without its sign. */
  abs<A extends QuantityLike>(this: Unless<ScalingProblem<A>, A>): A;

  /** The power `exponent / denominator`: `pow(2)`, `pow(1.5)`, `pow(2, 3)`. tsc knows the result if both are literals. */
  pow<A extends QuantityLike, N extends number, D extends number = 1>(
    this: A,
    exponent: Unless<PowProblem<A, N, D>, N>,
    denominator?: D,
  ): Pow<A, N, D>;

  /** The square root. */
  sqrt<A extends QuantityLike>(this: Unless<PowProblem<A, 1, 2>, A>): Pow<A, 1, 2>;

  /** The cube root. */
  cbrt<A extends QuantityLike>(this: Unless<PowProblem<A, 1, 3>, A>): Pow<A, 1, 3>;

  /** Whether the two are the same quantity, whatever their units. */
  readonly eq: Comparison;
  /** Whether this is less than the other. */
  readonly lt: Comparison;
  /** Whether this is at most the other. */
  readonly lte: Comparison;
  /** Whether this is greater than the other. */
  readonly gt: Comparison;
  /** Whether this is at least the other. */
  readonly gte: Comparison;

  /** −1, 0 or 1, for sorting; NaN if either is NaN. */
  compare<A, S extends Traits, T extends Traits = PureNumber>(
    this: A & Marked<S, string, number>,
    other: Comparand<A, S, T, number>,
  ): number;

  /** Whether the two agree within `tolerance`: a quantity is absolute, and a number relative (1e-9 if omitted). */
  closeTo<A, S extends Traits, T extends Traits = PureNumber, W extends Traits = PureNumber>(
    this: A & Marked<S, string, number>,
    other: Comparand<A, S, T, number>,
    tolerance?: number | Unless<ToleranceProblem<S, W>, Marked<W, string, number>> | ItselfIfLinear<A, S>,
  ): boolean;

  /** The same quantity in another unit. */
  to<S extends Traits, M, V extends AnyUnit>(
    this: Marked<S, string, M>,
    unit: Target<S, V>,
  ): Holding<V["~quantity"], M>;

  /** The magnitude in another unit: short for `to(unit).mag`. */
  in<S extends Traits, M, V extends AnyUnit>(this: Marked<S, string, M>, unit: Target<S, V>): M;

  /** Whether this quantity is of the dimension, and of its kind. */
  is<M, Q extends QuantityLike, Guarded extends QuantityLike>(
    this: { readonly mag: M },
    dimension: Dimension<Q, Guarded>,
  ): this is Holding<Guarded, M>;

  /** This quantity as one of the dimension. It throws if the exponents differ, and is the way from one kind to another. */
  as<S extends Traits, M, Q extends QuantityLike>(
    this: Marked<S, string, M>,
    dimension: Unless<RelabelProblem<S, Q["~nature"]>, Dimension<Q, QuantityLike>>,
  ): Holding<Q, M>;

  /** The equivalent value from `min` up to, but not including, `max`: 370° wraps into [0°, 360°) as 10°. */
  wrapTo<A, S extends Traits, T extends Traits = PureNumber, W extends Traits = PureNumber>(
    this: A & Marked<S, string, unknown>,
    min: Operand<LinearProblem<"wrap", S, T>, T, string, number> | ItselfIfLinear<A, S>,
    max: Operand<LinearProblem<"wrap", S, W>, W, string, number> | ItselfIfLinear<A, S>,
  ): A;

  /** Measures any angle in radians and then leaves it out: `omega.mul(radius).dropRadians()` is a velocity. */
  dropRadians<A extends QuantityLike>(
    this: Unless<ScalingProblem<A>, A>,
  ): Result<WithoutAngle<SignatureOf<A>>, A["~unit"], A["mag"]>;

  /** Multiplies by one radian: `speed.div(radius).addRadians()` is an angular velocity. */
  addRadians<A extends QuantityLike>(
    this: Unless<ScalingProblem<A>, A>,
  ): Result<Product<SignatureOf<A>, "rad">, A["~unit"], A["mag"]>;

  /** The magnitude and the unit's symbol: "9.81 m/s²". */
  toString(): string;

  /** The form in which to store the quantity. It loses nothing. */
  toJSON(): QuantityJSON;
}
