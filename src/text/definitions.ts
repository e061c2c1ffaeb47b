/** Adds users' units and dimensions to a vocabulary. */
import { describe, quote, reject } from "../core/argument.js";
import { operand } from "../core/arithmetic.js";
import { baseUnit } from "../core/compound.js";
import { conversions } from "../core/conversion.js";
import { DimensionRecord } from "../core/dimension.js";
import { exactRatio } from "../core/exact.js";
import { multiplyFactors, UNIT_FACTOR } from "../core/factor.js";
import { checkOptions, isBoolean, isText, isTextList } from "../core/options.js";
import { isUnit, typedUnit, unitRecord } from "../core/unit.js";
import { requireLinear, UnitRecord } from "../core/unit-record.js";
import { SAME } from "../core/value.js";
import { catalogueLexicon, recordOfReading } from "./catalogue.js";
import { DefinitionError } from "./errors.js";
import { type Entry, Lexicon } from "./lexicon.js";
import { normalize } from "./source.js";
import type { Vocabulary } from "./vocabulary.js";

/** How a new unit is spelled, besides by its symbol. */
export interface UnitOptions {
  /** The long name, which matches in any case. A symbol that is a word in lower case is its own name. */
  readonly name?: string | undefined;
  /** By default, the name and an s. */
  readonly plural?: string | undefined;
  /** Further symbols. */
  readonly aliases?: readonly string[] | undefined;
  /** Whether text may put SI prefixes on the unit. */
  readonly prefixes?: boolean | undefined;
}

const SYMBOL = /^(?![¼-¾⅐-⅞])[\p{L}\p{Sc}_°%‰](?:[\p{L}\p{M}\p{Sc}\p{So}\d_]{0,38}[\p{L}\p{M}\p{Sc}\p{So}_])?$/u;
const NAME = /^\p{L}(?:[\p{L}\p{M}'_-]| (?! )){0,58}(?<! )$/u;
const RESERVED = /^(per|square|sq|sqrt|cubic|cu|squared|cubed|and|x|NaN|Infinity)$|^e\d/i;

function checkSpelling(spelling: unknown, pattern: RegExp, form: string): string {
  const text = normalize(spelling, "name");
  if (!pattern.test(text) || RESERVED.test(text)) {
    throw new DefinitionError(`Cannot define ${quote(text)}: text could not be read with it. Use ${form}`);
  }
  return text;
}

function entryFor(symbol: string, unit: object, options: UnitOptions): Entry<object> {
  const asSymbol = (text: unknown) =>
    checkSpelling(text, SYMBOL, "letters, with no space, operator or digit at either end");
  const asName = (text: unknown) => checkSpelling(text, NAME, "words of letters");
  const name = options.name ?? (/^[a-z]{3,}$/.test(symbol) ? symbol : undefined);
  return {
    unit,
    symbols: [symbol, ...(options.aliases ?? [])].map(asSymbol),
    names: name === undefined ? [] : [[asName(name), asName(options.plural ?? `${name}s`)]],
    prefixing: options.prefixes ? "si" : undefined,
  };
}

/** Throws if any text that the entry would claim, prefixed forms included, already means something. */
function requireFree(vocabulary: Vocabulary, entry: Entry<object>): void {
  const { prefixes } = catalogueLexicon();
  const taken = entry.prefixing ? prefixes.filter((prefix) => vocabulary.own.takes(entry, prefix)) : [];
  const forms = (spellings: readonly string[], leads: string[]) =>
    ["", ...leads].flatMap((lead) => spellings.map((s) => lead + s));
  const spellings = [
    ...forms(
      entry.symbols,
      taken.flatMap((prefix) => prefix.symbols),
    ),
    ...forms(
      entry.names.flat(),
      taken.flatMap((prefix) => prefix.names),
    ),
  ];
  // A name matches in any case, so it must not be the likeness of a symbol either.
  const alone = new Lexicon<object>(prefixes);
  alone.add(entry);
  const shadowed = [...catalogueLexicon().commonSymbols(), ...vocabulary.own.commonSymbols()].map(([symbol]) => symbol);
  for (const spelling of [...spellings, ...shadowed.filter((symbol) => alone.exact(symbol).length)]) {
    const [reading] = vocabulary.exact(spelling);
    if (!reading) continue;
    const { symbol, dimension } = recordOfReading(reading);
    throw new DefinitionError(
      `Cannot define ${quote(entry.symbols[0] ?? "")}: ${quote(spelling)} already means ${symbol}, a unit of ${dimension}`,
    );
  }
}

function spellingsOf({ symbols, names, prefixing }: Entry<object>): string {
  return JSON.stringify([symbols, names, prefixing]);
}

/** Enters a unit. Entering the very same one again, as a reloaded module does, gives the first. */
function enter(vocabulary: Vocabulary, record: UnitRecord, options: UnitOptions): UnitRecord {
  const entry = entryFor(record.symbol, typedUnit(record), options);
  const earlier = vocabulary.own.entries.find((known) => spellingsOf(known) === spellingsOf(entry));
  const first = earlier && unitRecord(earlier.unit, "define a unit");
  if (first?.dimension.equals(record.dimension) && conversions.get(first, record, "define a unit") === SAME)
    return first;
  requireFree(vocabulary, entry);
  vocabulary.addUnit(entry);
  return recordOfReading({ entry });
}

function readOptions(options: unknown): UnitOptions {
  return checkOptions<UnitOptions>(options, { name: isText, plural: isText, aliases: isTextList, prefixes: isBoolean });
}

export function addUnit(vocabulary: Vocabulary, symbol: unknown, size: unknown, given: unknown): UnitRecord {
  const options = readOptions(given);
  const text = normalize(symbol, "symbol");
  const quantity = operand(isUnit(size) ? typedUnit(unitRecord(size, ""))(1) : size, "define a unit");
  const { record, exact } = quantity;
  requireLinear(record, "define a unit from");
  if (!exact?.isFinite() || !exact.gt(0) || Math.abs(exact.e) > 300) {
    throw new DefinitionError(
      `Cannot define ${quote(text)}: its size must be from 1e-300 to 1e300, and is ${describe(quantity)}`,
    );
  }
  const factor = multiplyFactors({ ratio: exactRatio(exact), pi: 0 }, record.factor);
  return enter(
    vocabulary,
    new UnitRecord(record.dimension, text, factor, undefined, undefined, options.prefixes ? "si" : undefined),
    options,
  );
}

/** The base unit of each axis that any registry has defined. */
const ownAxes = /* @__PURE__ */ new Map<string, UnitRecord>();

function checkDimensionName(name: unknown): string {
  if (typeof name !== "string") reject("define a dimension", "text", name);
  return checkSpelling(name, /^[a-z](?:[a-z_]| (?! )){0,58}(?<! )$/, "words in lower case, from a to z");
}

function requireUnnamed(vocabulary: Vocabulary, name: string, signature: string): DimensionRecord | undefined {
  const earlier = vocabulary.dimensionNamed(name);
  if (earlier && earlier.signature !== signature) {
    throw new DefinitionError(`Cannot define ${quote(name)}: it already names the dimension ${earlier.signature}`);
  }
  return earlier;
}

export function addBaseDimension(vocabulary: Vocabulary, given: unknown, symbol: unknown, rest: unknown): UnitRecord {
  const options = readOptions(rest);
  const name = checkDimensionName(given);
  const text = normalize(symbol, "symbol");
  // Registries share an axis only if they agree on its unit too, so that no dollar passes for a euro.
  const isRival = (ownAxes.get(`[${name}]`)?.symbol ?? text) !== text;
  const signature = isRival ? `[${name} in ${text}]` : `[${name}]`;
  const earlier = requireUnnamed(vocabulary, name, signature);
  const shared = ownAxes.get(signature);
  const dimension = earlier ?? shared?.dimension ?? new DimensionRecord(signature, name);
  if (earlier && !shared) throw new DefinitionError(`Cannot define ${quote(name)}: it is built in`);
  const record = new UnitRecord(
    dimension,
    text,
    UNIT_FACTOR,
    undefined,
    undefined,
    options.prefixes ? "si" : undefined,
  );
  const unit = enter(vocabulary, record, options);
  if (!shared) ownAxes.set(signature, baseUnit(signature, unit));
  if (!earlier) vocabulary.dimensions.push({ dimension, names: [name] });
  return unit;
}

export function addDerivedDimension(vocabulary: Vocabulary, given: unknown, unit: UnitRecord): DimensionRecord {
  const name = checkDimensionName(given);
  const { signature, details } = unit.dimension;
  const earlier = requireUnnamed(vocabulary, name, signature);
  if (earlier) return earlier;
  const dimension = new DimensionRecord(signature, name, details);
  vocabulary.dimensions.push({ dimension, names: [name] });
  return dimension;
}
