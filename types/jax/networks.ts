/** The signatures of `assemble` and `residualLoss`. */
import type { Tensor } from "../array.js";
import type { Pow } from "../calculus.js";
import type { One } from "../generated/quantities.js";
import type { NameOf } from "../named.js";
import type { Marked, PureNumber, QuantityLike, Traits } from "../quantity.js";
import type { Step } from "../reductions.js";
import type { Else, Fine, Refused, Unless } from "../refusal.js";
import type { CompareProblem, DimensionProblem, Operand, ToleranceProblem, ZeroProblem } from "../sum-rules.js";
import type { AnyUnit } from "../unit.js";
import type { AsTensor } from "./tensor.js";

type Value = QuantityLike | number;

type NatureOf<Q> = Q extends QuantityLike ? Q["~nature"] : PureNumber;

type Scale = AnyUnit | Value | { readonly min: Value; readonly max: Value };

type Scales = { readonly [name: string]: Scale } | readonly Scale[];

type Named<T extends Traits> = NameOf<T["dimension"], T["kind"]>;

/** Two unknown dimensions may meet, as two values of one type parameter may. The run time checks them. */
type PairProblem<S extends Traits, T extends Traits, Mismatch> = string extends S["dimension"] & T["dimension"]
  ? Fine
  : Else<
      string extends S["dimension"] | T["dimension"] ? Fine : DimensionProblem<"", S, T> extends Fine ? Fine : Mismatch,
      CompareProblem<S, T>
    >;

type FitProblem<S extends Traits, T extends Traits> = PairProblem<S, T, `Cannot scale ${Named<S>} by ${Named<T>}`>;

type ScaleProblem<S extends Traits, By> = By extends AnyUnit
  ? FitProblem<S, By["~quantity"]["~nature"]>
  : By extends { readonly min: infer Min; readonly max: infer Max }
    ? Else<FitProblem<S, NatureOf<Min>>, FitProblem<S, NatureOf<Max>>>
    : Else<FitProblem<S, NatureOf<By>>, ZeroProblem<NatureOf<By>["role"]>>;

type Judged<Problem> = [Problem] extends [Fine] ? unknown : Refused<Exclude<Problem, Fine>>;

export type Assemble = <const V extends object, const S extends Scales>(
  values: V,
  scales: S & {
    readonly [Key in keyof S]: Judged<
      Key extends keyof V
        ? V[Key] extends Value
          ? ScaleProblem<NatureOf<V[Key]>, S[Key]>
          : "A feature is a quantity or a number"
        : "There is no value for this scale"
    >;
  },
) => One<Tensor>;

export interface ResidualOptions<Size> {
  /** The size of a typical term. The gap is divided by it, which makes the loss a pure number. */
  readonly scale?: Size;
}

type BalanceProblem<S extends Traits, T extends Traits> = PairProblem<
  S,
  T,
  `Unbalanced equation: ${Named<S>} on the left, ${Named<T>} on the right`
>;

type SizeProblem<S extends Traits, T extends Traits> = string extends S["dimension"] & T["dimension"]
  ? Fine
  : ToleranceProblem<S, T>;

// With no scale, `Size` is left at its default.
export type ResidualLoss = <
  A extends QuantityLike,
  S extends Traits,
  T extends Traits = PureNumber,
  Size extends Value = never,
>(
  left: A & Marked<S, string, unknown>,
  right: Operand<BalanceProblem<S, T>, T, string, unknown>,
  options?: ResidualOptions<Unless<[Size] extends [never] ? Fine : SizeProblem<S, NatureOf<Size>>, Size>>,
) => [Size] extends [never] ? Pow<Step<AsTensor<A>>, 2> : One<Tensor>;
