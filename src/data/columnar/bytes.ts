/** The bytes of a columnar file, read in order or by ranges. */

export interface Ranges {
  readonly size: number;
  /** Gives a copy with a buffer of its own, and throws for a range that is not within the file. */
  read(start: number, end: number): Promise<Uint8Array<ArrayBuffer>>;
}

export function concatenated(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let start = 0;
  for (const part of parts) {
    whole.set(part, start);
    start += part.length;
  }
  return whole;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function allocated(start: number, end: number, size: number): Uint8Array<ArrayBuffer> {
  if (!(start >= 0 && start <= end && end <= size)) throw new Error(`it has no bytes ${start} to ${end}`);
  return new Uint8Array(end - start);
}

export function rangesOf(bytes: Uint8Array): Ranges {
  return {
    size: bytes.length,
    async read(start, end) {
      const range = allocated(start, end, bytes.length);
      range.set(bytes.subarray(start, end));
      return range;
    },
  };
}

/** Gives nothing for a pipe, or where there is no file system. */
export async function openRanges(path: string): Promise<(Ranges & { close(): Promise<void> }) | undefined> {
  const files = globalThis.process?.getBuiltinModule?.("node:fs/promises");
  const status = await files?.stat(path);
  if (!files || !status?.isFile()) return undefined;
  const handle = await files.open(path);
  return {
    size: status.size,
    async read(start, end) {
      const range = allocated(start, end, status.size);
      for (let filled = 0; filled < range.length; ) {
        const { bytesRead } = await handle.read(
          range,
          filled,
          Math.min(range.length - filled, 2 ** 30),
          start + filled,
        );
        if (bytesRead === 0) throw new Error("it shrank while it was read");
        filled += bytesRead;
      }
      return range;
    },
    close: () => handle.close(),
  };
}

/** Hands out a stream's bytes in pieces of any size. */
export class ByteQueue {
  #rest: Uint8Array = new Uint8Array();

  constructor(private readonly chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>) {}

  /** Gives fewer bytes only at the stream's end. */
  async take(size: number): Promise<Uint8Array> {
    const parts: Uint8Array[] = [];
    let wanted = size;
    while (this.#rest.length < wanted) {
      // A copy, since a stream may fill the same buffer again.
      parts.push(new Uint8Array(this.#rest));
      wanted -= this.#rest.length;
      const next = await this.chunks.next();
      this.#rest = next.done ? new Uint8Array() : next.value;
      if (next.done) break;
    }
    parts.push(this.#rest.subarray(0, wanted));
    this.#rest = this.#rest.subarray(wanted);
    return concatenated(parts);
  }

  async peek(size: number): Promise<Uint8Array> {
    const head = await this.take(size);
    this.#rest = concatenated([head, this.#rest]);
    return head;
  }
}
