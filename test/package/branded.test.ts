import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { root } from "./manifest.js";

test.each(["esm/branded.js", "cjs/branded.cjs"])("%s loads no other file", (file) => {
  expect(readFileSync(join(root, "dist", file), "utf8")).not.toMatch(
    /^import\b|\brequire\(|^} from "|^export .* from "/m,
  );
});

test("a bundle of branded values holds only what it imports", () => {
  const contents = 'import { Kilometer, Mile, valueIn } from "./branded.js"; console.log(valueIn(Kilometer(2), Mile));';
  const stdin = { contents, resolveDir: join(root, "dist/esm") };
  const [{ text }] = buildSync({ stdin, bundle: true, format: "esm", minify: true, write: false }).outputFiles;
  expect(text.length).toBeLessThan(500);
});
