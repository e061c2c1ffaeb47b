/** A formula with its names and units gone: a list of steps on floats, which is all that a back end sees. */
import { type Primitive, primitive } from "./primitives.js";

/** An operand is the index of an earlier step. */
export type Step =
  | { readonly type: "input"; readonly index: number }
  | { readonly type: "constant"; readonly value: number }
  | { readonly type: "operation"; readonly name: Primitive; readonly operands: readonly number[] };

export interface Program {
  readonly inputCount: number;
  readonly steps: readonly Step[];
  /** The index of the step that gives the result. */
  readonly result: number;
}

/** A number that is known already, or the step that will give it. */
export type Operand = number | { readonly step: number };

/** Text that tells any two doubles apart, and that JavaScript reads back as the same one. */
export function spellDouble(value: number): string {
  return Object.is(value, -0) ? "-0" : `${value}`;
}

function isPowerOfTwo(x: number): boolean {
  const exponent = Math.round(Math.log2(Math.abs(x)));
  return Math.abs(exponent) < 1000 && Math.abs(x) === 2 ** exponent;
}

/** Works out what is constant, and lists what is repeated only once. It makes no change that alters a result. */
export class ProgramBuilder {
  private readonly steps: Step[] = [];
  private readonly known = new Map<string, number>();

  input(index: number): Operand {
    return { step: this.add(`input ${index}`, { type: "input", index }) };
  }

  apply(name: Primitive, ...given: Operand[]): Operand {
    if (given.every((each) => typeof each === "number")) return primitive(name)(...given);
    const [left, right] = given as [Operand, Operand];
    if (name === "/" && typeof right === "number" && isPowerOfTwo(right)) return this.apply("*", left, 1 / right);
    if (name === "*" && (left === 1 || right === 1)) return left === 1 ? right : left;
    const operands = given.map((each) => this.stepOf(each));
    return { step: this.add(`${name} ${operands}`, { type: "operation", name, operands }) };
  }

  finish(inputCount: number, result: Operand): Program {
    return { inputCount, result: this.stepOf(result), steps: this.steps };
  }

  private stepOf(operand: Operand): number {
    if (typeof operand !== "number") return operand.step;
    return this.add(spellDouble(operand), { type: "constant", value: operand });
  }

  private add(key: string, step: Step): number {
    const index = this.known.get(key) ?? this.steps.push(step) - 1;
    this.known.set(key, index);
    return index;
  }
}

/** For each step, whether it depends on an input that varies. The others are worked out before a loop. */
export function varyingSteps({ steps }: Program, varies: (input: number) => boolean): boolean[] {
  const marks: boolean[] = [];
  for (const step of steps) {
    marks.push(
      step.type === "operation" ? step.operands.some((at) => marks[at]) : step.type === "input" && varies(step.index),
    );
  }
  return marks;
}
