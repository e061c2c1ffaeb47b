import fc from "fast-check";
import { expect, test } from "vitest";
import { SLICE } from "../../../src/data/text/slices.js";
import { read, readChunks } from "./read.js";

const cell = fc.string({ unit: fc.constantFrom("x", "1", ",", '"', "\n", " ", "#", "é", "€", "𝛑"), maxLength: 5 });
const lineEnd = fc.constantFrom("\n", "\r\n", "\r");
const encoding = fc.constantFrom("string", "utf8", "utf16le");
const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 4 });

function encode(text: string, as: "string" | "utf8" | "utf16le") {
  return as === "string" ? text : Buffer.from(text, as);
}

/** After the first `lead` items, in chunks of these sizes by turns. */
function* cut(input: string | Buffer, lengths: number[], lead = 0) {
  const part = (from: number, to: number) =>
    typeof input === "string" ? input.slice(from, to) : input.subarray(from, to);
  yield part(0, lead);
  for (let at = lead, turn = 0; at < input.length; turn++) {
    const from = at;
    at += lengths[turn % lengths.length];
    yield part(from, at);
  }
}

test("any text gives the same rows, report or error, however it arrives", async () => {
  const lines = fc.array(fc.tuple(cell, cell, lineEnd), { maxLength: 5 });
  const property = fc.asyncProperty(lines, encoding, sizes, async (rows, as, lengths) => {
    const input = encode(`a,b\n${rows.map(([a, b, end]) => `${a},${b}${end}`).join("")}`, as);
    const whole = await (async () => read(input))().catch(String);
    expect(await readChunks(cut(input, lengths)).catch(String)).toEqual(whole);
    expect(await readChunks(cut(input, [1])).catch(String)).toEqual(whole);
  });
  await fc.assert(property, { seed: 1959, numRuns: 60 });
});

test("rows that lie across the end of a slice come back as they were written", async () => {
  const rows = fc.array(fc.tuple(cell, lineEnd), { minLength: 3, maxLength: 6 });
  const property = fc.asyncProperty(rows, encoding, sizes, fc.nat(30), async (written, as, lengths, back) => {
    const width = as === "utf16le" ? 2 : 1;
    const filler = `a,b\n${"1,2\n".repeat(1300)}3,`.padEnd(SLICE / width - back - 1, "x");
    const text = written.map(([value, end]) => `7, "${value.replaceAll('"', '""').replaceAll("\n", end)}"${end}`);
    const chunks = cut(encode(`${filler}\n${text.join("")}`, as), lengths, SLICE - 70);
    const result = await readChunks(chunks, { delimiter: ",", header: 1 });
    expect(result.rows.slice(1301)).toEqual(written.map(([value]) => ["7", value]));
    const linesAbove = (index: number) => written.slice(0, index).flatMap(([value]) => value.split("\n")).length;
    expect(result.lines.slice(1301)).toEqual(written.map((_, index) => 1303 + linesAbove(index)));
  });
  await fc.assert(property, { seed: 1959, numRuns: 50 });
});
