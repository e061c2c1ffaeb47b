/** The size of a small program once it is bundled for a browser: 100 m in 9.58 s, in km/h. */
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { printBudget, printTable } from "./report.js";
import { mapValues } from "./rounds.js";
import { inWorkspace } from "./workspace.js";

const KILOMETERS_PER_HOUR = (100 / 9.58) * 3.6;

const programs = {
  measurand: `
    import { Hour, Kilogram, Kilometer, Meter, Second } from "measurand";
    const v = Meter(100).div(Second(9.58));
    const kmh = Kilometer.div(Hour);
    console.log(v.to(kmh).mag, v.in(kmh));
    globalThis.mistake = () => v.add(Kilogram(1));`,
  "decimal.js alone": `
    import { Decimal } from "decimal.js";
    console.log(new Decimal(100).div(9.58).mul(3.6).toNumber());`,
  "safe-units": `
    import { hours, kilo, kilograms, Measure, meters, seconds } from "safe-units";
    const v = Measure.of(100, meters).div(Measure.of(9.58, seconds));
    console.log(v.valueIn(kilo(meters).per(hours)));
    globalThis.mistake = () => v.plus(Measure.of(1, kilograms));`,
  mathjs: `
    import { add, divide, unit } from "mathjs";
    const v = divide(unit(100, "m"), unit(9.58, "s"));
    console.log(v.toNumber("km/h"));
    globalThis.mistake = () => add(v, unit(1, "kg"));`,
  "js-quantities": `
    import Qty from "js-quantities/esm";
    const v = Qty(100, "m").div(Qty(9.58, "s"));
    console.log(v.to("km/h").scalar);
    globalThis.mistake = () => v.add(Qty(1, "kg"));`,
};

function size(program: string, name: string): { minified: number; gzipped: number } {
  const { outputFiles } = inWorkspace({ "program.js": program }, (absWorkingDir) =>
    buildSync({ absWorkingDir, entryPoints: ["program.js"], bundle: true, minify: true, format: "esm", write: false }),
  );
  const input = outputFiles[0]?.text ?? "";
  const printed = execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" });
  if (!(Math.abs(Number.parseFloat(printed) - KILOMETERS_PER_HOUR) < 1e-9)) {
    throw new Error(`The bundle of ${name} printed ${printed}`);
  }
  return { minified: Buffer.byteLength(input), gzipped: gzipSync(input).length };
}

export function run(): void {
  const sizes = mapValues(programs, (program, name) => size(program, name));
  const ours = sizes.measurand.gzipped;
  printTable(
    "bundle: 100 m in 9.58 s, in km/h, bundled by esbuild",
    ["", "minified, bytes", "gzipped, bytes", "× measurand"],
    Object.entries(sizes).map(([name, { minified, gzipped }]) => [name, minified, gzipped, gzipped / ours]),
  );
  printBudget("gzipped bytes", ours, "≤", 20_000);
}
