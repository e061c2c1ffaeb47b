/**
 * The signatures of `grad` and the other transformations. `P` is the list of a function's parameters and `R` its
 * result: quantities, in lists and plain objects, among settings.
 */
import type { Tensor } from "../array.js";
import type { Div } from "../calculus.js";
import type { WithMagnitude } from "../named.js";
import type { Magnitude, Quantity, QuantityLike } from "../quantity.js";
import type { Step } from "../reductions.js";
import type { Fine, Refused } from "../refusal.js";
import type { AsTensor } from "./tensor.js";

/** What is passed on as it is. Units are functions. */
type Setting = string | number | boolean | bigint | symbol | null | undefined | ((...values: never) => unknown);

/** `T`, with `M` for the magnitude of each quantity in it. */
type Holding<T, M> = T extends QuantityLike
  ? WithMagnitude<T, M>
  : T extends Setting
    ? T
    : { [Key in keyof T]: Holding<T[Key], M> };

/** A caller may pass scalars and arrays too. */
type Given<P extends readonly unknown[]> = { [Key in keyof P]: Holding<P[Key], Magnitude | Tensor> };

/** The quantities and settings in `T`. The count of steps ends the walk of a type that holds itself. */
type Leaves<T, Steps extends unknown[] = []> = T extends QuantityLike | Setting
  ? T
  : Steps["length"] extends 6
    ? never
    : Leaves<T extends readonly unknown[] ? T[number] : T[keyof T], [...Steps, unknown]>;

// Such a parameter would get a tensor all the same, and `if (x.lt(y))` would always pass.
type ParameterProblem<Leaf> = Leaf extends QuantityLike
  ? Tensor extends Leaf["mag"]
    ? never
    : "Declare each quantity among the parameters as a tensor, as in Length<Tensor>"
  : never;

type VariableProblem<X> = [Extract<Leaves<X>, number>] extends [never]
  ? [Extract<Leaves<X>, QuantityLike>] extends [never]
    ? "There is no quantity at argnums to differentiate by"
    : never
  : "Cannot differentiate by a number: declare it as One<Tensor>";

type Checked<Problem> = [Problem] extends [never | Fine] ? unknown : Refused<Problem>;

type Body<P extends readonly unknown[], R, Problem = never> = ((...values: P) => R) &
  Checked<ParameterProblem<Leaves<P>> | Problem>;

/** The parameters of a function that declares none of their types. */
type Undeclared = Quantity<Tensor>[];

/**
 * The type of the derivative of `Y` by `X`. If either is a list or an object, so is the derivative. A point's change is
 * a difference, and a level's a gain.
 *
 * @example
 * type V = Derivative<Meter<Tensor>, Second<Tensor>>; // MeterPerSecond<Tensor>
 */
export type Derivative<Y, X> = Y extends QuantityLike | number
  ? X extends QuantityLike
    ? Div<Step<AsTensor<Y>>, Step<AsTensor<X>>>
    : X extends Setting
      ? X
      : { [Key in keyof X]: Derivative<Y, X[Key]> }
  : Y extends Setting
    ? Y
    : { [Key in keyof Y]: Derivative<Y[Key], X> };

type Positions = number | readonly number[];

/** The parameter at a position, or the list of those at several. */
type At<P extends readonly unknown[], I> = I extends number
  ? P[I]
  : { -readonly [Key in keyof I]: I[Key] extends number ? P[I[Key]] : never };

export interface GradOptions<I> {
  /** The position of the argument to differentiate by, or a list of several. It is 0 if omitted. */
  readonly argnums?: I | undefined;
}

type Value = QuantityLike | number;

export type Grad = <R extends Value, P extends readonly unknown[] = Undeclared, const I extends Positions = 0>(
  f: Body<P, R, VariableProblem<At<P, I>>>,
  options?: GradOptions<I>,
) => NoInfer<(...values: Given<P>) => Derivative<R, At<P, I>>>;

export type ValueAndGrad = <R extends Value, P extends readonly unknown[] = Undeclared, const I extends Positions = 0>(
  f: Body<P, R, VariableProblem<At<P, I>>>,
  options?: GradOptions<I>,
) => NoInfer<(...values: Given<P>) => [value: AsTensor<R>, gradient: Derivative<R, At<P, I>>]>;

export type Jacobian = <R, P extends readonly unknown[] = Undeclared, const I extends Positions = 0>(
  f: Body<P, R, VariableProblem<At<P, I>>>,
  options?: GradOptions<I>,
) => NoInfer<(...values: Given<P>) => Derivative<R, At<P, I>>>;

export type Hessian = <R, P extends readonly unknown[] = Undeclared, const I extends Positions = 0>(
  f: Body<P, R, VariableProblem<At<P, I>>>,
  options?: GradOptions<I>,
) => NoInfer<(...values: Given<P>) => Derivative<Derivative<R, At<P, I>>, At<P, I>>>;

export type FieldOperator<Order extends 1 | 2> = <
  R extends Value,
  P extends readonly unknown[] = Undeclared,
  const I extends number = 0,
>(
  field: Body<P, R, P[I] extends QuantityLike ? never : "A field's position is one quantity, such as Length<Tensor>">,
  options?: GradOptions<I>,
) => NoInfer<(...values: Given<P>) => Order extends 1 ? Derivative<R, P[I]> : Derivative<Derivative<R, P[I]>, P[I]>>;

export interface VmapOptions {
  /** The axis to map along, or one for each argument, where null passes that argument whole. It is 0 if omitted. */
  readonly inAxes?: number | readonly (number | null)[] | undefined;
}

export type Vmap = <R, P extends readonly unknown[] = Undeclared>(
  f: Body<P, R>,
  options?: VmapOptions,
) => NoInfer<(...values: Given<P>) => Holding<R, Tensor>>;

export type Jit = <R, P extends readonly unknown[] = Undeclared>(
  f: Body<P, R>,
) => NoInfer<(...values: Given<P>) => Holding<R, Tensor>>;
