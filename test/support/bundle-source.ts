import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** The bundle of a program that imports from the files of src/, with names and strings left as they are. */
export function bundleSource(contents: string): string {
  const stdin = { contents, resolveDir: fileURLToPath(new URL("../../src", import.meta.url)) };
  return buildSync({ stdin, bundle: true, format: "esm", packages: "external", write: false }).outputFiles[0].text;
}
