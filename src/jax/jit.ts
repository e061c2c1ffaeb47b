import { jit as compileRaw } from "@jax-js/jax";
import type { Jit } from "../../types/jax/transforms.js";
import { typedFunction } from "../core/index.js";
import { Arguments, BareFunction, readFunction, type UserFunction } from "./bare-function.js";
import { fusible } from "./float32.js";
import type { Raw } from "./raw.js";

const ACTION = "compile";

/** The most forms of its arguments that one function stays compiled for. */
const MAX_PROGRAMS = 32;

interface Program {
  /** All that the function can see of its arguments. */
  readonly key: readonly unknown[];
  readonly bare: BareFunction;
  readonly compiled: ((raws: Raw[]) => Raw[]) & { dispose(): void };
  readonly mayFuse: (raws: readonly Raw[]) => boolean;
}

/** A program holds the tensors that its function closed over. */
const garbage = /* @__PURE__ */ new FinalizationRegistry<readonly Program[]>((programs) => {
  for (const { compiled } of programs) compiled.dispose();
});

function compile(f: UserFunction, given: Arguments, example: Raw[], key: readonly unknown[]): Program {
  // jax-js traces once, in the first call. The program must not keep that call's arguments alive.
  let first: Arguments | undefined = given;
  const bare = new BareFunction((raws) => {
    const traced = first as Arguments;
    first = undefined;
    return traced.call(f, [...raws.keys()], raws, ACTION);
  });
  const compiled = compileRaw(bare.run);
  try {
    return { key, bare, compiled, mayFuse: fusible(compiled, example) };
  } catch (error) {
    for (const raw of example) raw.dispose();
    throw error;
  }
}

/**
 * Compiles a function, once for each combination of its arguments' units, shapes, precisions and settings. Units are
 * checked and conversions worked out then, so later calls pay for neither.
 *
 * @example
 * const energy = jit((m: Mass<Tensor>, v: Velocity<Tensor>) => m.mul(v.pow(2)).div(2));
 */
export const jit: Jit = /* @__PURE__ */ typedFunction((body) => {
  const f = readFunction(body, ACTION);
  /** The last used comes last. */
  const programs: Program[] = [];
  const run = (...values: unknown[]) => {
    const given = new Arguments(values, ACTION);
    const raws = given.leaves.map((leaf) => given.raw(leaf));
    const key = [
      ...given.trees.flatMap(({ outline }) => outline),
      ...raws.flatMap((raw, leaf) => [given.leaf(leaf).record, `${raw.dtype}[${raw.shape}]${raw.weakType}`]),
    ];
    const place = programs.findIndex(
      (program) => program.key.length === key.length && program.key.every((part, index) => Object.is(part, key[index])),
    );
    const program = (place >= 0 && programs.splice(place, 1)[0]) || compile(f, given, raws, key);
    if (programs.push(program) > MAX_PROGRAMS) programs.shift()?.compiled.dispose();
    if (program.mayFuse(raws)) return program.bare.wrap(program.compiled(raws));
    const stepwise = new BareFunction((all) => given.call(f, [...all.keys()], all, ACTION));
    return stepwise.wrap(stepwise.run(raws));
  };
  garbage.register(run, programs);
  return run;
});
