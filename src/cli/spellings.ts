/**
 * How each exported unit is spelled. The public API does not say, so this reads the lexicon. The build runs this file
 * and puts its data in its place, which keeps a second copy of the core out of the command.
 */
import { isUnit, unitRecord } from "../core/index.js";
import { catalogueLexicon, spellingOf } from "../text/catalogue.js";
import * as units from "../units/index.js";

export interface UnitSpellings {
  readonly export: string;
  /** The first prints. */
  readonly symbols: readonly string[];
  /** Singulars and plurals. */
  readonly names: readonly string[];
}

function spell(name: string, unit: object): UnitSpellings {
  const record = unitRecord(unit, "describe");
  const own = catalogueLexicon().entries.filter((entry) => entry.unit === unit);
  const { entry: stem, prefix } = spellingOf(record) ?? {};
  const prefixed = (leads: readonly string[] = [], stems: readonly string[] = []) =>
    leads.flatMap((lead) => stems.filter((word) => !word.startsWith("?")).map((word) => lead + word));
  const symbols = [record.symbol, ...prefixed(prefix?.symbols, stem?.symbols), ...own.flatMap((it) => it.symbols)];
  const names = [...prefixed(prefix?.names, stem?.names.flat()), ...own.flatMap((it) => it.names.flat())];
  return {
    export: name,
    symbols: [...new Set(symbols.map((symbol) => symbol.replace(/^\?/, "")))],
    names: [...new Set(names)],
  };
}

export const SPELLINGS: readonly UnitSpellings[] = Object.entries(units).flatMap(([name, value]) =>
  isUnit(value) ? [spell(name, value)] : [],
);
