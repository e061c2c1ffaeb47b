/** Writes the spellings for the run-time parser, and the same spellings as tables for the type-level one. */
import { type Entry, Lexicon, nameKey, type Reading } from "../../src/text/lexicon.js";
import { list, readLines } from "./lines.js";
import { type Catalogue, dimensionsWithPoints, isBinary, readNames, type UnitEntry } from "./model.js";

const text = JSON.stringify;

/** The exported prefixes. Where all are, the far ones are in no real use: "em" must not be read as exameters. */
function commonPrefixes(stem: UnitEntry, units: readonly UnitEntry[]): string[] {
  const exported = units.flatMap(({ prefixed }) => (prefixed?.stem === stem.name ? [prefixed.prefix] : []));
  const isReal = ({ size }: { size: string }) => exported.length < 23 || (+size >= 1e-15 && +size <= 1e6);
  return exported.filter(isReal).map(({ name }) => name);
}

function entries({ units }: Catalogue): Entry<UnitEntry>[] {
  const extras = readLines("spellings.txt");
  for (const { name, place } of extras) {
    if (!units.some((unit) => unit.name === name)) throw new Error(`${place}: nothing is named ${name}`);
  }
  return units.map((unit) => {
    const extra = extras.find(({ name }) => name === unit.name);
    return {
      unit,
      symbols: [...new Set([...unit.symbols, ...list(extra?.definition)])],
      names: [...unit.names, ...readNames(extra?.columns[0])],
      prefixing: unit.takes,
      common: commonPrefixes(unit, units),
    };
  });
}

function lexiconOf(catalogue: Catalogue): Lexicon<UnitEntry> {
  const lexicon = new Lexicon<UnitEntry>(catalogue.prefixes);
  for (const entry of entries(catalogue)) {
    const clash =
      entry.symbols.find((symbol) => lexicon.symbols.get(symbol)?.some(({ isDoubtful }) => !isDoubtful)) ??
      entry.names.flat().find((name) => lexicon.names.has(nameKey(name)));
    if (clash) throw new Error(`${entry.unit.name}: "${clash}" already spells another unit`);
    lexicon.add(entry);
  }
  return lexicon;
}

/** Each dimension's export, and its names. */
function dimensionNames(catalogue: Catalogue): (readonly [string, readonly string[]])[] {
  return [
    ...catalogue.dimensions.map(({ name, names }) => [name, names] as const),
    ...dimensionsWithPoints(catalogue).flatMap(({ name, names }) =>
      ["Point", "Difference"].map((role) => [name + role, [`${names[0]} ${role.toLowerCase()}`]] as const),
    ),
  ];
}

export function emitSpellings(catalogue: Catalogue): string {
  const table = (name: string, doc: string, rows: (readonly unknown[])[]) =>
    `/** ${doc} */\nexport const ${name}: string = \`${rows.map((row) => row.join("|").replace(/\|+$/, "")).join("\n")}\`;\n`;
  // A function, so that the engine compiles the list only when text is first read.
  const values = (name: string, exports: string[]) =>
    `export function ${name}(): object[] {\n  return Array.of<object>(\n${exports.map((each) => `    all.${each},\n`).join("")}  );\n}\n`;
  const units = lexiconOf(catalogue).entries;
  const dimensions = dimensionNames(catalogue);
  return [
    'import * as all from "../../units/generated/catalogue.js";\n',
    table(
      "PREFIXES",
      "size|symbols|names",
      catalogue.prefixes.map(({ size, symbols, names }) => [size, symbols, names]),
    ),
    table(
      "UNIT_SPELLINGS",
      "symbols|names|prefixing|common prefixes, a line for each of `unitList()`",
      units.map(({ symbols, names, prefixing = "", common }) => [
        symbols,
        names.map(([singular, plural]) => (plural === `${singular}s` ? singular : `${singular}/${plural}`)),
        prefixing,
        common,
      ]),
    ),
    values(
      "unitList",
      units.map(({ unit }) => unit.name),
    ),
    table(
      "DIMENSION_NAMES",
      "A line for each of `dimensionList()`",
      dimensions.map(([, names]) => [names]),
    ),
    values(
      "dimensionList",
      dimensions.map(([name]) => name),
    ),
  ].join("\n");
}

/** A plain unit has its dimension's type, and any other its own. A doubtful reading is wrapped in a tuple. */
function typeOf(readings: readonly Reading<UnitEntry>[]): string {
  const types = readings.map(({ entry: { unit }, isDoubtful }) => {
    const type = `Q.${unit.role === "plain" ? unit.dimension.name : unit.name}`;
    return isDoubtful ? `[${type}]` : type;
  });
  return [...new Set(types)].join(" | ");
}

export function emitSpellingTypes(catalogue: Catalogue): string {
  const lexicon = lexiconOf(catalogue);
  const table = (name: string, doc: string, rows: (readonly [string, string])[]) =>
    `/** ${doc} */\nexport interface ${name} {\n${rows.flatMap(([key, type]) => (type ? [`  ${text(key)}: ${type};\n`] : [])).join("")}}\n`;
  const groups = {
    Small: catalogue.prefixes.filter((prefix) => +prefix.size < 1000),
    Large: catalogue.prefixes.filter((prefix) => +prefix.size >= 1000 && !isBinary(prefix)),
    Binary: catalogue.prefixes.filter(isBinary),
  };
  const symbols = [...lexicon.symbols];
  const names = [...lexicon.names].map(([name, entry]) => [name, [{ entry, isDoubtful: false }]] as const);
  const typed = (rows: (readonly [string, readonly Reading<UnitEntry>[]])[], keeps = (_: Entry<UnitEntry>) => true) =>
    rows.map(([key, readings]) => [key, typeOf(readings.filter(({ entry }) => keeps(entry)))] as const);
  const union = (name: string, members: string[]) =>
    `export type ${name} = ${members.map((member) => text(member)).join(" | ")};\n`;
  return [
    'import type * as Q from "./quantities.js";\n',
    table("Symbols", "The readings of each symbol. A doubtful one is wrapped in a tuple.", typed(symbols)),
    table("Names", "Names in lower case, with plurals that do not just add an s.", typed(names)),
    table("Folded", "Common spellings, for when the case is wrong.", typed([...lexicon.folded])),
    ...Object.entries(groups).flatMap(([group, prefixes]) => {
      const takes = (entry: Entry<UnitEntry>) => prefixes.every((prefix) => lexicon.takes(entry, prefix));
      return [
        union(
          `${group}Prefix`,
          prefixes.flatMap((prefix) => prefix.symbols),
        ),
        union(
          `${group}PrefixName`,
          prefixes.flatMap((prefix) => prefix.names),
        ),
        table(`${group}Stems`, `The symbols that take a \`${group}Prefix\`.`, typed(symbols, takes)),
        table(`${group}StemNames`, `The names that take a \`${group}PrefixName\`.`, typed(names, takes)),
      ];
    }),
    union(
      "CommonPrefixedSymbol",
      catalogue.units.flatMap(({ prefixed }) => {
        const stem = catalogue.units.find(({ name }) => name === prefixed?.stem);
        return prefixed ? [`${prefixed.prefix.symbols[0]}${stem?.symbols[0]}`] : [];
      }),
    ),
    table("DimensionsByName", "Dimensions by each name in lower case, with and without its spaces.", [
      ...new Map(
        dimensionNames(catalogue).flatMap(([type, spellings]) =>
          spellings
            .map(nameKey)
            .flatMap((name) => [name, name.replaceAll(" ", "")].map((key) => [key, `Q.${type}`] as const)),
        ),
      ),
    ]),
  ].join("\n");
}
