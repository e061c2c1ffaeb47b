/** Formulas on bare numbers, and fused over arrays. */
import * as measurand from "measurand";
import { timeFormulaInPython } from "./formula-python.js";
import { race } from "./race.js";
import { seeded } from "./random.js";
import { printBudget, printTable } from "./report.js";
import { interleave, mapValues } from "./rounds.js";

// Read once, so that no loop pays for a module's getters.
const { allocateArrays, formula, Joule, Kilogram, Meter, MeterPerSecond, MeterPerSecondSquared, One } = measurand;

const SIZE = 1e6;
const LAST = 1023;
const G = 9.80665;

const random = seeded(20_240_229);
const column = (size: number) => new Float64Array(size).map(() => 1 + 99 * random());
const [masses, speeds, heights] = [column(SIZE), column(SIZE), column(SIZE)];

const energy = formula("m*v^2/2 + m*g*h", { m: Kilogram, v: MeterPerSecond, h: Meter, g: MeterPerSecondSquared(G) });

function printScalars(): void {
  const times = race({
    "bare numbers"(count) {
      let sum = 0;
      for (let i = 0; i < count; i++) {
        const m = masses[i & LAST] as number;
        const v = speeds[i & LAST] as number;
        const h = heights[i & LAST] as number;
        sum += m * v * v * 0.5 + m * G * h;
      }
      return sum;
    },
    raw(count) {
      let sum = 0;
      for (let i = 0; i < count; i++) {
        sum += energy.raw(masses[i & LAST] as number, speeds[i & LAST] as number, heights[i & LAST] as number);
      }
      return sum;
    },
    quantities(count) {
      let sum = 0;
      for (let i = 0; i < count; i++) {
        const m = Kilogram(masses[i & LAST] as number);
        const v = MeterPerSecond(speeds[i & LAST] as number);
        const h = Meter(heights[i & LAST] as number);
        sum += energy({ m, v, h }).mag;
      }
      return sum;
    },
  });
  printTable("formula: ½mv² + mgh on scalars", ["", "ns"], Object.entries(times));
  printBudget("raw, × bare numbers", times.raw / times["bare numbers"], "≤", 1.2);
}

/** Milliseconds for each contender, in its fastest round. Each returns the array that it has filled. */
function time<Name extends string>(contenders: Record<Name, () => Float64Array>, size: number): Record<Name, number> {
  const results = Object.values<() => Float64Array>(contenders).map((work) => work().fill(0) && work().at(-1));
  if (!results.every((result = Number.NaN) => Math.abs(result / (results[0] as number) - 1) < 1e-12)) {
    throw new Error(`The contenders disagree: ${results}`);
  }
  // Several passes to a round, so that each contender finds its own arrays in the cache, as it would in a program.
  const passes = (4 * SIZE) / size;
  const samples = interleave(20, contenders, (work) => {
    const start = performance.now();
    for (let pass = 0; pass < passes; pass++) work();
    return (performance.now() - start) / passes;
  });
  return mapValues(samples, (times) => Math.min(...times));
}

function energyByHand(out: Float64Array, masses: Float64Array, speeds: Float64Array, heights: Float64Array) {
  for (let i = 0; i < out.length; i++) {
    const m = masses[i] as number;
    const v = speeds[i] as number;
    out[i] = 0.5 * m * v * v + m * G * (heights[i] as number);
  }
  return out;
}

function printArrays(): void {
  const out = new Float64Array(SIZE);
  const own = { m: Kilogram(masses), v: MeterPerSecond(speeds), h: Meter(heights) };
  const { e, ...allocated } = allocateArrays(SIZE, { m: Kilogram, v: MeterPerSecond, h: Meter, e: Joule });
  for (const name of energy.parameters) allocated[name].mag.set(own[name].mag);
  const { loop, caller, ours } = time(
    {
      loop: () => energyByHand(out, masses, speeds, heights),
      caller: () => energy(own, { out }).mag,
      ours: () => energy(allocated, { out: e.mag }).mag,
    },
    SIZE,
  );
  const { NumPy, inPlace, numexpr } = timeFormulaInPython(SIZE);
  printTable(
    "formula: ½mv² + mgh on 1,000,000 values, into a reused array",
    ["", "ms"],
    [
      ["hand-written loop", loop],
      ["formula, on the caller's arrays", caller],
      ["formula, on allocateArrays", ours],
      ["NumPy", NumPy ?? "not installed"],
      ["NumPy, step by step in reused arrays", inPlace ?? "not installed"],
      ["numexpr, one thread", numexpr ?? "not installed"],
    ],
  );
  printBudget("time on the caller's arrays, × the loop", caller / loop, "≤", 1.1);
  printBudget("speed on allocateArrays, × the loop", loop / ours, "≥", 1.5);
  if (NumPy) printBudget("speed on allocateArrays, × NumPy", NumPy / ours, "≥", 3);
  if (numexpr) printBudget("speed on allocateArrays, × numexpr", numexpr / ours, "≥", 1.5);
}

type Kernel = (out: Float64Array, a: Float64Array, b: Float64Array) => Float64Array;

/** Light, heavy and branching work, for which copying into WebAssembly pays at different sizes. */
const BY_HAND: Record<string, Kernel> = {
  "a*b + a"(out, a, b) {
    for (let i = 0; i < out.length; i++) out[i] = (a[i] as number) * (b[i] as number) + (a[i] as number);
    return out;
  },
  "a/sqrt(1 + a/b)"(out, a, b) {
    for (let i = 0; i < out.length; i++) out[i] = (a[i] as number) / Math.sqrt(1 + (a[i] as number) / (b[i] as number));
    return out;
  },
  "max(a, b)"(out, a, b) {
    for (let i = 0; i < out.length; i++) out[i] = Math.max(a[i] as number, b[i] as number);
    return out;
  },
};

function printChoices(): void {
  const sizes = [1e3, 1e5, SIZE];
  const rows = Object.entries(BY_HAND).map(([text, byHand]) => {
    const fused = formula(text, { a: One, b: One });
    const ratios = sizes.map((size) => {
      const [out, a, b] = [new Float64Array(size), masses.subarray(0, size), speeds.subarray(0, size)];
      const values = { a: One(a), b: One(b) };
      const times = time({ loop: () => byHand(out, a, b), fused: () => fused(values, { out }).mag }, size);
      return times.fused / times.loop;
    });
    return [text, ...ratios];
  });
  const header = ["", ...sizes.map((size) => size.toLocaleString("en-US"))];
  printTable("formula: time on the caller's arrays by their length, × a hand-written loop", header, rows);
}

export function run(): void {
  printScalars();
  printArrays();
  printChoices();
}
