import type { FormulaFunction } from "../../types/formula/index.js";
import type { WithMagnitude } from "../../types/named.js";
import type { QuantityLike } from "../../types/quantity.js";
import type { AnyUnit, UnitOf } from "../../types/unit.js";
import { allocateTogether } from "./allocation.js";
import { defineFormula } from "./formula.js";

export type { Formula, FormulaOptions } from "../../types/formula/index.js";

type AllocateArrays = <Units extends { readonly [Name in keyof Units]: AnyUnit }>(
  shape: number | readonly number[],
  units: Units,
) => {
  -readonly [Name in keyof Units]: Units[Name] extends UnitOf<infer Q extends QuantityLike>
    ? WithMagnitude<Q, Float64Array>
    : never;
};

// The casts below are where the run time meets the types. It checks all that they check.

/**
 * A function of quantities, from its text. A unit declares a parameter, and a quantity or a number binds a constant.
 * The dimensions are checked, and the result's inferred, both by tsc and when the formula is defined.
 *
 * @example
 * const energy = formula("m*v^2/2", { m: Kilogram, v: MeterPerSecond });
 * energy({ m: Gram(500), v: MeterPerSecond(4) }); // 4 J
 */
export const formula: FormulaFunction = defineFormula as FormulaFunction;

/**
 * Float64 arrays of zeros, one for each unit, in one block of memory on which formulas run as SIMD with no copying.
 * Allocate a formula's inputs and its output in one call. The block is freed once nothing refers to any of them.
 *
 * @example
 * const { m, v, e } = allocateArrays(1e6, { m: Kilogram, v: MeterPerSecond, e: Joule });
 * energy({ m, v }, { out: e.mag });
 */
export const allocateArrays: AllocateArrays = allocateTogether as unknown as AllocateArrays;
