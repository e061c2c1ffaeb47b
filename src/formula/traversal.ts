/** Walks any number of broadcast arrays in runs, along which each input either moves or stays. No input is copied. */
import type { FloatArray } from "../../types/array.js";
import { type Shape, sizeOf, type ValueArray } from "../core/array.js";
import type { Access, Loop } from "./loop.js";

export interface Traversal {
  readonly accesses: readonly Access[];
  /** How many elements make a run. */
  readonly run: number;
  /** The axes outside a run, innermost first, and how far each input moves for a step along them. */
  readonly axes: readonly { readonly length: number; readonly strides: readonly number[] }[];
}

/** `shape` is the broadcast shape of the inputs. */
export function planTraversal(inputs: readonly ValueArray[], shape: Shape): Traversal {
  const axes: { length: number; strides: number[] }[] = [];
  const passed = inputs.map(() => 1);
  let moves: boolean[] | undefined;
  let run = 1;
  for (let fromEnd = 1; fromEnd <= shape.length; fromEnd++) {
    const length = shape.at(-fromEnd) as number;
    if (length === 1) continue;
    const along = inputs.map((input) => input.shape.at(-fromEnd) === length);
    moves ??= along;
    if (!axes.length && moves.every((each, index) => each === along[index])) run *= length;
    else axes.push({ length, strides: passed.map((stride, index) => (along[index] ? stride : 0)) });
    for (const [index, stride] of passed.entries()) if (along[index]) passed[index] = stride * length;
  }
  const size = sizeOf(shape);
  const accesses = inputs.map(({ data }, index): Access => {
    if (!moves?.[index]) return "fixed";
    return data.length === size ? "aligned" : "shifted";
  });
  return { accesses, run, axes };
}

export function traverse({ accesses, run, axes }: Traversal, loop: Loop, out: FloatArray, inputs: FloatArray[]): void {
  const offsets = inputs.map(() => 0);
  const counters = axes.map(() => 0);
  // An offset is counted from the output's place if the input moves, so each run takes its own length off.
  const slips = accesses.map((access) => (access === "fixed" ? 0 : run));
  for (let start = 0; start < out.length; start += run) {
    loop(out, start, start + run, inputs, offsets);
    for (let index = 0; index < offsets.length; index++) (offsets[index] as number) -= slips[index] as number;
    for (let axis = 0; axis < axes.length; axis++) {
      const { length, strides } = axes[axis] as Traversal["axes"][number];
      const wraps = ++(counters[axis] as number) === length;
      const steps = wraps ? 1 - length : 1;
      for (let index = 0; index < offsets.length; index++)
        (offsets[index] as number) += steps * (strides[index] as number);
      if (!wraps) break;
      counters[axis] = 0;
    }
  }
}
