import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { type Compiler, tsc } from "../support/tsc.js";
import { install, pack, temporaryFolder } from "./consumer.js";
import { entryPoints } from "./manifest.js";

const folder = temporaryFolder();
const project = join(folder, "project");

/** A user's library. No export has a written type, so tsc must find a name for each. */
const library = `
  import { Celsius, Foot, Hour, Kilogram, Kilometer, Meter, Newton, type Quantity, Second } from "measurand";
  import * as branded from "measurand/branded";
  import { speedOfLight } from "measurand/constants";
  import { sqrt } from "measurand/math";
  ${entryPoints.map((name, index) => `export * as entry${index} from "${name}";`).join("\n")}
  export const speed = Meter(1).div(Second(1));
  export const work = Newton(1).mul(Meter(1));
  export const restEnergy = Kilogram(1).mul(speedOfLight.pow(2));
  export const area = Foot(1).mul(Meter(1));
  export const unnamed = Kilogram(1).pow(5).div(Second(1));
  export const rootTime = sqrt(Second(4));
  export const warming = Celsius(30).sub(Celsius(20));
  export const brandedWork = branded.mul(branded.Newton(1), branded.Meter(1));
  export const brandedTrack = branded.Kelvin(new Float32Array(1));
  export const brandedRate = <Q extends branded.Quantity>(x: Q) => branded.div(x, branded.Second(1));
  export const kmh = Kilometer.div(Hour);
  export const square = <Q extends Quantity>(x: Q) => x.mul(x);
  export const rate = <Q extends Quantity>(x: Q) => x.div(Second(1));
  export const double = <Q extends Quantity>(x: Q) => x.add(x);`;

/** A user of that library's emitted declarations. */
const application = (path: string) => `
  import { Joule, Kilogram, Meter, type MeterPerSecond, NewtonMeter, type SquareMeter } from "measurand";
  import * as branded from "measurand/branded";
  import { brandedRate, brandedWork, double, rate, speed, square, work } from "${path}";
  export const speeds: MeterPerSecond[] = [speed, rate(Meter(1))];
  export const length: Meter = double(Meter(1));
  export const area: SquareMeter = square(Meter(2));
  export const brands: [branded.Velocity, branded.Torque] = [brandedRate(branded.Meter(1)), brandedWork];
  export const kindless = [Joule(1).add(work), NewtonMeter(1).add(work)];
  // @ts-expect-error
  speed.add(Kilogram(1));
  // @ts-expect-error
  square(Meter(2)).add(Meter(1));`;

beforeAll(() => install(project, pack(folder)));

const NODE = { moduleResolution: "nodenext", module: "nodenext", formats: ["m", "c"] };
const BUNDLER = { moduleResolution: "bundler", module: "esnext", formats: [""] };

// The older compilers are slow, and take one resolution each.
describe.each<[Compiler, (typeof NODE)[]]>([
  ["typescript", [NODE]],
  ["typescript-6", [BUNDLER]],
  ["typescript-7", [NODE, BUNDLER]],
])("%s, with skipLibCheck off", (compiler, resolutions) => {
  test.each(resolutions)(
    "emits declarations that keep their meaning under $moduleResolution",
    async ({ formats, ...resolution }) => {
      const outDir = `${compiler}-${resolution.moduleResolution}`;
      const compile = async (name: string, source: (format: string) => string, options: object) => {
        const files = formats.map((format) => {
          writeFileSync(join(project, `${name}.${format}ts`), source(format));
          return `${name}.${format}ts`;
        });
        const strictness = { strict: true, skipLibCheck: false, skipDefaultLibCheck: true, types: [], lib: ["es2022"] };
        const compilerOptions = { ...resolution, ...strictness, target: "es2022", ...options };
        writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
        expect(await tsc(compiler, project)).toBe("");
      };

      await compile("library", () => library, { declaration: true, emitDeclarationOnly: true, outDir });
      for (const format of formats) {
        const emitted = readFileSync(join(project, outDir, `library.d.${format}ts`), "utf8");
        expect(emitted).toMatch(/const speed: .*\bMeterPerSecond\b/);
        expect(emitted).toMatch(/const work: .*\bJoule\b/);
        expect(emitted).not.toMatch(/\bany\b|node_modules/);
      }
      // The package's own declarations have just been checked, and that is most of the cost.
      await compile("application", (format) => application(`./${outDir}/library.${format}js`), {
        noEmit: true,
        skipLibCheck: true,
      });
    },
  );
});
