/** What measurand/branded costs beside bare numbers, in time and in bytes. */
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import * as entry from "measurand/branded";
import { add, Kilogram, Meter, MeterPerSecond, MeterPerSecondSquared, mul, pow } from "measurand/branded";
import { race } from "./race.js";
import { seeded } from "./random.js";
import { printBudget, printTable } from "./report.js";
import { inWorkspace } from "./workspace.js";

const SIZE = 1024;
const LAST = SIZE - 1;
const random = seeded(20_240_229);
const column = () => Float64Array.from({ length: SIZE }, () => 1 + 99 * random());
const [masses, speeds, heights] = [column(), column(), column()];

const G = 9.80665;
const gravity = MeterPerSecondSquared(G);

function bare(count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const m = masses[i & LAST] as number;
    const v = speeds[i & LAST] as number;
    const h = heights[i & LAST] as number;
    sum += m * (v * v) * 0.5 + m * G * h;
  }
  return sum;
}

function branded(count: number): number {
  // Read once, as in scalar.ts: V8 reloads and checks an import binding at every call.
  const { add, Kilogram, Meter, MeterPerSecond, mul, pow } = entry;
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const m = Kilogram(masses[i & LAST] as number);
    const v = MeterPerSecond(speeds[i & LAST] as number);
    const h = Meter(heights[i & LAST] as number);
    sum += add(mul(mul(m, pow(v, 2)), 0.5), mul(mul(m, gravity), h));
  }
  return sum;
}

function throughImports(count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const m = Kilogram(masses[i & LAST] as number);
    const v = MeterPerSecond(speeds[i & LAST] as number);
    const h = Meter(heights[i & LAST] as number);
    sum += add(mul(mul(m, pow(v, 2)), 0.5), mul(mul(m, gravity), h));
  }
  return sum;
}

const PROGRAM = `
  import { add, div, Kilometer, KilometerPerHour, Meter, Second, valueIn } from "measurand/branded";
  console.log(valueIn(div(add(Meter(50), Kilometer(0.05)), Second(8)), KilometerPerHour));`;

function bundle(): string {
  const { outputFiles } = inWorkspace({ "program.js": PROGRAM }, (absWorkingDir) =>
    buildSync({ absWorkingDir, entryPoints: ["program.js"], bundle: true, minify: true, format: "esm", write: false }),
  );
  const input = outputFiles[0]?.text ?? "";
  const printed = execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" });
  if (Number.parseFloat(printed) !== 45) throw new Error(`The branded bundle printed ${printed}`);
  return input;
}

export function run(): void {
  const times = race({ "bare numbers": bare, branded, "through import bindings (no budget)": throughImports });
  const rows = Object.entries(times).map(([name, ns]) => [name, ns, ns / times["bare numbers"]]);
  printTable("branded: ½mv² + mgh, from three numbers to one", ["", "ns", "× bare"], rows);
  printBudget("time, × bare numbers", times.branded / times["bare numbers"], "≤", 1.2);
  printBudget("gzipped bytes of 100 m in 8 s, in km/h", gzipSync(bundle()).length, "≤", 500);
}
