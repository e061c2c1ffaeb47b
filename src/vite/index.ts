/** The Vite and vitest plugin for `.qts` files. */
import { toTypeScript } from "../qts/index.js";

// As much of Vite's types as is used, so that these declarations resolve where Vite is not installed.

interface Context {
  error(message: string, position?: { line: number; column: number }): never;
}

interface Plugin {
  name: string;
  enforce: "pre";
  config(): { optimizeDeps: { exclude: string[] } };
  configResolved(config: object): void;
  transform(this: Context, source: string, id: string): Promise<{ code: string; map: string } | undefined>;
}

/** Queries with which an import asks for the file itself, not for its exports. */
const AS_ASSET = /[?&](raw|url)(&|$)/;

/**
 * Lets Vite and vitest read `.qts` files, in which operators work on quantities and units.
 *
 * @example
 * export default defineConfig({ plugins: [measurand()] });
 */
export function measurand(): Plugin {
  let resolved: import("vite").ResolvedConfig | undefined;
  return {
    name: "measurand",
    enforce: "pre",
    // Vite's scan for dependencies cannot see this import, and would reload the page on meeting it.
    config: () => ({ optimizeDeps: { exclude: ["measurand/operators"] } }),
    configResolved(config) {
      resolved = config as typeof resolved;
    },
    async transform(source, id) {
      const path = id.replace(/\?.*/, "");
      if (!path.endsWith(".qts") || AS_ASSET.test(id)) return undefined;
      const result = toTypeScript(source, path);
      if ("message" in result) return this.error(result.message, { line: result.line, column: result.column });

      // Vite strips types only from the extensions that it knows: with Oxc from version 8, and before that esbuild.
      const vite = await import("vite").catch(() => this.error('measurand/vite needs Vite: run "npm install -D vite"'));
      const { code, map } =
        "transformWithOxc" in vite
          ? await vite.transformWithOxc(result.code, path, { lang: "ts", sourcemap: true }, result.map, resolved)
          : await (vite as typeof import("vite")).transformWithEsbuild(
              result.code,
              path,
              { loader: "ts", target: "es2022", sourcemap: true },
              result.map,
            );
      return { code, map: JSON.stringify(map) };
    },
  };
}

export default measurand;
