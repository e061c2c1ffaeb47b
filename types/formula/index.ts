/** The types of `formula` and of what it returns. */
import type { OutputOptions } from "../array.js";
import type { Magnitude, Quantity, QuantityLike } from "../quantity.js";
import type { AnyUnit, Unit } from "../unit.js";

/** Where to put a formula's values. */
export interface FormulaOptions extends OutputOptions {}

/** A formula whose dimensions have been checked. */
export interface Formula {
  (values: Readonly<Record<string, QuantityLike | number>>, options?: FormulaOptions): Quantity<Magnitude>;
  raw(...values: number[]): number;
  derivative(name: string): Formula;
  toLatex(): string;
  toString(): string;
  readonly unit: Unit<Quantity>;
  readonly parameters: readonly string[];
}

export type FormulaFunction = (
  text: string,
  declarations: Readonly<Record<string, AnyUnit | QuantityLike | number>>,
) => Formula;
