/** Runs a program without generating code, for where a content security policy forbids that. */
import type { FloatArray } from "../../types/array.js";
import { operandsOf } from "./expression.js";
import type { Access, Loop } from "./loop.js";
import { type Primitive, primitive } from "./primitives.js";
import type { Program } from "./program.js";

/** Each step is done for a block of elements at a time. All the steps' blocks together stay in the cache. */
const MAX_BLOCK = 256;
const MAX_REGISTER_VALUES = 16_384;

export function interpretScalar({ steps, result }: Program): (...inputs: number[]) => number {
  return (...inputs) => {
    const values: number[] = [];
    for (const step of steps) {
      if (step.type === "operation")
        values.push(primitive(step.name)(...step.operands.map((at) => values[at] as number)));
      else values.push(step.type === "input" ? (inputs[step.index] as number) : step.value);
    }
    return values[result] as number;
  };
}

function applyToBlock(name: Primitive, to: Float64Array, operands: readonly Float64Array[], count: number): void {
  const [a, b, c, d] = operandsOf(operands);
  const apply = primitive(name);
  if (name === "+") for (let i = 0; i < count; i++) to[i] = (a[i] as number) + (b[i] as number);
  else if (name === "-") for (let i = 0; i < count; i++) to[i] = (a[i] as number) - (b[i] as number);
  else if (name === "*") for (let i = 0; i < count; i++) to[i] = (a[i] as number) * (b[i] as number);
  else if (name === "/") for (let i = 0; i < count; i++) to[i] = (a[i] as number) / (b[i] as number);
  else if (operands.length === 1) for (let i = 0; i < count; i++) to[i] = apply(a[i] as number);
  else if (operands.length === 2) for (let i = 0; i < count; i++) to[i] = apply(a[i] as number, b[i] as number);
  else for (let i = 0; i < count; i++) to[i] = apply(a[i] as number, b[i] as number, c[i] as number, d[i] as number);
}

export function interpretLoop({ steps, result }: Program, accesses: readonly Access[]): Loop {
  const block = Math.min(MAX_BLOCK, Math.ceil(MAX_REGISTER_VALUES / steps.length));
  const registers = steps.map((step) => new Float64Array(block).fill(step.type === "constant" ? step.value : 0));
  const register = (at: number) => registers[at] as Float64Array;
  const tasks = steps.map((step, at) => ({
    step,
    to: register(at),
    operands: step.type === "operation" ? step.operands.map(register) : [],
  }));
  return (out, start, end, inputs, offsets) => {
    for (let k = start; k < end; k += block) {
      const count = Math.min(block, end - k);
      for (const { step, to, operands } of tasks) {
        if (step.type === "operation") applyToBlock(step.name, to, operands, count);
        else if (step.type === "input") {
          const [data, offset] = [inputs[step.index] as FloatArray, offsets[step.index] as number];
          if (accesses[step.index] === "fixed") to.fill(data[offset] as number, 0, count);
          else to.set(data.subarray(k + offset, k + offset + count));
        }
      }
      out.set(register(result).subarray(0, count), k);
    }
  };
}
