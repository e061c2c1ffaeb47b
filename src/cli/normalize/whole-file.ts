/** Writes a file whole or not at all. */
import { randomBytes } from "node:crypto";
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EACCES: "this user may not write there",
  EROFS: "its file system is read-only",
  ENOSPC: "the disk is full",
};

/** `fill` writes to a file beside `path`, which takes its place once `fill` has succeeded. */
export async function writeWhole<T>(
  path: string,
  fill: (write: (data: string | Uint8Array) => Promise<boolean>) => Promise<T>,
): Promise<T> {
  function explained<R>(step: () => R): R {
    try {
      return step();
    } catch (cause) {
      const { code = "", message } = cause as NodeJS.ErrnoException;
      throw new Error(`Cannot write ${JSON.stringify(path)}: ${PROBLEMS[code] ?? message}`, { cause });
    }
  }
  const existing = explained(() => {
    const found = statSync(path, { throwIfNoEntry: false });
    if (found && !found.isFile()) throw new Error("it is not a regular file");
    return found;
  });
  // A link goes on pointing at the file.
  const target = existing ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.measurand-${randomBytes(6).toString("hex")}.tmp`);
  const stop = (signal: NodeJS.Signals) => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  let file: number | undefined;
  function close(): void {
    const open = file;
    file = undefined;
    if (open !== undefined) closeSync(open);
  }
  function cleanUp(): void {
    for (const signal of SIGNALS) process.off(signal, stop);
    if (isMade) {
      close();
      rmSync(temporary, { force: true });
    }
  }
  let isMade = false;
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    const open = explained(() => openSync(temporary, "wx", existing ? 0o600 : 0o666));
    [file, isMade] = [open, true];
    const result = await fill(async (data) => {
      explained(() => writeFileSync(open, data));
      return true;
    });
    explained(() => {
      if (existing) fchmodSync(open, existing.mode & 0o777);
      fsyncSync(open);
      close();
      renameSync(temporary, target);
    });
    return result;
  } finally {
    cleanUp();
  }
}
