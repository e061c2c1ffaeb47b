import type { ArrayInput, MagnitudeOf, Tensor } from "./array.js";
import type { SignatureOf } from "./calculus.js";
import type { Dimension } from "./dimension.js";
import type { Coherent, InAnyUnit, Named, WithMagnitude } from "./named.js";
import type { RangeProblem } from "./product-rules.js";
import type { AnyQuantity, Quantity, QuantityLike, ScalarInput } from "./quantity.js";
import type { Fine, Unless } from "./refusal.js";
import type { Power, Product, Quotient } from "./signature.js";

/** The field from which a signature infers the type of a unit's quantities. */
export interface UnitOf<Q> {
  /** For the type checker only; absent at run time. */
  readonly "~quantity": Q;
}

/** The least that makes a type a unit. */
export type AnyUnit = UnitOf<QuantityLike>;

/**
 * A unit. Calling it makes a quantity of type `Q`.
 *
 * @example
 * const Pace: Unit<Div<Time, Length>> = Minute.div(Kilometer);
 * Pace(5).toString(); // "5 min/km"
 */
export interface Unit<out Q extends QuantityLike = AnyQuantity> extends UnitOf<Q>, UnitMethods {
  /** Makes an array quantity. A Float64Array or Float32Array is used as it is, and all else is copied to Float64. */
  // The test always passes. It lets tsc accept `out Q`, for which it compares this signature with `Input` as `any`.
  <Input extends ArrayInput | Tensor>(
    values: Input,
  ): Input extends ArrayInput | Tensor ? WithMagnitude<Q, MagnitudeOf<Input>> : Input;
  /** A number calculates as a float; a string, bigint or Decimal calculates exactly. */
  (value: ScalarInput): Q;
}

// A refused unit counts as one of unknown dimension, so that its error is not buried under others.
type Formed<D extends string, U> = (
  [U] extends ["SI"]
    ? Coherent<D, number>
    : InAnyUnit<D, number>
) extends infer Q extends QuantityLike
  ? Q
  : Quantity;

/** A multiple of a unit keeps its kind and role, but tsc no longer knows the unit. */
export type Multiple<Q extends QuantityLike> = Q extends unknown
  ? Named<SignatureOf<Q>, string, Q["~nature"]["kind"], Q["~nature"]["role"], number>
  : never;

/** A unit of unknown dimension may be anything, so it is checked at run time. */
type LevelProblem<Q extends QuantityLike> = Q extends unknown
  ? Q["~nature"]["role"] extends "level"
    ? "A level has no products: use its linear unit, such as Watt"
    : Fine
  : never;

type AlgebraProblem<Q extends QuantityLike, D> = [LevelProblem<Q>] extends [Fine]
  ? RangeProblem<D>
  : Exclude<LevelProblem<Q>, Fine>;

/** The members that all units share. Inside a product or power, a point's degree is a difference. */
export interface UnitMethods {
  /** As it prints: "km/h". */
  readonly symbol: string;
  /** What the unit measures. */
  readonly dimension: Dimension;

  /** The product of two units: `Newton.mul(Second)`. */
  mul<A extends QuantityLike, B extends QuantityLike>(
    this: UnitOf<A>,
    other: Unless<AlgebraProblem<A | B, Product<SignatureOf<A>, SignatureOf<B>>>, UnitOf<B>>,
  ): Unit<Formed<Product<SignatureOf<A>, SignatureOf<B>>, A["~unit"] | B["~unit"]>>;

  /** The quotient of two units: `Kilometer.div(Hour)`. */
  div<A extends QuantityLike, B extends QuantityLike>(
    this: UnitOf<A>,
    other: Unless<AlgebraProblem<A | B, Quotient<SignatureOf<A>, SignatureOf<B>>>, UnitOf<B>>,
  ): Unit<Formed<Quotient<SignatureOf<A>, SignatureOf<B>>, A["~unit"] | B["~unit"]>>;

  /** The power `exponent / denominator`: `Meter.pow(3)`, `Hertz.pow(1, 2)`. */
  pow<A extends QuantityLike, N extends number, D extends number = 1>(
    this: UnitOf<A>,
    exponent: Unless<AlgebraProblem<A, Power<SignatureOf<A>, `${N}`, `${D}`>>, N>,
    denominator?: D,
  ): Unit<Formed<Power<SignatureOf<A>, `${N}`, `${D}`>, A["~unit"]>>;

  /** Whether the two are of the same size, dimension, kind and zero, however they are written. */
  equals(other: AnyUnit): boolean;

  /** The symbol. */
  toString(): string;
}
