/** Decompresses the body of a batch. apache-arrow has no codecs, and Feather files are compressed by default. */
import { DataError } from "../errors.js";
import type { Allowance } from "./allowance.js";
import { viewOf } from "./bytes.js";
import { decompressLz4Frame } from "./lz4-frame.js";
import { zstdDecompressor } from "./zstd.js";

/** The members of Arrow's `CompressionType`. */
const CODEC = { lz4Frame: 0, zstd: 1 } as const;
/** Each buffer starts with its size once decompressed, or with this if it was left as it is. */
const IS_STORED = -1;
const PREFIX_SIZE = 8;

async function decompressorOf(codec: number) {
  if (codec === CODEC.lz4Frame) return decompressLz4Frame;
  if (codec === CODEC.zstd) return zstdDecompressor();
  throw new DataError("it is compressed with an unknown codec, which is not supported");
}

/** Gives the new body, and makes `buffers`, which are offsets and lengths within `body`, point into it. */
export async function decompressBody(
  codec: number,
  body: Uint8Array,
  buffers: readonly DataView[],
  allowance: Allowance,
): Promise<Uint8Array> {
  const decompress = await decompressorOf(codec);
  let end = 0;
  const parts = buffers.map((buffer) => {
    const whole = body.subarray(Number(buffer.getBigInt64(0, true))).subarray(0, Number(buffer.getBigInt64(8, true)));
    const stated = whole.length > 0 ? Number(viewOf(whole).getBigInt64(0, true)) : 0;
    if (stated < IS_STORED) throw new Error("a buffer has a negative size");
    const [bytes, start] = [whole.subarray(PREFIX_SIZE), end];
    const size = stated === IS_STORED ? bytes.length : stated;
    end += Math.ceil(size / 8) * 8;
    return { buffer, bytes, start, size, isCompressed: stated > 0 };
  });
  allowance.decompress(end);
  const plain = new Uint8Array(end);
  for (const { buffer, bytes, start, size, isCompressed } of parts) {
    plain.set(isCompressed ? decompress(bytes, size) : bytes.subarray(0, size), start);
    buffer.setBigInt64(0, BigInt(start), true);
    buffer.setBigInt64(8, BigInt(size), true);
  }
  return plain;
}
