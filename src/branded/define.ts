/** The forms of unit. Each converts a reading to coherent SI units, and keeps the way back for `valueIn`. */
import type { FloatArray } from "../../types/array.js";

type Convert = (x: number) => number;

type ConvertAny = (x: number | FloatArray) => number | FloatArray;

/** What a unit is at run time. A coherent one has no way back, since it converts nothing. */
export interface UnitFunction extends ConvertAny {
  read?: ConvertAny;
}

function overArrays(convert: Convert): ConvertAny {
  return (x) => (typeof x === "object" ? x.map(convert) : convert(x));
}

/** A pair of conversions, as the public type that its definition gives it. */
function typedUnit<U>(enter: Convert, read: Convert): U {
  const unit: UnitFunction = overArrays(enter);
  unit.read = overArrays(read);
  return unit as U;
}

/** Every coherent SI unit. It is `never` so that it fits the type of each. */
export const coherent = ((x: unknown) => x) as never;

/** A unit of size `n / d`. The two stay apart because 9 / 1000 is 0.009, and 9 * 0.001 is not. */
export function scaled<U>(n: number, d = 1): U {
  return typedUnit(
    (x) => (x * n) / d,
    (x) => (x * d) / n,
  );
}

/** A scale with degrees of size `n / d`, on which the coherent value `anchor` reads `reading`. */
export function point<U>(n: number, d: number, anchor: number, reading: number): U {
  return typedUnit(
    (x) => ((x - reading) * n) / d + anchor,
    (x) => ((x - anchor) * d) / n + reading,
  );
}

/** A level that reads `multiplier` × log₁₀ of its quantity over the reference `n / d`. */
export function level<U>(n: number, d: number, multiplier: number): U {
  return typedUnit(
    (x) => (10 ** (x / multiplier) * n) / d,
    // Adding zero turns the −0 of a falling scale into 0.
    (x) => multiplier * Math.log10((x * d) / n) + 0,
  );
}
