/** The quick way through a column. Most cells are a plain decimal, and then an ending that has been seen before. */
import type { DecimalMark } from "./marks.js";

/** So many digits are an exact integer, and their quotient by a power of ten is the nearest double. */
const MAX_EXACT_DIGITS = 15;
const MAX_ENDINGS = 16;

const SPACE = 32;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** A short ending of ASCII is its own key, seven bits to a character after a leading one. Any other has this key. */
const LONG = -1;
const MAX_KEYED = 4;

function keyOf(cell: string, start: number): number {
  if (cell.length - start > MAX_KEYED) return LONG;
  let key = 1;
  let all = 0;
  for (let at = start; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    key = (key << 7) | code;
    all |= code;
  }
  return all < 128 ? key : LONG;
}

/** What has followed a number, space and all, and how to convert that number. */
interface Ending {
  readonly key: number;
  readonly text: string;
  readonly convert: (reading: number) => number;
}

function endingAt(endings: readonly Ending[], cell: string, start: number): Ending | undefined {
  const key = keyOf(cell, start);
  for (let index = 0; index < endings.length; index++) {
    const ending = endings[index] as Ending;
    if (ending.key !== key) continue;
    if (key !== LONG || (ending.text.length === cell.length - start && cell.endsWith(ending.text))) return ending;
  }
  return undefined;
}

export class Endings {
  readonly #endings: Ending[] = [];

  add(text: string, convert: Ending["convert"]): void {
    if (this.#endings.length === MAX_ENDINGS || endingAt(this.#endings, text, 0)) return;
    // A copy, which does not keep the file's text alive.
    this.#endings.push({ key: keyOf(text, 0), text: [...text].join(""), convert });
  }

  /** Fills `values` from the row `first`, and gives the row at which it had to stop. */
  readFrom(
    first: number,
    cells: ArrayLike<unknown>,
    values: Float64Array,
    decimal: DecimalMark | undefined,
    sentinels: readonly number[],
  ): number {
    const endings = this.#endings;
    const point = decimal === "." ? POINT : decimal === "," ? COMMA : -1;
    for (let row = first; row < values.length; row++) {
      const cell = cells[row];
      if (typeof cell !== "string") return row;
      let end = 0;
      let sign = 1;
      let digits = 0;
      let whole = 0;
      let divisor = 0;
      for (; end < cell.length; end++) {
        const code = cell.charCodeAt(end);
        if (code >= ZERO && code <= ZERO + 9) {
          whole = whole * 10 + (code - ZERO);
          divisor *= 10;
          digits++;
        } else if (code === point && !divisor) divisor = 1;
        else if (digits || divisor || sign < 0) break;
        else if (code === MINUS) sign = -1;
        else if (code !== SPACE) break;
      }
      const ending = digits ? endingAt(endings, cell, end) : undefined;
      if (!ending) return row;
      const reading =
        digits <= MAX_EXACT_DIGITS ? sign * (whole / (divisor || 1)) : Number(cell.slice(0, end).replace(",", "."));
      if (!Number.isFinite(reading) || (sentinels.length && sentinels.includes(reading))) return row;
      const value = ending.convert(reading);
      if (Number.isNaN(value)) return row;
      values[row] = value;
    }
    return values.length;
  }
}
