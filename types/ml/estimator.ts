/** The types of `estimator`. */
import type { WithMagnitude } from "../named.js";
import type { QuantityLike } from "../quantity.js";
import type { Unless } from "../refusal.js";
import type { AnyUnit } from "../unit.js";
import type { Bounds, BoundsProblem } from "./bounds.js";
import type { Columns, RefusedIf, RowMagnitude, TableProblem, ValueProblem, Worst } from "./columns.js";

export type Missing = "raise" | "drop" | "keep";

type Units = { readonly [name: string]: AnyUnit };

type Transformer = { readonly "~variables": Columns };

type QuantitiesOf<Declared> = Declared extends AnyUnit
  ? Declared["~quantity"]
  : Declared extends Transformer
    ? Declared["~variables"]
    : Declared extends Units
      ? { -readonly [Name in keyof Declared]: Declared[Name]["~quantity"] }
      : never;

/** Gives a number, or a list with one for each output, for each row. */
interface Predictor {
  readonly predict: (x: number[][]) => ArrayLike<number> | ArrayLike<ArrayLike<number>>;
}

/** One that has neither method is trained already. */
interface Trainable<Y> extends Predictor {
  readonly fit?: (x: number[][], y: Y) => unknown;
  readonly train?: (x: number[][], y: Y) => unknown;
}

type Source<Y> = Trainable<Y> | ((x: number[][], y: Y) => Predictor | PromiseLike<Predictor>);

type Training<Result> = (x: never, y: never) => Result;

type RawOf<S> = S extends Predictor ? S : S extends Training<infer Result> ? Awaited<Result> : never;

/** What the source returns when it is trained. */
type Outcome<S> = S extends { readonly fit: Training<infer Result> }
  ? Result
  : S extends { readonly train: Training<infer Result> }
    ? Result
    : S extends Training<infer Result>
      ? Result
      : undefined;

/** An outcome of type `any` counts as no promise. */
type IsAsync<S> = 0 extends 1 & Outcome<S> ? false : Outcome<S> extends PromiseLike<unknown> ? true : false;

type TargetOf<Output, Target> = [Output] extends [QuantityLike]
  ? Unless<Worst<ValueProblem<"use the output", Output, Target>>, Target>
  : RefusedIf<TableProblem<Output, Target>, Target>;

type Predictions<Output, M> = M extends unknown
  ? Output extends QuantityLike
    ? WithMagnitude<Output, M>
    : { [Name in keyof Output]: Predictions<Output[Name], M> }
  : never;

type BoundsOn<Output> = [Output] extends [QuantityLike] ? Bounds : { readonly [Name in keyof Output]?: Bounds };

type OutputBoundsProblem<Output, B> = [Output] extends [QuantityLike]
  ? BoundsProblem<Output, B>
  : Worst<
      {
        [Name in keyof B & string]: Name extends keyof Output
          ? BoundsProblem<Output[Name], NonNullable<B[Name]>>
          : `There is no output ${Name}`;
      }[keyof B & string]
    >;

/**
 * An estimator that takes and gives quantities. `Raw` is the one that it wraps, and `Async` whether that trains
 * asynchronously.
 *
 * @example
 * const stretchOf = (spring: Estimator<{ load: Newton }, Meter>) => spring.predict({ load: PoundForce(3) });
 */
export interface Estimator<
  Inputs extends Columns,
  Output extends QuantityLike | Columns,
  Raw = unknown,
  Async extends boolean = false,
> {
  /** The estimator of bare numbers, to inspect or to save. */
  readonly raw: Raw;

  /** Trains on the table's columns, and returns this estimator. Columns that are no input are ignored. */
  fit<Table extends object, Target>(
    table: RefusedIf<TableProblem<Inputs, Table>, Table>,
    target: TargetOf<Output, Target>,
  ): Async extends true ? Promise<this> : this;

  /** A prediction for each row, in the output's unit. It is a scalar if all the inputs are. */
  predict<Table extends object>(
    table: RefusedIf<TableProblem<Inputs, Table>, Table>,
  ): Predictions<Output, RowMagnitude<Inputs, NoInfer<Table>>>;

  /** An estimator that shares this one's fit, and holds its predictions to bounds. Named outputs each take their own. */
  bound<const B extends object>(bounds: RefusedIf<OutputBoundsProblem<Output, B>, B | BoundsOn<Output>>): this;
}

interface EstimatorOptions<Inputs, Output> {
  /** The unit of each feature, in the order that the estimator sees them; or a fitted `piTransformer`. */
  readonly inputs: Inputs;
  /** A unit, for which `y` is a list of numbers; or an object of units, for which it is a list of rows. */
  readonly output: Output;
  /** For a row with a NaN: `"raise"`, by default; `"drop"`, which skips it and predicts NaN; or `"keep"`, to pass it on. */
  readonly missing?: Missing | undefined;
}

export type MakeEstimator = <
  Inputs extends Units | Transformer,
  Output extends AnyUnit | Units,
  S extends Source<Output extends AnyUnit ? number[] : number[][]>,
>(
  source: S,
  options: EstimatorOptions<Inputs, Output>,
) => Estimator<QuantitiesOf<Inputs>, QuantitiesOf<Output>, RawOf<S>, IsAsync<S>>;
