/** The signatures that the functions of measurand/math share. */
import type { Broadcast, Pow } from "./calculus.js";
import type { One, Radian } from "./generated/quantities.js";
import type { Comparand, Target } from "./method-types.js";
import type { NameOf } from "./named.js";
import type { PowProblem, ScalingProblem } from "./product-rules.js";
import type { Marked, PureNumber, QuantityLike, Traits } from "./quantity.js";
import type { Extreme, Only, Reduced, ReductionOptions } from "./reductions.js";
import type { Fine, Unless } from "./refusal.js";
import type { ItselfIfLinear, Left, LinearProblem, Operand, ToleranceProblem, ZeroProblem } from "./sum-rules.js";
import type { AnyUnit } from "./unit.js";

type ArgumentProblem<T extends Traits, Accepted, Wanted extends string> = T["dimension"] extends Accepted
  ? Fine
  : `Expected ${Wanted}, got ${NameOf<T["dimension"], T["kind"]>}`;

type PureArgument<T extends Traits, M> = Operand<ArgumentProblem<T, "1", "Dimensionless">, T, string, M>;

/** From a pure number to a pure number. */
export type PureFunction = <T extends Traits = PureNumber, M = number>(x: PureArgument<T, M>) => One<M>;

/** From an angle, or a pure number of radians, to a pure number. */
export type CircularFunction = <T extends Traits = PureNumber, M = number>(
  angle: Operand<ArgumentProblem<T, "1" | "rad", "Angle or Dimensionless">, T, string, M>,
) => One<M>;

/** From a pure number to an angle. */
export type InverseCircularFunction = <T extends Traits = PureNumber, M = number>(x: PureArgument<T, M>) => Radian<M>;

export type AngleOfPair = <A, S extends Traits = PureNumber, M = number, T extends Traits = PureNumber, N = number>(
  y: First<A, S, string, M>,
  x: Operand<LinearProblem<"take an angle", S, T>, T, string, N> | ItselfIfLinear<A, S>,
) => Radian<Broadcast<M, N>>;

type AsQuantity<A> = A extends QuantityLike ? A : One;

type RootProblem<A, D extends number> = A extends QuantityLike ? PowProblem<A, 1, D> : Fine;

export type RootFunction<D extends number> = <A extends QuantityLike | number>(
  x: Unless<RootProblem<A, D>, A>,
) => A extends QuantityLike ? Pow<A, 1, D> : One;

export type SizeFunction = <A extends QuantityLike, U extends string = never>(
  x: Unless<[U] extends [never] ? Fine : ScalingProblem<A>, First<A, Traits, U, unknown>>,
) => [U] extends [never] ? One : A;

/** The first argument, which sets the result's unit. A plain number leaves `U` at its default, `never`. */
type First<A, S, U, M> = (A & Marked<S, U, M>) | number;

type LikeFirst<A, S extends Traits, U extends string, M, T extends Traits, N> = [U] extends [never]
  ? One<N>
  : Left<A, S, U, M, T, N>;

/**
 * What follows the first argument of `min` or `max`. A quantity or a number does not fit this constraint, so tsc falls
 * back on the whole of it, which holds "operand". That is settled even where the quantity's type is generic.
 */
type Sequel = "operand" | (object & { readonly mag?: never });

/** Picks from one quantity's values, or element by element from several like quantities. */
// Only a call with one argument fits both signatures, so a mismatch is never reported as "No overload matches".
export type Choice = Extreme & Extremes;

// `first` is optional only so that a list can be spread.
type Extremes = <
  A,
  S extends Traits = PureNumber,
  U extends string = never,
  M = number,
  T extends Traits = PureNumber,
  N = number,
  P = number,
  O extends Sequel = "operand",
>(
  first?: First<A, S, U, M>,
  second?: "operand" extends O ? Comparand<A, S, T, N> : Only<O, ReductionOptions> & ReductionOptions,
  ...others: ("operand" extends O ? Comparand<A, S, T, P> : never)[]
) => "operand" extends O ? LikeFirst<A, S, U, M, T, NoInfer<Broadcast<N, P>>> : Reduced<AsQuantity<A>, O, M>;

export type Clamp = <
  A,
  S extends Traits = PureNumber,
  U extends string = never,
  M = number,
  T extends Traits = PureNumber,
  W extends Traits = PureNumber,
  N = number,
  O = number,
>(
  x: First<A, S, U, M>,
  min: Comparand<A, S, T, N>,
  max: Comparand<A, S, W, O>,
) => LikeFirst<A, S, U, M, T | W, NoInfer<Broadcast<N, O>>>;

export type Hypotenuse = <
  A,
  S extends Traits = PureNumber,
  U extends string = never,
  M = number,
  T extends Traits = PureNumber,
  N = number,
>(
  first?: Unless<ZeroProblem<S["role"]>, First<A, S, U, M>>,
  ...others: (Operand<LinearProblem<"combine", S, T>, T, string, N> | ItselfIfLinear<A, S>)[]
) => LikeFirst<A, S, U, M, T, N>;

/** Rounds to whole numbers of a unit, or to multiples of a step. The result stays in the first argument's unit. */
export type Rounding = <
  A,
  S extends Traits = PureNumber,
  U extends string = never,
  T extends Traits = PureNumber,
  V extends AnyUnit = never,
>(
  x: First<A, S, U, unknown>,
  unitOrStep?: Target<S, V> | Operand<ToleranceProblem<S, T>, T, string, number> | ItselfIfLinear<A, S>,
) => [U] extends [never] ? One : A;
