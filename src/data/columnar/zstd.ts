/** Decompresses Zstandard to a stated size. The decoder takes none, and would make whatever the frames ask for. */
import { viewOf } from "./bytes.js";
import { missing } from "./peer.js";

const MAGIC = 0xfd2fb528;
const SKIPPABLE_MAGIC = 0x184d2a5;
const FLAG = { checksum: 4, singleSegment: 32 } as const;
const BLOCK = { repeated: 1, compressed: 2 } as const;
const MAX_BLOCK = 2 ** 17;
/** The most that the reference decoder takes by default. */
const MAX_WINDOW = 2 ** 27;
/** A stream may end its blocks early, so their count only bounds its size loosely. */
const MAX_SLACK = 2 ** 27;

/** The most bytes that the frames can give, by their headers (RFC 8878). */
function capacityOf(frames: Uint8Array, size: number): number {
  const view = viewOf(frames);
  let [at, capacity] = [0, 0];
  function next(bytes: number): number {
    let value = 0;
    for (let byte = 0; byte < bytes; byte++) value += view.getUint8(at++) * 256 ** byte;
    return value;
  }
  while (at < frames.length) {
    const magic = next(4);
    if (magic >>> 4 === SKIPPABLE_MAGIC) {
      at = next(4) + at;
      continue;
    }
    if (magic !== MAGIC) throw new Error("a buffer is no Zstandard frame");
    const flags = next(1);
    const isSingle = (flags & FLAG.singleSegment) !== 0;
    if (!isSingle && 2 ** (10 + (next(1) >> 3)) > MAX_WINDOW) throw new Error("a Zstandard window is over 128 MiB");
    at += (1 << (flags & 3)) >> 1;
    const width = flags >> 6 ? 1 << (flags >> 6) : Number(isSingle);
    if (next(width) + (width === 2 ? 256 : 0) > size) return Infinity;
    for (let isLast = false; !isLast; ) {
      const header = next(3);
      const [type, length] = [(header >> 1) & 3, header >> 3];
      capacity += type === BLOCK.compressed ? MAX_BLOCK : length;
      at += type === BLOCK.repeated ? 1 : length;
      isLast = header % 2 === 1;
    }
    if (flags & FLAG.checksum) at += 4;
  }
  return capacity;
}

export async function zstdDecompressor(): Promise<(frames: Uint8Array, size: number) => Uint8Array> {
  const { decompressZstd } = await import("hyparquet-compressors").catch(missing("hyparquet-compressors"));
  return (frames, size) => {
    const capacity = capacityOf(frames, size);
    const bytes = capacity >= size && capacity <= 2 * size + MAX_SLACK ? decompressZstd(frames) : undefined;
    if (bytes?.length !== size) throw new Error("compressed bytes do not have their stated size");
    return bytes;
  };
}
