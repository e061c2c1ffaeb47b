/** Reading a file of weights in mixed units into kilograms. */
import { execFileSync } from "node:child_process";
import Qty from "js-quantities";
import { unit } from "mathjs";
import { Kilogram } from "measurand";
import { field, schema } from "measurand/data";
import Papa from "papaparse";
import { seeded } from "./random.js";
import { printBudget, printTable } from "./report.js";
import { interleave, mapValues } from "./rounds.js";
import { inWorkspace } from "./workspace.js";

const Weights = schema({ weight: field(Kilogram) });

function rowsOf(count: number): string {
  const random = seeded(7);
  const row = (_: unknown, id: number) => `${id},${(1 + 199 * random()).toFixed(1)} ${random() < 0.6 ? "lbs" : "oz"}\n`;
  // Through bytes, so that it is one flat string, as a file's text is.
  return Buffer.from(Array.from({ length: count }, row).join("")).toString();
}

/** The sum of the second column, with papaparse run as measurand runs it, which is its quickest: in slices, keeping no row. */
function withParser(text: string, read: (cell: string) => number): number {
  let sum = 0;
  for (let start = text.indexOf("\n") + 1; start < text.length; ) {
    const end = text.indexOf("\n", Math.min(start + 32_768, text.length - 1));
    const parser = new Papa.Parser({ delimiter: ",", newline: "\n", fastMode: false });
    const data: string[][] = parser.parse(text.slice(start, end + 1), 0, true).data;
    for (const row of data) sum += read(row[1] as string);
    start = end + 1;
  }
  return sum;
}

/** Times measurand and the parser, and gives the function that times the peers and has all four results. */
function race(count: number, rounds: number) {
  const text = `id,weight\n${rowsOf(count)}`;
  const sums = new Map<string, number>();
  const timed = (name: string, work: () => number | Float64Array) => () => {
    const start = performance.now();
    const result = work();
    const time = performance.now() - start;
    sums.set(name, typeof result === "number" ? result : result.reduce((sum, value) => sum + value));
    return time;
  };
  const fastest = <Name extends string>(times: number, works: Record<Name, () => number | Float64Array>) =>
    mapValues(
      interleave(
        times,
        mapValues(works, (work, name) => timed(name, work)),
        (run) => run(),
      ),
      (samples) => Math.min(...samples),
    );
  const quick = fastest(rounds, {
    measurand: () => Weights.read(text).table.weight.mag,
    alone: () => withParser(text, (cell) => cell.length),
  });
  return () => {
    const slow = fastest(2, {
      quantities: () => withParser(text, (cell) => Qty(cell).to("kg").scalar),
      mathjs: () => withParser(text, (cell) => unit(cell).toNumber("kg")),
    });
    const [ours = 0, ...peers] = ["measurand", "quantities", "mathjs"].map((name) => sums.get(name));
    if (!peers.every((sum = 0) => Math.abs(sum / ours - 1) < 1e-8)) throw new Error(`The sums differ: ${[...sums]}`);
    return { ...quick, ...slow };
  };
}

/** The parser as its manual shows it, keeping every row. It is for scale, and no budget rests on it. */
function wholeParse(count: number): number {
  const text = rowsOf(count);
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    Papa.parse(text);
    return performance.now() - start;
  });
  return Math.min(...times);
}

const STREAM = `
  import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
  import { Kilogram } from "measurand";
  import { field, schema } from "measurand/data";
  const block = readFileSync("block.csv");
  writeFileSync("large.csv", "id,weight\\n");
  for (let copy = 0; copy < 100; copy++) appendFileSync("large.csv", block);
  const start = performance.now();
  let rows = 0;
  for await (const { table } of schema({ weight: field(Kilogram) }).stream("large.csv")) rows += table.weight.mag.length;
  console.log(JSON.stringify([rows, performance.now() - start, process.resourceUsage().maxRSS / 1000]));`;

function streaming(): void {
  const [rows, time, peak]: [number, number, number] = inWorkspace(
    { "stream.js": STREAM, "block.csv": rowsOf(100_000) },
    (cwd) => JSON.parse(execFileSync(process.execPath, ["stream.js"], { cwd, encoding: "utf8" })),
  );
  printTable(
    "data: a file streamed from disk, in a fresh process",
    ["", "rows", "ms", "peak RSS, MB"],
    [["measurand", rows, time, peak]],
  );
  printBudget("peak memory, MB", peak, "<", 200);
}

export function run(): void {
  // First, since a child process starts with its parent's peak memory on its account.
  streaming();
  // The slow ones come last. Rows that live long teach V8 to allocate all of papaparse's as old, which slows everyone.
  const [small, large] = [race(100_000, 40), race(1_000_000, 9)];
  const sizes = [small(), large()] as const;
  const whole = [100_000, 1_000_000].map(wholeParse);
  const row = (label: string, name: keyof (typeof sizes)[0]) => [label, ...sizes.map((times) => times[name])];
  printTable(
    'data: "12.5 lbs" and "3 oz" cells to kilograms',
    ["", "100,000 rows, ms", "1,000,000 rows, ms"],
    [
      row("measurand", "measurand"),
      row("papaparse alone, in slices", "alone"),
      ["papaparse alone, as Papa.parse(text)", ...whole],
      row("papaparse and js-quantities", "quantities"),
      row("papaparse and mathjs", "mathjs"),
    ],
  );
  const speed = sizes.map((times) => Math.min(times.quantities, times.mathjs) / times.measurand);
  printBudget("speed, × the fastest peer", Math.min(...speed), "≥", 10);
  printBudget("time, × the parser alone", Math.max(...sizes.map((times) => times.measurand / times.alone)), "≤", 1.5);
  printBudget("time for ten times the rows, ×", sizes[1].measurand / sizes[0].measurand, "≤", 12);
}
