import type { OptionName, Options } from "../options.js";
import type { Terminal } from "../terminal.js";

export interface Command {
  /** Its lines in the help: what follows "measurand", and what that does. */
  readonly usage: readonly (readonly [form: string, purpose: string])[];
  readonly options: readonly OptionName[];
  /** Those of its options that may be given more than once. */
  readonly repeatable?: readonly OptionName[];
  /** Gives the exit status. `words` are the arguments that are no options, less the command's name. */
  run(words: readonly string[], options: Options, terminal: Terminal): Promise<number>;
}
