/** Builds dist/: ES modules, the same files as CommonJS, and one set of declarations for both. */
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build, type Plugin, transformSync } from "esbuild";
import { SPELLINGS } from "../src/cli/spellings.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const manifest: { exports: Record<string, unknown> } = JSON.parse(readFileSync("package.json", "utf8"));

/** Each entry point's name in dist/, and the source file that it comes from, less its extension. */
const entries = Object.keys(manifest.exports)
  .filter((path) => /^\.(\/\w+)?$/.test(path))
  .map((path) => ({ name: path === "." ? "index" : basename(path), source: `src${path.slice(1)}/index` }));

/**
 * Other entry points take their units from the root's file. Left to itself, esbuild would move the catalogue to a
 * shared chunk, and Node would link its thousand exports twice.
 */
function unitsFromRoot(extension: string): Plugin {
  return {
    name: "units-from-root",
    setup(plugin) {
      plugin.onResolve({ filter: /^(\.\.\/)+index\.js$/ }, () => ({ path: `./index${extension}`, external: true }));
    },
  };
}

const options = {
  entryPoints: [
    ...entries.map(({ name, source }) => ({ out: name, in: `${source}.ts` })),
    { out: "axioms-node", in: "src/axioms/node.ts" },
  ],
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  target: "es2022",
  packages: "external",
  // Not whitespace: that would drop the annotations that let a user's bundler leave out unused units.
  minifySyntax: true,
} satisfies BuildOptions;

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

// dist/ is replaced only once the whole build has succeeded.
mkdirSync("node_modules/.cache", { recursive: true });
const out = mkdtempSync("node_modules/.cache/measurand-");
process.on("exit", () => rmSync(out, { recursive: true, force: true }));

// tsc starts the content mapper by its path, so it is no export. It shares the rewrite with the bundlers' plugins.
const contentMapper = { out: "content-mapper", in: "src/qts/content-mapper.ts" };
// The command loads this by its path. It shares the readers and the core with measurand/data.
const normalize = { out: "normalize", in: "src/data/normalize/index.ts" };
await build({
  ...options,
  entryPoints: [...options.entryPoints, contentMapper, normalize],
  outdir: `${out}/esm`,
  plugins: [unitsFromRoot(".js")],
});

// The command is built apart, on top of the entry points' files, so that it adds no chunk for them to load.
const onEntryPoints: Plugin = {
  name: "on-entry-points",
  setup(plugin) {
    plugin.onResolve({ filter: /^(\.\.\/)+(math\/)?index\.js$/ }, ({ path }) => ({
      path: path.includes("math") ? "./math.js" : "./index.js",
      external: true,
    }));
    plugin.onResolve({ filter: /data\/normalize\/index\.js$/ }, () => ({ path: "./normalize.js", external: true }));
    plugin.onLoad({ filter: /cli[\\/]spellings\.ts$/ }, () => ({
      contents: `export const SPELLINGS = JSON.parse(${JSON.stringify(JSON.stringify(SPELLINGS))});`,
    }));
  },
};
await build({ ...options, entryPoints: ["src/cli/bin.ts"], outdir: `${out}/esm`, plugins: [onEntryPoints] });
chmodSync(`${out}/esm/bin.js`, 0o755);

// esbuild shares chunks between ES modules only, and the entry points must share one copy of the core.
const { outputFiles } = await build({
  ...options,
  plugins: [unitsFromRoot(".cjs")],
  outdir: `${out}/cjs`,
  outExtension: { ".js": ".cjs" },
  write: false,
});
for (const { path, text } of outputFiles) write(path, transformSync(text, { format: "cjs", platform: "node" }).code);

// The declarations are CommonJS, which an ES module can re-export. So `import` and `require` see the same types.
const tsc = "node_modules/typescript-7/bin/tsc";
execFileSync(process.execPath, [tsc, "--project", "tsconfig.build.json", "--outDir", `${out}/declarations`], {
  stdio: "inherit",
});
write(`${out}/declarations/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');
for (const { name, source } of entries) {
  const from = `from "../declarations/${source}.js";\n`;
  // By its name: to an ES module, the default export of CommonJS is the whole module.
  const byDefault = /^export default (\w+);/m.exec(readFileSync(`${source}.ts`, "utf8"))?.[1];
  write(`${out}/esm/${name}.d.ts`, `export * ${from}${byDefault ? `export { ${byDefault} as default } ${from}` : ""}`);
}

rmSync("dist", { recursive: true, force: true });
cpSync(out, "dist", { recursive: true });
