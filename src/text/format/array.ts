/** What writing an array needs beyond writing a number. */
import { isFloat32, shortestFloat32, spellArray, type ValueArray } from "../../core/array.js";
import type { Unary } from "../../core/value.js";
import type { NumberOptions } from "./number.js";

/** The values that show, each converted as a scalar is. Where a number may hold a comma, semicolons part them. */
export function spellValues(
  array: ValueArray,
  conversion: Unary,
  spell: (x: number) => string,
  { locale, delim }: NumberOptions,
): string {
  const settle = isFloat32(array.data) ? (x: number) => shortestFloat32(Math.fround(x)) : (x: number) => x;
  return spellArray(array, (x) => spell(settle(conversion.float(x))), locale !== undefined || delim ? "; " : ", ");
}

/** The largest finite size, which stands for all the values when a prefix is chosen. */
export function largestSize({ data }: ValueArray): number {
  let largest = 0;
  for (const x of data) if (Number.isFinite(x)) largest = Math.max(largest, Math.abs(x));
  return largest;
}
