/** Finds out how a column writes its numbers: 1,234.5 or 1.234,5. */
import { quote } from "../../core/index.js";
import { type Batch, SAMPLE_ROWS } from "../batch.js";

export type DecimalMark = "." | ",";

export interface MarkOptions {
  readonly decimal?: DecimalMark | undefined;
  readonly grouping?: string | undefined;
}

/** A number at the start of a text. */
export interface Leading {
  /** As JavaScript writes it. */
  readonly digits: string;
  readonly rest: string;
}

const SPACES = " \u00a0\u2009\u202f";

/** The marks that may stand between groups of digits. */
export function groupingMarks(decimal: DecimalMark, grouping: string | undefined): string {
  if (grouping === undefined) return `${decimal === "." ? "," : "."}'’${SPACES}`;
  return grouping === " " ? SPACES : grouping;
}

/** Groups must be regular, in threes or as in India, so that "1,5" is never 15. */
function patternOf(decimal: DecimalMark, grouping?: string): RegExp {
  const marks = groupingMarks(decimal, grouping).replace(/[\\\]^-]/g, "\\$&");
  const grouped = marks && `[1-9]\\d{0,2}(?:[${marks}]\\d{3})+|[1-9]\\d?(?:[${marks}]\\d\\d)+[${marks}]\\d{3}|`;
  const point = `[${decimal}]`;
  return new RegExp(`^([+\\-−–]?)(?=${point}?\\d)(${grouped}\\d*)(?:${point}(\\d*))?([eE][+-]?\\d+)?(?![.,]?\\d)`);
}

const USUAL = /* @__PURE__ */ (() => ({ ".": patternOf("."), ",": patternOf(",") }))();

function leading(text: string, pattern: RegExp): Leading | undefined {
  const match = pattern.exec(text);
  if (!match) return undefined;
  const [written, sign = "", whole = "", fraction = "", exponent = ""] = match;
  const digits = `${sign && sign !== "+" ? "-" : ""}${whole.replace(/\D/g, "") || "0"}${fraction && `.${fraction}`}`;
  return { digits: digits + exponent, rest: text.slice(written.length) };
}

/** A number that a unit may follow, but no second number, as in a date or a time. */
function isQuantity(number: Leading | undefined): boolean {
  return number !== undefined && /^\s*(?:$|[\p{L}°%‰℃℉])/u.test(number.rest);
}

/** The one decimal mark with which the text is a number, if there is only one. */
function markShownBy(cell: unknown): DecimalMark | undefined {
  if (typeof cell !== "string" || cell.length > 100 || !/[.,]\d/.test(cell)) return undefined;
  const [point, comma] = [USUAL["."], USUAL[","]].map((pattern) => isQuantity(leading(cell.trim(), pattern)));
  return point === comma ? undefined : point ? "." : ",";
}

type Votes = Record<DecimalMark, number>;

function votesIn(batch: Batch, index: number): Votes {
  const votes = { ".": 0, ",": 0 };
  const cells = batch.column(index);
  for (let row = 0; row < Math.min(batch.size, SAMPLE_ROWS); row++) {
    const mark = markShownBy(cells[row]);
    if (mark) votes[mark]++;
  }
  return votes;
}

const agreed = /* @__PURE__ */ new WeakMap<Batch, DecimalMark | undefined>();

/** The mark that the whole source uses, if its columns agree. */
function markOfSource(batch: Batch): DecimalMark | undefined {
  if (!agreed.has(batch)) {
    const votes = batch.headings.map((_, index) => votesIn(batch, index));
    const [only, other] = ([".", ","] as const).filter((mark) => votes.some((column) => column[mark]));
    agreed.set(batch, other ? undefined : only);
  }
  return agreed.get(batch);
}

/** What "1,234" or "1.234" is taken for when only the delimiter can tell. */
function markByDelimiter(written: DecimalMark, delimiter: string | undefined): DecimalMark | undefined {
  if (delimiter === ";") return written === "," ? "," : undefined;
  return written === "." || delimiter === "," || delimiter === undefined ? "." : undefined;
}

/** Whom to tell of a number that could be read in two ways. */
export interface Doubts {
  warn(message: string): void;
  refuse(message: string): never;
}

/** The marks of one column. If its first rows do not show them, the first number that has one does. */
export class Marks {
  decimal: DecimalMark | undefined;
  #grouping: string | undefined;
  #pattern: RegExp | undefined;
  #markOfSource: DecimalMark | undefined;
  readonly #delimiter: string | undefined;

  constructor(sample: Batch, index: number, { decimal, grouping }: MarkOptions) {
    this.#delimiter = sample.delimiter;
    this.#grouping = grouping;
    this.decimal = decimal ?? (grouping === "." ? "," : grouping === "," ? "." : undefined);
    if (this.decimal) return;
    const votes = votesIn(sample, index);
    if (votes["."] || votes[","]) this.decimal = votes["."] >= votes[","] ? "." : ",";
    else this.#markOfSource = markOfSource(sample);
    // In a column that has both marks, "1.234" could be either.
    if (votes["."] && votes[","]) this.#grouping ??= " ";
  }

  /** The number at the start of a trimmed text. */
  read(text: string, doubts: Doubts): Leading | undefined {
    this.decimal ??= this.#settle(text, doubts);
    if (!this.decimal) return leading(text, this.#grouping === undefined ? USUAL["."] : patternOf(".", this.#grouping));
    this.#pattern ??= patternOf(this.decimal, this.#grouping);
    return leading(text, this.#pattern);
  }

  #settle(text: string, doubts: Doubts): DecimalMark | undefined {
    const written = /[.,](?=\d)/.exec(text)?.[0] as DecimalMark | undefined;
    if (!written) return undefined;
    const shown = markShownBy(text);
    // A mark further on, as in "5 ft 3,5 in", groups nothing.
    if (shown || !isQuantity(leading(text, USUAL[written]))) return shown;
    if (this.#markOfSource || this.#grouping !== undefined) return this.#markOfSource ?? written;
    const mark = markByDelimiter(written, this.#delimiter);
    if (!mark) {
      const readings = [USUAL["."], USUAL[","]].map((pattern) => leading(text, pattern)?.digits);
      doubts.refuse(`${quote(text)} could be ${readings.join(" or ")}. Set the option decimal to "." or ","`);
    }
    if (written === ",")
      doubts.warn(
        `${quote(text)} is read as ${leading(text, USUAL[mark])?.digits}. If it is not, set the option decimal`,
      );
    return mark;
  }
}
