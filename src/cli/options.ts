/** Parts the command line into options and words. */
import { parseArgs } from "node:util";
import { parse } from "../index.js";
import { attempt } from "./calculator/attempt.js";
import { quoted, UsageError } from "./messages.js";

const OPTIONS = {
  to: { type: "string" },
  exact: { type: "boolean" },
  json: { type: "boolean" },
  locale: { type: "string" },
  digits: { type: "string" },
  from: { type: "string" },
  keep: { type: "string" },
  system: { type: "string" },
  out: { type: "string" },
  null: { type: "string" },
  ragged: { type: "string" },
  delimiter: { type: "string" },
  decimal: { type: "string" },
  grouping: { type: "string" },
  encoding: { type: "string" },
  header: { type: "string" },
  "units-row": { type: "string" },
  comment: { type: "string" },
  coerce: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export type OptionName = keyof typeof OPTIONS;

export interface Options {
  readonly to: string | undefined;
  readonly exact: boolean;
  readonly json: boolean;
  readonly locale: string | undefined;
  readonly digits: number | undefined;
  /** Each option that was given, and its values in order. */
  readonly values: ReadonlyMap<OptionName, readonly string[]>;
}

export interface CommandLine {
  readonly words: readonly string[];
  readonly options: Options;
  readonly given: readonly OptionName[];
}

/** Anything else that starts with a hyphen is a negative value: -40, -.5, -pi, -(1 + 2). */
const OPTION = /^(?:--$|--[a-z]|-(?!pi$|Infinity$|NaN$)[a-z]+$)/i;

function isOptionName(name: string): name is OptionName {
  return Object.hasOwn(OPTIONS, name);
}

function readDigits(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^(?:[1-9]\d?|100)$/.test(text)) return Number(text);
  throw new UsageError(`--digits takes a whole number from 1 to 100, not ${quoted(text)}`);
}

function readLocale(locale: string | undefined): string | undefined {
  const { error } = locale === undefined ? {} : attempt(() => parse("1", { locale }));
  if (error) throw new UsageError(error.message);
  return locale;
}

export function readCommandLine(args: readonly string[]): CommandLine {
  // Not strict: parseArgs's own messages run to several lines.
  const { tokens } = parseArgs({
    args: args.map((arg) => (OPTION.test(arg) ? arg : "word")),
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const words: string[] = [];
  const values = new Map<OptionName, string[]>();
  for (const token of tokens) {
    if (token.kind === "positional") words.push(args[token.index] ?? "");
    if (token.kind !== "option") continue;
    const { name, index, inlineValue } = token;
    if (!isOptionName(name)) throw new UsageError(`Unknown option ${quoted(args[index] ?? name)}`);
    const takesValue = OPTIONS[name].type === "string";
    const value = inlineValue ? token.value : token.value === "word" ? args[index + 1] : undefined;
    if (takesValue ? !value : inlineValue) throw new UsageError(`--${name} takes ${takesValue ? "a" : "no"} value`);
    values.set(name, [...(values.get(name) ?? []), ...(takesValue && value ? [value] : [])]);
  }
  const options = {
    to: values.get("to")?.[0],
    exact: values.has("exact"),
    json: values.has("json"),
    locale: readLocale(values.get("locale")?.[0]),
    digits: readDigits(values.get("digits")?.[0]),
    values,
  };
  return { words, options, given: [...values.keys()] };
}
