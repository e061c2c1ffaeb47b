/** A program made ready for one layout of arrays. Each call gets the quickest back end that the host allows. */
import type { FloatArray } from "../../types/array.js";
import { type Arena, arenaOf, spareArena } from "./arena.js";
import { arithmeticCost, type Cost, isSimdQuicker } from "./costs.js";
import { interpretLoop } from "./interpreter.js";
import { generateLoop } from "./javascript.js";
import type { Access, Loop } from "./loop.js";
import type { Program } from "./program.js";
import { compileSimd, isResident } from "./simd.js";

/** On shorter runs, the call into WebAssembly costs about as much as it saves. */
const SHORTEST_SIMD_RUN = 256;

export class Kernel {
  private readonly arithmetic: Cost;
  private plain: Loop | undefined;
  /** `false` once it is known that there is none. */
  private simd: ((arena: Arena) => Loop) | false | undefined;

  constructor(
    private readonly program: Program,
    private readonly accesses: readonly Access[],
  ) {
    this.arithmetic = arithmeticCost(program, (index) => accesses[index] !== "fixed");
  }

  loopFor(out: FloatArray, inputs: readonly FloatArray[], run: number): Loop {
    return this.simdLoop(out, inputs, run) ?? this.plainLoop();
  }

  private plainLoop(): Loop {
    this.plain ??= generateLoop(this.program, this.accesses) ?? interpretLoop(this.program, this.accesses);
    return this.plain;
  }

  private simdLoop(out: FloatArray, inputs: readonly FloatArray[], run: number): Loop | undefined {
    if (run < SHORTEST_SIMD_RUN || this.simd === false) return undefined;
    const streams = [...inputs.filter((_, index) => this.accesses[index] !== "fixed"), out];
    const own = streams.map(arenaOf).find((arena) => arena);
    const copies = streams.filter((array) => !own || !isResident(array, own)).length;
    if (!isSimdQuicker(this.arithmetic, streams.length, copies, run, out.length)) return undefined;
    this.simd ??= compileSimd(this.program, this.accesses) ?? false;
    if (!this.simd) return undefined;
    const arena = own ?? spareArena();
    return arena && this.simd(arena);
  }
}
