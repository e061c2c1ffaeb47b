/**
 * Finds what a spelling may mean. The generator builds the type-level tables from this same class.
 *
 * A spelling is tried as a symbol, then as a prefix and a symbol, then as a name in any case. Only if it is none of
 * these is its case ignored, and then only among the units in common use.
 */
import { takesPrefix } from "../units/prefix.js";

export interface PrefixSpellings {
  readonly size: string;
  /** The first prints. */
  readonly symbols: readonly string[];
  readonly names: readonly string[];
}

export interface Entry<T> {
  readonly unit: T;
  /** A leading "?" marks a doubtful reading. */
  readonly symbols: readonly string[];
  readonly names: readonly (readonly [singular: string, plural: string])[];
  /** Which prefixes the unit takes, as src/units/prefix.ts reads it. */
  readonly prefixing?: string | undefined;
  /** The names of the prefixes that it commonly has. */
  readonly common?: readonly string[] | undefined;
}

export interface Reading<T> {
  readonly entry: Entry<T>;
  readonly prefix?: PrefixSpellings | undefined;
  /** Taken only where the dimension asks for it, as "m" is for the minute. */
  readonly isDoubtful: boolean;
}

/** Names match in any case, and with hyphens or underscores for spaces. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, " ");
}

function append<V>(map: Map<string, V[]>, key: string, value: V): void {
  if (!map.get(key)?.push(value)) map.set(key, [value]);
}

export class Lexicon<T> {
  readonly entries: Entry<T>[] = [];
  readonly symbols: Map<string, Reading<T>[]> = new Map();
  /** By `nameKey`. A plural that only adds an s is left out. */
  readonly names: Map<string, Entry<T>> = new Map();
  #folded: Map<string, Reading<T>[]> | undefined;

  constructor(readonly prefixes: readonly PrefixSpellings[]) {}

  add(entry: Entry<T>): void {
    this.entries.push(entry);
    for (const symbol of entry.symbols) {
      const isDoubtful = symbol[0] === "?";
      append(this.symbols, isDoubtful ? symbol.slice(1) : symbol, { entry, isDoubtful });
    }
    for (const [singular, plural] of entry.names) {
      this.names.set(nameKey(singular), entry);
      if (plural !== `${singular}s`) this.names.set(nameKey(plural), entry);
    }
  }

  takes(entry: Entry<T>, prefix: PrefixSpellings): boolean {
    return takesPrefix(entry.prefixing, prefix.symbols[0] ?? "", prefix.size);
  }

  /** The readings of a spelling as it stands. */
  exact(word: string): Reading<T>[] {
    const own = this.symbols.get(word) ?? [];
    const readings = own.some((reading) => !reading.isDoubtful) ? own : [...this.prefixedSymbols(word), ...own];
    return readings.length ? readings : this.named(nameKey(word));
  }

  /** The readings of a spelling whose case may be wrong. */
  loose(word: string): Reading<T>[] {
    return this.folded.get(word) ?? this.folded.get(word.toLowerCase()) ?? [];
  }

  /** Common spellings in lower case; and "Mpa", whose capital still tells mega from milli. */
  get folded(): Map<string, Reading<T>[]> {
    if (this.#folded) return this.#folded;
    const found = new Map<string, Reading<T>[]>();
    const note = (key: string, reading: Reading<T>) => {
      const isKnown = found
        .get(key)
        ?.some(({ entry, prefix }) => entry.unit === reading.entry.unit && prefix === reading.prefix);
      if (!isKnown) append(found, key, reading);
    };
    for (const [symbol, readings] of this.commonSymbols()) {
      for (const reading of readings) note(symbol.toLowerCase(), reading);
      const capitalized = `M${symbol.slice(1).toLowerCase()}`;
      const mega = readings.find(({ prefix }) => prefix?.symbols[0] === "M");
      if (mega && symbol.length > 2) note(capitalized, mega);
    }
    // "KB" is 1000 bytes to some and 1024 to others.
    for (const reading of found.get("kib") ?? []) note("kb", reading);
    this.#folded = new Map(
      [...found].map(([key, readings]) => {
        const isDoubtful = readings.length > 1 || key.length === 1;
        return [key, readings.map((reading) => ({ ...reading, isDoubtful }))];
      }),
    );
    return this.#folded;
  }

  /** Each symbol that is not doubtful, bare and with the prefixes that are common on it. */
  *commonSymbols(): Generator<[symbol: string, readings: Reading<T>[]]> {
    for (const [symbol, readings] of this.symbols) {
      for (const { entry } of readings.filter((reading) => !reading.isDoubtful)) {
        yield [symbol, [{ entry, isDoubtful: false }]];
        for (const prefix of this.prefixes.filter(({ names }) => entry.common?.includes(names[0] ?? ""))) {
          for (const lead of prefix.symbols) yield [lead + symbol, [{ entry, prefix, isDoubtful: false }]];
        }
      }
    }
  }

  private prefixedSymbols(word: string): Reading<T>[] {
    return this.prefixes.flatMap((prefix) =>
      prefix.symbols
        .flatMap((lead) => (word.startsWith(lead) && this.symbols.get(word.slice(lead.length))) || [])
        .flatMap((reading) => (this.takes(reading.entry, prefix) ? [{ ...reading, prefix }] : [])),
    );
  }

  private name(key: string): Entry<T> | undefined {
    return this.names.get(key) ?? (key.endsWith("s") ? this.names.get(key.slice(0, -1)) : undefined);
  }

  private named(key: string): Reading<T>[] {
    const bare = this.name(key);
    if (bare) return [{ entry: bare, isDoubtful: false }];
    return this.prefixes.flatMap((prefix) =>
      prefix.names.flatMap((lead) => {
        const entry = key.startsWith(lead) && this.name(key.slice(lead.length).replace(/^ /, ""));
        return entry && this.takes(entry, prefix) ? [{ entry, prefix, isDoubtful: false }] : [];
      }),
    );
  }
}
