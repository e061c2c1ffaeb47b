/** The types of `buckinghamPi` and `piTransformer`. */
import type { One } from "../generated/quantities.js";
import type { WithMagnitude } from "../named.js";
import type { QuantityLike } from "../quantity.js";
import type { AnyUnit } from "../unit.js";
import type { Columns, RefusedIf, TableProblem } from "./columns.js";

type AnyDimension = { readonly "~quantities": readonly [QuantityLike, unknown] };

// Mapped over `V`, not an index signature, which an interface would not fit.
type Variables<V> = object & { readonly [Name in keyof V]: AnyDimension | AnyUnit | QuantityLike | number };

/** The scalar type of a dimension's, a unit's or a quantity's values. */
type QuantityOf<V> = V extends AnyUnit
  ? V["~quantity"]
  : V extends AnyDimension
    ? V["~quantities"][0]
    : V extends QuantityLike
      ? WithMagnitude<V, number>
      : One;

/**
 * A dimensionless product, as the exponent of each variable that is in it.
 *
 * @example
 * const froude: PiGroup<"v" | "g" | "l"> = { v: 2, g: -1, l: -1 };
 */
export type PiGroup<Name extends PropertyKey = string> = { readonly [Variable in Name]?: number };

export type BuckinghamPi = <V extends Variables<V>>(variables: V) => PiGroup<keyof V>[];

/**
 * The dimensionless groups of the variables `V`, ready to be worked out.
 *
 * @example
 * const aspect: PiTransformer<{ x: Length; l: Length }> = piTransformer().fit({ x: Length, l: Length });
 */
export interface PiTransformer<V extends Columns> {
  /** For the type checker only; absent at run time. */
  readonly "~variables": V;
  /** As `buckinghamPi` gives them. */
  readonly groups: readonly PiGroup<keyof V>[];
  /** The value of each group, along a new last axis. Columns may be in any unit, and further ones are ignored. */
  transform<Table extends object>(table: RefusedIf<TableProblem<V, Table>, Table>): One<Float64Array>;
}

export interface UnfittedPiTransformer {
  /** Finds the groups of these columns, units or dimensions. Only their dimensions count. */
  fit<V extends Variables<V>>(variables: V): PiTransformer<{ -readonly [Name in keyof V]: QuantityOf<V[Name]> }>;
}
