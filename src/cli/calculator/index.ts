/** From the text of a calculation to its result. Text that can be read in two ways is refused. */
import { type AnyQuantity, LimitError, ParseError } from "../../index.js";
import { quoted } from "../messages.js";
import { attempt } from "./attempt.js";
import { evaluate } from "./evaluation.js";
import { plainText } from "./plain-text.js";
import { type Conventions, readCalculation } from "./syntax.js";
import { evaluateIn } from "./target.js";

export const MAX_LENGTH = 2000;

export interface CalculationOptions {
  readonly to?: string | undefined;
  readonly exact?: boolean | undefined;
  readonly locale?: string | undefined;
}

/** Parts "120 km/h to m/s" into the calculation and its target. */
export function splitTarget(text: string): [calculation: string, target: string | undefined] {
  const match = /\sto(?:\s|$)/.exec(text);
  return match ? [text.slice(0, match.index), text.slice(match.index + match[0].length).trim()] : [text, undefined];
}

/** A target within the text comes before the one in the options. */
export function calculate(input: string, { to, exact = false, locale }: CalculationOptions): AnyQuantity {
  if (input.length > MAX_LENGTH)
    throw new LimitError(`Cannot read ${quoted(input)}: it is longer than the limit of ${MAX_LENGTH} characters`);
  const [written, target = to] = splitTarget(input);
  const text = plainText(written, locale);
  const refusal = (problem: string) => new ParseError(`Cannot read ${quoted(input.trim())}: ${problem}`, 0);
  if (target === "") throw refusal('expected a unit after "to"');

  const { tree, hasHyphen, hasQuotient } = readCalculation(text);
  const treeBy = (conventions: Conventions) => readCalculation(text, conventions).tree;
  const canSubtract = (unitFollowsQuotient: boolean) =>
    attempt(() => evaluate(treeBy({ hyphensSubtract: true, unitFollowsQuotient }), false)).value;
  if (hasHyphen && (canSubtract(false) || canSubtract(true)))
    throw refusal('"-" could subtract or join. Put spaces around it to subtract, or write "^-" for a power');

  const result = (of: typeof tree) => (target === undefined ? evaluate(of, exact) : evaluateIn(of, target, exact));
  if (!hasQuotient) return result(tree);
  const below = attempt(() => result(tree));
  const after = attempt(() => result(treeBy({ unitFollowsQuotient: true })));
  if (below.value && after.value)
    throw refusal(`it could be ${after.value} or ${below.value}. Use brackets, as in (1 / 2) m or 1 / (2 m)`);
  const only = below.value ?? after.value;
  if (only) return only;
  throw below.error;
}
