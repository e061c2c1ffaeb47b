/** Holds the start of a file until there is enough of it to show the layout. */
import { MAX_PREAMBLE, MAX_ROW } from "./limits.js";

/** The longest preamble, and some rows below it. */
const LINES = MAX_PREAMBLE + 200;
/** Where lines are long, this many do once they come to `ENOUGH` characters. */
const FEW_LINES = 5;
const ENOUGH = 1_000_000;

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

export class Head {
  text = "";
  #count = 0;
  /** The length of the last line, which has not ended. */
  #open = 0;

  /** `headerLine` is where the header is known to be, or 0. */
  constructor(private readonly headerLine: number) {}

  push(text: string): void {
    this.text += text;
    this.#count += countLines(text);
    const end = text.lastIndexOf("\n");
    this.#open = end === -1 ? this.#open + text.length : text.length - end - 1;
  }

  get isFull(): boolean {
    if (this.#count >= LINES || this.#open > MAX_ROW) return true;
    return this.#count >= this.headerLine + FEW_LINES && this.text.length - this.#open > ENOUGH;
  }

  /** The lines that are whole, or too long already, to a fixed number. */
  lines(isLast: boolean): string[] {
    const lines = this.text.split("\n", LINES);
    const keepsOpen = this.#open > (isLast ? 0 : MAX_ROW);
    if (lines.length > this.#count && !keepsOpen) lines.pop();
    return lines;
  }

  /** The text from the start of a line. */
  from(line: number): string {
    let at = 0;
    for (let passed = 1; passed < line; passed++) at = this.text.indexOf("\n", at) + 1 || this.text.length;
    return this.text.slice(at);
  }
}
