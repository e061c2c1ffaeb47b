/** Finds where a number or a unit ends within a calculation. What it means is for `parse` to say. */
import { FUNCTIONS } from "./functions.js";

export const SUPERSCRIPT = /[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y;
export const PI = /(?:pi|π)(?![\p{L}_])/uy;
export const CALL = /([a-z]+\d*) *\(/y;

// Marks and digits are taken greedily, so that `parse` sees "1,5" and "1.2.3" whole, and refuses them.
const DIGITS = String.raw`(?:\d+(?: \d{3}(?![\d/^]))*(?:[.,]\d+)*\.?|\.\d+)`;
export const DECIMAL = new RegExp(String.raw`${DIGITS}(?:[eE][+-]?\d+)?`, "y");

const TEN_TO = String.raw`10(?:(?:\^|\*\*)[+-]?\d+|${SUPERSCRIPT.source})(?![\d.⁰¹²³⁴⁵⁶⁷⁸⁹]|[eE][+-]?\d| *(?:\^|\*\*))`;
const FRACTION_END = String.raw`(?![\d.,^⁰¹²³⁴⁵⁶⁷⁸⁹]|[eE][+-]?\d)`;
const MIXED_NUMBER = new RegExp(String.raw`\d+ +[1-9]\d* */ *\d+${FRACTION_END}|(?:\d+ *)?[¼-¾⅐-⅞]`, "y");
const HYPHENATED_NUMBER = new RegExp(String.raw`\d+-(\d+)/(\d+)${FRACTION_END}`, "y");
const FRACTION = new RegExp(String.raw`\d+/\d+${FRACTION_END}`, "y");
const SCIENTIFIC = new RegExp(`(?:${DIGITS} *[*x·] *)?${TEN_TO}`, "y");
const NOT_FINITE = /NaN|Infinity|∞/y;

const SPACES = / */y;
const WORD = /[^ \d¼-¾⅐-⅞+\-*/^·(),;]+/y;
const UNIT_OPERATOR = /[*/·] */y;
const UNIT_POWER = /(?:\^|\*\*) *(?:[+-]?\d+(?:\.\d+)?|\([-+\d./ ]*\))/y;
const RECIPROCAL = /1 *\/ */y;
const LEADING_FACTOR = /\d[\d.]*(?:e[+-]?\d+)? /y;
/** The denominators that are units by custom. Any other number after a slash starts a quantity of its own. */
const PER_HUNDRED = /\/(?:100 ?(?:km|mi|g|ml)|\(100 ?(?:km|mi|g|ml)\))(?= *(?:$|[-+),;]|[*/·] *[\d(]))/iy;

/** What the sticky pattern matches at `position`. */
export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** Each method gives the position after what starts at `start`, or nothing if no such thing starts there. */
export class Extents {
  /** Whether a hyphen before a digit was taken into a literal, as in "m s-1" and "1-1/2 in". */
  tookHyphen = false;

  constructor(
    private readonly text: string,
    /** Takes every hyphen before a digit for a subtraction. */
    private readonly hyphensSubtract: boolean,
  ) {}

  number(start: number): number | undefined {
    const fraction = this.after(FRACTION, start);
    // With no unit after it, a fraction is a division like any other: 24/2/3/4 runs from left to right.
    if (fraction && this.term(this.skipSpaces(fraction), true)) return fraction;
    return (
      this.after(MIXED_NUMBER, start) ??
      this.hyphenatedNumber(start) ??
      this.after(SCIENTIFIC, start) ??
      this.after(DECIMAL, start) ??
      this.after(NOT_FINITE, start)
    );
  }

  /** A unit, with the further parts of a mixed form: the "ft 11 in" of "5 ft 11 in". */
  unit(start: number): number | undefined {
    const first = this.skipSpaces(start);
    let end = this.factor(this.after(RECIPROCAL, first) ?? first);
    while (end) {
      const next = this.skipSpaces(end);
      const further =
        this.after(PER_HUNDRED, end) ??
        this.hyphenated(end) ??
        this.after(UNIT_POWER, next) ??
        this.factor(next) ??
        this.laterPart(end);
      if (!further) break;
      end = further;
    }
    return end;
  }

  private after(pattern: RegExp, start: number): number | undefined {
    const match = matchAt(pattern, this.text, start);
    return match ? start + match[0].length : undefined;
  }

  private skipSpaces(start: number): number {
    return this.after(SPACES, start) ?? start;
  }

  private hyphenatedNumber(start: number): number | undefined {
    const [written, top, bottom] = matchAt(HYPHENATED_NUMBER, this.text, start) ?? [];
    if (!written || this.hyphensSubtract || Number(top) >= Number(bottom)) return undefined;
    this.tookHyphen = true;
    return start + written.length;
  }

  /** A term, and any operator before it. */
  private factor(start: number): number | undefined {
    const operand = this.after(UNIT_OPERATOR, start);
    return this.term(operand ?? start, !operand);
  }

  /** A word, or a unit in brackets. Where no operator leads, the brackets may hold a multiple: "5 (100 km)". */
  private term(start: number, mayBeMultiple = false): number | undefined {
    const { text } = this;
    if (text[start] === "(") {
      const end = this.unit((mayBeMultiple && this.after(LEADING_FACTOR, start + 1)) || start + 1);
      return end && this.after(/ *\)/y, end);
    }
    const [call, name = ""] = matchAt(CALL, text, start) ?? [];
    if (call && FUNCTIONS.has(name)) return name === "sqrt" ? this.term(start + call.length - 1) : undefined;
    return this.after(PI, start) || this.after(/\.\d|NaN|Infinity|∞/y, start) ? undefined : this.after(WORD, start);
  }

  /** The rest of "ft-lb" or of "s-1". */
  private hyphenated(start: number): number | undefined {
    const { text } = this;
    if (text[start] !== "-" || /[\d)]/.test(text[start - 1] ?? "")) return undefined;
    const power = this.after(DECIMAL, start + 1);
    if (!power) return text[start + 1] === "(" ? undefined : this.term(start + 1);
    if (this.hyphensSubtract) return undefined;
    this.tookHyphen = true;
    return power;
  }

  /** A number within a literal: a power (m2), a part of a spelling (inH2O), or the next part of a mixed form. */
  private laterPart(start: number): number | undefined {
    const next = this.after(/, +(?=and )/y, start);
    if (next) return next;
    const first = this.skipSpaces(start);
    const isAttached = first === start && !/['"′″°’”]/.test(this.text[start - 1] ?? "");
    return isAttached ? this.after(DECIMAL, first) : this.number(first);
  }
}
