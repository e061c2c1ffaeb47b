/** Writes a quantity in several units at once: 5 ft 11 in, 12°34′56″. */
import type { Decimal } from "decimal.js";
import { conversions, ratioBetween, requireAlike } from "../../core/conversion.js";
import { InvalidArgumentError } from "../../core/errors.js";
import { Exact, exactRatio, roundRatio } from "../../core/exact.js";
import { minus, over, plus, type Ratio, times } from "../../core/ratio.js";
import { requireLinear, type UnitRecord } from "../../core/unit-record.js";
import { exactOf, type Value } from "../../core/value.js";
import { latexSymbol } from "./latex.js";
import { type NumberOptions, roundDecimal } from "./number.js";
import { type StyleOptions, spellMagnitude, spellQuantity } from "./style.js";

const ANGLE_MARKS = /* @__PURE__ */ new Map([
  ["°", "°"],
  ["arcmin", "′"],
  ["arcsec", "″"],
]);

/** How many of the last unit make each of the others. */
function sizesOf(units: readonly UnitRecord[], last: UnitRecord): Ratio[] {
  for (const [index, unit] of units.entries()) {
    requireLinear(unit, "mix");
    for (const larger of units.slice(0, index)) {
      requireAlike("mix units", larger, unit);
      const [top, bottom] = ratioBetween(larger, unit);
      if (top <= bottom) {
        throw new InvalidArgumentError(`Cannot mix ${larger.symbol} and ${unit.symbol}: list the largest unit first`);
      }
    }
  }
  return units.slice(0, -1).map((unit) => ratioBetween(unit, last));
}

/** The value in `last`. Of the decimals that a float stands for it prefers a short one: a third of an hour is 1200 s. */
function totalIn(value: Value, unit: UnitRecord, last: UnitRecord): Decimal {
  const conversion = conversions.get(unit, last, "format");
  const exact = conversion.exact(exactOf(value));
  if (typeof value !== "number") return exact;
  const short = exact.toSignificantDigits(15);
  if (conversions.get(last, unit, "format").exact(short).toNumber() === value) return short;
  const float = conversion.float(value);
  return Number.isFinite(float) ? new Exact(float) : exact;
}

interface Split {
  readonly wholes: bigint[];
  readonly rest: Ratio;
  /** How much more it would take to change one of the wholes. */
  readonly room: Ratio | undefined;
}

function split(total: Ratio, sizes: readonly Ratio[]): Split {
  let rest = total;
  let room: Ratio | undefined;
  const wholes = sizes.map((size) => {
    const [top, bottom] = over(rest, size);
    rest = minus(rest, times(size, [top / bottom, 1n]));
    const gap = minus(size, rest);
    if (!room || minus(gap, room)[0] < 0n) room = gap;
    return top / bottom;
  });
  return { wholes, rest, room };
}

/** The size of each part. The last is rounded, and carried if that fills a larger unit. */
function amountsOf(total: Decimal, sizes: readonly Ratio[], isFloat: boolean, options: NumberOptions): Decimal[] {
  const size = exactRatio(total.abs());
  const { wholes, rest, room } = split(size, sizes);
  const unrounded = roundRatio(rest).toSignificantDigits(isFloat ? 17 : 40);
  // With its sign, so that "floor" and "ceil" go the right way.
  const rounded = roundDecimal(total.isNegative() ? unrounded.neg() : unrounded, options).abs();
  const isCarried = room && minus(exactRatio(rounded), plus(rest, room))[0] >= 0n;
  const counts = isCarried ? split(plus(size, room), sizes).wholes : wholes;
  return [...counts.map((count) => new Exact(`${count}`)), isCarried ? new Exact(0) : rounded];
}

/** `units` is not empty. Leading parts that are zero are left out. */
export function spellMixed(value: Value, unit: UnitRecord, units: readonly UnitRecord[], given: StyleOptions): string {
  const options = { ...given, notation: "plain" } as const;
  const last = units.at(-1) ?? unit;
  const sizes = sizesOf(units, last);
  // Each unit must suit the quantity: one with no kind at the end would let a torque through to joules.
  for (const part of units) conversions.get(unit, part, "format");
  const total = totalIn(value, unit, last);
  if (!total.isFinite()) return spellQuantity(total, units[0] ?? last, options);

  const amounts = amountsOf(total, sizes, typeof value === "number", options);
  const start = amounts.findIndex((amount, index) => !amount.isZero() || index === sizes.length);
  const { style = "unicode" } = options;
  const hasMarks = (style === "unicode" || style === "latex") && units.every(({ symbol }) => ANGLE_MARKS.has(symbol));
  const parts = amounts.slice(start).map((amount, index) => {
    const part = units[start + index] ?? last;
    const signed = !index && total.isNegative() ? amount.neg() : amount;
    const own = part === last ? options : { ...options, digits: undefined, decimals: undefined };
    const mark = hasMarks && ANGLE_MARKS.get(part.symbol);
    if (!mark) return spellQuantity(signed, part, own);
    return spellMagnitude(signed, own) + (style === "latex" ? latexSymbol(mark) : mark);
  });
  return parts.join(hasMarks ? "" : style === "latex" ? "\\;" : " ");
}
