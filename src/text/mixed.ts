/** Reads a quantity in several units at once: 5'11", 1 h 30 min, 12°34′56″. */
import { quote } from "../core/argument.js";
import { areAlike, ratioBetween } from "../core/conversion.js";
import { plus, type Ratio, times, ZERO } from "../core/ratio.js";
import type { UnitRecord } from "../core/unit-record.js";
import { ParseError } from "./errors.js";
import { ambiguity, type Meanings } from "./meanings.js";
import { type Amount, type Numerals, ratioOfAmount, readAmount } from "./number.js";
import { matchAt } from "./source.js";
import type { Vocabulary } from "./vocabulary.js";

const MAX_PARTS = 8;

/** The words up to the next number or the end, and then what may stand between two parts. */
const LABEL = /( *)([^\d¼-¾⅐-⅞,*/^·()]*?)(?:\.(?!\d))?(,? +and +|, +|(?<=['′]) *- *| *)(?=[\d¼-¾⅐-⅞]|$)/y;

interface Part {
  readonly ratio: Ratio;
  readonly meanings: Meanings;
}

/** The parts, if the text has the form of two or more. */
function readParts(vocabulary: Vocabulary, text: string, first: Amount, numerals: Numerals): Part[] | undefined {
  const parts: Part[] = [];
  let previous = "";
  let isTight = true;
  for (let amount: Amount | undefined = first; amount && parts.length < MAX_PARTS; ) {
    const label = matchAt(LABEL, text, amount.end);
    if (!label) return undefined;
    const [written, gap, spelled = "", separator] = label;
    const end: number = amount.end + written.length;
    // In 5'11 the inch mark goes without saying.
    const word = spelled || (/^['′]$/.test(previous) ? '"' : "");
    const meanings = vocabulary.spelling(word.replace(/ +/g, " "));
    const ratio = ratioOfAmount(amount);
    if (!meanings || !ratio) return undefined;
    parts.push({ ratio, meanings });
    if (end === text.length) return parts.length > 1 ? parts : undefined;
    // Digits right after letters are a power ("3 m2 s"), unless the text is all run together ("1h30min").
    isTight &&= !gap;
    if (!separator && !isTight && !/['"′″°]$/.test(word)) return undefined;
    previous = word;
    amount = readAmount(text, end, numerals);
  }
  return undefined;
}

interface Sum {
  readonly total: Ratio;
  readonly unit: UnitRecord;
  readonly doubt: number;
}

/** The sums in which each unit is like the one before it, and smaller. */
function sums([head, ...rest]: Part[]): Sum[] {
  const plain = (part?: Part) => part?.meanings.filter(({ unit }) => unit.role === "plain") ?? [];
  return rest.reduce<Sum[]>(
    (sofar, part) =>
      sofar.flatMap((sum) =>
        plain(part).flatMap(({ unit, doubt }) => {
          const scale = areAlike(sum.unit.dimension, unit.dimension) ? ratioBetween(sum.unit, unit) : ZERO;
          return scale[0] > scale[1]
            ? [{ total: plus(times(sum.total, scale), part.ratio), unit, doubt: sum.doubt + doubt }]
            : [];
        }),
      ),
    plain(head).map(({ unit, doubt }) => ({ total: head?.ratio ?? ZERO, unit, doubt })),
  );
}

const DASHED = /^([^\d -]+) ?- ?[\d.,]+ ?([^\d ]+)$/;

/** Whether the text after a number makes a range or a difference of it, as in "5m-8m", which is no 5 m⁻⁸·m. */
export function isRange(vocabulary: Vocabulary, label: string): boolean {
  const [low, high] = (DASHED.exec(label)?.slice(1) ?? []).map((word) => vocabulary.spelling(word)?.[0]?.unit);
  return !!low && !!high && areAlike(low.dimension, high.dimension);
}

/** The total, in the last and smallest unit; nothing if the text is not of this form. */
export function readMixed(
  vocabulary: Vocabulary,
  text: string,
  first: Amount,
  numerals: Numerals,
  fits: ((unit: UnitRecord) => boolean) | undefined,
): Sum | undefined {
  const parts = readParts(vocabulary, text, first, numerals);
  if (!parts) return undefined;
  const all = sums(parts).sort((a, b) => a.doubt - b.doubt);
  const fitting = all.filter(({ unit }) => fits?.(unit));
  const [best, rival] = fitting.length ? fitting : all;
  if (best && best.doubt === rival?.doubt) throw ambiguity(text, [best.unit, rival.unit]);
  // Run together, it may yet be powers: "2m2K".
  if (best || !text.trim().includes(" ")) return best;
  throw new ParseError(
    `Cannot read ${quote(text)}: its parts must be of one dimension, from the largest unit down`,
    first.end,
  );
}
