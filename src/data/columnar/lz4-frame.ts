/**
 * Decompresses LZ4's frame format. hyparquet-compressors reads only lone blocks, while those of Arrow's frames refer to
 * the blocks before them.
 */
import { viewOf } from "./bytes.js";

const MAGIC = 0x184d2204;
const FLAG = { dictionary: 1, contentSize: 8, blockChecksum: 16 } as const;
const IS_STORED = 2 ** 31;
const MIN_MATCH = 4;
const WRONG_SIZE = "compressed bytes do not have their stated size";

class Output {
  readonly bytes: Uint8Array;
  size = 0;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  #reserve(count: number): Uint8Array {
    if (this.size + count > this.bytes.length) throw new RangeError(WRONG_SIZE);
    return this.bytes;
  }

  copy(source: Uint8Array, start: number, count: number): void {
    if (start + count > source.length) throw new RangeError("an LZ4 block stops short");
    const bytes = this.#reserve(count);
    for (let at = start; at < start + count; at++) bytes[this.size++] = source[at] as number;
  }

  /** Byte by byte, since a match may run into its own copy. */
  repeat(distance: number, count: number): void {
    if (distance === 0 || distance > this.size) throw new RangeError("an LZ4 match points outside its data");
    const bytes = this.#reserve(count);
    for (const end = this.size + count; this.size < end; this.size++)
      bytes[this.size] = bytes[this.size - distance] as number;
  }
}

function decompressBlock(block: Uint8Array, output: Output): void {
  const view = viewOf(block);
  let at = 0;
  /** A full nibble goes on in the next bytes, up to one that is not full. */
  function lengthFrom(nibble: number): number {
    let length = nibble;
    for (let more = nibble === 15 ? 255 : 0; more === 255; length += more) more = view.getUint8(at++);
    return length;
  }
  for (;;) {
    const token = view.getUint8(at++);
    const literals = lengthFrom(token >> 4);
    output.copy(block, at, literals);
    at += literals;
    if (at === block.length) return;
    const distance = view.getUint16(at, true);
    at += 2;
    output.repeat(distance, lengthFrom(token & 15) + MIN_MATCH);
  }
}

/** It throws for a frame that is cut short, malformed or not of this size. Checksums are not checked. */
export function decompressLz4Frame(frame: Uint8Array, size: number): Uint8Array {
  const view = viewOf(frame);
  const flags = view.getUint8(4);
  if (view.getUint32(0, true) !== MAGIC || flags >> 6 !== 1 || flags & FLAG.dictionary) {
    throw new RangeError("a buffer is no LZ4 frame");
  }
  const output = new Output(size);
  for (let at = flags & FLAG.contentSize ? 15 : 7; ; ) {
    const word = view.getUint32(at, true);
    if (word === 0) break;
    const [start, length] = [at + 4, word % IS_STORED];
    if (word >= IS_STORED) output.copy(frame, start, length);
    else decompressBlock(frame.subarray(start, start + length), output);
    at = start + length + (flags & FLAG.blockChecksum ? 4 : 0);
  }
  if (output.size < size) throw new RangeError(WRONG_SIZE);
  return output.bytes;
}
