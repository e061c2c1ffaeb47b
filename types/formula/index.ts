/** The types of `formula` and of what it returns. */
import type { OutputOptions } from "../array.js";
import type { SignatureOf } from "../calculus.js";
import type { Holding, Opaque } from "../named.js";
import type { RangeProblem } from "../product-rules.js";
import type { AnyQuantity, Quantity, QuantityLike } from "../quantity.js";
import type { Unless } from "../refusal.js";
import type { Quotient } from "../signature.js";
import type { Unit } from "../unit.js";
import type { Arguments, Numbers, ResultMagnitude } from "./call.js";
import type { DefinitionProblem, ParametersOf, ResultIn, ResultOf, Settled } from "./definition.js";

/**
 * Where to put a formula's values.
 *
 * @example
 * energy({ m, v }, { out: new Float64Array(m.mag.length) });
 */
export interface FormulaOptions extends OutputOptions {}

/** The signature of a derivative of `R` with respect to `Q`. */
type Slope<R extends QuantityLike, Q> = Q extends QuantityLike ? Quotient<SignatureOf<R>, SignatureOf<Q>> : string;

/**
 * A formula whose dimensions have been checked. `P` has the declared unit of each parameter, and `R` is the result for
 * scalars.
 *
 * @example
 * const speed: Formula<{ d: Meter; t: Second }, MeterPerSecond> = formula("d/t", { d: Meter, t: Second });
 */
export interface Formula<in out P = Record<string, AnyQuantity>, in out R extends QuantityLike = Quantity> {
  /** Evaluates it on quantities in any suitable units. Arrays broadcast, and are read in one pass. */
  <Given, Held>(values: Arguments<P, Given, Held>, options?: FormulaOptions): Opaque<Holding<R, ResultMagnitude<Held>>>;

  /** Evaluates it on numbers in the declared units and order. The result is in `unit`. */
  readonly raw: (...values: Numbers<keyof P>) => number;

  /** The partial derivative with respect to one parameter: a formula over the same parameters. */
  derivative<Name extends keyof P & string>(
    name: Unless<RangeProblem<Slope<R, P[Name]>>, Name>,
  ): Formula<P, ResultIn<Settled<Slope<R, P[Name]>>>>;

  /** The formula as LaTeX, with no delimiters. */
  toLatex(): string;

  /** The formula as text. */
  toString(): string;

  /** The coherent SI unit of its results. */
  readonly unit: Unit<R>;

  /** The parameters' names, in the order of their declaration. */
  readonly parameters: readonly (keyof P & string)[];
}

/** The signature of `formula`. */
// Where a declaration is a call that gives a unit, as `unit("m")` does, tsc first checks the text with `Names` at its
// default. So that must let any text pass.
export type FormulaFunction = <Text extends string, Names extends object = Record<string, Unit>>(
  text: Unless<DefinitionProblem<Text, Names>, Text>,
  declarations: Names,
) => Formula<ParametersOf<Names>, ResultOf<Text, Names>>;
