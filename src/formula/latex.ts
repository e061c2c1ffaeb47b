/** Writes an expression as LaTeX, for math mode. */
import { type Expression, type Operation, operandsOf } from "./expression.js";
import { ATOM, POWER, PRODUCT, precedenceOf, SIGN, SUM } from "./text.js";

/** Each Greek letter that LaTeX has a command for, followed by that command. */
const GREEK =
  "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu µmu νnu ξxi πpi ρrho σsigma τtau " +
  "υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ħhbar ℏhbar";

/** A name holds only letters, digits and underscores, so the last are all that there is to escape. */
function spellWord(word: string): string {
  const greek = GREEK.split(" ").find((entry) => entry[0] === word || entry.slice(1) === word);
  if (greek) return `\\${greek.slice(1)}`;
  if (/^([a-z]|\d+)$/i.test(word)) return word;
  return `\\${/^\w+$/.test(word) ? "mathrm" : "text"}{${word.replaceAll("_", "\\_")}}`;
}

/** What follows an underscore is a subscript, and so are digits at the end: `k_B`, `theta1`. */
function spellName(name: string): string {
  const [, stem, subscript] = /^([^_]+)_(.+)$/.exec(name) ?? /^([^_\d]+)(\d+)$/.exec(name) ?? [];
  return stem && subscript ? `${spellWord(stem)}_{${spellWord(subscript)}}` : spellWord(name);
}

function spellNumber(value: number): string {
  if (value === Infinity) return "\\infty";
  return `${value}`.replace(/e\+?(.*)/, " \\times 10^{$1}").replace(/^1 \\times /, "");
}

function bracketed(latex: string): string {
  return `\\left(${latex}\\right)`;
}

function spellCall({ operator, operands }: Operation): string {
  const spelled = operands.map((each) => toLatex(each));
  const [a, b, then, otherwise] = spelled;
  const list = bracketed(spelled.join(", "));
  if (operator === "sqrt") return `\\sqrt{${a}}`;
  if (operator === "cbrt") return `\\sqrt[3]{${a}}`;
  if (operator === "abs") return `\\left|${a}\\right|`;
  if (operator === "ifLess") {
    return `\\begin{cases} ${then} & ${a} < ${b} \\\\ ${otherwise} & \\text{otherwise} \\end{cases}`;
  }
  if (/^(floor|ceil)$/.test(operator) && !b) return `\\left\\l${operator} ${a}\\right\\r${operator}`;
  if (/^log/.test(operator)) return `\\log_{${operator.slice(3)}}${list}`;
  if (/^a(sin|cos|tan)$/.test(operator)) return `\\arc${operator.slice(1)}${list}`;
  return /^((sin|cos|tan)h?|exp|ln|min|max)$/.test(operator)
    ? `\\${operator}${list}`
    : `\\operatorname{${operator}}${list}`;
}

/** Brackets a sum, and whatever starts with a sign: it follows an operator. */
function following(expression: Expression): string {
  const latex = toLatex(expression);
  return precedenceOf(expression) === SUM || latex.startsWith("-") ? bracketed(latex) : latex;
}

export function toLatex(expression: Expression): string {
  if (expression.type === "number") return spellNumber(expression.value);
  if (expression.type === "name") return spellName(expression.name);
  const { operator } = expression;
  const [a, b] = operandsOf(expression.operands);
  switch (precedenceOf(expression)) {
    case SUM:
      return `${toLatex(a)} ${operator} ${following(b)}`;
    case PRODUCT: {
      const left = toLatex(a);
      if (operator === "/") {
        const isNegative = left.startsWith("-") && precedenceOf(a) !== SUM;
        return `${isNegative ? "-" : ""}\\frac{${left.slice(+isNegative)}}{${toLatex(b)}}`;
      }
      const right = following(b);
      // Side by side, 2 and 3 would read as 23, and 2 and ½ as a mixed number.
      const gap = /^(\d|\\frac)/.test(right) ? " \\cdot " : " \\, ";
      return `${precedenceOf(a) === SUM ? bracketed(left) : left}${gap}${right}`;
    }
    case SIGN:
      return `-${following(a)}`;
    case POWER: {
      const base = toLatex(a);
      const isBare = precedenceOf(a) === ATOM && !(a.type === "number" && base.includes("^"));
      return `${isBare ? base : bracketed(base)}^{${toLatex(b)}}`;
    }
    default:
      return spellCall(expression);
  }
}
