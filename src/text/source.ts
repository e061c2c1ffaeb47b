/** Text on its way into a parser: within the limits, and with look-alike characters made one. */
import { quote, reject } from "../core/argument.js";
import { LimitError } from "../core/errors.js";
import { ParseError } from "./errors.js";

export const MAX_LENGTH = 2000;

/** One character for one, so that positions hold. types/text/normalize.ts has the same table. */
const LOOK_ALIKES: Readonly<Record<string, string>> = {
  "\u03bc": "\u00b5", // Greek mu, micro sign
  "\u2126": "\u03a9", // ohm sign, Greek omega
  "\u212a": "K", // kelvin sign
  "\u212b": "\u00c5", // angstrom sign
  "\u2206": "\u0394", // increment, Greek delta
  "\u00ba": "°", // ordinal indicator
  "\u02da": "°", // ring above
  "\u2212": "-", // minus sign
  "\u2013": "-", // en dash
  "\u2019": "'",
  "\u201d": '"',
  "\u22c5": "·", // dot operator
  "\u2219": "·", // bullet operator
  "\u2022": "·", // bullet
  "\u00d7": "*",
  "\u2215": "/", // division slash
  "\u2044": "/", // fraction slash
};

export function normalize(text: unknown, what: string): string {
  if (typeof text !== "string") reject(`read a ${what}`, "text", text);
  if (text.length > MAX_LENGTH) {
    throw new LimitError(
      `Cannot read ${quote(text)}: it has ${text.length} characters, and the limit is ${MAX_LENGTH}`,
    );
  }
  const damaged = text.indexOf("\ufffd");
  if (damaged >= 0) {
    throw new ParseError(
      `Cannot read ${quote(text)}: a character was lost in decoding it. Save the text as UTF-8`,
      damaged,
    );
  }
  return text.replace(/[^ -~]/g, (character) => LOOK_ALIKES[character] ?? (/\s/.test(character) ? " " : character));
}

/** What the sticky pattern matches at `position`. */
export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

export function syntaxError(text: string, position: number, expected: string): ParseError {
  const found = position < text.trimEnd().length ? quote(text.slice(position).trim()) : "the end";
  return new ParseError(
    `Cannot read ${quote(text)}: expected ${expected} at position ${position}, found ${found}`,
    position,
  );
}

/** "⁻²" as "-2". */
export function fromSuperscript(text: string): string {
  return text.replace(/./g, (character) => "0123456789-+"["⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺".indexOf(character)] ?? character);
}
