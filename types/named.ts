/** Finds the named type (`Meter`, `Velocity`) for what the calculus has worked out. */
import type { Unsupported } from "./exponent.js";
import type { CoherentTypes, DimensionNames, DimensionTypes, UnitTypes } from "./generated/tables.js";
import type { AnyQuantity, Derived, Measured, Quantity, QuantityLike, Role, SI } from "./quantity.js";
import type { Refused, UnsupportedExponent } from "./refusal.js";

// The tables, with their variance stated. tsc would otherwise work it out from every row, which takes seconds.
interface BySIUnit<in out M> extends CoherentTypes<M> {}
interface ByDimension<in out M> extends DimensionTypes<M> {}
interface ByUnit<in out M> extends UnitTypes<M> {}

/** `T`, hidden from inference. Where a result has a declared type, tsc would try every row of a table against it. */
export type Opaque<T> = [T] extends [infer Same] ? Same : never;

// The test for an unknown dimension comes first, so that in a generic function no table is searched.

/** A result in the coherent SI unit. It has no kind. */
export type Coherent<D extends string, M> = string extends D
  ? Quantity<M>
  : D extends keyof BySIUnit<M>
    ? BySIUnit<M>[D]
    : D extends Unsupported
      ? Refused<UnsupportedExponent>
      : SI<D, M>;

/** A result in a unit that tsc does not know. It has no kind. */
export type InAnyUnit<D extends string, M> = string extends D
  ? Quantity<M>
  : D extends keyof ByDimension<M>
    ? ByDimension<M>[D]
    : D extends Unsupported
      ? Refused<UnsupportedExponent>
      : Derived<D, M>;

/** How the tables tell apart types of one signature: by kind, or else by role. */
type Variant<K extends string, R extends Role> = Exclude<K, "none"> | Exclude<R, "plain">;

type OnlyOne<T, All = T> = T extends unknown ? ([All] extends [T] ? T : "several") : never;

type Lookup<Table, Key, Otherwise> = Key extends keyof Table ? Table[Key] : Otherwise;

type Widest<R extends Role, M> = [R] extends ["plain" | "difference"] ? Quantity<M> : AnyQuantity<M>;

type Find<D extends string, U extends string, V extends string, K extends string, R extends Role, M> = string extends D
  ? Widest<R, M>
  : U extends keyof ByUnit<M>
    ? ByUnit<M>[U]
    : [V] extends [never]
      ? U extends "SI"
        ? Coherent<D, M>
        : InAnyUnit<D, M>
      : Lookup<U extends "SI" ? BySIUnit<M> : ByDimension<M>, `${D}: ${OnlyOne<V>}`, Measured<D, string, K, R, M>>;

/** The narrowest named type that holds a quantity of this signature, unit, kind, role and magnitude. */
export type Named<D extends string, U extends string, K extends string, R extends Role, M> =
  Find<D, U, Variant<K, R>, K, R, M> extends infer Found extends QuantityLike ? Found : never;

/**
 * A quantity type with another magnitude.
 *
 * @example
 * type Samples = WithMagnitude<Meter, Float64Array>; // Meter<Float64Array>
 */
export type WithMagnitude<Q extends QuantityLike, M> = Resized<Q, M>;

/** As `WithMagnitude`, for a type that has no constraint. */
export type Resized<Q, M> = Q extends QuantityLike
  ? Named<Q["~nature"]["dimension"], Q["~unit"], Q["~nature"]["kind"], Q["~nature"]["role"], M>
  : never;

/** `Q`, a scalar type, with magnitude `M`. Where `M` is `number` this resolves even if `Q` is generic. */
export type Holding<Q extends QuantityLike, M> = [M] extends [number] ? Q : WithMagnitude<Q, M>;

/** What messages call a dimension: its kind or name, or else its signature. */
export type NameOf<D extends string, K extends string> = string extends D
  ? "an unknown dimension"
  : [K] extends ["none"]
    ? Lookup<DimensionNames, D, D>
    : Exclude<K, "none">;
