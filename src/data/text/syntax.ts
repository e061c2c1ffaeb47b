/** The marks that give a file's text its shape. */

/** The delimiter that stands for any run of spaces and tabs. */
export const ALIGNED = " ";
/** The delimiter of a file with one column. */
export const ONE_COLUMN = "";

const SPREADSHEET_ERROR = /^#(N\/A|NV|[A-Z/0]+[!?])(?![A-Za-z])/;

export class Syntax {
  /** What starts a comment, or "" if nothing does. */
  readonly marker: string;
  readonly #isAsked: boolean;
  readonly #hashes: RegExp;

  constructor(
    readonly delimiter: string,
    comment: string | undefined,
  ) {
    this.marker = comment ?? (delimiter === "#" ? "" : "#");
    this.#isAsked = comment !== undefined;
    this.#hashes = delimiter === "\t" ? /#+(?![^ \n])/y : /#+(?![^ \t\n])/y;
  }

  /** Whether a character may stand between a delimiter and a quote. Joined files have byte-order marks there. */
  isPadding(character: string | undefined): boolean {
    if (character === this.delimiter) return character === ALIGNED;
    return character === " " || character === "\t" || character === "\xa0" || character === "\ufeff";
  }

  /** Whether the line at `start` is a comment whatever else it holds. Unless "#" was asked for, "#12" may be a cell. */
  isComment(text: string, start = 0): boolean {
    let at = start;
    while (this.isPadding(text[at])) at++;
    if (!this.marker || !text.startsWith(this.marker, at)) return false;
    this.#hashes.lastIndex = at;
    return this.#isAsked || this.#hashes.test(text);
  }

  /** Whether trimmed text starts as a comment does. */
  isMarked(text: string): boolean {
    return this.marker !== "" && text.startsWith(this.marker) && (this.#isAsked || !SPREADSHEET_ERROR.test(text));
  }

  /** A marked line, less its mark. */
  unmarked(text: string): string {
    let rest = text.trimStart();
    while (rest.startsWith(this.marker)) rest = rest.slice(this.marker.length);
    return rest;
  }
}
