/** Linear algebra on exponents, in exact rationals: which powers of some dimensions make up another. */
import { minus, over, type Ratio, times, ZERO } from "../core/ratio.js";
import type { Terms } from "../core/terms.js";

/** A sparse vector. A string key is an axis, and a number stands for the member that was added at that place. */
type Vector = Map<string | number, Ratio>;

function lowestTerms([n, d]: Ratio): Ratio {
  let [a, b] = [n < 0n ? -n : n, d];
  while (b) [a, b] = [b, a % b];
  return [n / a, d / a];
}

function firstAxis(vector: Vector): string | undefined {
  return [...vector.keys()].find((key) => typeof key === "string");
}

/** The dimensions that are products of powers of its members, which are independent. */
export class Span {
  /** In echelon form. In each row, the part on the axes is the sum of the members that the rest counts. */
  readonly #rows: [pivot: string, row: Vector][] = [];

  /** Adds a member, unless the others already make it up. Says whether it did. */
  add(dimension: Terms<string>): boolean {
    const row = this.#reduce(dimension).set(this.#rows.length, [1n, 1n]);
    const pivot = firstAxis(row);
    if (pivot) this.#rows.push([pivot, row]);
    return pivot !== undefined;
  }

  /** The exponent of each member in the dimension, in lowest terms, or `undefined` if they cannot make it up. */
  solve(dimension: Terms<string>): Ratio[] | undefined {
    const rest = this.#reduce(dimension);
    return firstAxis(rest) ? undefined : this.#rows.map((_, member) => minus(ZERO, rest.get(member) ?? ZERO));
  }

  #reduce(dimension: Terms<string>): Vector {
    const rest: Vector = new Map(dimension.map(([axis, twelfths]) => [axis, [BigInt(twelfths), 12n]]));
    for (const [pivot, row] of this.#rows) {
      const multiple = over(rest.get(pivot) ?? ZERO, row.get(pivot) ?? ZERO);
      for (const [key, entry] of row) {
        const left = lowestTerms(minus(rest.get(key) ?? ZERO, times(multiple, entry)));
        if (left[0]) rest.set(key, left);
        else rest.delete(key);
      }
    }
    return rest;
  }
}
