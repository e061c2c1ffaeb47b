import { createReadStream, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { chunksOf } from "../../src/data/file-source.js";
import type { FileSource } from "../../types/data/table.js";

const TEXT = "T (°C)\n1\n";
const directory = mkdtempSync(join(tmpdir(), "measurand-"));
const path = join(directory, "a log.csv");
writeFileSync(path, TEXT);
afterAll(() => rmSync(directory, { recursive: true }));

async function textOf(source: FileSource): Promise<string> {
  const chunks: Buffer[] = [];
  for await (const chunk of chunksOf(source)) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks).toString();
}

test.each<[string, () => FileSource]>([
  ["a path", () => path],
  ["a file: URL", () => pathToFileURL(path)],
  ["the text of a file: URL", () => pathToFileURL(path).href],
  ["bytes", () => Buffer.from(TEXT)],
  ["a buffer", () => new TextEncoder().encode(TEXT).buffer],
  ["a Blob", () => new Blob([TEXT])],
  ["a web stream", () => new Blob([TEXT]).stream()],
  ["a Node stream", () => createReadStream(path)],
  ["a stream of text", () => createReadStream(path, "utf8")],
])("%s is read", async (_, source) => expect(await textOf(source())).toBe(TEXT));

test.each<[string, () => unknown]>([
  ['none.csv" does not exist', () => join(directory, "none.csv")],
  ['none.csv" does not exist', () => createReadStream(join(directory, "none.csv"))],
  ["is a directory", () => directory],
  ["looks like the text of a file", () => TEXT],
  ["nothing is fetched", () => new URL("data:text/csv,a")],
  ["nothing is fetched", () => "scheme://log.csv"],
])("a DataError says %j", async (problem, source) => {
  const error = { name: "DataError", message: expect.stringContaining(problem) };
  await expect(textOf(source() as FileSource)).rejects.toMatchObject(error);
});

test("what is no file is refused", async () => {
  await expect(textOf(7 as never)).rejects.toThrow("expected a path");
  await expect(textOf(Readable.from([{ a: 1 }]))).rejects.toThrow("expected bytes or text");
});

test("a stream is closed when its consumer stops", async () => {
  let isCancelled = false;
  const web = new ReadableStream({
    pull: (controller) => controller.enqueue(new Uint8Array(1)),
    cancel() {
      isCancelled = true;
    },
  });
  const node = Readable.from(["a", "b"]);
  for (const source of [web, node]) for await (const _ of chunksOf(source)) break;
  expect([isCancelled, web.locked, node.destroyed]).toEqual([true, false, true]);
});

test.skipIf(!existsSync("/dev/fd"))("so is a file", async () => {
  const before = readdirSync("/dev/fd").length;
  for (let count = 0; count < 20; count++) for await (const _ of chunksOf(path)) break;
  expect(readdirSync("/dev/fd").length).toBeLessThan(before + 10);
});

test("it bundles for browsers", async () => {
  const entryPoints = [fileURLToPath(new URL("../../src/data/file-source.ts", import.meta.url))];
  const { warnings } = await build({ entryPoints, bundle: true, minify: true, format: "esm", write: false });
  expect(warnings).toEqual([]);
});
