/** Judges whether a label is a unit, by its spelling, its place and its column's name. */
import { alternatives, ONE, quote, type UnitRecord } from "../../core/index.js";
import { AmbiguousUnitError, dimensions, MeasurandError, UnknownUnitError } from "../../index.js";
import { startsWithNumber } from "../cells/column-unit.js";
import { type ColumnName, recordOf } from "./column-name.js";
import {
  ALSO_WORDS,
  DOUBTFUL_TERMS,
  LETTERS_AMONG_UNITS,
  MEANINGS,
  type Meaning,
  OFTEN_SHORT_FOR_MORE,
  PLAIN_LETTERS,
  REMARKS,
} from "./doubtful-spellings.js";

/** Where a label stands: where units are kept, as in `[N]`; where remarks are too, `(N)`; or against a number, `3N`. */
export type Setting = "reserved" | "shared" | "attached";

export type Verdict =
  | { readonly type: "unit"; readonly unit: UnitRecord }
  | { readonly type: "doubtful" | "misspelled" | "unknown"; readonly why: string }
  | { readonly type: "remark" };

const MAX_LABEL = 100;

export function doubt(why: string): Verdict {
  return { type: "doubtful", why };
}

/** The plain meaning of a spelling, or why it has none. */
function lookUp(label: string): Verdict {
  try {
    return { type: "unit", unit: recordOf(label) };
  } catch (error) {
    if (error instanceof AmbiguousUnitError) return doubt(`${quote(label)} could be ${alternatives(error.candidates)}`);
    if (!(error instanceof MeasurandError)) throw error;
    const nearest = error instanceof UnknownUnitError ? error.suggestions : [];
    const why = `${quote(label)} is no known unit`;
    if (!nearest.length) return { type: "unknown", why };
    return { type: "misspelled", why: `${why} (nearest: ${nearest.map(quote).join(", ")})` };
  }
}

function choose(label: string, meanings: readonly Meaning[], name: ColumnName, setting: Setting): Verdict {
  const allowed = meanings.filter(({ unit }) => (unit ? name.allows(recordOf(unit)) : undefined));
  const pool = allowed.length ? allowed : meanings;
  const spokenFor = pool.filter(({ when }) => when?.some((clue) => name.has(clue)));
  const [only, rival] =
    allowed.length === 1 ? allowed : spokenFor.length ? spokenFor : pool.filter(({ isUsual }) => isUsual);
  if (only?.unit && !rival) {
    const unit = recordOf(only.unit);
    const isWeak = name.speaksAgainst(unit) || (setting === "attached" && label.length === 1 && !name.speaksFor(unit));
    if (spokenFor.length || !isWeak) return { type: "unit", unit };
  }
  const units = meanings.flatMap(({ unit }) => unit ?? []);
  const isOpen = units.length === 1 || meanings.some(({ unit }) => !unit) || only;
  return doubt(`${quote(label)} could be ${alternatives(isOpen ? [...units, "something else"] : units)}`);
}

function isNamed({ dimension }: UnitRecord): boolean {
  return dimensions().some(({ signature }) => signature === dimension.signature);
}

/** Words that happen to spell a product of units, as "a day" and "per month" do. */
function isPhrase(label: string, unit: UnitRecord): boolean {
  if (/^(?:a[nst]?|per) |^\//i.test(label)) return true;
  return unit.terms.length > 1 && /^[a-z]+(?:[ .][a-z]+)+\.?$/i.test(label) && !isNamed(unit);
}

/** The H of "KM/H" is seldom a henry, the M of "W/M2" a molar, or the G of "G/CM3" a gauss. */
export const CAPITAL_FOR_SMALL = /\/[HSD](?!\p{L})|(?<!\p{L})[MG](?=[\d^²³⁻/]|-\d)|\/M(?!\p{L})|^T\/[HDY]/u;
/** After another unit, nothing but an area or a volume is written so. */
const PER_METERS = /(?<=\p{L}\/\(?)M(?=\^?[23²³])|(?<=\p{L} )M(?=\^?-[23])/u;

function inCapitals(label: string, name: ColumnName): Verdict | undefined {
  if (!CAPITAL_FOR_SMALL.test(label)) return undefined;
  const perMeters = label.replace(PER_METERS, "m");
  if (!CAPITAL_FOR_SMALL.test(perMeters)) return lookUp(perMeters);
  const readings = [lookUp(label.toLowerCase()), lookUp(label)].filter((verdict) => verdict.type === "unit");
  if (!readings.length) return undefined;
  return (
    readings.find(({ unit }) => name.speaksFor(unit)) ??
    doubt(`${quote(label)} may have a capital for a small letter, such as the m of meter or the s of second`)
  );
}

function needsSupport(label: string, setting: Setting): boolean {
  if (ALSO_WORDS.test(label) || (label.length > 3 && ALSO_WORDS.test(label.toLowerCase()))) return true;
  if (/^min\.?$/i.test(label)) return setting === "shared" || label !== "min";
  if (!/^(?:\p{L}|[A-Z]{2}|['"])$/u.test(label)) return false;
  if (setting === "attached") return label !== "Ω";
  return !PLAIN_LETTERS.test(label) && !(setting === "reserved" && LETTERS_AMONG_UNITS.test(label));
}

/** "in kg" is in kilograms, while "in Hg" is a unit of its own. */
function withoutIn(label: string): string {
  if (!/^in \S/.test(label)) return label;
  const whole = lookUp(label);
  return whole.type === "unit" && whole.unit.terms.length === 1 ? label : label.slice(3);
}

export function judge(written: string, name: ColumnName, setting: Setting): Verdict {
  if (written.length > MAX_LABEL || REMARKS.test(written === "N" ? "" : written)) return { type: "remark" };
  if (written === "-" || written === "–") return { type: "remark" };
  if (written === "1") return { type: "unit", unit: ONE };
  if (startsWithNumber(written)) return { type: "unknown", why: `${quote(written)} starts with a number` };
  const label = withoutIn(written);
  const meanings = MEANINGS.get(label) ?? (label.length > 1 && MEANINGS.get(foldedIfSame(label)));
  if (meanings) return choose(label, meanings, name, setting);
  const found = inCapitals(label, name) ?? lookUp(label);
  if (found.type !== "unit") return found;
  const { unit } = found;
  const term = unit.terms.length > 1 || label.includes("/") ? DOUBTFUL_TERMS : [];
  const [, , why] = term.find(([labels, words]) => labels.test(label) && name.has(words)) ?? [];
  if (why && !name.allows(unit)) return doubt(`${quote(label)} ${why}`);
  const isLoose = label.length === 1 || OFTEN_SHORT_FOR_MORE.test(label);
  const isDoubtful =
    isPhrase(label, unit) ||
    (needsSupport(label, setting) && !name.speaksFor(unit)) ||
    (isLoose && label !== "%" && name.speaksAgainst(unit));
  return isDoubtful ? doubt(`${quote(label)} may not be the unit of ${unit.dimension} here`) : found;
}

/** "LBS" and "Tons" are as doubtful as "lbs" and "tons". "Nm" and "MB" are other units than "nm" and "mb". */
function foldedIfSame(label: string): string {
  return /^(?:lbs?|oz|tons?|calories|fps|kt|rads?)$/i.test(label) && label !== "kT" ? label.toLowerCase() : label;
}
