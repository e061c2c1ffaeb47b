/** Finds the unit that a column's header or units row states. */
import { quote, type UnitRecord } from "../../core/index.js";
import type { Heading } from "../batch.js";
import { bracketsOf } from "../header.js";
import { ColumnName } from "./column-name.js";
import { areEqual } from "./target.js";
import { doubt, judge, type Verdict } from "./verdict.js";

/** A piece of a heading that may be its unit. */
export interface Mention {
  readonly label: string;
  /** The header without it. */
  readonly name: string;
  readonly verdict: Verdict;
}

export interface HeaderUnit {
  readonly unit?: UnitRecord | undefined;
  /** The header without its unit. */
  readonly name: string;
  readonly mentions: readonly Mention[];
  /** Why the heading gives no unit, though it seems to. */
  readonly doubt?: string | undefined;
}

const SUFFIXES = [
  /^(.+),\s*([^,]+)$/,
  /^(.+?) in (.+)$/i,
  /^([^/]+?)\s*\/\s*(.+)$/,
  /^(.+?)\s*([°℃℉]\s?[CFK]?)$/,
  /^(.+) (\S+\/\S+)$/,
];
const MAX_SUFFIXED = 200;

function inBrackets(heading: Heading, headings: readonly Heading[], like: UnitRecord | undefined): Mention[] {
  const { text } = heading;
  return bracketsOf(text).map(({ label, name: rest }) => {
    const name = new ColumnName(rest, like);
    const hasMaximum = () =>
      headings.some(({ text }) => bracketsOf(text).some((other) => other.name === rest && /^max/i.test(other.label)));
    const isPlural = label === "s" && /\p{L}{3}\(s\)/u.test(text) && !name.has("time") && !like;
    const verdict = name.isDatePart(label)
      ? doubt(`${quote(label)} may label a part of a date`)
      : isPlural
        ? doubt('"(s)" may mark a plural')
        : /^min/i.test(label) && !like && hasMaximum()
          ? doubt(`${quote(label)} may stand for minimum`)
          : judge(label, name, text.includes(`[${label}]`) ? "reserved" : "shared");
    return { label, name: rest, verdict };
  });
}

/** As in "Temp, °C". Since "price / kg" and "day in year" look the same, the name must speak for most. */
function atEnd(text: string, like: UnitRecord | undefined): Mention[] {
  if (text.length > MAX_SUFFIXED) return [];
  for (const [form, pattern] of SUFFIXES.entries()) {
    const [, rest, label] = pattern.exec(text) ?? [];
    if (!rest || !label) continue;
    const name = new ColumnName(rest, like);
    const verdict = judge(label, name, "shared");
    if (verdict.type !== "unit" || name.isDatePart(label)) continue;
    const { unit } = verdict;
    const isPlain = form < 2 && label.length > 1 && unit.dimension.signature !== "s" && !name.speaksAgainst(unit);
    if (name.speaksFor(unit) || isPlain || unit.role === "point") return [{ label, name: rest.trim(), verdict }];
  }
  return [];
}

/** Whether the units row says which part of a date a column holds, as a buoy's `yr mo dy hr mn` do. */
export function labelsDatePart({ text, label }: Heading): boolean {
  return label !== undefined && new ColumnName(text).isDatePart(label);
}

/** `like` is a unit that the column is known to convert to. */
export function unitInHeader(heading: Heading, headings: readonly Heading[], like?: UnitRecord): HeaderUnit {
  const { text, label } = heading;
  const bracketed = inBrackets(heading, headings, like);
  const inHeader = bracketed.some(({ verdict }) => verdict.type === "unit")
    ? bracketed
    : [...atEnd(text, like), ...bracketed];
  const inRow =
    label && (like || !labelsDatePart(heading))
      ? [{ label, name: text, verdict: judge(label, new ColumnName(text, like), "reserved") }]
      : [];
  const mentions = [...inHeader, ...inRow];
  const [first, ...others] = mentions.flatMap((mention) =>
    mention.verdict.type === "unit" ? [{ ...mention, unit: mention.verdict.unit }] : [],
  );
  const rival = first && others.find(({ unit }) => !areEqual(unit, first.unit));
  if (rival) return { name: text, mentions, doubt: `it states both ${quote(first.label)} and ${quote(rival.label)}` };
  if (first) return { unit: first.unit, name: first.name, mentions };
  const [why] = mentions.flatMap(({ verdict }) => (verdict.type === "doubtful" ? [verdict.why] : []));
  return { name: text, mentions, doubt: why };
}
