/** Runs `measurand normalize`. */
import { extname } from "node:path";
import { checkReadOptions, normalize, type Outcome, type Sink } from "../../data/normalize/index.js";
import { quoted, UsageError } from "../messages.js";
import type { Options } from "../options.js";
import type { Terminal } from "../terminal.js";
import { inFlags, readFlags } from "./flags.js";
import { Progress } from "./progress.js";
import { reportText } from "./report-text.js";
import { writeWhole } from "./whole-file.js";

const FORMATS: ReadonlyMap<string, Sink["format"]> = new Map([
  [".csv", "csv"],
  [".arrow", "arrow"],
  [".feather", "arrow"],
  [".parquet", "parquet"],
]);

function formatOf(path: string): Sink["format"] {
  const format = FORMATS.get(extname(path).toLowerCase());
  if (format) return format;
  throw new UsageError(`--out takes a file whose name ends in .csv, .arrow or .parquet, not ${quoted(path)}`);
}

export async function runNormalize(file: string, given: Options, terminal: Terminal): Promise<number> {
  const flags = readFlags(given);
  const [out] = given.values.get("out") ?? [];
  const format = out === undefined ? "csv" : formatOf(out);
  try {
    checkReadOptions(flags.read);
  } catch (error) {
    throw new UsageError(inFlags((error as Error).message));
  }
  // Rows that go to the same screen show the progress themselves.
  const isShown = terminal.isScreen("error") && (out !== undefined || !terminal.isScreen("output"));
  const progress = isShown ? new Progress(terminal) : undefined;
  const options = { ...flags, onProgress: (rows: number) => progress?.show(rows) };
  const source = file === "-" ? terminal.input() : file;
  let outcome: Outcome;
  try {
    outcome = await (out === undefined
      ? normalize(source, { format: "csv", write: (text) => terminal.print(text) }, options)
      : writeWhole(out, (write) => normalize(source, { format, write }, options)));
  } catch (cause) {
    throw cause instanceof Error ? new Error(inFlags(cause.message), { cause }) : cause;
  } finally {
    await progress?.erase();
  }
  // A reader that has gone still has rows to which the warnings apply.
  const text = reportText(outcome);
  await terminal.printError(outcome.isWhole ? text : (text.match(/^warning: .*\n/gm) ?? []).join(""));
  return 0;
}
