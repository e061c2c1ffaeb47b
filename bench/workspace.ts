/** A temporary project that has the built package and its peers installed. */
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const peers = ["decimal.js", "safe-units", "mathjs", "js-quantities"];

/** Writes `files` to a new project, calls `work` with its folder, and removes it. */
export function inWorkspace<T>(files: Record<string, string>, work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "measurand-bench-"));
  try {
    const link = (name: string, target: string) => symlinkSync(target, join(folder, "node_modules", name), "junction");
    mkdirSync(join(folder, "node_modules"));
    link("measurand", root);
    for (const peer of peers) link(peer, join(root, "node_modules", peer));
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
