/** `measurand list` and `measurand list mass`. */
import { baseOf, dimensions, unitsIn } from "../../index.js";
import { columns, jsonLines } from "../layout.js";
import type { Options } from "../options.js";
import { resultText } from "../result.js";
import { factsOf } from "../unit-facts.js";
import type { Command } from "./command.js";

function listDimensions({ json }: Options): string {
  const rows = dimensions()
    .map((dimension) => ({ name: dimension.name, unit: baseOf(dimension).symbol, exponents: dimension.exponents }))
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
  return json ? jsonLines(rows) : columns(rows.map(({ name, unit }) => [name, unit]));
}

function listUnits(dimension: string, options: Options): string {
  const units = unitsIn(dimension).map((unit) => factsOf(unit, options.exact));
  if (options.json) return jsonLines(units);
  // A point or a level has no size, so its row says which reading it shows.
  const size = ({ si, zero }: (typeof units)[number]) =>
    zero ? `0 is ${resultText(zero, options)}` : resultText(si, options);
  return columns(units.map((facts) => [facts.symbol, facts.export ?? "", size(facts)]));
}

export const listCommand: Command = {
  usage: [["list [DIMENSION]", "List the dimensions, or the units of one"]],
  options: ["exact", "json", "locale", "digits"],
  async run(words, options, terminal) {
    await terminal.print(words.length ? listUnits(words.join(" "), options) : listDimensions(options));
    return 0;
  },
};
