/** Runs a program as WebAssembly SIMD. Arrays in the arena are used where they lie, and others pass through its slots. */
import type { FloatArray } from "../../types/array.js";
import { type Arena, SLOT_COUNT, SLOT_LENGTH } from "./arena.js";
import type { Access, Loop } from "./loop.js";
import type { Program } from "./program.js";
import { encodeModule, hasSimdForm } from "./simd-module.js";
import { webAssembly } from "./webassembly.js";

/** The engine moves to optimized code only between calls, so even arrays that need no copy go in several. */
const LONGEST_CALL = 32_768;

/** Once refused, it asks no more: a browser reports each attempt as a violation. */
let isForbidden = false;

export function isResident(array: FloatArray, arena: Arena): boolean {
  return array.buffer === arena.memory.buffer && array.BYTES_PER_ELEMENT === 8;
}

function drive(run: (...bytes: number[]) => void, arena: Arena, accesses: readonly Access[]): Loop {
  const count = accesses.length;
  const slot = (index: number) => arena.slots[index] as Float64Array;
  return (out, start, end, inputs, offsets) => {
    const resides = [...inputs, out].map((array) => isResident(array, arena));
    const block = resides.every((each, index) => each || accesses[index] === "fixed") ? LONGEST_CALL : SLOT_LENGTH;
    const bytes = new Array<number>(count + 2).fill(0);
    for (let k = start; k < end; k += block) {
      const length = Math.min(block, end - k);
      for (let index = 0; index < count; index++) {
        const data = inputs[index] as FloatArray;
        const isFixed = accesses[index] === "fixed";
        const first = (offsets[index] as number) + (isFixed ? 0 : k);
        bytes[index] = resides[index] ? data.byteOffset + 8 * first : slot(index).byteOffset;
        if (resides[index]) continue;
        if (isFixed) slot(index)[0] = data[first] as number;
        else slot(index).set(data.subarray(first, first + length));
      }
      bytes[count] = resides[count] ? out.byteOffset + 8 * k : slot(count).byteOffset;
      bytes[count + 1] = 8 * length;
      run(...bytes);
      if (!resides[count]) out.set(length === SLOT_LENGTH ? slot(count) : slot(count).subarray(0, length), k);
    }
  };
}

/** Gives the loop for each arena. There is none if the program has no SIMD form, or if the host will not compile it. */
export function compileSimd(program: Program, accesses: readonly Access[]): ((arena: Arena) => Loop) | undefined {
  const api = webAssembly();
  if (!api || isForbidden || program.inputCount >= SLOT_COUNT || !hasSimdForm(program)) return undefined;
  let module: object;
  try {
    module = new api.Module(encodeModule(program, accesses));
  } catch (error) {
    // A RangeError is a browser's limit on the size of this one module.
    isForbidden = !(error instanceof RangeError);
    return undefined;
  }
  const loops = new WeakMap<Arena, Loop>();
  return (arena) => {
    const loop =
      loops.get(arena) ??
      drive(new api.Instance(module, { arena: { memory: arena.memory } }).exports.run, arena, accesses);
    loops.set(arena, loop);
    return loop;
  };
}
