/** The brand that makes a plain number a quantity, and the types of its products and powers. */
// biome-ignore syntax/correctness/noTypeOnlyImportAttributes: the declarations ship as CommonJS, and type-fest is ESM.
import type { Tagged } from "type-fest" with { "resolution-mode": "import" };
import type { Unsupported } from "./exponent.js";
import type { BrandedTypes } from "./generated/branded-tables.js";
import type { Nature, Role, Traits } from "./quantity.js";
import type { Refused, UnsupportedExponent } from "./refusal.js";
import type { Power, Product, Quotient } from "./signature.js";

/** What a branded number has beside being a number. `T` is its traits. */
export type Brand<T> = Tagged<unknown, "measurand", T>;

/** A brand that may be absent: a plain number fits it, and a number with another brand does not. */
export interface BrandIfAny<T> extends Partial<Brand<T>> {}

/**
 * A number in coherent SI units, by its signature. It is the type of a result whose dimension has no name.
 *
 * @example
 * const x: SI<"kg m^3"> = mul(Kilogram(1), Liter(1));
 */
export type SI<D extends string, K extends string = "none", R extends Role = "plain"> = Tagged<
  number,
  "measurand",
  Nature<D, K, R>
>;

export type Pure = Nature<"1", "none", "plain">;

/**
 * A plain number. Unlike `number`, it takes no value that has a dimension.
 *
 * @example
 * const scale = (x: Length, factor: Dimensionless) => mul(x, factor);
 */
export type Dimensionless = number & BrandIfAny<Pure>;

/**
 * A number of any dimension, or of none: the constraint for generic functions.
 *
 * @example
 * const square = <Q extends Quantity>(x: Q) => mul(x, x);
 */
export type Quantity = number & BrandIfAny<Traits>;

/** The traits of a branded number, or those of a pure one if it has no brand. */
export type TraitsOf<A> = A extends Brand<infer T extends Traits> ? T : A extends Dimensionless ? Pure : Traits;

/** The signature of a branded number: "1" for a plain one, and `string` if it is unknown. */
export type SignatureOf<A> = TraitsOf<A>["dimension"];

/** The named type of a computed result of signature `D`. It has no kind. */
export type Result<D extends string> = string extends D
  ? Quantity
  : D extends keyof BrandedTypes
    ? BrandedTypes[D]
    : D extends Unsupported
      ? Quantity & Refused<UnsupportedExponent>
      : SI<D>;

/** `A` times a pure number: it keeps its kind and role, but is no longer a literal. */
type Scaled<A> = A extends Brand<Traits> ? A : Result<SignatureOf<A>>;

type Times<A, B> = B extends Dimensionless
  ? Scaled<A>
  : A extends Dimensionless
    ? Scaled<B>
    : Result<Product<SignatureOf<A>, SignatureOf<B>>>;

type Over<A, B> = B extends Dimensionless ? Scaled<A> : Result<Quotient<SignatureOf<A>, SignatureOf<B>>>;

/** While an operand is generic, this tells tsc that the result is some quantity. */
type Known<R> = [R] extends [infer Q extends Quantity] ? Q : never;

/** An index that waits for the operands. Passed to `Unless`, a bare conditional type would be inferred as `never`. */
type Once<Operands> = [Operands] extends [unknown] ? 0 : never;

/**
 * The type of a product.
 *
 * @example
 * type F = Mul<Mass, Acceleration>; // Force
 */
export type Mul<A extends number, B extends number> = [Known<Times<A, B>>][Once<A | B>];

/**
 * The type of a quotient.
 *
 * @example
 * type V = Div<Length, Time>; // Velocity
 */
export type Div<A extends number, B extends number> = [Known<Over<A, B>>][Once<A | B>];

/**
 * The type of a power, `N / D`.
 *
 * @example
 * type A = Pow<Volume, 2, 3>; // Area
 */
export type Pow<A extends number, N extends number, D extends number = 1> = [
  Known<Result<Power<SignatureOf<A>, `${N}`, `${D}`>>>,
][Once<A>];

/**
 * The type of a square root.
 *
 * @example
 * type L = Sqrt<Area>; // Length
 */
export type Sqrt<A extends number> = Pow<A, 1, 2>;

/**
 * The type of a reciprocal.
 *
 * @example
 * type G = Inverse<Resistance>; // Conductance
 */
export type Inverse<A extends number> = Pow<A, -1>;
