/** A program made ready for one layout of arrays, on the quickest back end that is allowed. */
import { interpretLoop } from "./interpreter.js";
import { generateLoop } from "./javascript.js";
import type { Access, Loop } from "./loop.js";
import type { Program } from "./program.js";

export class Kernel {
  private plain: Loop | undefined;

  constructor(
    private readonly program: Program,
    private readonly accesses: readonly Access[],
  ) {}

  loopFor(..._: unknown[]): Loop {
    this.plain ??= generateLoop(this.program, this.accesses) ?? interpretLoop(this.program, this.accesses);
    return this.plain;
  }
}
