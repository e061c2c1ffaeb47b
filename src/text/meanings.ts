/** A unit expression may mean several units. This works out all of them, and then chooses. */
import { alternatives, quote } from "../core/argument.js";
import { remember } from "../core/bounded-map.js";
import { compound, multiplyUnits, ONE } from "../core/compound.js";
import { ratioBetween } from "../core/conversion.js";
import { dimensionOfSignature } from "../core/dimension.js";
import { LimitError, ScaleError } from "../core/errors.js";
import { exactRatio, readExact } from "../core/exact.js";
import { multiplyFactors } from "../core/factor.js";
import { MAX_TWELFTHS } from "../core/terms.js";
import { UnitRecord } from "../core/unit-record.js";
import { spellingOf } from "./catalogue.js";
import { AmbiguousUnitError } from "./errors.js";

const MAX_MEANINGS = 64;
const MAX_FACTOR_DIGITS = 100;

export interface Meaning {
  readonly unit: UnitRecord;
  /** How many doubtful readings it rests on. */
  readonly doubt: number;
  /** A point that went into a product as its degree. */
  readonly point?: UnitRecord | undefined;
}

/** Least doubtful first, and never empty. */
export type Meanings = readonly Meaning[];

export const JUST_ONE: Meanings = [{ unit: ONE, doubt: 0 }];

/** The results of the attempts that work. If none does, it throws as the first did. */
export function survivors<T>(attempts: readonly (() => T)[]): T[] {
  const errors: unknown[] = [];
  const results = attempts.flatMap((attempt) => {
    try {
      return [attempt()];
    } catch (error) {
      errors.push(error);
      return [];
    }
  });
  if (!results.length) throw errors[0];
  return results;
}

export function ranked(meanings: Meaning[]): Meanings {
  const sorted = meanings.sort((a, b) => a.doubt - b.doubt);
  return sorted
    .filter(({ unit }, index) => sorted.findIndex((other) => other.unit === unit) === index)
    .slice(0, MAX_MEANINGS);
}

function pointIn({ unit, point }: Meaning): UnitRecord | undefined {
  return unit.role === "point" ? unit : point;
}

export function multiplyMeanings(a: Meanings, b: Meanings, exponent: number): Meanings {
  if (b === JUST_ONE) return a;
  if (a === JUST_ONE && exponent === 1) return b;
  const product = (x: Meaning, y: Meaning) => () => ({
    unit: multiplyUnits(x.unit, y.unit, exponent),
    doubt: x.doubt + y.doubt,
    point: pointIn(x) ?? pointIn(y),
  });
  // If the plain reading is refused, a doubtful one may still stand.
  return ranked(survivors(a.flatMap((x) => b.map((y) => product(x, y)))));
}

const multiples = /* @__PURE__ */ new Map<string, UnitRecord>();

/** A number of a unit is a unit of its own, which prints in brackets: L/(100 km). */
export function scaleMeanings(meanings: Meanings, written: string, decimal: string): Meanings {
  const size = readExact(decimal);
  if (!size || size.sd() > MAX_FACTOR_DIGITS || Math.abs(size.e) > MAX_FACTOR_DIGITS) {
    throw new LimitError(`Cannot use ${quote(written)} in a unit: a factor has at most ${MAX_FACTOR_DIGITS} digits`);
  }
  const multiple = (meaning: Meaning) => () => {
    const { dimension, symbol, factor, id } = multiplyUnits(ONE, meaning.unit, 1);
    // Otherwise each bracket of (2 (2 (2)^24)^24)^24 would make the factor 24 times as long.
    if (factor.ratio.some((part) => `${part}`.length > 4 * MAX_FACTOR_DIGITS) || Math.abs(factor.pi) > MAX_TWELFTHS) {
      throw new LimitError(`Cannot use ${quote(written)} in a unit: the unit that it multiplies is too far from 1`);
    }
    const key = `${written} ${id}`;
    const unit =
      multiples.get(key) ??
      new UnitRecord(
        dimensionOfSignature(dimension.signature),
        symbol === "1" ? `(${written})` : `(${written}${symbol[0] === "(" ? "·" : " "}${symbol})`,
        multiplyFactors({ ratio: exactRatio(size), pi: 0 }, factor),
      );
    return { unit: remember(multiples, key, unit), doubt: meaning.doubt, point: pointIn(meaning) };
  };
  return survivors(meanings.map(multiple));
}

/** The last checks on a whole expression. `kinds` are the coherent units of the dimensions that have a kind. */
export function finish(meanings: Meanings, text: string, kinds: readonly UnitRecord[]): Meanings {
  const check = (meaning: Meaning) => () => {
    const { unit, point } = meaning;
    const { signature, kind } = unit.dimension;
    if (point?.dimension.signature === signature) {
      throw new ScaleError(
        `Cannot read ${quote(text)}: ${point.symbol} is a point, and has no multiples. Write ${point.terms[0]?.[0].symbol} for a difference`,
      );
    }
    // Written out, "mGy/h" is as much a rate of absorbed dose as Gy/s is, and must not pass for mSv/h.
    const kindOf = ({ terms }: UnitRecord) =>
      terms.find(([part, twelfths]) => part.dimension.kind && twelfths === 12)?.[0].dimension.kind;
    const like =
      !kind &&
      kindOf(unit) &&
      kinds.find((base) => base.dimension.signature === signature && kindOf(base) === kindOf(unit));
    return like && unit.terms.length > 1 ? { ...meaning, unit: compound(like.dimension, unit.terms) } : meaning;
  };
  return survivors(meanings.map(check));
}

function label(unit: UnitRecord): string {
  const { entry, prefix } = spellingOf(unit) ?? {};
  const name = entry?.names[0]?.[0];
  return `${unit.symbol} (${name ? `${prefix?.names[0] ?? ""}${name}` : unit.dimension})`;
}

export function ambiguity(text: string, units: readonly UnitRecord[]): AmbiguousUnitError {
  const options = [...new Set(units)].slice(0, 6);
  return new AmbiguousUnitError(
    `${quote(text.trim())} could mean ${alternatives(options.map(label))}: write the one that you mean`,
    options.map((unit) => unit.symbol),
  );
}

/** The meaning that needs no dimension to settle it. */
export function plainMeaning(meanings: Meanings, text: string): UnitRecord {
  const [first, second] = meanings;
  if (first && !first.doubt && second?.doubt !== 0) return first.unit;
  throw ambiguity(
    text,
    meanings.map(({ unit }) => unit),
  );
}

/** Whether the choice between two readings changes no number, as with "ft-lb" for an energy or a torque. */
export function areSameSize(a: UnitRecord, b: UnitRecord): boolean {
  if (a === b) return true;
  if (a.role !== "plain" || b.role !== "plain" || a.dimension.signature !== b.dimension.signature) return false;
  const [above, below] = ratioBetween(a, b);
  return above === below;
}

/** The least doubtful of the meanings that fit. If none fits, it gives the likeliest, for the caller to refuse. */
export function fittingMeaning(meanings: Meanings, text: string, fits: (unit: UnitRecord) => boolean): UnitRecord {
  const [first, ...others] = meanings.filter(({ unit }) => fits(unit));
  if (!first) return meanings[0]?.unit ?? ONE;
  const rivals = others.filter(({ doubt, unit }) => doubt === first.doubt && !areSameSize(unit, first.unit));
  if (rivals.length)
    throw ambiguity(
      text,
      [first, ...rivals].map(({ unit }) => unit),
    );
  return first.unit;
}
