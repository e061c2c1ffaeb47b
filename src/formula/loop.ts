/** What a back end makes of a program for arrays. */
import type { FloatArray } from "../../types/array.js";

/**
 * How an input is read for the output's element `k`: at `k`, at `k` plus the input's offset, or at the offset alone.
 */
export type Access = "aligned" | "shifted" | "fixed";

/** Fills `out` from `start` up to `end`. */
export type Loop = (
  out: FloatArray,
  start: number,
  end: number,
  inputs: readonly FloatArray[],
  offsets: readonly number[],
) => void;
