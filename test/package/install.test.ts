import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { evaluate, install, pack, publishToGit, temporaryFolder } from "./consumer.js";
import { entryPoints } from "./manifest.js";

const folder = temporaryFolder();

// Before Node 20.17 there is no such flag, and `require` takes the CommonJS build in any case.
const withoutRequireOfModules = ["--no-experimental-require-module"].filter((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

const loaders = [
  { way: "import", file: "program.mjs", load: "(name) => import(name)", flags: [] },
  { way: "require", file: "program.cjs", load: "require", flags: [] },
  { way: "require of the CommonJS build", file: "program.cjs", load: "require", flags: withoutRequireOfModules },
];

// From git, npm installs every development dependency and builds, which takes a minute. .ci/run asks for that apart.
const { source, publish, entries } =
  process.env.INSTALL_FROM === "git"
    ? { source: "git URL", publish: publishToGit, entries: [] }
    : { source: "tarball", publish: pack, entries: entryPoints.filter((name) => name !== "measurand/jax") };

describe(`installed from a ${source}`, () => {
  const project = join(folder, source);
  beforeAll(() => install(project, publish(folder)), 300_000);

  describe.each(loaders)("by $way", ({ file, load, flags }) => {
    const resultOf = (body: string) =>
      evaluate(
        project,
        file,
        `(async (load) => { ${body} })(${load}).then((result) => console.log(JSON.stringify(result)));`,
        ...flags,
      );

    test("100 m in 8 s is 45 km/h", () => {
      const speed = resultOf(`
        const { Hour, Kilometer, Meter, Second } = await load("measurand");
        return String(Meter(100).div(Second(8)).to(Kilometer.div(Hour)));`);
      expect(speed).toBe("45 km/h");
    });

    test.each(entries)("%s loads on its own", (entryPoint) => {
      expect(resultOf(`return Object.keys(await load("${entryPoint}")).length;`)).toBeGreaterThan(0);
    });

    test("measurand/jax names the package that it needs", () => {
      const message = resultOf(`try { await load("measurand/jax"); } catch (error) { return error.message; }`);
      expect(message).toMatch(/^Cannot find (package|module) '@jax-js\/jax'/);
    });

    test("units, constants, functions and errors work together", () => {
      const results = resultOf(`
        const { DimensionMismatchError, Kilometer, Meter, Second } = await load("measurand");
        const { speedOfLight } = await load("measurand/constants");
        const { hypot } = await load("measurand/math");
        const results = [Second(1).mul(speedOfLight).in(Kilometer), hypot(Meter(3), Meter(4)).in(Meter)];
        try { hypot(Meter(3), speedOfLight); } catch (error) { results.push(error instanceof DimensionMismatchError); }
        return results;`);
      expect(results).toEqual([299_792.458, 5, true]);
    });
  });

  test.each(["esm", "cjs"])("the entry points of the %s build share one core", (format) => {
    const build = join(project, "node_modules/measurand/dist", format);
    const holdsCore = (file: string) => readFileSync(join(build, file), "utf8").includes('"DUPLICATE_PACKAGE"');
    const scripts = readdirSync(build).filter((file) => /\.c?js$/.test(file));
    expect(scripts.filter(holdsCore)).toHaveLength(1);
  });
});
