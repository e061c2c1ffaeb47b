/**
 * Estimates whether SIMD will beat generated JavaScript. The figures are nanoseconds for each element, fitted to
 * timings of both on Node 20 and an AMD EPYC. `npm run bench -- formula` shows how well they choose.
 */
import type { Primitive } from "./primitives.js";
import { type Program, varyingSteps } from "./program.js";

export type Cost = readonly [javaScript: number, simd: number];

/** JavaScript branches for `min` and its like, which is slow on data in no order. */
const OPERATION_COSTS: Partial<Record<Primitive, Cost>> = {
  "/": [1.1, 0.55],
  sqrt: [2.1, 1.05],
  min: [3.5, 0.4],
  max: [3.5, 0.4],
  ifLess: [3.5, 0.1],
};
const PLAIN_COST: Cost = [0.12, 0.05];

/** To read or write one array. */
const STREAM_COST: Cost = [0.42, 0.1];
/** Past this many bytes, a copy waits for main memory, and no arithmetic goes on meanwhile. */
const CACHE_BYTES = 8e6;
const COPY_IN_CACHE = 0.18;
const COPY_FROM_MEMORY = 0.9;
/** To call into WebAssembly, once for each run. */
const CALL = 300;

export function arithmeticCost(program: Program, varies: (input: number) => boolean): Cost {
  const isInLoop = varyingSteps(program, varies);
  let [javaScript, simd] = [0, 0];
  for (const [at, step] of program.steps.entries()) {
    if (step.type !== "operation" || !isInLoop[at]) continue;
    const cost = OPERATION_COSTS[step.name] ?? PLAIN_COST;
    javaScript += cost[0];
    simd += cost[1];
  }
  return [javaScript, simd];
}

/** `streams` counts the arrays that are stepped through, and `copies` those of them that SIMD would have to copy. */
export function isSimdQuicker(arithmetic: Cost, streams: number, copies: number, run: number, size: number): boolean {
  const inPlace = (side: 0 | 1) => Math.max(arithmetic[side], streams * STREAM_COST[side]);
  const copy = 8 * streams * size > CACHE_BYTES ? COPY_FROM_MEMORY : COPY_IN_CACHE;
  return inPlace(1) + copies * copy + CALL / run < inPlace(0);
}
