/** Takes a file's chunks as they come, and gives its batches as they fill. */
import type { LayoutOptions } from "../../../types/data/table.js";
import type { Batch } from "../batch.js";
import { DataError } from "../errors.js";
import type { Reporter } from "../report.js";
import { Body } from "./body.js";
import { type Decoded, Decoder } from "./decoder.js";
import { requireTable } from "./file-kind.js";
import { countLines, Head } from "./head.js";
import { findLayout } from "./layout.js";
import { Slicer } from "./slices.js";

const CTRL_Z = "\x1a";

export class TextReader {
  readonly #slicer = new Slicer();
  readonly #decoder: Decoder;
  #part: Head | Body;
  #isStart = true;
  /** A last character whose meaning depends on what follows it. */
  #held = "";

  constructor(
    private readonly options: LayoutOptions,
    private readonly reporter: Reporter,
  ) {
    this.#decoder = new Decoder(options.encoding, reporter);
    this.#part = new Head(typeof options.header === "number" ? options.header : 0);
  }

  *push(chunk: Uint8Array | string): Generator<Batch> {
    for (const slice of this.#slicer.push(chunk)) yield* this.#take(this.#decode(slice), false);
  }

  *end(): Generator<Batch> {
    for (const slice of this.#slicer.flush()) yield* this.#take(this.#decode(slice), false);
    yield* this.#take(this.#decoder.end(), true);
  }

  #decode(slice: Uint8Array | string): Decoded {
    return typeof slice === "string" ? { text: slice } : this.#decoder.push(slice);
  }

  *#take({ text: decoded, problem }: Decoded, isLast: boolean): Generator<Batch> {
    let text = this.#held + decoded;
    if (this.#isStart) {
      text = text.replace(/^\ufeff+/, "");
      requireTable(text, this.options.delimiter);
      this.#isStart = false;
    }
    const last = text.at(-1);
    this.#held = last === CTRL_Z || (last === "\r" && !isLast && !problem) ? last : "";
    if (this.#held) text = text.slice(0, -1);
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    const nul = text.indexOf("\0");
    if (nul !== -1) {
      const binary = "it has a NUL byte, so the file is binary or damaged. If it is UTF-16, use the option encoding";
      throw this.#errorAfter(text.slice(0, nul), binary);
    }
    if (problem) throw this.#errorAfter(text, problem);
    const batch = this.#read(text, isLast);
    if (batch) yield batch;
  }

  #read(text: string, isLast: boolean): Batch | undefined {
    const part = this.#part;
    if (part instanceof Body) return part.push(text, isLast);
    part.push(text);
    if (!isLast && !part.isFull) return undefined;
    const layout = findLayout(part.lines(isLast), this.options, this.reporter);
    this.#part = new Body(layout, this.options, this.reporter);
    return this.#read(part.from(layout.dataLine), isLast);
  }

  #errorAfter(text: string, problem: string): DataError {
    const part = this.#part;
    const line = part instanceof Body ? part.line + countLines(part.pending) : 1 + countLines(part.text);
    return new DataError(problem, { line: line + countLines(text) });
  }
}
