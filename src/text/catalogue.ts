/** The catalogue's spellings. They are unpacked on first use, so that a program that reads no text pays nothing. */
import { type DimensionRecord, dimensionRecord } from "../core/dimension.js";
import { unitRecord } from "../core/unit.js";
import type { UnitRecord } from "../core/unit-record.js";
import { tryPrefix } from "../units/prefix.js";
import { DIMENSION_NAMES, dimensionList, PREFIXES, UNIT_SPELLINGS, unitList } from "./generated/spellings.js";
import { type Entry, Lexicon, type PrefixSpellings, type Reading } from "./lexicon.js";

export interface NamedDimension {
  readonly dimension: DimensionRecord;
  readonly names: readonly string[];
}

function list(text = ""): string[] {
  return text ? text.split(",") : [];
}

function rows(table: string): string[][] {
  return table.split("\n").map((line) => line.split("|"));
}

let lexicon: Lexicon<object> | undefined;

/** An entry's `unit` is a `Unit`. Every export has an entry, though a compound's or prefixed one's may be empty. */
export function catalogueLexicon(): Lexicon<object> {
  if (lexicon) return lexicon;
  const prefixes = rows(PREFIXES).map(([size = "", symbols, names]) => ({
    size,
    symbols: list(symbols),
    names: list(names),
  }));
  const built = new Lexicon<object>(prefixes);
  const spellings = rows(UNIT_SPELLINGS);
  unitList().forEach((unit, index) => {
    const [symbols, names, prefixing, common] = spellings[index] ?? [];
    const pairs = list(names).map((name) => {
      const [singular = "", plural = `${singular}s`] = name.split("/");
      return [singular, plural] as const;
    });
    built.add({ unit, symbols: list(symbols), names: pairs, prefixing, common: list(common) });
  });
  lexicon = built;
  return built;
}

export function catalogueDimensions(): NamedDimension[] {
  const names = rows(DIMENSION_NAMES);
  return dimensionList().map((dimension, index) => ({
    dimension: dimensionRecord(dimension, "list"),
    names: list(names[index]?.[0]),
  }));
}

/** How a unit that is no product is spelled. */
export interface Spelling {
  readonly entry: Entry<object>;
  readonly prefix?: PrefixSpellings | undefined;
}

const spellings = /* @__PURE__ */ new WeakMap<UnitRecord, Spelling>();

/** The unit that a reading stands for. */
export function recordOfReading(reading: Spelling): UnitRecord {
  const { entry, prefix } = reading;
  const stem = unitRecord(entry.unit, "read a unit");
  const record = (prefix && tryPrefix(prefix.symbols[0] ?? "", prefix.size, stem)) ?? stem;
  // An entry that only adds spellings to a prefixed export, such as "mcg", does not say how that export prints.
  if (entry.symbols[0] === stem.symbol) spellings.set(record, reading);
  return record;
}

/** The names and symbols of a unit of the catalogue or of any registry; nothing for one that prints from its terms. */
export function spellingOf(record: UnitRecord): Spelling | undefined {
  if (!spellings.has(record)) {
    const readings: Reading<object>[] = catalogueLexicon().exact(record.symbol);
    for (const reading of readings) recordOfReading(reading);
  }
  return spellings.get(record);
}
