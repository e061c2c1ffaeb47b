/** Infers a formula's dimension, and refuses one that is inconsistent. */
import { quote } from "../core/argument.js";
import { baseUnit } from "../core/compound.js";
import { areAlike, mismatch } from "../core/conversion.js";
import {
  DIMENSIONLESS,
  type DimensionRecord,
  dimensionOfSignature,
  multiplyDimensions,
  typedDimension,
} from "../core/dimension.js";
import { DimensionMismatchError, LimitError } from "../core/errors.js";
import type { UnitRecord } from "../core/unit-record.js";
import { type Expression, fractionOf, type Operation, operandsOf } from "./expression.js";
import { type FunctionName, signatureOf } from "./functions.js";
import type { ParsedFormula } from "./parser.js";
import { unitFor } from "./result-unit.js";

function isPure(dimension: DimensionRecord): boolean {
  return dimension.signature === "1";
}

class Inference {
  constructor(
    private readonly sources: ParsedFormula["sources"],
    private readonly units: ReadonlyMap<string, UnitRecord>,
  ) {}

  of(expression: Expression): DimensionRecord {
    if (expression.type === "number") return DIMENSIONLESS;
    if (expression.type === "name") return (this.units.get(expression.name) as UnitRecord).dimension;
    const dimensions: DimensionRecord[] = [];
    for (const each of expression.operands) dimensions.push(this.of(each));
    const [first, second] = operandsOf(dimensions);
    switch (expression.operator) {
      case "negate":
        return first;
      case "+":
        return this.common(expression, dimensions, "add");
      case "-":
        return this.common(expression, dimensions, "subtract");
      case "*":
        return this.product(expression, first, second, 1);
      case "/":
        return this.product(expression, first, second, -1);
      case "^":
        return this.power(expression, first, second);
      default:
        return this.call(expression, expression.operator as FunctionName, dimensions);
    }
  }

  private quoted(expression: Expression | undefined): string {
    return quote((expression && this.sources.get(expression)) ?? "");
  }

  private require(action: () => string, expected: DimensionRecord, actual: DimensionRecord): void {
    if (!areAlike(expected, actual)) throw mismatch(action(), unitFor(expected), unitFor(actual));
  }

  /** The one dimension of all the operands. It has a kind if any of them has. */
  private common(whole: Operation, dimensions: readonly DimensionRecord[], verb: string): DimensionRecord {
    return dimensions.reduce((known, next, index) => {
      this.require(() => `${verb} ${this.quoted(whole.operands[index])} in ${this.quoted(whole)}`, known, next);
      return known.kind ? known : next;
    });
  }

  private product(whole: Operation, a: DimensionRecord, b: DimensionRecord, exponent: number): DimensionRecord {
    try {
      return multiplyDimensions(a, b, exponent);
    } catch (error) {
      throw error instanceof LimitError
        ? new LimitError(`Cannot work out ${this.quoted(whole)}. ${error.message}`)
        : error;
    }
  }

  private power(whole: Operation, base: DimensionRecord, exponent: DimensionRecord): DimensionRecord {
    const [, written] = operandsOf(whole.operands);
    this.require(() => `raise to ${this.quoted(written)} in ${this.quoted(whole)}`, DIMENSIONLESS, exponent);
    if (isPure(base)) return DIMENSIONLESS;
    const fraction = fractionOf(written);
    if (fraction) return this.product(whole, DIMENSIONLESS, base, fraction[0] / fraction[1]);
    throw new DimensionMismatchError(
      `Cannot work out ${this.quoted(whole)}: expected a dimensionless base, got ${base} (${unitFor(base).symbol}). ` +
        "Write the exponent as a number, such as 2 or (1/3)",
      typedDimension(DIMENSIONLESS),
      typedDimension(base),
    );
  }

  private call(whole: Operation, name: FunctionName, dimensions: readonly DimensionRecord[]): DimensionRecord {
    const [first] = operandsOf(dimensions);
    const angle = baseUnit("rad").dimension;
    const action = () => `take ${this.quoted(whole)}`;
    const [rule] = signatureOf(name);
    switch (rule) {
      case "root":
        return this.product(whole, DIMENSIONLESS, first, name === "sqrt" ? 1 / 2 : 1 / 3);
      case "pure":
      case "inverseCircular":
        this.require(action, DIMENSIONLESS, first);
        return rule === "pure" ? DIMENSIONLESS : angle;
      case "circular":
        if (!isPure(first)) this.require(action, angle, first);
        return DIMENSIONLESS;
      case "angleOfPair":
        this.common(whole, dimensions, "use");
        return angle;
      case "rounding":
        if (dimensions.length === 1) this.require(() => `${action()} without a step`, DIMENSIONLESS, first);
        return this.common(whole, dimensions, "use");
      case "alike":
        return this.common(whole, dimensions, "use");
      case "dropRadians":
        return this.product(whole, first, angle, -(new Map(first.terms).get("rad") ?? 0) / 12);
      case "addRadians":
        return this.product(whole, first, angle, 1);
    }
  }
}

/** The result has no kind. */
export function inferDimension(parsed: ParsedFormula, units: ReadonlyMap<string, UnitRecord>): DimensionRecord {
  return dimensionOfSignature(new Inference(parsed.sources, units).of(parsed.expression).signature);
}
