/** The esbuild plugin for `.qts` files. */
import { Buffer } from "node:buffer";
import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { toTypeScript } from "../qts/index.js";

// As much of esbuild's types as is used, so that these declarations resolve where esbuild is not installed.

interface Loaded {
  contents?: string;
  loader?: "ts";
  errors?: { text: string; location: { file: string; line: number; column: number; lineText: string } }[];
}

interface Plugin {
  name: string;
  setup(build: {
    onLoad(options: { filter: RegExp; namespace: string }, load: (file: { path: string }) => Promise<Loaded>): void;
  }): void;
}

async function load({ path }: { path: string }): Promise<Loaded> {
  const result = toTypeScript(await readFile(path, "utf8"), encodeURIComponent(basename(path)));
  if ("message" in result) {
    const { message, line, column, lineText } = result;
    // esbuild counts columns in bytes.
    const location = { file: path, line, column: Buffer.byteLength(lineText.slice(0, column)), lineText };
    return { errors: [{ text: message, location }] };
  }
  const map = Buffer.from(JSON.stringify(result.map)).toString("base64");
  return { contents: `${result.code}\n//# sourceMappingURL=data:application/json;base64,${map}\n`, loader: "ts" };
}

/**
 * Lets esbuild read `.qts` files, in which operators work on quantities and units.
 *
 * @example
 * await build({ entryPoints: ["orbit.qts"], bundle: true, plugins: [measurand()] });
 */
export function measurand(): Plugin {
  return { name: "measurand", setup: (build) => build.onLoad({ filter: /\.qts$/, namespace: "file" }, load) };
}

export default measurand;
