import type { AnyQuantity, QuantityLike } from "./quantity.js";

/**
 * A dimension as a value, for `is` and `as`. `Q` is the type of its quantities, and `Guarded` what `is` proves:
 * `is(Temperature)` holds for Celsius too, so it proves a `TemperaturePoint`.
 *
 * @example
 * const expect = <Q extends Quantity>(q: AnyQuantity, dimension: Dimension<Q>): Q => q.as(dimension);
 */
export interface Dimension<Q extends QuantityLike = AnyQuantity, Guarded extends QuantityLike = QuantityLike> {
  /** For the type checker only; absent at run time. */
  readonly "~quantities": [Q, Guarded];
  /** In lower case: "velocity". A dimension with no name of its own is spelled out: "mass·length³". */
  readonly name: string;
  /** The exponents that are not zero, by the name of their base dimension: `{ length: 1, time: -1 }`. */
  readonly exponents: Readonly<Record<string, number>>;
  /** The dimension in base units, as types spell it: "m s^-1". */
  readonly signature: string;
  /** Whether the two have the same exponents and kind. */
  equals(other: Dimension<QuantityLike>): boolean;
  /** The name. */
  toString(): string;
}
