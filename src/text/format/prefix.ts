/** Chooses the prefix that suits a magnitude. */
import { compound } from "../../core/compound.js";
import { conversions } from "../../core/conversion.js";
import { Exact } from "../../core/exact.js";
import { unitRecord } from "../../core/unit.js";
import type { UnitRecord } from "../../core/unit-record.js";
import { exactOf, map, type Value } from "../../core/value.js";
import { Gram, Kilogram } from "../../units/index.js";
import { catalogueLexicon, recordOfReading, spellingOf } from "../catalogue.js";
import type { Entry, PrefixSpellings } from "../lexicon.js";
import { type NumberOptions, roundDecimal } from "./number.js";

export type PrefixSeries = "auto" | "binary";

function isInSeries({ size, symbols }: PrefixSpellings, series: PrefixSeries): boolean {
  return series === "binary" ? !!symbols[0]?.endsWith("i") : /^1e/.test(size) && +size.slice(2) % 3 === 0;
}

/** The entry of the unit without its prefix, if it takes prefixes. */
function stemOf(unit: UnitRecord): Entry<object> | undefined {
  const entry = spellingOf(unit === unitRecord(Kilogram, "format") ? unitRecord(Gram, "format") : unit)?.entry;
  return entry?.prefixing ? entry : undefined;
}

/** The stem with each prefix of the series and with none, smallest first; nothing if it takes none of them. */
function multiplesOf(entry: Entry<object>, series: PrefixSeries): UnitRecord[] {
  const lexicon = catalogueLexicon();
  const prefixes = lexicon.prefixes.filter((prefix) => isInSeries(prefix, series) && lexicon.takes(entry, prefix));
  if (!prefixes.length) return [];
  const below = prefixes.filter(({ size }) => +size < 1);
  return [...below, undefined, ...prefixes.slice(below.length)].map((prefix) =>
    entry.unit === Gram && prefix?.size === "1e3" ? unitRecord(Kilogram, "format") : recordOfReading({ entry, prefix }),
  );
}

/** The units to choose from, smallest first. In a compound the prefix goes on the first term above the line. */
function ladderOf(unit: UnitRecord, series: PrefixSeries): UnitRecord[] {
  const whole = stemOf(unit);
  if (whole) return multiplesOf(whole, series);
  const { terms, dimension } = unit;
  const [lead] = terms.find((term) => term[1] > 0) ?? [];
  const stem = lead && stemOf(lead);
  return (stem ? multiplesOf(stem, series) : []).flatMap((multiple) => {
    if (multiple === lead) return unit;
    // No g/kg becomes kg/kg.
    if (terms.some(([part]) => part === multiple)) return [];
    return compound(
      dimension,
      terms.map(([part, twelfths]) => [part === lead ? multiple : part, twelfths]),
    );
  });
}

/** The largest prefixed form of `unit` in which `value`, once rounded, is at least 1. */
export function bestPrefixed(value: Value, unit: UnitRecord, series: PrefixSeries, options: NumberOptions): UnitRecord {
  const x = exactOf(value);
  if (!unit.linear || x.isZero() || !x.isFinite()) return unit;
  const ladder = ladderOf(unit, series);
  const valueIn = (rung: UnitRecord) => exactOf(map(conversions.get(unit, rung, "format"), value));
  let [low, high] = [0, ladder.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    const isReached = valueIn(ladder[middle] ?? unit)
      .abs()
      .gte(1);
    [low, high] = isReached ? [middle, high] : [low, middle];
  }
  const [best = unit, next] = ladder.slice(low);
  if (!next) return best;
  // Rounding may carry into the next unit: 999.96 m to three digits is 1.00 km.
  const step = conversions.get(next, best, "format").exact(new Exact(1));
  return roundDecimal(valueIn(best), options).abs().gte(step) ? next : best;
}
