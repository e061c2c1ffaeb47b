/** The types of unit systems. */
import type { Dimension } from "./dimension.js";
import type { Named } from "./named.js";
import type { Marked, PureNumber, QuantityLike, Traits } from "./quantity.js";
import type { Unit, UnitOf } from "./unit.js";

/** What may fix a system: a unit, or a scalar quantity that is to count as 1. Points and levels may not. */
export type SystemBase =
  UnitOf<QuantityLike<"plain" | "difference">> | Marked<Traits<"plain" | "difference">, string, number>;

/** The type of the dimension and kind of `S`. It has a true zero, whatever the role of `S` was. */
export type Expressed<S extends Traits, M> = S extends unknown
  ? Named<S["dimension"], string, S["kind"], "plain", M>
  : never;

/**
 * One unit for every dimension.
 *
 * @example
 * const report = (system: UnitSystem, speed: Velocity) => `${system.express(speed)}`;
 */
export interface UnitSystem {
  /** The quantity in this system's unit for its dimension. It keeps its kind. Points and levels become absolute. */
  express<S extends Traits = PureNumber, M = number>(quantity: Marked<S, string, M> | number): Expressed<S, M>;

  /** This system's unit for the dimension. */
  unitFor<Q extends QuantityLike>(dimension: Dimension<Q, QuantityLike>): Unit<Expressed<Q["~nature"], number>>;
}
