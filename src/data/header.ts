/** Parts a header into a name and what stands in its brackets, and finds a column by its name. */
import { alternatives, nearestSpellings, quote } from "../core/index.js";
import type { Heading } from "./batch.js";
import { DataError } from "./errors.js";

export interface Bracket {
  /** What stands inside. */
  readonly label: string;
  /** The header without this bracket. */
  readonly name: string;
}

/** Round brackets may hold round ones, as in (W/(m·K)). */
const BRACKET = /\[[^[\]]*\]|\{[^{}]*\}|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/g;

/** A longer header is a name and nothing else. */
const MAX_HEADER = 2000;

function tidy(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** East Asian keyboards give full-width brackets. */
function narrowed(header: string): string {
  return header.replace(/[（）［］【】]/g, (bracket) => "()[][]".charAt("（）［］【】".indexOf(bracket)));
}

/** The last bracket comes first, as it is the likeliest to hold the unit. */
export function bracketsOf(header: string): Bracket[] {
  if (header.length > MAX_HEADER) return [];
  return Array.from(narrowed(header).matchAll(BRACKET), ({ 0: whole, index }) => ({
    label: tidy(whole.slice(1, -1)),
    name: tidy(`${header.slice(0, index)} ${header.slice(index + whole.length)}`),
  })).reverse();
}

function bareName(header: string): string {
  return header.length > MAX_HEADER ? header : tidy(narrowed(header).replace(BRACKET, " "));
}

function keyOf(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\u00ad\u200b]|-(?!\d)/g, "");
}

/** The names that a header answers to, the closest first: "MM" is found before "mm", and "T" before "T (max)". */
function namesOf(header: string): string[][] {
  const names = bracketsOf(header).map(({ name }) => name);
  return [[header], names, [header].map(keyOf), names.map(keyOf), [keyOf(bareName(header))]];
}

function nearestHeaders(wanted: readonly string[], headings: readonly Heading[]): string[] {
  const keyed = headings.map(({ text }) => ({ text, key: keyOf(bareName(text)) })).filter(({ key }) => key);
  const keys = keyed.map(({ key }) => key);
  const near = wanted
    .map((name) => keyOf(bareName(name)))
    .flatMap((name) => [
      ...nearestSpellings(name, keys),
      ...keys.filter((key) => Math.min(key.length, name.length) > 2 && (key.includes(name) || name.includes(key))),
    ]);
  return [...new Set(near)].slice(0, 3).map((key) => keyed[keys.indexOf(key)]?.text ?? key);
}

function absence(wanted: readonly string[], headings: readonly Heading[]): string {
  const nearest = nearestHeaders(wanted, headings);
  const shown = headings.slice(0, 12).map(({ text }) => quote(text));
  const advice = nearest.length
    ? `Did you mean ${alternatives(nearest.map(quote))}?`
    : `The columns are ${shown.join(", ") || "none"}${headings.length > shown.length ? `, and ${headings.length - shown.length} more` : ""}`;
  return `there is no column ${alternatives(wanted.map(quote))}. ${advice}`;
}

/** The index of the column that has one of these names, or that is at this position. `line` is the header's. */
export function findColumn(headings: readonly Heading[], wanted: readonly string[] | number, line?: number): number {
  if (typeof wanted === "number") {
    if (wanted <= headings.length) return wanted - 1;
    throw new DataError(`there is no column ${wanted}, only ${headings.length}`, { line });
  }
  const known = headings.map(({ text }) => namesOf(text));
  for (const name of wanted) {
    for (const [closeness, form] of [name, name, keyOf(name), keyOf(name), keyOf(name)].entries()) {
      const found = known.flatMap((names, index) => (names[closeness]?.includes(form) ? [index] : []));
      if (found.length > 1) {
        const places = found.map((index) => `${index + 1} (${quote(headings[index]?.text ?? "")})`);
        throw new DataError(
          `${quote(name)} could be column ${alternatives(places)}. Set the option column to its whole header, or to its position`,
          { line },
        );
      }
      if (found[0] !== undefined) return found[0];
    }
  }
  throw new DataError(absence(wanted, headings), { line });
}
