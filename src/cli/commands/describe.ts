/** `measurand describe ft`. */
import { AmbiguousUnitError, type Unit, unit } from "../../index.js";
import { attempt } from "../calculator/attempt.js";
import { columns, jsonLines } from "../layout.js";
import { UsageError } from "../messages.js";
import type { Options } from "../options.js";
import { resultText } from "../result.js";
import { factsOf, type UnitFacts } from "../unit-facts.js";
import type { Command } from "./command.js";

/** The usual meaning of a spelling, or all of them if none is the usual one. */
function meaningsOf(text: string): Unit[] {
  const { value, error } = attempt(() => unit(text));
  if (value) return [value];
  if (error instanceof AmbiguousUnitError) return error.candidates.map((symbol) => unit(symbol));
  throw error;
}

function description(facts: UnitFacts, options: Options): string {
  const { symbol, si, zero } = facts;
  const rows = [
    ["export", facts.export ?? ""],
    ["symbols", facts.symbols.join(", ")],
    ["names", facts.names.join(", ")],
    ["dimension", facts.dimension],
    ["zero", zero ? `0 ${symbol} = ${resultText(zero, options)}` : ""],
    ["in SI", `1 ${symbol} = ${resultText(si, options)}`],
  ];
  return columns(rows.filter(([, value]) => value));
}

export const describeCommand: Command = {
  usage: [["describe UNIT", "Show a unit's export, spellings, dimension and size"]],
  options: ["exact", "json", "locale", "digits"],
  async run(words, options, terminal) {
    if (!words.length) throw new UsageError("describe takes a unit");
    const units = meaningsOf(words.join(" ")).map((meaning) => factsOf(meaning, options.exact));
    await terminal.print(
      options.json ? jsonLines(units) : units.map((facts) => description(facts, options)).join("\n"),
    );
    return 0;
  },
};
