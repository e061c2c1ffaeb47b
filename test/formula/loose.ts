import { type AnyQuantity, formula, One } from "measurand";

type Result = Omit<AnyQuantity, "mag"> & { readonly mag: number & Float64Array };

export interface LooseFormula {
  (values?: unknown, options?: unknown): Result;
  raw(...values: unknown[]): number;
  derivative(name: unknown): LooseFormula;
  toLatex(): string;
  readonly unit: { readonly symbol: string };
  readonly parameters: readonly string[];
}

/** `formula` as a JavaScript caller has it. */
export const loose = formula as unknown as (text: unknown, declarations?: unknown) => LooseFormula;

/** A formula over whichever of x, y and z it mentions, as pure numbers. */
export function pure(text: string): LooseFormula {
  const names = ["x", "y", "z"].filter((name) => new RegExp(`\\b${name}\\b`).test(text));
  return loose(text, Object.fromEntries(names.map((name) => [name, One])));
}

/** How far `actual` is from `expected`, as a share of it. */
export function gap(actual: number, expected: number): number {
  return actual === expected ? 0 : Math.abs(actual / expected - 1);
}
