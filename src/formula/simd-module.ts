/** Encodes a program as a WebAssembly module that works on two doubles at a time. */
import type { Access } from "./loop.js";
import type { Primitive } from "./primitives.js";
import { type Program, type Step, varyingSteps } from "./program.js";

type Bytes = readonly number[];

/** The f64x2 instructions that give what a primitive gives, to the bit. */
const INSTRUCTIONS: Partial<Record<Primitive, number>> = {
  ceil: 0x74,
  floor: 0x75,
  trunc: 0x7a,
  abs: 0xec,
  negate: 0xed,
  sqrt: 0xef,
  "+": 0xf0,
  "-": 0xf1,
  "*": 0xf2,
  "/": 0xf3,
  min: 0xf4,
  max: 0xf5,
};

// Types.
const I32 = 0x7f;
const V128 = 0x7b;
const FUNCTION = 0x60;
const NO_RESULT = 0x40;

// Control and locals.
const LOOP = 0x03;
const IF = 0x04;
const END = 0x0b;
const BR = 0x0c;
const LOCAL_GET = 0x20;
const LOCAL_SET = 0x21;

const I32_CONST = 0x41;
const I32_LE_U = 0x4d;
const I32_ADD = 0x6a;

// Vector instructions, which follow a prefix.
const LOAD = 0x00;
const LOAD64_SPLAT = 0x0a;
const STORE = 0x0b;
const CONST = 0x0c;
const F64X2_LT = 0x49;
const BITSELECT = 0x52;
const STORE64_LANE = 0x5b;

/** Pairs to a turn of the main loop. */
const UNROLL = 2;

export function hasSimdForm({ steps }: Program): boolean {
  return steps.every((step) => step.type !== "operation" || step.name === "ifLess" || step.name in INSTRUCTIONS);
}

/** LEB128. */
function unsigned(n: number): Bytes {
  return n < 128 ? [n] : [(n & 127) | 128, ...unsigned(n >>> 7)];
}

function vector(items: readonly (number | Bytes)[]): Bytes {
  return [...unsigned(items.length), ...items.flat()];
}

function simd(opcode: number, ...immediates: number[]): Bytes {
  return [0xfd, ...unsigned(opcode), ...immediates];
}

function get(local: number): Bytes {
  return [LOCAL_GET, ...unsigned(local)];
}

function set(local: number): Bytes {
  return [LOCAL_SET, ...unsigned(local)];
}

function pairOf(value: number): Bytes {
  const view = new DataView(new ArrayBuffer(16));
  for (const at of [0, 8]) view.setFloat64(at, value, true);
  return simd(CONST, ...new Uint8Array(view.buffer));
}

function encodeBody(program: Program, accesses: readonly Access[]): Bytes {
  const { steps, inputCount, result } = program;
  // The locals: each input's address, the output's, its size in bytes, the bytes done, and then each step's value.
  const [out, size, done] = [inputCount, inputCount + 1, inputCount + 2];
  const local = (step: number) => done + 1 + step;
  const varies = varyingSteps(program, (index) => accesses[index] !== "fixed");
  const address = (start: number) => [...get(start), ...get(done), I32_ADD];

  const encodeStep = (step: Step, load: Bytes): Bytes => {
    if (step.type === "constant") return pairOf(step.value);
    if (step.type === "input") {
      const isFixed = accesses[step.index] === "fixed";
      return isFixed ? [...get(step.index), ...simd(LOAD64_SPLAT, 3, 0)] : [...address(step.index), ...load];
    }
    const operands = step.operands.map((at) => get(local(at)));
    if (step.name !== "ifLess") return [...operands.flat(), ...simd(INSTRUCTIONS[step.name] as number)];
    return [...operands.slice(2), ...operands.slice(0, 2), simd(F64X2_LT), simd(BITSELECT)].flat();
  };
  const encodeSteps = (varying: boolean, load: Bytes) =>
    steps.flatMap((step, at) => (varies[at] === varying ? [...encodeStep(step, load), ...set(local(at))] : []));
  const element = (load: Bytes, store: Bytes) => [
    ...encodeSteps(true, load),
    ...address(out),
    ...get(local(result)),
    ...store,
  ];
  /** Repeats `body` while `bytes` more are left. `bytes` is below 64, so it is its own signed LEB128. */
  const repeat = (bytes: number, body: Bytes) => {
    const next = [...get(done), I32_CONST, bytes, I32_ADD];
    return [
      LOOP,
      NO_RESULT,
      ...next,
      ...get(size),
      I32_LE_U,
      IF,
      NO_RESULT,
      ...body,
      ...next,
      ...set(done),
      BR,
      1,
      END,
      END,
    ];
  };

  const pairs = Array.from({ length: UNROLL }, (_, pair) =>
    element(simd(LOAD, 3, 16 * pair), simd(STORE, 3, 16 * pair)),
  );
  return [
    ...vector([
      [1, I32],
      [...unsigned(steps.length), V128],
    ]),
    ...encodeSteps(false, []),
    ...repeat(16 * UNROLL, pairs.flat()),
    ...repeat(8, element(simd(LOAD64_SPLAT, 3, 0), simd(STORE64_LANE, 3, 0, 0))),
    END,
  ];
}

/** The module imports `arena.memory`, and exports `run(...input addresses, output address, output bytes)`. */
export function encodeModule(program: Program, accesses: readonly Access[]): Uint8Array {
  const name = (text: string) => vector([...text].map((letter) => letter.charCodeAt(0)));
  const section = (id: number, entry: Bytes) => [id, ...vector(vector([entry]))];
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const type = section(1, [FUNCTION, ...vector(new Array(program.inputCount + 2).fill(I32)), 0]);
  const memoryImport = section(2, [...name("arena"), ...name("memory"), 2, 0, 0]);
  const declaration = section(3, [0]);
  const runExport = section(7, [...name("run"), 0, 0]);
  const code = section(10, vector(encodeBody(program, accesses)));
  return Uint8Array.from([header, type, memoryImport, declaration, runExport, code].flat());
}
