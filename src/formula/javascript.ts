/** Generates JavaScript from a program. A program holds only numbers and our own primitives, so no outside text gets in. */
import type { Access, Loop } from "./loop.js";
import { type Primitive, primitive } from "./primitives.js";
import { type Program, type Step, spellDouble, varyingSteps } from "./program.js";

/** Once refused, it asks no more: a browser reports each attempt as a violation. */
let isForbidden = false;

/** Makes each source unique. The engine would give equal sources one record of the types that they have seen. */
let sourceCount = 0;

function spellStep(step: Step, readInput: (index: number) => string): string {
  if (step.type === "constant") return spellDouble(step.value);
  if (step.type === "input") return readInput(step.index);
  const operands = step.operands.map((at) => `v${at}`);
  if (step.name === "negate") return `-${operands[0]}`;
  if (step.name === "ifLess") return `${operands[0]}<${operands[1]}?${operands[2]}:${operands[3]}`;
  return isOperator(step.name) ? operands.join(step.name) : `${step.name}(${operands})`;
}

function isOperator(name: Primitive): boolean {
  return name.length === 1;
}

function spellSteps({ steps }: Program, readInput: (index: number) => string): string[] {
  return steps.map((step, at) => `const v${at}=${spellStep(step, readInput)};`);
}

/** The function that `source` spells, which may call the program's primitives and `refuse`. */
function compile<F>({ steps }: Program, source: string, refuse?: unknown): F | undefined {
  if (isForbidden) return undefined;
  const called = steps.flatMap((step) => (step.type === "operation" && !isOperator(step.name) ? [step.name] : []));
  const names = [...new Set(called)];
  let link: (...values: unknown[]) => F;
  try {
    link = Function("refuse", ...names, `"use strict";return ${source}//${sourceCount++}`) as typeof link;
  } catch {
    isForbidden = true;
    return undefined;
  }
  return link(refuse, ...names.map(primitive));
}

/** It calls `refuse` with its inputs unless all are numbers. The engine drops that check where it knows their types. */
export function generateScalar(
  program: Program,
  refuse?: (...inputs: unknown[]) => void,
): ((...inputs: number[]) => number) | undefined {
  const inputs = Array.from({ length: program.inputCount }, (_, index) => `x${index}`);
  const isWrong = inputs.map((input) => `typeof ${input}!=="number"`).join("||");
  const check = refuse && isWrong ? `if(${isWrong})refuse(${inputs});` : "";
  const body = spellSteps(program, (index) => `x${index}`).join("");
  return compile(program, `(${inputs})=>{${check}${body}return v${program.result}}`, refuse);
}

export function generateLoop(program: Program, accesses: readonly Access[]): Loop | undefined {
  const place = (index: number) =>
    ({ aligned: "k", shifted: `k+i${index}|0`, fixed: `i${index}` })[accesses[index] as Access];
  const lines = spellSteps(program, (index) => `x${index}[${place(index)}]`);
  const varies = varyingSteps(program, (index) => accesses[index] !== "fixed");
  const unpack = accesses.map((_, index) => `const x${index}=inputs[${index}],i${index}=offsets[${index}]|0;`);
  const before = [...unpack, ...lines.filter((_, at) => !varies[at])].join("");
  const within = lines.filter((_, at) => varies[at]).join("");
  return compile(
    program,
    `(out,start,end,inputs,offsets)=>{${before}end|=0;for(let k=start|0;k<end;k++){${within}out[k]=v${program.result}}}`,
  );
}
