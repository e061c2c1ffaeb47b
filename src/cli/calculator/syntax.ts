/**
 * Reads a calculation into a tree.
 *
 *     sum      = product {("+" | "-") product}
 *     product  = signed {("*" | "·" | "/") signed}
 *     signed   = ("+" | "-") signed | power [unit]
 *     power    = atom [("^" | "**") exponent | superscript]
 *     exponent = ("+" | "-") exponent | power
 *     atom     = number | "pi" | function "(" sum {"," sum} ")" | "(" sum ")"
 */
import { LimitError, ParseError } from "../../index.js";
import { quoted } from "../messages.js";
import { CALL, DECIMAL, Extents, matchAt, PI, SUPERSCRIPT } from "./extent.js";
import { FUNCTIONS, type MathFunction } from "./functions.js";

const MAX_DEPTH = 32;

export type Operator = "+" | "-" | "*" | "/" | "^";

/** Text that `parse` reads: a number, and then a unit or nothing. */
export interface Literal {
  readonly type: "literal";
  readonly number: string;
  readonly unit: string;
}

export type Tree =
  | Literal
  | { readonly type: "pi" }
  | { readonly type: "brackets" | "negation"; readonly operand: Tree }
  | { readonly type: "labelled"; readonly operand: Tree; readonly unit: string }
  | { readonly type: "operation"; readonly operator: Operator; readonly left: Tree; readonly right: Tree }
  | { readonly type: "call"; readonly name: string; readonly callee: MathFunction; readonly operands: readonly Tree[] };

/** The two places where people mean different things by the same text. */
export interface Conventions {
  /** "5 m-3 m" is a subtraction, and not 5 m⁻³·m. */
  readonly hyphensSubtract?: boolean;
  /** "pi / 2 rad" is (pi / 2) rad, and not pi / (2 rad). */
  readonly unitFollowsQuotient?: boolean;
}

export interface Reading {
  readonly tree: Tree;
  /** Whether `hyphensSubtract` would change the tree. */
  readonly hasHyphen: boolean;
  /** Whether `unitFollowsQuotient` would change the tree. */
  readonly hasQuotient: boolean;
}

function operation(operator: Operator, left: Tree, right: Tree): Tree {
  return { type: "operation", operator, left, right };
}

function hasUnit(tree: Tree): boolean {
  if ("unit" in tree) return tree.unit !== "";
  if ("operand" in tree) return hasUnit(tree.operand);
  if (tree.type === "operation") return hasUnit(tree.left) || hasUnit(tree.right);
  return tree.type === "call" && tree.operands.some(hasUnit);
}

/** An operand that ends in a unit, as that unit and what stands before it. */
function splitUnit(tree: Tree): { operand: Tree; unit: string } | undefined {
  if (tree.type === "labelled") return tree;
  if (tree.type === "literal" && tree.unit) return { operand: { ...tree, unit: "" }, unit: tree.unit };
  const inner = tree.type === "negation" ? splitUnit(tree.operand) : undefined;
  return inner && { operand: { type: "negation", operand: inner.operand }, unit: inner.unit };
}

/** The text with its brackets emptied and its powers as "^", so that a "*" or "/" in it is at its top level. */
function outline(text: string): string {
  const emptied = text.replace(/\([^()]*\)/g, "_");
  return emptied === text ? text.replaceAll("**", "^") : outline(emptied);
}

class Reader {
  private position = 0;
  private depth = 0;
  private hasQuotient = false;
  private isInList = false;
  private readonly extents: Extents;

  constructor(
    private readonly text: string,
    private readonly conventions: Conventions,
  ) {
    this.extents = new Extents(text, conventions.hyphensSubtract ?? false);
  }

  whole(): Reading {
    const tree = this.sum();
    if (!this.take(/ *$/y)) throw this.expected("an operator or the end");
    return { tree, hasHyphen: this.extents.tookHyphen, hasQuotient: this.hasQuotient };
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.position);
    if (match) this.position += match[0].length;
    return match;
  }

  private takeTo(end: number | undefined): string {
    const taken = this.text.slice(this.position, end ?? this.position);
    if (this.isInList && /\d,\d/.test(taken))
      throw this.refusal("put a space after a comma between arguments, and none within a number there");
    this.position += taken.length;
    return taken;
  }

  private refusal(problem: string): ParseError {
    return new ParseError(`Cannot read ${quoted(this.text)}: ${problem}`, this.position);
  }

  private expected(what: string): ParseError {
    const rest = this.text.slice(this.position).trim();
    return this.refusal(`expected ${what}, found ${rest ? quoted(rest) : "the end"}`);
  }

  private nested(read: () => Tree): Tree {
    if (++this.depth > MAX_DEPTH)
      throw new LimitError(`Cannot read ${quoted(this.text)}: it nests more than ${MAX_DEPTH} deep`);
    const tree = read();
    this.depth--;
    return tree;
  }

  private sum(): Tree {
    let tree = this.product();
    for (let sign = this.take(/ *([+-])/y); sign; sign = this.take(/ *([+-])/y)) {
      tree = operation(sign[1] === "+" ? "+" : "-", tree, this.product());
    }
    return tree;
  }

  private product(): Tree {
    let tree = this.signed();
    for (let match = this.take(/ *[*·/] */y); match; match = this.take(/ *[*·/] */y)) {
      const start = this.position;
      const right = this.signed();
      this.requireClearGrouping(match[0], outline(this.text.slice(start, this.position)));
      tree = match[0].includes("/") ? this.quotient(tree, right) : operation("*", tree, right);
    }
    return tree;
  }

  /** Refuses an operand whose spacing does not bear out how the grammar groups it. */
  private requireClearGrouping(operator: string, operand: string): void {
    const isUnclear =
      operator === "/"
        ? /[*/]/.test(operand) // 200 km/100 km/h
        : operator.includes("/")
          ? / [*/]|[*/] /.test(operand) || matchAt(/[*·/][^ ]/y, this.text, this.position) // 8 J / 2 kg / K, 1 / 2*pi
          : operator.length === 1 && /^\d+\/\d/.test(operand); // 3 m*4/2 s
    if (isUnclear) throw this.refusal('it is unclear what "/" divides by. Put the divisor in brackets');
  }

  private quotient(left: Tree, right: Tree): Tree {
    const divisor = hasUnit(left) ? undefined : splitUnit(right);
    if (divisor) this.hasQuotient = true;
    return divisor && this.conventions.unitFollowsQuotient
      ? { type: "labelled", operand: operation("/", left, divisor.operand), unit: divisor.unit }
      : operation("/", left, right);
  }

  private signed(): Tree {
    const sign = this.take(/ *([+-])/y)?.[1];
    if (sign) {
      const operand = this.nested(() => this.signed());
      if (sign === "+") return operand;
      // The sign is the literal's own, since −6 °C and −3 dBm are not the opposites of anything.
      return operand.type === "literal" && !operand.number.startsWith("-")
        ? { ...operand, number: `-${operand.number}` }
        : { type: "negation", operand };
    }
    const operand = this.power(false);
    const unit = this.takeTo(this.unitEnd()).replace(/^ *[*·] */, " ");
    if (!unit) return operand;
    return operand.type === "literal" ? { ...operand, unit } : { type: "labelled", operand, unit };
  }

  /** Outside a list of arguments, commas may part a mixed form: "1 h, 30 min". */
  private unitEnd(): number | undefined {
    let end = this.extents.unit(this.position);
    while (end && !this.isInList) {
      const comma = matchAt(/, +(?=\d)/y, this.text, end);
      const number = comma && this.extents.number(end + comma[0].length);
      const further = number && this.extents.unit(number);
      if (!further) break;
      end = further;
    }
    return end;
  }

  private power(isExponent: boolean): Tree {
    const base = this.atom(isExponent);
    const superscript = this.take(SUPERSCRIPT)?.[0];
    if (superscript) {
      const number = superscript.normalize("NFKC").replace("−", "-");
      return operation("^", base, { type: "literal", number, unit: "" });
    }
    if (!this.take(/ *(?:\^|\*\*)/y)) return base;
    if (base.type === "literal" && /\d[ -]\d+ *\//.test(base.number))
      throw this.refusal("put a mixed number in brackets to raise it to a power");
    return operation("^", base, this.exponent());
  }

  private exponent(): Tree {
    return this.nested(() => {
      const sign = this.take(/ *([+-])/y)?.[1];
      if (!sign) return this.power(true);
      return sign === "+" ? this.exponent() : { type: "negation", operand: this.exponent() };
    });
  }

  private atom(isExponent: boolean): Tree {
    this.take(/ */y);
    // An exponent is a plain decimal: 2^3*10^2 is 800.
    const number = isExponent ? this.take(DECIMAL)?.[0] : this.takeTo(this.extents.number(this.position));
    if (number) return { type: "literal", number, unit: "" };
    if (this.take(PI)) return { type: "pi" };
    if (this.take(/\(/y)) {
      const operand = this.nested(() => this.sum());
      if (!this.take(/ *\)/y)) throw this.expected('an operator or ")"');
      return { type: "brackets", operand };
    }
    const name = this.take(CALL)?.[1];
    if (!name) throw this.expected("a number");
    return this.call(name);
  }

  private call(name: string): Tree {
    const callee = FUNCTIONS.get(name);
    if (!callee) throw this.refusal(`${quoted(name)} is not one of ${[...FUNCTIONS.keys()].sort().join(", ")}`);
    const { fewest, most } = callee;
    const wasInList = this.isInList;
    this.isInList = most > 1;
    const operands: Tree[] = [];
    do operands.push(this.nested(() => this.sum()));
    while (this.take(/ *[,;]/y));
    this.isInList = wasInList;
    if (!this.take(/ *\)/y)) throw this.expected('an operator or ")"');
    if (operands.length < fewest || operands.length > most) {
      const count = fewest === most ? `${most}` : `${fewest} or ${Number.isFinite(most) ? most : "more"}`;
      throw this.refusal(`${name} takes ${count} argument${most > 1 ? "s" : ""}, not ${operands.length}`);
    }
    return { type: "call", name, callee, operands };
  }
}

export function readCalculation(text: string, conventions: Conventions = {}): Reading {
  return new Reader(text, conventions).whole();
}
