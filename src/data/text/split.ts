/** Splits whole lines into rows of cells. */
import Papa from "papaparse";
import { type BadQuote, frame } from "./framing.js";
import { ALIGNED, type Syntax } from "./syntax.js";

export interface Split {
  readonly rows: string[][];
  /** As in a `Frame`. There are none if each row is one line. */
  readonly lines?: readonly number[];
  readonly used: number;
  readonly badQuote?: BadQuote | undefined;
}

// A no-break space parts cells too, as in text copied from a web page, unless it groups digits.
const ALIGNED_TOKEN = /\n|"[^"]*(?:""[^"]*)*"|[^ \t\n\xa0\ufeff]+(?:(?<=\d)\xa0(?=\d{3})[^ \t\n\xa0\ufeff]+)*/g;

function alignedRows(text: string): string[][] {
  const rows: string[][] = [];
  let row: string[] = [];
  for (const token of text.match(ALIGNED_TOKEN) ?? []) {
    if (token !== "\n") row.push(token[0] === '"' ? token.slice(1, -1).replaceAll('""', '"') : token);
    else {
      rows.push(row.length > 0 ? row : [""]);
      row = [];
    }
  }
  return rows;
}

/** The rows of text whose quotes are sound, and which ends with a line feed. */
export function soundRows(text: string, delimiter: string): string[][] {
  if (delimiter === ALIGNED) return alignedRows(text);
  // NUL is refused before it gets here, so it parts nothing. "Fast mode" takes more than twice as long on short rows.
  const parser = new Papa.Parser({ delimiter: delimiter || "\0", newline: "\n", fastMode: false });
  return parser.parse(text, 0, true).data;
}

/** Stops at the row of a bad quote. A comment comes out as a row of one cell. */
export function split(text: string, syntax: Syntax): Split {
  const isPlain = !text.includes('"') && !(syntax.marker && text.includes(syntax.marker));
  if (isPlain) return { rows: soundRows(text, syntax.delimiter), used: text.length };
  const { text: sound, lines, used, badQuote } = frame(text, syntax);
  return { rows: soundRows(sound, syntax.delimiter), lines, used, badQuote };
}

/** The index of the cell that a bad quote opens. */
export function columnOf({ before }: BadQuote, delimiter: string): number {
  return (soundRows(`${before}.\n`, delimiter)[0]?.length ?? 1) - 1;
}

export function spellBadQuote({ isOpen }: BadQuote): string {
  return isOpen
    ? "the quote that opens this cell is never closed"
    : 'the quote that opens this cell is not closed at its end. Within quotes, a quote is written twice ("")';
}
