/** Answers the requests of tsc's content mapper protocol. */
import { forChecking } from "./for-checking.js";
import type { Piece } from "./piece.js";
import { rewrite } from "./rewrite.js";
import { Fault } from "./syntax.js";

const SPAN_KINDS = { copied: 0, written: 1, alias: 2 };

const NO_FEATURES = 0;

const IGNORE_DIAGNOSTICS = 0;

/** The code of the mapper's one diagnostic. */
const CANNOT_REWRITE = 1;

function output(pieces: readonly Piece[]) {
  const mappings: number[][] = [];
  const directives: number[][] = [];
  let offset = 0;
  for (const { text, start, end, origin, isRepeat } of pieces) {
    const span = [offset, text.length, start, end - start, SPAN_KINDS[origin]];
    mappings.push(origin === "copied" && !isRepeat ? span : [...span, NO_FEATURES]);
    if (isRepeat) directives.push([start, end - start, offset, offset + text.length, IGNORE_DIAGNOSTICS]);
    offset += text.length;
  }
  return {
    text: pieces.map(({ text }) => text).join(""),
    extension: ".ts",
    mappings,
    diagnosticDirectives: { unusedExpectDirectiveDiagnostics: [], directives },
  };
}

function transform(content: string) {
  const result = rewrite(content, forChecking);
  if (!(result instanceof Fault)) return output(result);
  // tsc gets the text as it is. Its parser recovers, so hovers and completion go on working in a half-typed file.
  const length = result.offset < content.length ? 1 : 0;
  return {
    ...output([{ text: content, start: 0, end: content.length, origin: "copied" }]),
    diagnostics: [{ messageText: result.message, start: result.offset, length, code: CANNOT_REWRITE }],
  };
}

/** The result of a request, or `undefined` if there is no such method. */
export function answer(method: string, params: unknown): unknown {
  switch (method) {
    case "initialize":
      return { positionEncoding: "utf-16", diagnosticSource: "measurand" };
    case "openProject":
      return {};
    case "closeProject":
      return null;
    case "transform":
      return transform((params as { content: string }).content);
    default:
      return undefined;
  }
}
