/** The command that has no name: it converts or calculates its arguments, or each line of standard input. */
import { AmbiguousUnitError, unit } from "../../index.js";
import { attempt } from "../calculator/attempt.js";
import { calculate, MAX_LENGTH, splitTarget } from "../calculator/index.js";
import { readLines } from "../lines.js";
import { errorLine, UsageError } from "../messages.js";
import type { Options } from "../options.js";
import { resultText } from "../result.js";
import type { Terminal } from "../terminal.js";
import type { Command } from "./command.js";

const BARE_NUMBER = /^[-+−]?[\p{Nd}.,/¼-¾⅐-⅞]+(?:e[+-]?\d+)?$/iu;

/** Whether the last word is the target. It is not in `120 km/h` or `6 m / 2 m`, where a number still needs its unit. */
function endsInTarget(words: readonly string[]): boolean {
  const [before, last = ""] = words.slice(-2);
  if (words.length < 2) return false;
  if (!BARE_NUMBER.test(before ?? "")) return words.length === 2 || !/^[-+*/^]$/.test(before ?? "");
  return words.length === 2 && attempt(() => unit(last)).value?.dimension.signature === "1";
}

function readWords(words: readonly string[], to: string | undefined): [expression: string, target: string | undefined] {
  const [expression, target] = splitTarget(words.join(" "));
  if (target !== undefined && to !== undefined) throw new UsageError('Give the target once: by "to" or by --to');
  if (target !== undefined) return [expression, target];
  if (!endsInTarget(words)) return [expression, to];
  if (to === undefined) return [words.slice(0, -1).join(" "), words.at(-1)];
  if (BARE_NUMBER.test(words[0] ?? "") && words.length === 2) return [expression, to];
  throw new UsageError("Give the target once. With --to, put the expression in quotes");
}

async function calculateLines(options: Options, terminal: Terminal): Promise<number> {
  const { to } = options;
  // A target that no line could settle is one error, and not one for each line.
  const { error } = to === undefined ? {} : attempt(() => unit(to));
  if (error && !(error instanceof AmbiguousUnitError)) throw error;

  let lineNumber = 0;
  let status = 0;
  for await (const lines of readLines(terminal.input(), MAX_LENGTH)) {
    let results = "";
    let errors = "";
    for (const line of lines) {
      lineNumber++;
      try {
        if (line.length > MAX_LENGTH || line.trim()) results += resultText(calculate(line, options), options);
      } catch (error) {
        errors += errorLine(error, `line ${lineNumber}: `);
        status = 1;
      }
      results += "\n";
    }
    if (errors) await terminal.printError(errors);
    if (!(await terminal.print(results))) break;
  }
  return status;
}

export const calculateCommand: Command = {
  usage: [
    ["EXPRESSION [[to] UNIT]", "Convert or calculate"],
    ["[- [UNIT]]", "The same, for each line of standard input"],
  ],
  options: ["to", "exact", "json", "locale", "digits"],
  async run(words, options, terminal) {
    const isDash = words[0] === "-" && (words.length <= 2 || words[1] === "to");
    const [expression, to] = readWords(words, options.to);
    if (!words.length || isDash) return calculateLines({ ...options, to }, terminal);
    await terminal.print(`${resultText(calculate(expression, { ...options, to }), options)}\n`);
    return 0;
  },
};
