/** Reads a formula's text, with Python's precedence. types/formula/ reads the same grammar in the type checker. */
import { quote, reject } from "../core/argument.js";
import { LimitError } from "../core/errors.js";
import { ParseError } from "../text/errors.js";
import { MAX_LENGTH, matchAt, syntaxError } from "../text/source.js";
import { type Expression, literal, operation } from "./expression.js";
import { functionNamed, signatureOf } from "./functions.js";

const MAX_DEPTH = 32;

const SPACE = /[ \t\r\n]*/y;
const NUMBER = /(?:\d*\.)?\d+(?:[eE][+-]?\d+)?/y;
const NAME = /[\p{L}_][\p{L}\p{M}\d_]*/uy;

export interface ParsedFormula {
  readonly text: string;
  readonly expression: Expression;
  /** The text that each part was read from. */
  readonly sources: ReadonlyMap<Expression, string>;
  readonly usedNames: ReadonlySet<string>;
}

class Parser {
  readonly sources = new Map<Expression, string>();
  readonly usedNames = new Set<string>();
  private position = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly isKnown: (name: string) => boolean,
  ) {}

  whole(): Expression {
    const expression = this.sum();
    if (this.skipSpace() < this.text.length) throw syntaxError(this.text, this.position, "an operator");
    return expression;
  }

  private skipSpace(): number {
    this.match(SPACE);
    return this.position;
  }

  private match(pattern: RegExp): string | undefined {
    const found = matchAt(pattern, this.text, this.position)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  private take<Token extends string>(...tokens: Token[]): Token | undefined {
    const start = this.skipSpace();
    const found = tokens.find((token) => this.text.startsWith(token, start));
    this.position += found?.length ?? 0;
    return found;
  }

  private readFrom(start: number, expression: Expression): Expression {
    this.sources.set(expression, this.text.slice(start, this.position).trimEnd());
    return expression;
  }

  private refuse(position: number, name: string, problem: string): never {
    throw new ParseError(
      `Cannot read ${quote(this.text)}: ${quote(name)} at position ${position} ${problem}`,
      position,
    );
  }

  private sum(): Expression {
    const start = this.skipSpace();
    let left = this.term();
    for (let sign = this.take("+", "-"); sign; sign = this.take("+", "-")) {
      left = this.readFrom(start, operation(sign, left, this.term()));
    }
    return left;
  }

  private term(): Expression {
    const start = this.skipSpace();
    let left = this.unary();
    for (let sign = this.take("*", "/"); sign; sign = this.take("*", "/")) {
      left = this.readFrom(start, operation(sign, left, this.unary()));
    }
    return left;
  }

  private unary(): Expression {
    const start = this.skipSpace();
    let isNegative = false;
    for (let sign = this.take("+", "-"); sign; sign = this.take("+", "-")) isNegative = isNegative !== (sign === "-");
    const power = this.power();
    return isNegative ? this.readFrom(start, operation("negate", power)) : power;
  }

  private power(): Expression {
    const start = this.skipSpace();
    const base = this.readFrom(start, this.atom());
    return this.take("^", "**") ? this.readFrom(start, operation("^", base, this.unary())) : base;
  }

  private atom(): Expression {
    const start = this.position;
    if (this.take("(")) return this.bracketed(false)[0] as Expression;
    const digits = this.match(NUMBER);
    if (digits) return literal(Number(digits));
    const name = this.match(NAME);
    if (!name) throw syntaxError(this.text, start, 'a number, a name or "("');
    if (this.take("(")) return this.call(start, name);
    if (!this.isKnown(name)) {
      const advice = functionNamed(name) ? `Write ${name}(…) to call the function` : "Give it a unit or a value";
      this.refuse(start, name, `is not declared. ${advice}`);
    }
    this.usedNames.add(name);
    return { type: "name", name };
  }

  private call(start: number, spelling: string): Expression {
    if (this.isKnown(spelling)) this.refuse(start, spelling, "is a value, not a function. Write * to multiply");
    const name = functionNamed(spelling);
    if (!name) {
      if (spelling === "log") this.refuse(start, spelling, "could have any base. Write ln or log10");
      this.refuse(start, spelling, "is not a function");
    }
    const operands = this.bracketed(true);
    const [, least, most] = signatureOf(name);
    if (operands.length < least || operands.length > most) {
      const count = least === most ? `${least}` : `${least} or ${most === Infinity ? "more" : most}`;
      this.refuse(start, spelling, `takes ${count} argument${most > 1 ? "s" : ""}, got ${operands.length}`);
    }
    return operation(name, ...operands);
  }

  /** What follows an opening bracket, up to the one that closes it. */
  private bracketed(isList: boolean): Expression[] {
    if (++this.depth > MAX_DEPTH) {
      throw new LimitError(`Cannot read ${quote(this.text)}: brackets may be ${MAX_DEPTH} deep at most`);
    }
    const items = [this.sum()];
    while (isList && this.take(",")) items.push(this.sum());
    if (!this.take(")")) throw syntaxError(this.text, this.position, `an operator${isList ? ', ","' : ""} or ")"`);
    this.depth--;
    return items;
  }
}

export function parseFormula(text: unknown, isKnown: (name: string) => boolean): ParsedFormula {
  if (typeof text !== "string") reject("read a formula", "text", text);
  if (text.length > MAX_LENGTH) {
    throw new LimitError(
      `Cannot read ${quote(text)}: it has ${text.length} characters, and the limit is ${MAX_LENGTH}`,
    );
  }
  const parser = new Parser(text, isKnown);
  return { text, expression: parser.whole(), sources: parser.sources, usedNames: parser.usedNames };
}
