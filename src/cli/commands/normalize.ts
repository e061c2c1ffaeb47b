/** `measurand normalize log.csv`. */
import { UsageError } from "../messages.js";
import type { Command } from "./command.js";

export const normalizeCommand: Command = {
  usage: [["normalize FILE", "Convert a table's columns to SI; - is standard input"]],
  options: [
    ...(["to", "from", "keep", "system", "out", "null", "coerce", "ragged"] as const),
    ...(["delimiter", "decimal", "grouping", "encoding", "header", "units-row", "comment"] as const),
  ],
  repeatable: ["to", "from", "keep", "null"],
  async run([file, ...others], options, terminal) {
    if (!file || others.length) throw new UsageError("normalize takes one file, or - for standard input");
    // Loaded here, so that no other command waits for it.
    const { runNormalize } = await import("../normalize/run.js");
    return runNormalize(file, options, terminal);
  },
};
