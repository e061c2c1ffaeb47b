/** The spellings that one registry knows: the catalogue's, and its own. */
import { alternatives, quote } from "../core/argument.js";
import { remember } from "../core/bounded-map.js";
import { unitOfDimension } from "../core/conversion.js";
import { DIMENSIONLESS, type DimensionRecord, multiplyDimensions } from "../core/dimension.js";
import { nearestSpellings } from "../core/suggestions.js";
import type { UnitRecord } from "../core/unit-record.js";
import { catalogueDimensions, catalogueLexicon, type NamedDimension, recordOfReading } from "./catalogue.js";
import { ParseError, UnknownUnitError } from "./errors.js";
import { type Algebra, readExpression } from "./expression.js";
import { type Entry, Lexicon, nameKey, type Reading } from "./lexicon.js";
import { finish, JUST_ONE, type Meanings, multiplyMeanings, ranked, scaleMeanings } from "./meanings.js";

function unknown(noun: string, word: string, text: string, position: number, known: Iterable<string>): Error {
  const suggestions = nearestSpellings(word, known);
  const place = word === text.trim() ? "" : ` at position ${position} of ${quote(text)}`;
  const advice = suggestions.length ? `. Did you mean ${alternatives(suggestions.map(quote))}?` : "";
  return new UnknownUnitError(`Unknown ${noun} ${quote(word)}${place}${advice}`, position, suggestions);
}

/** The text after a magnitude, and the units that it may mean. */
export interface Label {
  readonly label: string;
  readonly meanings: Meanings;
}

/** The minute is one of its readings only when it stands alone, or "m/s²" would pass for a frequency. */
const LONE_DOUBT = "m";

export class Vocabulary {
  readonly own: Lexicon<object> = new Lexicon(catalogueLexicon().prefixes);
  readonly dimensions: NamedDimension[] = catalogueDimensions();
  /** What has followed a plain number before, with the space between them if there was one. */
  readonly labels: Map<string, Label> = new Map();
  private readonly read = new Map<string, Meanings>();
  private readonly kinds: UnitRecord[] = this.dimensions.flatMap(({ dimension }) =>
    dimension.kind ? [unitOfDimension(dimension)] : [],
  );

  private readonly unitAlgebra: Algebra<Meanings> = {
    noun: "unit",
    one: JUST_ONE,
    lookUp: (word) => (word === LONE_DOUBT ? this.spelling(word)?.slice(0, 1) : this.spelling(word)),
    unknown: (word, text, position) => unknown("unit", word, text, position, this.commonSpellings()),
    multiply: multiplyMeanings,
    scale: scaleMeanings,
  };

  private readonly dimensionAlgebra: Algebra<DimensionRecord> = {
    noun: "dimension",
    one: DIMENSIONLESS,
    lookUp: (name) => this.dimensionNamed(name),
    unknown: (word, text, position) =>
      unknown(
        "dimension",
        word,
        text,
        position,
        this.dimensions.flatMap(({ names }) => names),
      ),
    multiply: (a, b, exponent) =>
      a === DIMENSIONLESS && exponent === 1 ? b : b === DIMENSIONLESS ? a : multiplyDimensions(a, b, exponent),
    scale: (_, written) => {
      throw new ParseError(`Cannot use ${quote(written)} in a dimension: the only number there is 1`, 0);
    },
  };

  addUnit(entry: Entry<object>): void {
    this.own.add(entry);
    this.read.clear();
    this.labels.clear();
  }

  /** The readings of a spelling with its case as it stands. */
  exact(word: string): Reading<object>[] {
    const own = this.own.entries.length ? this.own.exact(word) : [];
    return own.length ? own : catalogueLexicon().exact(word);
  }

  /** What one spelling may mean. */
  spelling(word: string): Meanings | undefined {
    const exact = this.exact(word);
    const readings = exact.length ? exact : catalogueLexicon().loose(word);
    if (!readings.length) return undefined;
    return ranked(readings.map((reading) => ({ unit: recordOfReading(reading), doubt: +reading.isDoubtful })));
  }

  /** What normalized text may mean as a unit, from `start` to its end. */
  meanings(text: string, start = 0): Meanings {
    // After a magnitude the grammar is a little wider, so the two are remembered apart.
    const key = start ? ` ${text.slice(start)}` : `=${text}`;
    return this.read.get(key) ?? remember(this.read, key, this.workOut(text, start));
  }

  private workOut(text: string, start: number): Meanings {
    const lone = text.slice(start).trim() === LONE_DOUBT ? this.spelling(LONE_DOUBT) : undefined;
    return lone ?? finish(readExpression(this.unitAlgebra, text, start), text, this.kinds);
  }

  /** Names match as unit names do, and with no spaces too: "DynamicViscosity". */
  dimensionNamed(name: string): DimensionRecord | undefined {
    const key = nameKey(name);
    const matches = (known: string) => nameKey(known) === key || nameKey(known).replaceAll(" ", "") === key;
    return this.dimensions.find(({ names }) => names.some(matches))?.dimension;
  }

  dimension(text: string): DimensionRecord {
    return readExpression(this.dimensionAlgebra, text);
  }

  private *commonSpellings(): Generator<string> {
    for (const lexicon of [this.own, catalogueLexicon()]) {
      for (const { names, common = [] } of lexicon.entries) {
        for (const name of names.flat()) yield* ["", ...common].map((prefix) => prefix + name);
      }
      for (const [symbol] of lexicon.commonSymbols()) yield symbol;
    }
  }
}
