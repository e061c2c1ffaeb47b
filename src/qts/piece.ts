/** The parts from which rewritten text is put together, each of which knows where it came from. */
import type { Operation } from "./operations.js";
import type { Node, Range } from "./syntax.js";

/** Text, and the range of the user's text that it stands for. */
export interface Piece extends Range {
  readonly text: string;
  /** `copied` from the range, `written` in its place, or an `alias` that messages should spell as the range does. */
  readonly origin: "copied" | "written" | "alias";
  /** Set on the second copy of an assignment's target, whose errors and hovers the first copy gives. */
  readonly isRepeat?: boolean;
}

/** What an operation turns into: new pieces, and ranges of the user's text, in which operators are rewritten in turn. */
export type Part = Piece | { readonly source: Range; readonly isRepeat?: boolean };

/** One way to spell operations. */
export interface Dialect {
  /** `name` is an identifier that the file does not use, nor any that starts with it. */
  spell(operation: Operation, name: string, source: string): Part[];
  /** The statement that brings `name` into scope, and the offset at which it goes. */
  declare(name: string, operations: readonly Operation[], first: Node, source: string): Piece;
}

export function written(text: string, start: number, end = start): Piece {
  return { text, start, end, origin: "written" };
}

/** The user's text from `start` to `end`. */
export function kept(start: number, end: number): Part {
  return { source: { start, end } };
}
