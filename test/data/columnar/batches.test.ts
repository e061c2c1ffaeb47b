import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as arrow from "apache-arrow";
import { Foot, Meter } from "measurand";
import { afterAll, describe, expect, test } from "vitest";
import type { Batch } from "../../../src/data/batch.js";
import { columnarBatches, columnarFormat, columnarWriter, toArrow } from "../../../src/data/columnar/index.js";
import { Reporter } from "../../../src/data/report.js";
import { formats } from "./sample.js";

const folder = mkdtempSync(join(tmpdir(), "measurand-columnar-"));
afterAll(() => rmSync(folder, { recursive: true }));

const counting = (start: number, length: number) => Float64Array.from({ length }, (_, row) => start + row);

function sourceOf(bytes: Uint8Array, size: number) {
  const state = { taken: 0, isClosed: false };
  async function* chunks() {
    try {
      while (state.taken < bytes.length) {
        state.taken += size;
        yield bytes.subarray(state.taken - size, state.taken);
      }
    } finally {
      state.isClosed = true;
    }
  }
  return { state, chunks: chunks() };
}

async function all(source: AsyncIterable<Batch>): Promise<Batch[]> {
  const batches: Batch[] = [];
  for await (const batch of source) batches.push(batch);
  return batches;
}

test.each(["PAR1,PAR2\n", "PAR1\t2\r\n", "ARROW1,x\n", "PAR1"])("%j is text", (text) => {
  expect(columnarFormat(Buffer.from(text))).toBeUndefined();
});

describe.each(formats)("$format", ({ format, write, read }) => {
  async function opened() {
    const parts: Uint8Array[] = [];
    return { parts, writer: await columnarWriter(format, async (bytes) => void parts.push(bytes)) };
  }

  test("small batches are written as large groups, and read back by ranges or from a stream", async () => {
    const { parts, writer } = await opened();
    for (let start = 0; start < 20_000; start += 1000) await writer.add([["x", Meter(counting(start, 1000))]]);
    expect(parts).toHaveLength(1);
    await writer.finish();
    const bytes = Buffer.concat(parts);
    const path = join(folder, format);
    writeFileSync(path, bytes);
    expect(columnarFormat(bytes.subarray(0, 8))).toBe(format);

    for (const options of [{ path }, {}]) {
      const reporter = new Reporter();
      const { state, chunks } = sourceOf(bytes, 4096);
      const batches = await all(columnarBatches(format, chunks, reporter, options));
      expect(batches.map((batch) => [batch.size, batch.line(0), batch.column(0)[1]])).toEqual([
        [16_384, 1, 1],
        [3616, 16_385, 16_385],
      ]);
      expect(batches[0]?.headings.map(({ text, unit }) => [text, unit?.symbol])).toEqual([["x", "m"]]);
      expect([reporter.rowsIn, state.isClosed, state.taken === 4096]).toEqual([20_000, true, "path" in options]);
    }
  });

  test("a file with no rows gives one empty batch", async () => {
    const { chunks } = sourceOf(await write({ x: Meter([]) }), 3);
    const batches = await all(columnarBatches(format, chunks, new Reporter(), {}));
    expect(batches.map(({ size, headings }) => [size, headings.length])).toEqual([[0, 1]]);
  });

  test("nulls take the type that follows them in the first group", async () => {
    const { parts, writer } = await opened();
    for (const cell of [null, true, null]) await writer.add([["ok", [cell]]]);
    await writer.finish();
    expect(await read(Buffer.concat(parts))).toEqual({ ok: [null, true, null] });
  });

  test("a batch may not change a column's name, type or unit", async () => {
    const { writer } = await opened();
    await writer.add([["x", Meter([1])]]);
    await expect(writer.add([["y", Meter([1])]])).rejects.toThrow("does not have the columns of the first");
    await expect(writer.add([["x", ["a"]]])).rejects.toThrow("began as numbers in m, and now holds text");
    await expect(writer.add([["x", Foot([1])]])).rejects.toThrow("now holds numbers in ft");
  });

  test("two columns of one name are refused", async () => {
    const column = ["x", ["a"]] as const;
    await expect((await opened()).writer.add([column, column])).rejects.toThrow('two columns are named "x"');
  });
});

describe("an Arrow stream", () => {
  const part = arrow.tableFromArrays({ x: counting(0, 400) });
  const stream = arrow.tableToIPC(part.concat(...Array(9).fill(part)), "stream");

  test("gives a whole sample first, before it has all arrived", async () => {
    const { state, chunks } = sourceOf(stream, 1000);
    for await (const { size } of columnarBatches("arrow", chunks, new Reporter(), {})) {
      expect(size).toBe(1200);
      break;
    }
    expect([state.taken < stream.length / 2, state.isClosed]).toEqual([true, true]);
  });

  test("passes on the error of its source", async () => {
    const error = new Error("unplugged");
    async function* chunks() {
      yield stream.subarray(0, 5000);
      throw error;
    }
    await expect(all(columnarBatches("arrow", chunks(), new Reporter(), {}))).rejects.toBe(error);
  });
});

test("only times that lose digits give a warning", async () => {
  const warningsOf = async (bytes: Uint8Array) => {
    const reporter = new Reporter();
    await all(columnarBatches("arrow", sourceOf(bytes, 1000).chunks, reporter, {}));
    return reporter.report().warnings;
  };
  const at = arrow.makeVector({ type: new arrow.TimestampMicrosecond(), data: BigInt64Array.of(1500n) });
  expect(await warningsOf(arrow.tableToIPC(new arrow.Table({ at })))).toEqual([
    'Column "at" has times finer than a millisecond, which were rounded down',
  ]);
  expect(await warningsOf(await toArrow({ at: [new Date(1)] }))).toEqual([]);
});
