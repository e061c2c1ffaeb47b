/** Works out every dimension, prefix and unit of the catalogue, and checks that they agree with one another. */
import { Decimal } from "decimal.js";
import { DIMENSIONLESS, DimensionRecord, multiplyDimensions } from "../../src/core/dimension.js";
import { type Factor, isUnitFactor, multiplyFactors, readFactor, UNIT_FACTOR } from "../../src/core/factor.js";
import { multiplyTerms, type Terms } from "../../src/core/terms.js";
import type { Role } from "../../types/quantity.js";
import { readProduct } from "./expression.js";
import { type Line, list, readLines, readUnitLines } from "./lines.js";

export interface DimensionEntry {
  readonly name: string;
  readonly signature: string;
  readonly names: readonly string[];
  readonly isKind: boolean;
  readonly doc: string;
}

export interface PrefixEntry {
  readonly name: string;
  readonly size: string;
  readonly symbols: readonly string[];
  readonly names: readonly string[];
}

export interface UnitEntry {
  readonly name: string;
  readonly dimension: DimensionEntry;
  /** A leading "?" marks a reading that is taken only where the dimension asks for it. */
  readonly symbols: readonly string[];
  readonly names: readonly (readonly [singular: string, plural: string])[];
  readonly doc: string;
  readonly factor: Factor;
  readonly role: Role;
  readonly isBase?: boolean;
  readonly takes?: "si" | "multiples" | "binary" | undefined;
  /** For a compound: the names of the units that it is a product of. */
  readonly parts?: Terms<string> | undefined;
  readonly prefixed?: { readonly prefix: PrefixEntry; readonly stem: string };
  readonly step?: string;
  readonly zero?: Factor;
  readonly multiplier?: number;
}

export interface Catalogue {
  readonly dimensions: readonly DimensionEntry[];
  readonly prefixes: readonly PrefixEntry[];
  /** Each comes after the units that it is defined from. */
  readonly units: readonly UnitEntry[];
}

const BASE_SIGNATURES: Readonly<Record<string, string>> = {
  Mass: "kg",
  Length: "m",
  Time: "s",
  Current: "A",
  Temperature: "K",
  Amount: "mol",
  LuminousIntensity: "cd",
  Angle: "rad",
  Information: "bit",
  Gain: "[gain]",
};

const Precise = Decimal.clone({ precision: 60 });
const NUMBERS: Readonly<Record<string, string>> = { pi: "1 12", ln2: `${Precise.ln(2)}`, ln10: `${Precise.ln(10)}` };

function signatureOf(terms: Terms<string>): string {
  return terms.reduce(
    (product, [signature, twelfths]) => multiplyDimensions(product, new DimensionRecord(signature), twelfths / 12),
    DIMENSIONLESS,
  ).signature;
}

/** Builds each entry once, on demand, so that a definition may use one that comes later. */
function resolver<T>(builders: ReadonlyMap<string, () => T>): { get(name: string): T; all(): T[] } {
  const built = new Map<string, T>();
  const get = (name: string): T => {
    const entry = built.get(name) ?? builders.get(name)?.();
    if (!entry) throw new Error(`nothing is named ${name}`);
    built.set(name, entry);
    return entry;
  };
  const all = () => {
    for (const name of builders.keys()) get(name);
    return [...built.values()];
  };
  return { get, all };
}

function at<T>(line: Line, build: () => T): () => T {
  return () => {
    try {
      return build();
    } catch (error) {
      throw new Error(`${line.place}: ${(error as Error).message}`);
    }
  };
}

function addOnce<T>(builders: Map<string, T>, name: string, builder: T): void {
  if (builders.has(name)) throw new Error(`${name} is defined twice`);
  builders.set(name, builder);
}

function readDimensions(): DimensionEntry[] {
  const builders = new Map<string, () => DimensionEntry>();
  const { get } = resolver(builders);
  for (const line of readLines("dimensions.txt")) {
    const [names, flags, doc = ""] = line.columns;
    const build = () => {
      const signature =
        BASE_SIGNATURES[line.name] ??
        signatureOf(readProduct(line.definition).map(([name, twelfths]) => [get(name).signature, twelfths]));
      return { name: line.name, signature, names: list(names), isKind: flags === "kind", doc };
    };
    addOnce(builders, line.name, at(line, build));
  }
  return [...builders.keys()].map(get);
}

export function readNames(column: string | undefined): UnitEntry["names"] {
  return list(column).map((name) => {
    const [singular = "", plural = `${singular}s`] = name.split("/");
    return [singular, plural];
  });
}

function evaluate(text: string, unit: (name: string) => UnitEntry): { factor: Factor; signature: string } {
  let factor = UNIT_FACTOR;
  const signatures: [string, number][] = [];
  for (const [token, twelfths] of readProduct(text)) {
    const part = /^[A-Z]/.test(token) ? unit(token) : undefined;
    if (part?.role === "point" || part?.role === "level") throw new Error(`${token} cannot be multiplied`);
    if (part) signatures.push([part.dimension.signature, twelfths]);
    factor = multiplyFactors(factor, part?.factor ?? readFactor(NUMBERS[token] ?? token), twelfths);
  }
  return { factor, signature: signatureOf(signatures) };
}

function buildUnit(line: Line, dimension: DimensionEntry, unit: (name: string) => UnitEntry): UnitEntry {
  const [symbols, names, flagColumn, doc = ""] = line.columns;
  const flags = list(flagColumn);
  const takes = (["binary", "multiples", "si"] as const).find((flag) => flags.includes(flag));
  const common = { name: line.name, dimension, symbols: list(symbols), names: readNames(names), doc, takes };
  const sizeOf = (text: string) => {
    const { factor, signature } = evaluate(text, unit);
    if (signature !== dimension.signature) throw new Error(`${text} is ${signature}, which is no ${dimension.name}`);
    return factor;
  };
  if (line.definition === "base") return { ...common, role: "plain", factor: UNIT_FACTOR, isBase: true };
  const [, form, inside] = /^(point|difference|level)\((.*)\)$/.exec(line.definition) ?? [];
  const [first = "", second = "", third = ""] = list(inside);
  if (form === "point") return { ...common, role: form, factor: sizeOf(first), step: first, zero: sizeOf(second) };
  if (form === "difference") return { ...common, role: form, factor: sizeOf(first), step: first };
  if (form === "level")
    return { ...common, role: form, factor: sizeOf(first), multiplier: +second, step: unit(third).name };
  const isCompound = !symbols || flags.includes("compound");
  const parts = isCompound
    ? readProduct(line.definition).reduce<Terms<string>>(
        (terms, [name, twelfths]) => multiplyTerms(terms, unit(name).parts ?? [[name, 12]], twelfths / 12),
        [],
      )
    : undefined;
  return { ...common, role: "plain", factor: sizeOf(line.definition), parts };
}

function prefixedName(prefix: PrefixEntry, stem: string): string {
  return prefix.name.replace(/./, (c) => c.toUpperCase()) + stem.replace(/./, (c) => c.toLowerCase());
}

function buildPrefixed(prefix: PrefixEntry, stem: UnitEntry, unit: (name: string) => UnitEntry): UnitEntry {
  const [singular = "", plural = ""] = stem.names[0] ?? [];
  return {
    name: prefixedName(prefix, stem.name),
    dimension: stem.dimension,
    symbols: [],
    names: [],
    doc: `The ${prefix.name}${singular}: ${prefix.size} ${plural}.`,
    factor: multiplyFactors(readFactor(prefix.size), stem.factor),
    role: "plain",
    parts: stem.parts?.map(([part, twelfths], index) => [
      index ? part : unit(prefixedName(prefix, part)).name,
      twelfths,
    ]),
    prefixed: { prefix, stem: stem.name },
  };
}

export function isBinary(prefix: PrefixEntry): boolean {
  return prefix.symbols[0]?.endsWith("i") ?? false;
}

export function readCatalogue(): Catalogue {
  const dimensions = readDimensions();
  const prefixes = readLines("prefixes.txt").map(({ name, definition, columns }) => ({
    name,
    size: definition,
    symbols: list(columns[0]),
    names: [name, ...list(columns[1])],
  }));
  const builders = new Map<string, () => UnitEntry>();
  const { get, all } = resolver(builders);
  for (const line of readUnitLines()) {
    const dimension = dimensions.find(({ name }) => name === line.section);
    if (!dimension) throw new Error(`${line.place}: no dimension is named ${line.section}`);
    addOnce(
      builders,
      line.name,
      at(line, () => buildUnit(line, dimension, get)),
    );
    const exported = /export\((.*?)\)/.exec(line.columns[2] ?? "")?.[1]?.split(" ") ?? [];
    for (const prefix of prefixes) {
      const name = prefixedName(prefix, line.name);
      const isWanted = exported.includes(prefix.name) || (exported.includes("all") && !isBinary(prefix));
      if (isWanted && name !== "Kilogram") addOnce(builders, name, () => buildPrefixed(prefix, get(line.name), get));
    }
  }
  return { dimensions, prefixes, units: all() };
}

/** Whether the unit is the coherent SI unit of its dimension, under whatever name. */
export function isCoherent({ factor, role }: UnitEntry): boolean {
  return isUnitFactor(factor) && (role === "plain" || role === "difference");
}

/** The unit that stands for a dimension. */
export function baseUnitOf(dimension: DimensionEntry, { units }: Catalogue): UnitEntry {
  const coherent = units.filter((unit) => unit.dimension === dimension && isCoherent(unit));
  const base = coherent.find((unit) => unit.role === "plain") ?? coherent[0];
  if (!base) throw new Error(`${dimension.name} has no coherent unit`);
  return base;
}

/** The dimensions that have points, and so a type for points and one for differences. */
export function dimensionsWithPoints({ dimensions, units }: Catalogue): DimensionEntry[] {
  return dimensions.filter((dimension) => units.some((unit) => unit.dimension === dimension && unit.role === "point"));
}
