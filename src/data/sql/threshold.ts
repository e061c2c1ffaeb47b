/** Turns a test of converted values into a comparison of readings, so that the engine's rounding has no say in it. */
import type { Steps } from "./steps.js";

/** The place of infinity among the doubles, counted from zero. */
const LAST = 0x7ffn << 52n;

function doubleAt(place: bigint): number {
  const size = new Float64Array(BigInt64Array.of(place < 0n ? -place : place).buffer)[0] as number;
  return place < 0n ? -size : size;
}

/** SQL that holds for just the readings that pass `test`, whose answer changes at most once along the doubles. */
export function threshold(steps: Steps, reading: string, test: (reading: number) => boolean): string {
  const atStart = test(-Infinity);
  if (atStart === test(Infinity)) return atStart ? "TRUE" : "FALSE";
  let [before, after] = [-LAST, LAST];
  while (after - before > 1n) {
    const middle = (before + after) >> 1n;
    if (test(doubleAt(middle)) === atStart) before = middle;
    else after = middle;
  }
  return atStart ? `${reading} < ${steps.number(doubleAt(after))}` : `${reading} > ${steps.number(doubleAt(before))}`;
}
