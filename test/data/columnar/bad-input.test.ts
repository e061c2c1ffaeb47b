import { tableFromIPC, tableToIPC } from "apache-arrow";
import { Meter } from "measurand";
import { describe, expect, test } from "vitest";
import { fromArrow, fromParquet, toArrow, toParquet } from "../../../src/data/columnar/index.js";
import { formats } from "./sample.js";

const table = { x: Meter(Array.from({ length: 40 }, (_, row) => (row % 7 ? row % 3 : Number.NaN))) };
const toStream = async () => tableToIPC(tableFromIPC(await toArrow(table)), "stream");
const outcome = (read: Promise<unknown>) =>
  read.then(
    () => "read",
    ({ name }: Error) => name,
  );

describe.each([...formats, { format: "arrow stream", write: toStream, read: fromArrow }])(
  "$format",
  ({ write, read }) => {
    test("a file that is cut short is refused", async () => {
      const bytes = await write(table);
      for (let end = 0; end < bytes.length; end += 24)
        expect(await outcome(read(bytes.subarray(0, end)))).toBe("DataError");
    });

    test("a wrong byte gives a DataError or a table, never a crash", async () => {
      const bytes = await write(table);
      const outcomes = new Set<string>();
      // Every byte of the first pages and messages, and some of the rest.
      for (let place = 0; place < bytes.length; place += place < 128 ? 1 : 7) {
        const changed = bytes.slice();
        changed[place] = bytes[place] ? 0 : 0x7f;
        outcomes.add(await outcome(read(changed)));
      }
      expect([...outcomes].sort()).toEqual(["DataError", "read"]);
    });
  },
);

test("what follows the end of a stream is not left unread", async () => {
  const stream = await toStream();
  await expect(fromArrow(Buffer.concat([stream, stream]))).rejects.toThrow("more follows its end marker");
});

test("the wrong source is named", async () => {
  await expect(fromArrow(await toParquet(table))).rejects.toThrow("it is Parquet, not Arrow");
  await expect(fromParquet(Buffer.from("x (m)\n1\n2\n"))).rejects.toThrow("it does not start as Parquet data does");
  await expect(fromParquet(new Uint8Array())).rejects.toThrow("it is empty");
  await expect(fromParquet("log.parquet" as never)).rejects.toThrow('expected bytes, got "log.parquet"');
  await expect(fromArrow(null as never)).rejects.toThrow("expected bytes or a Table of apache-arrow, got null");
  await expect(fromArrow(new Uint8Array(), { registry: {} as never })).rejects.toThrow("expected a registry");
});

test.each<[unknown, string]>([
  [null, "expected an object of columns by name, got null"],
  [[{ x: 1 }], "expected an object of columns by name"],
  [new Map(), "expected an object of columns by name"],
  [Meter(1), "expected an object of columns by name, got the quantity 1 m"],
  [{ x: 1 }, 'expected column "x" to be a quantity, a float array or a list, got 1'],
  [{ x: Meter(1) }, 'expected column "x" to have one axis, but it is a scalar'],
  [{ x: Meter([[1, 2]]) }, 'expected column "x" to have one axis, but it has the shape [1, 2]'],
  [{ x: [1], y: [1, 2] }, 'column "y" has a length of 2, but "x" has 1'],
  [{ x: ["a", null, 1] }, 'expected text or null in column "x", got 1 in row 3'],
  [{ x: [Meter(1)] }, "got the quantity 1 m in row 1"],
  [{ x: [new Date(Number.NaN)] }, "got an invalid date in row 1"],
  [{ x: [0n, 2n ** 63n] }, 'column "x" holds 9223372036854775808, which takes over 64 bits, in row 2'],
  [{ x: ["\ud800"] }, "text that is not valid Unicode"],
  [{ "\ufeffx": Meter([1]) }, "starts with a byte-order mark"],
])("table %# is not written", async (bad, message) => {
  for (const { write } of formats) await expect(write(bad as never)).rejects.toThrow(message);
});
