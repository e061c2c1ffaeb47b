/** The signatures of measurand/random. */
import type { FloatArray } from "./array.js";
import type { One } from "./generated/quantities.js";
import type { Comparand } from "./method-types.js";
import type { Holding, WithMagnitude } from "./named.js";
import type { Marked, PureNumber, QuantityLike, Traits } from "./quantity.js";
import type { Unless } from "./refusal.js";
import type { DimensionProblem, ItselfIfLinear, Operand, ToleranceProblem, ZeroProblem } from "./sum-rules.js";

type Size = number | readonly number[];

export interface DrawOptions {
  /** The shape of an array to draw, or the length of a vector. Without it, the result is a scalar. */
  readonly shape?: Size | undefined;
  /** The precision of an array: "float64" by default. */
  readonly precision?: "float32" | "float64" | undefined;
  /** Nothing is drawn below this. The distribution is truncated, so nothing piles up at the bound. */
  readonly min?: unknown;
  /** Nothing is drawn above this. */
  readonly max?: unknown;
}

export interface ChoiceOptions {
  /** The shape of an array to draw, or the length of a vector. Without it, the result is a scalar. */
  readonly shape?: Size | undefined;
  /** Whether an element may be drawn again: true by default. */
  readonly replace?: boolean | undefined;
  /** The relative chance of each element, in row-major order. */
  readonly weights?: readonly number[] | FloatArray | undefined;
}

type NoOptions = Record<never, never>;

/** `O`, with no key that `Known` lacks. tsc makes no such check of a type that it infers. */
type Only<O, Known> = O & { readonly [Name in Exclude<keyof O, keyof Known>]?: never };

/** What the option `Name` may be, which is `undefined` too if it may be left out. */
type Option<O, Name> = O extends unknown ? (Name extends keyof O ? O[Name] : undefined) : never;

type Floats<Precision> = Precision extends "float32" ? Float32Array : Float64Array;

type ByShape<Shape, M> = Shape extends undefined ? number : M;

type MagnitudeFor<O> = ByShape<Option<O, "shape">, Floats<Option<O, "precision">>>;

/** The first argument, which sets the result's unit. A plain number leaves `U` at its default, `never`. */
type First<A, S, U> = (A & Marked<S, U, number>) | number;

type Drawn<A, U, O> = [U] extends [never]
  ? One<MagnitudeFor<O>>
  : A extends QuantityLike
    ? Holding<A, MagnitudeFor<O>>
    : never;

type Bounded<O, A, S extends Traits, Low extends Traits, High extends Traits> = Only<O, DrawOptions> & {
  readonly min?: Comparand<A, S, Low, number> | undefined;
  readonly max?: Comparand<A, S, High, number> | undefined;
};

type Between = <
  A,
  S extends Traits = PureNumber,
  U extends string = never,
  T extends Traits = PureNumber,
  Low extends Traits = PureNumber,
  High extends Traits = PureNumber,
  O extends DrawOptions = NoOptions,
>(
  low: First<A, S, U>,
  high: Comparand<A, S, T, number>,
  options?: Bounded<O, A, S, Low, High>,
) => Drawn<A, U, O>;

type Normal = <
  A,
  S extends Traits = PureNumber,
  U extends string = never,
  T extends Traits = PureNumber,
  Low extends Traits = PureNumber,
  High extends Traits = PureNumber,
  O extends DrawOptions = NoOptions,
>(
  mean: First<A, S, U>,
  deviation: Operand<ToleranceProblem<S, T>, T, string, number> | ItselfIfLinear<A, S>,
  options?: Bounded<O, A, S, Low, High>,
) => Drawn<A, U, O>;

type Exponential = <
  A,
  S extends Traits = PureNumber,
  U extends string = never,
  Low extends Traits = PureNumber,
  High extends Traits = PureNumber,
  O extends DrawOptions = NoOptions,
>(
  mean: Unless<ZeroProblem<S["role"]>, First<A, S, U>>,
  options?: Bounded<O, A, S, Low, High>,
) => Drawn<A, U, O>;

type Poisson = <
  S extends Traits = PureNumber,
  Low extends Traits = PureNumber,
  High extends Traits = PureNumber,
  O extends DrawOptions = NoOptions,
>(
  mean: Operand<DimensionProblem<"draw a count", PureNumber, S>, S, string, number>,
  options?: Bounded<O, never, PureNumber, Low, High>,
) => One<MagnitudeFor<O>>;

type ArrayQuantity = Marked<Traits, string, FloatArray>;

type Element<A extends QuantityLike> = WithMagnitude<A, number>;

type Chosen<A extends QuantityLike, Shape> = Shape extends undefined ? Element<A> : A;

/**
 * A seeded source of random quantities. Each result is in the first argument's unit.
 *
 * @example
 * const jitter = (random: Random) => random.normal(Second(0), Millisecond(2));
 */
export interface Random {
  /** Uniform from `low` up to, but not including, `high`. */
  readonly uniform: Between;
  /** Normal, with this standard deviation: a difference for a point, and a gain for a level. */
  readonly normal: Normal;
  /** Exponential with this mean, such as a lifetime. */
  readonly exponential: Exponential;
  /** A count of events, with this dimensionless mean. */
  readonly poisson: Poisson;
  /** Whole numbers of `low`'s unit, from `low` up to, but not including, `high`. */
  readonly integers: Between;
  /** One of an array's elements, or an array of them. */
  readonly choice: <A extends ArrayQuantity, O extends ChoiceOptions = NoOptions>(
    from: A,
    options?: Only<O, ChoiceOptions>,
  ) => Chosen<A, Option<O, "shape">>;
  /** A new array, in a random order along `axis`, which is 0 by default. */
  readonly shuffle: <A extends ArrayQuantity>(array: A, options?: { readonly axis?: number | undefined }) => A;
  /** The indices from 0 to `length` − 1, in a random order. */
  readonly permutation: (length: number) => Uint32Array;
}
