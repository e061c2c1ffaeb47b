/**
 * The grammar of unit and dimension expressions. types/text/expression.ts reads literals by the same one.
 *
 *     expression = ["per"] group {("*" | "/" | "per") group}
 *     group      = number [terms] | terms
 *     terms      = term {[" " | "·" | "."] term}
 *     term       = (spelling | "(" expression ")") [exponent] ["squared" | "cubed"] | ("square" | "cubic" | "√") term
 *
 * So terms side by side bind tighter than a slash, as people mean them: "W/m·K" is W/(m·K).
 */
import { quote } from "../core/argument.js";
import { LimitError } from "../core/errors.js";
import { fromSuperscript, matchAt, syntaxError } from "./source.js";

const MAX_DEPTH = 32;
const MAX_TERMS = 32;
const MAX_SPELLING = 64;

/** What an expression is made of, and how its parts combine. */
export interface Algebra<T> {
  readonly noun: string;
  readonly one: T;
  lookUp(spelling: string): T | undefined;
  unknown(spelling: string, text: string, position: number): Error;
  /** `a` times `b` to the power `exponent`. */
  multiply(a: T, b: T, exponent: number): T;
  /** `a` times a number above zero, given as its text and as a decimal. */
  scale(a: T, written: string, decimal: string): T;
}

const NUMBER = /(\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)(?:\^([+-]?\d+)|([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))?/y;
const WORD = /[^\s\d*/^·(){}.,+\-√⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]+/y;
/** All that a spelling might reach over. Some hold spaces, dots, hyphens, digits or a slash. */
const RUN = /[^*^·(),+√⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]*/y;
const RAISED = / *(?:\^|\*\*) */y;
const POWER = /([+-]?\d+(?:\.\d+)?)(?![\d.]*[eE][+-]?\d)|\( *([+-]?\d+(?:\.\d+)?) *(?:\/ *(\d+) *)?\)/y;
const SUPERSCRIPT = /[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y;
/** One digit only, since "1m20" and "5ft11" are no powers. */
const ATTACHED = /-?[1-9](?!\d)/y;
/** The "/2" of "Hz^1/2", which would halve the unit where a root was meant. */
const BARE_DENOMINATOR = /\/\d(?!\d)/y;
/** A bracket that remarks on the unit before it and is no factor: "ft (1.5 m)", "bar(g)". */
const REMARK = /\((?: *(?!1\/)\d|.\))/y;
const POWER_BEFORE = /(square root|sqrt)(?=[ (])|√|(square|sq\.?) |(cubic|cu\.?) /iy;
const POWER_AFTER = / +(?:(squared)|cubed)(?=$|[ */·)])/iy;
const OPERATOR = / *(?:(\*)|\/|(?<= )per(?=[ (])) */iy;
const LEADING_PER = /per (?!cent(?: |$))/iy;
const JOINER = / *· *|\.(?=[^ \d])/y;
const ABBREVIATION_DOT = /\.(?=$|[ /)])/y;
const SPACES = / */y;

class Parser<T> {
  private depth = 0;
  private terms = 0;

  constructor(
    private readonly algebra: Algebra<T>,
    private readonly text: string,
    private position: number,
  ) {}

  whole(mayStartWithSlash: boolean): T {
    const result = this.expression(mayStartWithSlash);
    if (this.position < this.text.length) throw this.fail("*, / or the end");
    return result;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.position);
    if (match) this.position += match[0].length;
    return match;
  }

  private fail(expected: string): Error {
    return syntaxError(this.text, this.position, expected);
  }

  private nested(read: () => T): T {
    if (++this.depth > MAX_DEPTH)
      throw new LimitError(`Cannot read ${quote(this.text)}: it nests more than ${MAX_DEPTH} deep`);
    const result = read();
    this.depth--;
    return result;
  }

  private count(): void {
    if (++this.terms > MAX_TERMS)
      throw new LimitError(`Cannot read ${quote(this.text)}: it has more than ${MAX_TERMS} units and numbers`);
  }

  private expression(mayStartWithSlash?: boolean): T {
    const { algebra } = this;
    this.take(SPACES);
    const isInverse = this.take(LEADING_PER) ?? (mayStartWithSlash && this.take(/\//y));
    let result = algebra.multiply(algebra.one, this.group(), isInverse ? -1 : 1);
    for (let operator = this.take(OPERATOR); operator; operator = this.take(OPERATOR)) {
      result = algebra.multiply(result, this.group(), operator[1] ? 1 : -1);
    }
    this.take(SPACES);
    return result;
  }

  private group(): T {
    const { algebra } = this;
    this.take(SPACES);
    const start = this.position;
    const number = this.take(NUMBER);
    if (number) this.count();
    let result = number ? algebra.one : this.term();
    while (this.take(JOINER) || this.isAtTerm()) result = algebra.multiply(result, this.term(), 1);
    if (!number) return result;
    const [written, digits = "", raised, superscript] = number;
    const exponent = raised ?? (superscript && fromSuperscript(superscript));
    if (!/^[^eE]*[1-9]/.test(digits) || (exponent && digits !== "10")) {
      throw syntaxError(this.text, start, "a factor above zero, or a power of 10");
    }
    return written === "1" ? result : algebra.scale(result, written, exponent ? `1e${exponent}` : digits);
  }

  private isAtTerm(): boolean {
    if (matchAt(OPERATOR, this.text, this.position)) return false;
    this.take(SPACES);
    if (matchAt(REMARK, this.text, this.position)) return false;
    return /[(√]/.test(this.text[this.position] ?? "") || matchAt(WORD, this.text, this.position) !== null;
  }

  private term(): T {
    const { algebra } = this;
    this.take(SPACES);
    const before = this.take(POWER_BEFORE);
    if (before)
      return algebra.multiply(
        algebra.one,
        this.nested(() => this.term()),
        before[2] ? 2 : before[3] ? 3 : 0.5,
      );
    const base = this.take(/\(/y) ? this.bracket() : this.spelling();
    const raised = algebra.multiply(algebra.one, base, this.exponent());
    const after = this.take(POWER_AFTER);
    return after ? algebra.multiply(algebra.one, raised, after[1] ? 2 : 3) : raised;
  }

  private bracket(): T {
    const inside = this.nested(() => this.expression());
    if (!this.take(/\)/y)) throw this.fail('")"');
    return inside;
  }

  /** The longest spelling that starts here and ends at the end of a word. */
  private spelling(): T {
    const { algebra, text, position } = this;
    const word = matchAt(WORD, text, position)?.[0];
    if (!word) throw this.fail(`a ${algebra.noun}`);
    this.count();
    const run = matchAt(RUN, text, position)?.[0] ?? "";
    for (let end = Math.min(run.length, MAX_SPELLING); end >= word.length; end--) {
      const isWhole = run[end - 1] !== " " && /^[ \d./-]?$/.test(run[end] ?? "");
      const found = isWhole ? algebra.lookUp(run.slice(0, end).replace(/ +/g, " ")) : undefined;
      if (found === undefined) continue;
      this.position += end;
      this.take(ABBREVIATION_DOT);
      return found;
    }
    throw algebra.unknown(word, text, position);
  }

  private exponent(): number {
    if (this.take(RAISED)) {
      const power = this.take(POWER);
      const denominator = Number(power?.[3] ?? 1);
      if (!power || !denominator) throw this.fail("an exponent such as 2, -1 or (1/2)");
      return power[1] ? this.unbracketed(power[1]) : Number(power[2]) / denominator;
    }
    const superscript = this.take(SUPERSCRIPT);
    if (superscript) return Number(fromSuperscript(superscript[0]));
    // Digits after a foot or degree mark are the next part of a mixed number, never a power.
    const attached = /['"′″°.]/.test(this.text[this.position - 1] ?? "") ? null : this.take(ATTACHED);
    return attached ? this.unbracketed(attached[0]) : 1;
  }

  private unbracketed(exponent: string): number {
    if (matchAt(BARE_DENOMINATOR, this.text, this.position))
      throw this.fail("brackets around a fraction in an exponent, as in ^(1/2),");
    return Number(exponent);
  }
}

/** Reads normalized text from `start` to its end. After a magnitude it may start with a slash: "5/s". */
export function readExpression<T>(algebra: Algebra<T>, text: string, start = 0): T {
  return new Parser(algebra, text, start).whole(start > 0);
}
