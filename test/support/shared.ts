import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const directory = new URL("../../../shared/data/", import.meta.url);

/** Whether the reference data sits beside the project. Use with `describe.skipIf(!hasShared)`. */
export const hasShared = existsSync(directory);

/** Parses one JSON file of the reference data. Throws when the data is absent. */
export function readShared(name: string) {
  return JSON.parse(readFileSync(new URL(name, directory), "utf8"));
}

/** The path of one file of the reference data. */
export function sharedPath(name: string) {
  return fileURLToPath(new URL(name, directory));
}
