/** The signatures of measurand/linalg. Types know no shapes, so no result's type depends on one. */
import type { FloatArray, ScalarOf, Tensor } from "./array.js";
import type { Div, Inverse, Mul, Pow } from "./calculus.js";
import type { One } from "./generated/quantities.js";
import type { WithMagnitude } from "./named.js";
import type { DivProblem, MulProblem, PowProblem, ScalingProblem } from "./product-rules.js";
import type { Marked, QuantityLike, Traits } from "./quantity.js";
import type { Unless } from "./refusal.js";

type ArrayQuantity = Marked<Traits, string, FloatArray>;

type ArrayOrTensor = Marked<Traits, string, FloatArray | Tensor>;

type Scalar<A extends QuantityLike, M = number> = WithMagnitude<A, ScalarOf<M>>;

export type Dot = <A extends ArrayOrTensor, B extends ArrayOrTensor, M, N>(
  a: A & { readonly mag: M },
  b: Unless<MulProblem<A, B>, B & { readonly mag: N }>,
) => Mul<Scalar<A, M>, Scalar<B, N>>;

export type ArrayProduct = <A extends ArrayOrTensor, B extends ArrayOrTensor>(
  a: A,
  b: Unless<MulProblem<A, B>, B>,
) => Mul<A, B>;

export type Norm = <
  A extends ArrayOrTensor,
  M,
  Options extends [options?: { readonly axis?: number | undefined }] = [],
>(
  a: Unless<ScalingProblem<A>, A & { readonly mag: M }>,
  ...options: Options
) => NormResult<A, M, Options extends [] ? undefined : Options[0]>;

type NormResult<A extends QuantityLike, M, O> = O extends { readonly axis: number }
  ? A
  : "axis" extends keyof O
    ? A | Scalar<A, M>
    : Scalar<A, M>;

export type Trace = <A extends ArrayOrTensor, M>(a: Unless<ScalingProblem<A>, A & { readonly mag: M }>) => Scalar<A, M>;

export type Solve = <A extends ArrayQuantity, B extends ArrayQuantity>(
  a: A,
  b: Unless<DivProblem<B, A>, B>,
) => Div<B, A>;

export type Invert = <A extends ArrayQuantity>(a: Unless<PowProblem<A, -1, 1>, A>) => Inverse<A>;

export type Determinant = <A extends ArrayQuantity, N extends number = number>(
  a: Unless<ScalingProblem<A>, A>,
  size?: Unless<PowProblem<A, N, 1>, N>,
) => Pow<Scalar<A>, N>;

/**
 * What `eig` gives for a matrix of type `A`.
 *
 * @example
 * const modes: Eigensystem<Hertz<Float64Array>> = eig(Hertz([[0, -2], [2, 0]]));
 */
export interface Eigensystem<A extends ArrayQuantity> {
  /** In rising order of real part. A complex pair is adjacent, with the positive imaginary part first. */
  readonly values: { readonly real: A; readonly imaginary: A };
  /** Column `k` belongs to value `k`. Each has length 1, and its largest component is real and positive. */
  readonly vectors: { readonly real: One<A["mag"]>; readonly imaginary: One<A["mag"]> };
}

export type Eigen = <A extends ArrayQuantity>(a: Unless<ScalingProblem<A>, A>) => Eigensystem<A>;
