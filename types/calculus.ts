/** The types of products and powers. */
import type { Tensor } from "./array.js";
import type { Coherent, InAnyUnit, Opaque } from "./named.js";
import type { QuantityLike } from "./quantity.js";
import type { Power, Product, Quotient } from "./signature.js";

/** The magnitude of a result: a tensor if either operand is one, else an array if either is; Float32 only without Float64. */
// Every branch is M or N, so that `Broadcast<M, M>` fits `M` in a generic function. So does
// `Broadcast<M, ScalarOf<M>>`, since N is known to be an object wherever it is chosen.
export type Broadcast<M, N> = N extends object ? (N extends Tensor ? N : M extends Float64Array | Tensor ? M : N) : M;

/** The type of a computed quantity. `U` is the union of its operands' units. A dimensionless result is a pure number. */
export type Result<D extends string, U, M> = D extends unknown
  ? Opaque<"1" extends D ? Coherent<D, M> : [U] extends ["SI"] ? Coherent<D, M> : InAnyUnit<D, M>>
  : never;

export type SignatureOf<Q extends QuantityLike> = Q["~nature"]["dimension"];

/**
 * The type of a product.
 *
 * @example
 * type F = Mul<Kilogram, MeterPerSecondSquared>; // Newton
 */
export type Mul<A extends QuantityLike, B extends QuantityLike | number> = B extends QuantityLike
  ? A extends unknown
    ? Result<Product<SignatureOf<A>, SignatureOf<B>>, A["~unit"] | B["~unit"], Broadcast<A["mag"], B["mag"]>>
    : never
  : A;

/**
 * The type of a quotient.
 *
 * @example
 * type V = Div<Meter, Second>; // MeterPerSecond
 */
export type Div<A extends QuantityLike, B extends QuantityLike | number> = B extends QuantityLike
  ? A extends unknown
    ? Result<Quotient<SignatureOf<A>, SignatureOf<B>>, A["~unit"] | B["~unit"], Broadcast<A["mag"], B["mag"]>>
    : never
  : A;

/**
 * The type of a power, `N / D`.
 *
 * @example
 * type V = Pow<Meter, 3>; // CubicMeter
 * type A = Pow<Volume, 2, 3>; // Area
 */
export type Pow<A extends QuantityLike, N extends number, D extends number = 1> = A extends unknown
  ? Result<Power<SignatureOf<A>, `${N}`, `${D}`>, A["~unit"], A["mag"]>
  : never;

/**
 * The type of a square root.
 *
 * @example
 * type L = Sqrt<Area>; // Length
 */
export type Sqrt<A extends QuantityLike> = Pow<A, 1, 2>;

/**
 * The type of a reciprocal.
 *
 * @example
 * type G = Inverse<Ohm>; // Siemens
 */
export type Inverse<A extends QuantityLike> = Pow<A, -1>;
