/**
 * Finds where rows end in text that has quotes or comments. papaparse knows no line numbers, takes a quote after a space
 * for text, and reads on past a malformed one, so it is given only whole rows that are known to be sound.
 */
import { ALIGNED, type Syntax } from "./syntax.js";

export interface BadQuote {
  /** False if there is a closing quote, but text follows it. */
  readonly isOpen: boolean;
  /** The line on which it opens, counted from 0 at the start of the text. */
  readonly line: number;
  /** Its offset in the text. */
  readonly at: number;
  /** The part of its row that comes before it. */
  readonly before: string;
}

export interface Frame {
  /** The sound rows, with no padding before an opening quote, and each comment as one quoted cell. */
  readonly text: string;
  /** The line of each of those rows, counted from 0, and then the line that follows them. */
  readonly lines: readonly number[];
  /** How much of the text that was given they take up. */
  readonly used: number;
  readonly badQuote?: BadQuote;
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** `text` ends with a line feed. */
export function frame(text: string, syntax: Syntax): Frame {
  const { delimiter } = syntax;
  const isAligned = delimiter === ALIGNED;
  const lines = [0];
  let sound = "";
  let copied = 0;
  let line = 0;
  let quote = text.indexOf('"');
  for (let start = 0; start < text.length; ) {
    let end = text.indexOf("\n", start);
    const soundLength = sound.length + start - copied;
    if (syntax.isComment(text, start)) {
      sound += `${text.slice(copied, start)}"${text.slice(start, end).replaceAll('"', '""')}"`;
      copied = end;
      if (quote !== -1 && quote < end) quote = text.indexOf('"', end);
    }
    while (quote !== -1 && quote < end) {
      let from = quote;
      while (from > start && syntax.isPadding(text[from - 1])) from--;
      let after = quote + 1;
      if (from === start || (isAligned ? from < quote : text[from - 1] === delimiter)) {
        const close = closingQuote(text, quote);
        for (after = close + 1; syntax.isPadding(text[after]); ) after++;
        const endsCell = text[after] === "\n" || (isAligned ? after > close + 1 : text[after] === delimiter);
        if (close === -1 || !endsCell) {
          sound += text.slice(copied, quote);
          const badQuote = { isOpen: close === -1, line, at: quote, before: sound.slice(soundLength) };
          return { text: sound.slice(0, soundLength), lines, used: start, badQuote };
        }
        if (from < quote && !isAligned) {
          sound += text.slice(copied, from);
          copied = quote;
        }
        for (; end < close; line++) end = text.indexOf("\n", end + 1);
      }
      quote = text.indexOf('"', after);
    }
    lines.push(++line);
    start = end + 1;
  }
  return { text: sound + text.slice(copied), lines, used: text.length };
}
