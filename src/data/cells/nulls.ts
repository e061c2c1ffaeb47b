/** The markers that stand for a missing value. */

/** In lower case. None of them is a number, so none can hide one. */
export const USUAL_NULLS: readonly string[] = [
  "na",
  "n/a",
  "n.a.",
  "#n/a",
  "<na>",
  "nan",
  "-nan",
  "null",
  "\\n",
  "none",
  "nil",
  "missing",
  "mm",
  "-",
  "--",
  "---",
  "–",
  "—",
  "?",
  ".",
];

const DECIMAL = /^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;

export class Nulls {
  /** In lower case. */
  readonly texts: ReadonlySet<string>;
  /** Sentinels such as −9999, which match a reading before it is converted. */
  readonly numbers: readonly number[];

  constructor(markers: readonly (string | number)[]) {
    const texts = markers.map((marker) => `${marker}`.trim().toLowerCase());
    this.texts = new Set(texts);
    this.numbers = texts.filter((text) => DECIMAL.test(text)).map(Number);
  }

  has(trimmed: string): boolean {
    return this.texts.has(trimmed.toLowerCase());
  }
}
