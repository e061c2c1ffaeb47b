/**
 * The signatures of a quantity's methods. `A` is the receiver's type, and `S`, `U` and `M` are its nature, unit and
 * magnitude; `T`, `V` and `N` are the other operand's.
 */
import type { OutputOptions, Sort, Sorted, Tensor, Truth } from "./array.js";
import type { Broadcast, Div, Mul, Pow, Result, SignatureOf } from "./calculus.js";
import type { Dimension } from "./dimension.js";
import type { Holding, WithMagnitude } from "./named.js";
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

// Here and in sums, `Marked` stands a second time so that tsc infers from an operand whose type it has yet to resolve.
export type Comparand<A, S extends Traits, T extends Traits, N> =
  Operand<CompareProblem<S, T>, T, string, N> | (Itself<A, S, T, N> & Marked<T, string, N>);

export type Shape = readonly number[];

export type Add = <
  A,
  S extends Traits,
  U extends string,
  M,
  T extends Traits = PureNumber,
  V extends string = "SI",
  N = number,
  K extends Sort = number,
>(
  this: A & Marked<S, U, M>,
  other: Operand<AddProblem<S, T>, T, V, N> | (ItselfIfLinear<A, S, T, N> & Marked<T, V, N> & Sorted<K>),
  options?: OutputOptions,
) => Added<A, S, U, M, T, V, N, K>;

export type Subtract = <
  A,
  S extends Traits,
  U extends string,
  M,
  T extends Traits = PureNumber,
  N = number,
  K extends Sort = number,
>(
  this: A & Marked<S, U, M>,
  other: Operand<SubProblem<S, T>, T, string, N> | (ItselfIfLinear<A, S, T, N> & Marked<T, string, N> & Sorted<K>),
  options?: OutputOptions,
) => Subtracted<A, S, U, M, T, N, K>;

export type Multiply = <A extends QuantityLike, B extends QuantityLike | number>(
  this: A,
  other: Unless<MulProblem<A, B>, B>,
  options?: OutputOptions,
) => Mul<A, B>;

export type Divide = <A extends QuantityLike, B extends QuantityLike | number>(
  this: A,
  other: Unless<DivProblem<A, B>, B>,
  options?: OutputOptions,
) => Div<A, B>;

export type Remainder = <A, S extends Traits, U extends string, M, T extends Traits = PureNumber, N = number>(
  this: A & Marked<S, U, M>,
  other: Operand<LinearProblem<"take a remainder", S, T>, T, string, N> | ItselfIfLinear<A, S, T>,
  options?: OutputOptions,
) => Left<A, S, U, M, T, N>;

export type Scaling = <A extends QuantityLike>(this: Unless<ScalingProblem<A>, A>, options?: OutputOptions) => A;

export type Raise = <A extends QuantityLike, N extends number, D extends number = 1>(
  this: A,
  exponent: Unless<PowProblem<A, N, D>, N>,
  denominator?: D,
  options?: OutputOptions,
) => Pow<A, N, D>;

export type SquareRoot = <A extends QuantityLike>(
  this: Unless<PowProblem<A, 1, 2>, A>,
  options?: OutputOptions,
) => Pow<A, 1, 2>;

export type CubeRoot = <A extends QuantityLike>(
  this: Unless<PowProblem<A, 1, 3>, A>,
  options?: OutputOptions,
) => Pow<A, 1, 3>;

export type Comparison = <A, S extends Traits, M, T extends Traits = PureNumber, N = number>(
  this: A & Marked<S, string, M>,
  other: Comparand<A, S, T, N>,
) => Truth<Broadcast<M, N>>;

export type Compare = <A, S extends Traits, M, T extends Traits = PureNumber, N = number>(
  this: A & Marked<S, string, M>,
  other: Comparand<A, S, T, N>,
) => Broadcast<M, N>;

export type CloseTo = <
  A,
  S extends Traits,
  M,
  T extends Traits = PureNumber,
  N = number,
  W extends Traits = PureNumber,
>(
  this: A & Marked<S, string, M>,
  other: Comparand<A, S, T, N>,
  tolerance?: number | Unless<ToleranceProblem<S, W>, Marked<W, string, number>> | ItselfIfLinear<A, S>,
) => Truth<Broadcast<M, N>>;

/** Lets tsc infer `N` from an axiom whose context holds arrays, and then resolves to nothing. */
type Spreading<N> = [N] extends [unknown] ? unknown : { readonly "~spread": N };

/** `Q`, a scalar type, with magnitude `M`. It resolves where either of them is generic. */
type Remade<Q extends QuantityLike, K, M, N = number> = [K] extends [number]
  ? Holding<Q, N>
  : WithMagnitude<Q, Broadcast<M, N>>;

export type To = <S extends Traits, M, V extends AnyUnit, N = number, K extends Sort = Sort>(
  this: Marked<S, string, M> & Sorted<K>,
  unit: Target<S, V> & Spreading<N>,
  options?: OutputOptions,
) => Remade<V["~quantity"], NoInfer<K>, M, NoInfer<N>>;

export type In = <S extends Traits, M, V extends AnyUnit, N = number>(
  this: Marked<S, string, M>,
  unit: Target<S, V> & Spreading<N>,
  options?: OutputOptions,
) => Broadcast<M, NoInfer<N>>;

// An interface, since only there can a signature guard `this`.
export interface Is {
  // biome-ignore lint/style/useShorthandFunctionType: see above
  <M, Q extends QuantityLike, Guarded extends QuantityLike>(
    this: { readonly mag: M },
    dimension: Dimension<Q, Guarded>,
  ): this is Holding<Guarded, M>;
}

export type As = <S extends Traits, M, Q extends QuantityLike, K extends Sort = Sort>(
  this: Marked<S, string, M> & Sorted<K>,
  dimension: Unless<RelabelProblem<S, Q["~nature"]>, Dimension<Q, QuantityLike>>,
) => Remade<Q, NoInfer<K>, M>;

export type WrapTo = <A, S extends Traits, T extends Traits = PureNumber, W extends Traits = PureNumber>(
  this: A & Marked<S, string, unknown>,
  min: Operand<LinearProblem<"wrap", S, T>, T, string, number> | ItselfIfLinear<A, S, T>,
  max: Operand<LinearProblem<"wrap", S, W>, W, string, number> | ItselfIfLinear<A, S>,
) => A;

export type DropRadians = <A extends QuantityLike>(
  this: Unless<ScalingProblem<A>, A>,
) => Result<WithoutAngle<SignatureOf<A>>, A["~unit"], A["mag"]>;

export type AddRadians = <A extends QuantityLike>(
  this: Unless<ScalingProblem<A>, A>,
) => Result<Product<SignatureOf<A>, "rad">, A["~unit"], A["mag"]>;

export type At = <A extends QuantityLike>(this: A, ...indices: number[]) => WithMagnitude<A, number>;

export type ToQuantity = <A extends QuantityLike, M>(
  this: A & { readonly mag: M },
) => Promise<WithMagnitude<A, M extends Tensor ? Float64Array : M>>;

export type ToString = () => string;

export type ToJSON = () => QuantityJSON;
