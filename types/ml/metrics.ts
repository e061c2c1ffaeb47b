/** The signatures of the metrics. `A` is the type of the actual values, and `O` of the options. */
import type { Pow } from "../calculus.js";
import type { One } from "../generated/quantities.js";
import type { WithMagnitude } from "../named.js";
import type { PowProblem } from "../product-rules.js";
import type { Magnitude, Marked, PureNumber, QuantityLike, Traits } from "../quantity.js";
import type { Only, Reduced, ReductionOptions, Step } from "../reductions.js";
import type { Else, Unless } from "../refusal.js";
import type { CompareProblem, DimensionProblem, Itself, Operand } from "../sum-rules.js";

type NoOptions = Record<never, never>;

type Actual<A, S> = A & Marked<S, string, Magnitude>;

type Predicted<A, S extends Traits, T extends Traits> =
  Operand<Else<DimensionProblem<"score", S, T>, CompareProblem<S, T>>, T, string, Magnitude> | Itself<A, S, T>;

/** A scalar, or a Float64 array if the options name an axis. */
type Summarized<A extends QuantityLike, O> = Reduced<WithMagnitude<A, Float64Array>, O, Float64Array>;

export type ErrorMetric = <
  A extends QuantityLike,
  S extends Traits,
  T extends Traits = PureNumber,
  O extends ReductionOptions = NoOptions,
>(
  actual: Actual<A, S>,
  predicted: Predicted<A, S, T>,
  options?: Only<O, ReductionOptions>,
) => Step<Summarized<A, O>>;

type SquareProblem<A> = A extends unknown ? PowProblem<Step<A>, 2, 1> : never;

export type SquaredErrorMetric = <
  A extends QuantityLike,
  S extends Traits,
  T extends Traits = PureNumber,
  O extends ReductionOptions = NoOptions,
>(
  actual: Unless<SquareProblem<A>, Actual<A, S>>,
  predicted: Predicted<A, S, T>,
  options?: Only<O, ReductionOptions>,
) => Pow<Step<Summarized<A, O>>, 2>;

export type Score = <A, S extends Traits, T extends Traits = PureNumber, O extends ReductionOptions = NoOptions>(
  actual: Actual<A, S>,
  predicted: Predicted<A, S, T>,
  options?: Only<O, ReductionOptions>,
) => Summarized<One, O>;
