/** What the bundlers' plugins use of the rewrite. None of it is public. */
import { forRunning } from "./for-running.js";
import { rewrite } from "./rewrite.js";
import { type SourceMap, sourceMap } from "./source-map.js";
import { Fault, locate } from "./syntax.js";

/** Why a file cannot be rewritten. Lines count from 1 and columns from 0. */
export interface Failure {
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly lineText: string;
}

/** The text of the `.qts` file `path` as ordinary TypeScript. */
export function toTypeScript(source: string, path: string): { code: string; map: SourceMap } | Failure {
  const pieces = rewrite(source, forRunning);
  if (pieces instanceof Fault) return { message: pieces.message, ...locate(source, pieces.offset) };
  return { code: pieces.map(({ text }) => text).join(""), map: sourceMap(pieces, source, path) };
}
