/** What `list` and `describe` say of a unit. */
import * as measurand from "../index.js";
import { SPELLINGS } from "./spellings.js";

const { baseOf, dimensionOf } = measurand;

export interface UnitFacts {
  readonly symbol: string;
  /** The name to import it by, if it has one. */
  readonly export: string | null;
  readonly symbols: readonly string[];
  readonly names: readonly string[];
  readonly dimension: string;
  /** A reading of 1, in the coherent SI unit. */
  readonly si: measurand.AnyQuantity;
  /** A reading of 0, for a point or a level. */
  readonly zero?: measurand.AnyQuantity;
}

export function factsOf(unit: measurand.Unit, exact: boolean): UnitFacts {
  const exported: Record<string, unknown> = measurand;
  const spellings =
    SPELLINGS.find((known) => exported[known.export] === unit) ??
    SPELLINGS.find((known) => known.symbols[0] === unit.symbol);
  const dimension = dimensionOf(unit);
  const inSI = (reading: number) => unit(exact ? `${reading}` : reading).to(baseOf(dimension));
  const zero = inSI(0);
  return {
    symbol: unit.symbol,
    export: spellings?.export ?? null,
    symbols: spellings?.symbols ?? [unit.symbol],
    names: spellings?.names ?? [],
    dimension: dimension.name,
    si: inSI(1),
    ...(zero.mag !== 0 && { zero }),
  };
}
