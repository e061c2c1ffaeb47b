import type { FormulaFunction } from "../../types/formula/index.js";
import { defineFormula } from "./formula.js";

export type { Formula, FormulaOptions } from "../../types/formula/index.js";

// The cast below is where the run time meets the types. It checks all that they check.

/**
 * A function of quantities, from its text. A unit declares a parameter, and a quantity or a number binds a constant.
 * The dimensions are checked, and the result's inferred, both by tsc and when the formula is defined.
 *
 * @example
 * const energy = formula("m*v^2/2", { m: Kilogram, v: MeterPerSecond });
 * energy({ m: Gram(500), v: MeterPerSecond(4) }); // 4 J
 */
export const formula: FormulaFunction = defineFormula as FormulaFunction;
