/** Cuts a source at fixed offsets, so that nothing further on can tell how its chunks arrived. */

/** Small enough that a slice's rows are collected young. At 256 KB parsing takes half as long again. */
export const SLICE = 32_768;

export class Slicer {
  readonly #bytes = new Uint8Array(SLICE);
  #filled = 0;
  #text = "";

  /** A slice of bytes is good only until the next is asked for. */
  *push(chunk: Uint8Array | string): Generator<Uint8Array | string> {
    if (chunk.length === 0) return;
    if (typeof chunk === "string" ? this.#filled : this.#text) yield* this.flush();
    for (let at = 0; at < chunk.length; ) {
      const end = Math.min(chunk.length, at + SLICE - this.#filled - this.#text.length);
      if (typeof chunk === "string") this.#text += chunk.slice(at, end);
      else {
        this.#bytes.set(chunk.subarray(at, end), this.#filled);
        this.#filled += end - at;
      }
      at = end;
      if (this.#filled + this.#text.length === SLICE) yield* this.flush();
    }
  }

  *flush(): Generator<Uint8Array | string> {
    const slice = this.#text || this.#bytes.subarray(0, this.#filled);
    this.#text = "";
    this.#filled = 0;
    if (slice.length > 0) yield slice;
  }
}
