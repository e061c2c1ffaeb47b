/** The signatures of the functions that work along an axis. `A` is the type of the values, and `O` of the options. */
import type { ScalarOf, Sort, Sorted } from "./array.js";
import type { AxisOption } from "./array-functions.js";
import type { Div, Mul, Pow } from "./calculus.js";
import type { One } from "./generated/quantities.js";
import type { WithMagnitude } from "./named.js";
import type { DivProblem, MulProblem, PowProblem } from "./product-rules.js";
import type { Magnitude, Marked, PureNumber, QuantityLike, Traits } from "./quantity.js";
import type { Else, Fine, Refused, Unless } from "./refusal.js";
import type { CompareProblem, DimensionProblem, Itself, Operand, Subtracted } from "./sum-rules.js";

export interface ReductionOptions extends AxisOption {
  /** Leaves out the values that are NaN. */
  readonly skipNaN?: boolean | undefined;
}

export interface SpreadOptions extends ReductionOptions {
  /** Taken from the count before dividing by it: 0, the default, for a population, and 1 for a sample. */
  readonly ddof?: number | undefined;
}

type NoOptions = Record<never, never>;

/** tsc lets any extra property into an inferred type, so a misspelled option is refused here. */
export type Only<O, Known> = O & { readonly [Name in Exclude<keyof O, keyof Known>]: Refused<"Unknown option"> };

/** The values, or a plain number, which leaves `U` at its default, `never`. */
type Values<A, U, M = unknown, K = Sort> = (A & Marked<Traits, U, M> & Sorted<K>) | number;

/** The type of the quantity that the values make. Going by `U` settles it even where `A` is generic. */
type Given<A extends QuantityLike, U> = [U] extends [never] ? One : A;

/** An array of the precision of `M`. */
type ArrayOf<M> = M extends number ? Float64Array : M;

/** `Along` if the options name an axis, `Whole` if they do not, and either if tsc cannot tell. */
type ByAxis<O, Along, Whole> = O extends { readonly axis: number }
  ? Along
  : "axis" extends keyof O
    ? O["axis"] extends undefined
      ? Whole
      : Along | Whole
    : Whole;

/** `M` is the magnitude of `A`, as inferred: that is settled even where `A` is generic. */
export type Reduced<A extends QuantityLike, O, M> = ByAxis<
  NoInfer<O>,
  WithMagnitude<A, ArrayOf<A["mag"]>>,
  WithMagnitude<A, ScalarOf<M>>
>;

/** What `A` less `A` is: a difference for points, a gain for levels, and otherwise `A`. */
export type Step<A> = A extends QuantityLike
  ? Subtracted<A, A["~nature"], A["~unit"], A["mag"], A["~nature"], number> extends infer Found extends QuantityLike
    ? Found
    : never
  : never;

/** `K` is the `Sort` of its magnitude. Where that is an array already, this resolves even if `A` is generic. */
type Listed<A extends QuantityLike, K> = [K] extends [number] ? WithMagnitude<A, Float64Array> : A;

type SumProblem<A extends QuantityLike> = A extends unknown
  ? "point" extends A["~nature"]["role"]
    ? "Points have no sum: take their mean, or convert them, as in .to(Kelvin)"
    : Fine
  : never;

/** A value that stands for many, in their unit. */
export type Summary<Held = unknown> = <
  A extends QuantityLike,
  U extends string = never,
  M extends Held | number = number,
  O extends ReductionOptions = NoOptions,
>(
  values: Values<A, U, M>,
  options?: Only<O, ReductionOptions>,
) => Reduced<Given<A, U>, O, M>;

export type Total = <
  A extends QuantityLike,
  U extends string = never,
  M = number,
  O extends ReductionOptions = NoOptions,
>(
  values: Unless<SumProblem<Given<A, U>>, Values<A, U, M>>,
  options?: Only<O, ReductionOptions>,
) => Reduced<Given<A, U>, O, M>;

export type Quantile = <
  A extends QuantityLike,
  U extends string = never,
  M extends Magnitude = number,
  T extends Traits = PureNumber,
  O extends ReductionOptions = NoOptions,
>(
  values: Values<A, U, M>,
  fraction: Operand<DimensionProblem<"take a quantile", PureNumber, T>, T, string, number>,
  options?: Only<O, ReductionOptions>,
) => Reduced<Given<A, U>, O, M>;

export type Place = <O extends ReductionOptions = NoOptions>(
  values: QuantityLike | number,
  options?: Only<O, ReductionOptions>,
) => ByAxis<O, One<Float64Array>, number>;

export type Deviation = <
  A extends QuantityLike,
  U extends string = never,
  M = number,
  O extends SpreadOptions = NoOptions,
>(
  values: Values<A, U, M>,
  options?: Only<O, SpreadOptions>,
) => Step<Reduced<Given<A, U>, O, M>>;

type SquareProblem<A> = A extends unknown ? PowProblem<Step<A>, 2, 1> : never;

export type Variance = <
  A extends QuantityLike,
  U extends string = never,
  M = number,
  O extends SpreadOptions = NoOptions,
>(
  values: Unless<SquareProblem<Given<A, U>>, Values<A, U, M>>,
  options?: Only<O, SpreadOptions>,
) => Pow<Step<Reduced<Given<A, U>, O, M>>, 2>;

export type RunningTotal = <A extends QuantityLike, U extends string = never, K extends Sort = number>(
  values: Unless<SumProblem<Given<A, U>>, Values<A, U, unknown, K>>,
  options?: ReductionOptions,
) => Listed<Given<A, U>, K>;

export type Sorting = <A extends QuantityLike, U extends string = never, K extends Sort = number>(
  values: Values<A, U, Magnitude, K>,
  options?: AxisOption,
) => Listed<Given<A, U>, K>;

export type Differences = <A extends QuantityLike, U extends string = never, K extends Sort = number>(
  values: Values<A, U, unknown, K>,
  options?: AxisOption,
) => Step<Listed<Given<A, U>, K>>;

/** The distance between samples, from their spacing or their coordinates. */
type Width<X> = X extends QuantityLike ? Step<WithMagnitude<X, ScalarOf<X["mag"]>>> : number;

type SpacingProblem<X> =
  X extends Marked<Traits<"point" | "level">, string, number>
    ? "A spacing is a difference or a gain, such as DeltaCelsius"
    : Fine;

type GradientProblem<A, X> = X extends unknown ? Else<SpacingProblem<X>, DivProblem<Step<A>, Width<X>>> : never;

export type Gradient = <A extends QuantityLike, X extends QuantityLike | number, K extends Sort = Sort>(
  values: A & Sorted<K>,
  spacingOrCoordinates: Unless<GradientProblem<A, X>, X>,
  options?: AxisOption,
) => Div<Step<Listed<A, K>>, Width<X>>;

type IntegrandProblem<A extends QuantityLike> = A extends unknown
  ? A["~nature"]["role"] extends "plain" | "difference"
    ? Fine
    : "Points and levels have no integral: convert them, as in .to(Kelvin)"
  : never;

// Judged on the steps of `A`, so that a point is refused once, as the first argument.
type IntegralProblem<A, X> = X extends unknown ? Else<SpacingProblem<X>, MulProblem<Step<A>, Width<X>>> : never;

export type Integral = <
  X extends QuantityLike | number,
  A extends QuantityLike,
  U extends string = never,
  M = number,
  O extends AxisOption = NoOptions,
>(
  values: Unless<IntegrandProblem<Given<A, U>>, Values<A, U, M>>,
  spacingOrCoordinates: Unless<IntegralProblem<Given<A, U>, X>, X>,
  options?: Only<O, AxisOption>,
) => Mul<Reduced<Given<A, U>, O, M>, Width<X>>;

export type Interpolation = <
  X,
  A extends QuantityLike,
  U extends string = never,
  S extends Traits = PureNumber,
  M extends Magnitude = number,
  T extends Traits = PureNumber,
>(
  x: (X & Marked<S, string, M>) | number,
  coordinates: Operand<CompareProblem<S, T>, T, string, Magnitude> | Itself<X, S>,
  values: Values<A, U, Magnitude>,
) => WithMagnitude<Given<A, U>, M extends number ? number : ArrayOf<Given<A, U>["mag"]>>;

/** `min` or `max` with nothing but the values. */
export type Extreme = <A extends QuantityLike, U extends string = never, M = number, K extends Sort = number>(
  values: Values<A, U, M, K>,
) => [K] extends [number] ? Given<A, U> : WithMagnitude<A, ScalarOf<M>>;
