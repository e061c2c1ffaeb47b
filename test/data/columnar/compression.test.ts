import { readFileSync } from "node:fs";
import * as arrow from "apache-arrow";
import { parquetWriteBuffer } from "hyparquet-writer";
import { Meter } from "measurand";
import { field, fromArrow, fromParquet, schema } from "measurand/data";
import { describe, expect, test } from "vitest";
import { Allowance } from "../../../src/data/columnar/allowance.js";
import { zstdDecompressor } from "../../../src/data/columnar/zstd.js";

// pyarrow wrote these. 9,000 doubles take two blocks of LZ4, and the second refers to the first.
describe.each([
  ["lz4", "04224d18"],
  ["zstd", "28b52ffd"],
])("a Feather file with %s", (codec, magic) => {
  const bytes = readFileSync(new URL(`pyarrow-${codec}.arrow`, import.meta.url));
  const rows = Array.from({ length: 9000 }, (_, row) => row);
  const depths = Float64Array.from(rows, (row) => (row % 1000 === 999 ? Number.NaN : (row % 7) / 2));
  const stating = (size: bigint) => {
    const changed = Buffer.from(bytes);
    changed.writeBigInt64LE(size, bytes.indexOf(`4019010000000000${magic}`, "hex"));
    return changed;
  };

  test("is read with its units, as a file and as a stream", async () => {
    const stream = bytes.subarray(8, -10 - bytes.readUint32LE(bytes.length - 10));
    for (const source of [bytes, stream]) {
      const { depth, site } = await fromArrow(source);
      expect(depth.in(Meter).join()).toBe(depths.join());
      expect(site.join()).toBe(rows.map((row) => (row % 2 ? "south" : "north")).join());
    }
    expect((await schema({ depth: field(Meter) }).load(bytes)).report.rowsOut).toBe(9000);
  });

  test("is refused if it would decompress past the limit", async () => {
    await expect(fromArrow(stating(2n ** 31n))).rejects.toThrow("it decompresses to more than the limit of 2 GiB");
    await expect(schema({ depth: field(Meter) }).load(stating(2n ** 60n))).rejects.toThrow("Write it in smaller");
  });

  test.each([8n, 72_008n])("is refused if 72,000 bytes claim to be %d", async (size) => {
    await expect(fromArrow(stating(size))).rejects.toThrow("do not have their stated size");
  });
});

test("a Zstandard frame that would give far more than is stated is refused unread", async () => {
  const decompress = await zstdDecompressor();
  // No content size, then blocks that each repeat one byte 131,072 times.
  const frame = (blocks: number) => Buffer.from(`28b52ffd0038${"02001007".repeat(blocks - 1)}03001007`, "hex");
  expect(Buffer.alloc(2 ** 18, 7).equals(decompress(frame(2), 2 ** 18))).toBe(true);
  expect(() => decompress(frame(100_000), 2 ** 18)).toThrow("do not have their stated size");
});

test("a column of nulls, which takes no bytes, meets the limits on rows and values", async () => {
  const nulls = (length: number) => new arrow.Vector([arrow.makeData({ type: new arrow.Null(), length })]);
  const file = (rows: number, names: string) =>
    arrow.tableToIPC(new arrow.Table(Object.fromEntries([...names].map((name) => [name, nulls(rows)]))));
  await expect(fromArrow(file(2 ** 25 + 1, "a"))).rejects.toThrow("the limit of 33,554,432 rows");
  await expect(fromArrow(file(2 ** 25, "abcdefghi"))).rejects.toThrow("the limit of 268,435,456 values");
});

test("a row group of Parquet meets the limit on rows", async () => {
  const bytes = Buffer.from(parquetWriteBuffer({ columnData: [{ name: "x", data: new Float64Array(77) }] }));
  // In the footer, each 64-bit count of 77 becomes 2^26.
  const footerStart = bytes.length - 8 - bytes.readUint32LE(bytes.length - 8);
  const footer = Buffer.from(
    bytes.toString("hex", footerStart, bytes.length - 8).replaceAll("169a01", "1680808040"),
    "hex",
  );
  const tail = Buffer.from("....PAR1");
  tail.writeUint32LE(footer.length);
  await expect(fromParquet(Buffer.concat([bytes.subarray(0, footerStart), footer, tail]))).rejects.toThrow(
    "the limit of 33,554,432 rows",
  );
});

test("groups add up only where the whole file is held", () => {
  const readThree = (allowance: Allowance) => () => {
    for (let group = 0; group < 3; group++) {
      allowance.startGroup(1, 1);
      allowance.decompress(2 ** 30);
    }
  };
  expect(readThree(new Allowance("group"))).not.toThrow();
  expect(readThree(new Allowance("file"))).toThrow("the limit of 2 GiB");
});
