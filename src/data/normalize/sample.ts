/** What the first rows of a column look like. */
import { type Batch, SAMPLE_ROWS } from "../batch.js";
import { textOf } from "../cells/account.js";
import type { Nulls } from "../cells/nulls.js";

const NUMBER = /^[+\-−–]?[.,]?[\d¼-¾⅐-⅞](?:[\d.,/¼-¾⅐-⅞]|[\s'’](?=\d{3}(?!\d))| (?=\d+\/\d))*(?:e[+-]?\d+)?/iu;
const MAX_CELL = 100;

/** A cell that starts with a number. */
export interface Numbered {
  readonly text: string;
  /** What follows the number; of mixed units such as "5 ft 11 in", the first. */
  readonly label: string;
  readonly isAttached: boolean;
}

export interface Sample {
  /** The cells that hold something. */
  readonly texts: readonly string[];
  readonly numbered: readonly Numbered[];
  /** How many are a number and nothing else. */
  readonly bare: number;
}

function numbered(text: string): Numbered[] {
  const number = text.length > MAX_CELL ? undefined : NUMBER.exec(text)?.[0];
  if (!number) return [];
  const rest = text.slice(number.length).replace(/^\s*[×x]\s*10(?:\^-?\d+|[⁻⁰¹²³⁴-⁹]+)/, "");
  const first = /^\s*([\p{L}°'′]+)\s*\d[\d.,/ ]*(?:[\p{L}'"′″]|$(?<=['′]\s*\d+))/u.exec(rest)?.[1];
  const isMixed = first !== undefined && !/^\s*\p{L}+\d(?:\/|O$)/u.test(rest);
  return [{ text, label: isMixed ? first : rest.trim(), isAttached: !isMixed && /^\S/.test(rest) }];
}

export function sampleOf(batch: Batch, index: number, nulls: Nulls): Sample {
  const cells = batch.column(index);
  const texts = Array.from({ length: Math.min(batch.size, SAMPLE_ROWS) }, (_, row) => textOf(cells[row])).filter(
    (text) => text && !nulls.has(text),
  );
  const found = texts.flatMap(numbered);
  return { texts, numbered: found, bare: found.filter(({ label }) => !label).length };
}

/** Whether at least half of its cells are bare numbers. */
export function isNumeric({ texts, bare }: Sample): boolean {
  return bare > 0 && bare * 2 >= texts.length;
}
