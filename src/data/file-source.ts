/** Opens a path, a blob or a stream as chunks. Nothing is ever fetched. */
import type { FileSource } from "../../types/data/table.js";
import { quote, reject } from "../core/index.js";
import { DataError } from "./errors.js";

type Chunks = AsyncIterable<Uint8Array | string>;
type FileSystem = typeof import("node:fs/promises");

interface WebStream {
  getReader(): { read(): Promise<{ done: boolean; value?: unknown }>; cancel(): Promise<void>; releaseLock(): void };
}

const CHUNK = 65_536;

const PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EISDIR: "is a directory, not a file",
  EACCES: "may not be read by this user",
  EPERM: "may not be read by this user",
};

/** The name is a parameter so that a bundler for browsers sees nothing to resolve. */
async function builtIn(name: string): Promise<unknown> {
  // Node has this from 20.16. It works where `import()` does not, as in Jest's sandbox.
  const host = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  // A browser would try to fetch the name, and log that it failed.
  if (!host.process && "location" in globalThis) throw new Error(`There is no ${name}`);
  return host.process?.getBuiltinModule?.(name) ?? import(/* @vite-ignore */ /* webpackIgnore: true */ name);
}

/** The end of a long path says more than its start. */
function spellPath(path: string): string {
  return JSON.stringify(path.length > 200 ? `…${path.slice(-200)}` : path);
}

async function* fileChunks(path: string | URL): Chunks {
  const name = spellPath(`${path}`);
  const files = (await builtIn("node:fs/promises").catch((cause) => {
    throw new DataError(`${name} is a path, and there is no file system here. Pass a Blob or a stream`, {}, { cause });
  })) as FileSystem;
  let file: Awaited<ReturnType<FileSystem["open"]>> | undefined;
  try {
    file = await files.open(path);
    for (;;) {
      const buffer = new Uint8Array(CHUNK);
      const { bytesRead } = await file.read(buffer, 0, CHUNK, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    const problem = `${path}`.includes("\n")
      ? `${quote(`${path}`)} was taken for a path, but it looks like the text of a file`
      : `${name} ${PROBLEMS[code] ?? `cannot be read (${message})`}`;
    throw new DataError(problem, {}, { cause });
  } finally {
    await file?.close();
  }
}

function urlChunks(href: string): Chunks {
  if (/^file:/i.test(href)) return fileChunks(new URL(href));
  throw new DataError(`${quote(href)} is not a file, and nothing is fetched. Fetch it, and pass the response's body`);
}

/** By its tag, since bytes from another realm are no instance of this one's classes. */
function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer = Object.prototype.toString.call(value) === "[object ArrayBuffer]";
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

function chunkOf(value: unknown): Uint8Array | string {
  return typeof value === "string" ? value : (bytesOf(value) ?? reject("read a stream", "bytes or text", value));
}

// Through a reader, since not every browser can iterate a stream.
async function* webChunks(stream: WebStream): Chunks {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield chunkOf(next.value);
  } finally {
    // A stream that has failed refuses with the error that is already on its way.
    await reader.cancel().catch(() => {});
    reader.releaseLock();
  }
}

async function* iteratedChunks(chunks: AsyncIterable<unknown>): Chunks {
  try {
    for await (const chunk of chunks) yield chunkOf(chunk);
  } catch (cause) {
    const { code = "", path } = (cause ?? {}) as NodeJS.ErrnoException;
    const problem = PROBLEMS[code];
    throw problem ? new DataError(`${path ? spellPath(path) : "the source"} ${problem}`, {}, { cause }) : cause;
  }
}

/** A string is a path. The source is opened by the first read, and closed when its consumer stops. */
export async function* chunksOf(source: FileSource): Chunks {
  if (typeof source === "string") {
    return yield* /^[a-z][a-z\d+.-]+:\/\//i.test(source) ? urlChunks(source) : fileChunks(source);
  }
  const bytes = bytesOf(source);
  if (bytes) return yield bytes;
  if (typeof source === "object" && source) {
    if ("getReader" in source) return yield* webChunks(source as WebStream);
    if (Symbol.asyncIterator in source) return yield* iteratedChunks(source);
    if ("stream" in source && typeof source.stream === "function") return yield* chunksOf(source.stream() as WebStream);
    if ("href" in source) return yield* urlChunks(source.href);
  }
  reject("read a file", "a path, a file: URL, a Blob, a stream or bytes", source);
}
