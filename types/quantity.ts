import type { Decimal } from "decimal.js";
import type { QuantityMethods } from "./methods.js";
import type { Named } from "./named.js";
import type { Unit } from "./unit.js";

/** What a quantity's `.mag` can be: one number, or the values of an array. */
export type Magnitude = number | Float64Array | Float32Array;

/**
 * How a reading relates to zero. Most are `plain`: they can be multiplied, and Kelvin is one. Celsius is a
 * `point`, DeltaCelsius a `difference` and dBm a `level`. A union means that tsc does not know which.
 */
export type Role = "plain" | "difference" | "point" | "level";

/**
 * What decides whether two quantities may meet: the dimension's signature, the kind and the role.
 * A type with a kind has `"none"` in its union too, which is how a computed result fits it.
 */
export interface Traits<R extends Role = Role> {
  readonly dimension: string;
  readonly kind: string;
  readonly role: R;
}

/** The traits of a known dimension. `D` is invariant, so that no union of dimensions, nor `never`, passes for another. */
export interface Nature<in out D extends string, out K extends string, out R extends Role> {
  readonly dimension: D;
  readonly kind: K;
  readonly role: R;
}

/** The fields from which a signature infers what it needs to know of a quantity. */
export interface Marked<T, U, M> {
  /** For the type checker only; absent at run time. */
  readonly "~nature": T;
  /** For the type checker only: the unit's name, "SI" for any coherent unit, or `string` if unknown. */
  readonly "~unit": U;
  /** The magnitude in this quantity's own unit, as a float. */
  readonly mag: M;
}

/** The base of the types whose dimension is unknown. `Scalar` is the type that its unit makes. */
interface Members<T, U, M, Scalar extends QuantityLike> extends Marked<T, U, M>, QuantityMethods {
  /** The magnitude in this quantity's own unit, as a 40-digit decimal. Arrays have none. */
  readonly exact: M extends number ? Decimal : undefined;
  /** The unit that `mag` and `exact` are in. */
  readonly unit: Unit<Scalar>;
  /** An array yields its elements, in row-major order. */
  readonly [Symbol.iterator]: M extends number ? undefined : () => IterableIterator<Scalar>;
}

/** The base of every type whose dimension is known. */
// It repeats `Members` because a base type's arguments are worked out at once, and `Named` leads back here.
export interface Measured<D extends string, U extends string, K extends string, R extends Role, M>
  extends Marked<Nature<D, K, R>, U, M>,
    QuantityMethods {
  /** The magnitude in this quantity's own unit, as a 40-digit decimal. Arrays have none. */
  readonly exact: M extends number ? Decimal : undefined;
  /** The unit that `mag` and `exact` are in. */
  readonly unit: Unit<Named<D, U, K, R, number>>;
  /** An array yields its elements, in row-major order. */
  readonly [Symbol.iterator]: M extends number ? undefined : () => IterableIterator<Named<D, U, K, R, number>>;
}

/**
 * A quantity of any dimension that can be multiplied: the constraint for generic functions.
 *
 * @example
 * const square = <Q extends Quantity>(x: Q) => x.mul(x);
 */
export interface Quantity<M = number> extends Members<Traits<"plain" | "difference">, string, M, Quantity> {}

/**
 * Any quantity at all, points and levels included. Narrow it with `is` or `as` to calculate with it.
 *
 * @example
 * const label = (q: AnyQuantity) => (q.is(Length) ? `${q.in(Meter)} m long` : q.toString());
 */
export interface AnyQuantity<M = number> extends Members<Traits, string, M, AnyQuantity> {}

/**
 * A quantity in any unit of a dimension that has no name, which `D` spells in base units.
 *
 * @example
 * const odd: Derived<"kg m^3"> = Pound(1).mul(Liter(2));
 */
export interface Derived<D extends string, M = number> extends Measured<D, string, "none", "plain", M> {}

/**
 * A quantity in the coherent SI unit of a dimension that has no name.
 *
 * @example
 * const odd: SI<"kg m^3"> = Kilogram(1).mul(CubicMeter(2));
 */
export interface SI<D extends string, M = number> extends Measured<D, "SI", "none", "plain", M> {}

/** The least that makes a type a quantity: the constraint of the calculus, cheap for tsc to check. */
export type QuantityLike<R extends Role = Role> = Marked<Traits<R>, string, unknown>;

/** The nature of a plain number. */
export type PureNumber = Nature<"1", "none", "plain">;

/** A value that a unit turns into a scalar quantity. All but `number` calculate exactly. */
export type ScalarInput = number | string | bigint | Decimal;

/** The stored form of a quantity, as `toJSON` returns it. */
export interface QuantityJSON {
  /** The format's version. */
  readonly measurand: 1;
  /** A float; NaN, the infinities and −0 are the strings "NaN", "Infinity", "-Infinity" and "-0". */
  readonly mag: number | string | readonly (number | string)[];
  /** The length of each axis, if `mag` holds an array's values. */
  readonly shape?: readonly number[];
  /** Set if the array is a Float32Array. */
  readonly precision?: "float32";
  /** Every digit, if the quantity is exact. */
  readonly exact?: string;
  readonly unit: string;
  readonly kind?: string;
}
