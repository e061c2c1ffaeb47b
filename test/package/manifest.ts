/** What package.json promises. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const manifest: { name: string; version: string; exports: Record<string, string | object> } = JSON.parse(
  readFileSync(join(root, "package.json"), "utf8"),
);

/** The specifiers that load code: "measurand", "measurand/math" and so on. */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([, target]) => typeof target === "object" && "import" in target)
  .map(([path]) => `${manifest.name}${path.slice(1)}`);
