/**
 * WebAssembly memory that arrays can live in. An arena never grows, since growth would detach its arrays, and no part
 * of it is ever handed out twice. So the garbage collector frees it, whole, once no view of it is left.
 */
import { type Memory, webAssembly } from "./webassembly.js";

const PAGE = 65_536;
/** Addresses stay positive as 32-bit integers. */
const MAX_BYTES = 2 ** 31 - PAGE;

/** An arena begins with slots, through which arrays from outside it pass a block at a time. */
export const SLOT_COUNT = 16;
export const SLOT_LENGTH = 1024;
const SLOTS_END = SLOT_COUNT * SLOT_LENGTH * 8;

export interface Arena {
  readonly memory: Memory;
  readonly slots: readonly Float64Array[];
  readonly arrays: readonly Float64Array[];
}

const arenas = /* @__PURE__ */ new WeakMap<object, Arena>();

/** An arena with `count` arrays of zeros, or nothing if the host cannot give one. */
export function makeArena(count: number, length: number): Arena | undefined {
  // Each array starts on a cache line.
  const stride = Math.ceil(length / 8) * 64;
  const bytes = SLOTS_END + count * stride;
  const api = webAssembly();
  if (!api || !(bytes <= MAX_BYTES)) return undefined;
  const pages = Math.ceil(bytes / PAGE);
  let memory: Memory;
  try {
    memory = new api.Memory({ initial: pages, maximum: pages });
  } catch {
    // Out of memory, or of address space.
    return undefined;
  }
  const views = (number: number, start: number, step: number, size: number) =>
    Array.from({ length: number }, (_, index) => new Float64Array(memory.buffer, start + index * step, size));
  const slots = views(SLOT_COUNT, 0, SLOT_LENGTH * 8, SLOT_LENGTH);
  const arena = { memory, slots, arrays: views(count, SLOTS_END, stride, length) };
  arenas.set(memory.buffer, arena);
  return arena;
}

/** The arena that an array is a view of, if any. */
export function arenaOf(array: ArrayBufferView): Arena | undefined {
  return arenas.get(array.buffer);
}

let spare: Arena | undefined;

/** An arena of slots alone, for a call whose arrays are all the caller's own. */
export function spareArena(): Arena | undefined {
  spare ??= makeArena(0, 0);
  return spare;
}
