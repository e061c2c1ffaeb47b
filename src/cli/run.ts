/** Runs a command line. */
import { createRequire } from "node:module";
import { calculateCommand } from "./commands/calculate.js";
import type { Command } from "./commands/command.js";
import { describeCommand } from "./commands/describe.js";
import { listCommand } from "./commands/list.js";
import { normalizeCommand } from "./commands/normalize.js";
import { helpText } from "./help.js";
import { errorLine, UsageError } from "./messages.js";
import { readCommandLine } from "./options.js";
import type { Terminal } from "./terminal.js";

/** No expression starts with a bare word other than pi, so a name here hides none. */
const SUBCOMMANDS: ReadonlyMap<string, Command> = new Map([
  ["list", listCommand],
  ["describe", describeCommand],
  ["normalize", normalizeCommand],
]);

function version(): string {
  // Two folders up from src/cli/ and from dist/esm/ alike.
  return createRequire(import.meta.url)("../../package.json").version;
}

async function dispatch(args: readonly string[], terminal: Terminal): Promise<number> {
  const { words, options, given } = readCommandLine(args);
  const wantsHelp = given.includes("help") || words[0] === "help" || (!args.length && terminal.isInteractive());
  if (wantsHelp || given.includes("version")) {
    await terminal.print(wantsHelp ? helpText([calculateCommand, ...SUBCOMMANDS.values()]) : `${version()}\n`);
    return 0;
  }
  const subcommand = SUBCOMMANDS.get(words[0] ?? "");
  const command = subcommand ?? calculateCommand;
  const stray = given.find((name) => !command.options.includes(name));
  if (stray) throw new UsageError(`--${stray} does not go with ${subcommand ? words[0] : "a calculation"}`);
  const repeated = given.find((name) => options.values.get(name)?.[1] && !command.repeatable?.includes(name));
  if (repeated) throw new UsageError(`--${repeated} is given twice`);
  return command.run(subcommand ? words.slice(1) : words, options, terminal);
}

/** Gives the exit status, and never throws. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    await terminal.printError(errorLine(error));
    return error instanceof UsageError ? 2 : 1;
  }
}
