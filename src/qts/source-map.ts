/** The source map of rewritten text. */
import type { Piece } from "./piece.js";

export interface SourceMap {
  readonly version: 3;
  readonly sources: string[];
  readonly sourcesContent: string[];
  readonly names: string[];
  readonly mappings: string;
}

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/g;

/** A line break, which is captured, or else roughly a token. */
const TOKEN = /(\r\n|[\r\n\u2028\u2029])|[\w$]+|\S/g;

/** A whole number as a base 64 variable-length quantity. */
function encode(value: number): string {
  let text = "";
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  for (; rest >= 32; rest >>>= 5) text += DIGITS.charAt(32 | (rest & 31));
  return text + DIGITS.charAt(rest);
}

/** Maps each token. `pieces` hold every line break of `source`, the text of the file `path`. */
export function sourceMap(pieces: readonly Piece[], source: string, path: string): SourceMap {
  const lineStarts = [0, ...Array.from(source.matchAll(LINE_BREAK), (found) => found.index + found[0].length)];
  const lines: string[][] = [[]];
  const last = { output: 0, line: 0, column: 0 };
  let outputLineStart = 0;
  let pieceStart = 0;
  for (const { text, start, origin } of pieces) {
    for (const { index, 1: lineBreak } of text.matchAll(TOKEN)) {
      if (lineBreak) {
        lines.push([]);
        outputLineStart = pieceStart + index + lineBreak.length;
        last.output = 0;
        continue;
      }
      const offset = origin === "copied" ? start + index : start;
      let { line } = last;
      while (offset < (lineStarts[line] ?? 0)) line--;
      while (offset >= (lineStarts[line + 1] ?? Infinity)) line++;
      const next = { output: pieceStart + index - outputLineStart, line, column: offset - (lineStarts[line] ?? 0) };
      lines
        .at(-1)
        ?.push([next.output - last.output, 0, line - last.line, next.column - last.column].map(encode).join(""));
      Object.assign(last, next);
    }
    pieceStart += text.length;
  }
  const mappings = lines.map((segments) => segments.join(",")).join(";");
  return { version: 3, sources: [path], sourcesContent: [source], names: [], mappings };
}
