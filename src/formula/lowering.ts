/** Turns an expression into a program for inputs in given units, with the conversion factors folded into constants. */
import { valueOfFactor } from "../core/factor.js";
import { nearest, over } from "../core/ratio.js";
import type { UnitRecord } from "../core/unit-record.js";
import type { Declarations } from "./declarations.js";
import { type Expression, type Operator, operandsOf } from "./expression.js";
import { type Operand, type Program, ProgramBuilder } from "./program.js";

/** `operand` times `factor`. The factor is carried through products and sums until a constant can take it in. */
type Scaled = readonly [operand: Operand, factor: number];

/** Up to this, a whole power is a few products: many times quicker than `pow`, and within a few ulp of it. */
const MAX_UNROLLED_POWER = 8;

/** A factor past this is applied at once, so that no carried factor overflows where the values in SI would not. */
function isModerate(factor: number): boolean {
  return factor > 1e-60 && factor < 1e60;
}

class Lowering {
  readonly builder = new ProgramBuilder();

  constructor(
    private readonly declarations: Declarations,
    private readonly units: readonly (UnitRecord | undefined)[],
  ) {}

  of(expression: Expression): Scaled {
    if (expression.type === "number") return [expression.value, 1];
    if (expression.type === "name") return this.named(expression.name);
    const operands: Scaled[] = [];
    for (const each of expression.operands) operands.push(this.of(each));
    return this.operation(expression.operator, operands);
  }

  settle([operand, factor]: Scaled): Operand {
    return this.builder.apply("*", operand, factor);
  }

  private named(name: string): Scaled {
    const { builder, declarations } = this;
    const constant = declarations.constants.get(name);
    if (constant !== undefined) return [constant, 1];
    const index = declarations.parameters.findIndex((parameter) => parameter.name === name);
    const unit = this.units[index];
    let reading = builder.input(index);
    if (!unit) return [reading, 1];
    const size = valueOfFactor(unit.factor);
    const { zero, multiplier } = unit.scale ?? {};
    if (zero) reading = builder.apply("+", reading, nearest(over(zero, size)));
    if (multiplier) reading = builder.apply("pow", 10, builder.apply("/", reading, multiplier));
    const scaled = [reading, nearest(size)] as const;
    return isModerate(scaled[1]) ? scaled : [this.settle(scaled), 1];
  }

  private operation(operator: Operator, operands: readonly Scaled[]): Scaled {
    const { builder } = this;
    const [first, second] = operandsOf(operands);
    switch (operator) {
      case "dropRadians":
      case "addRadians":
        return first;
      case "negate":
      case "abs":
        return [builder.apply(operator, first[0]), first[1]];
      case "+":
      case "-":
        return first[1] === second[1]
          ? [builder.apply(operator, first[0], second[0]), first[1]]
          : [builder.apply(operator, this.settle(first), this.settle(second)), 1];
      case "*":
      case "/":
        return this.product(operator, first, second);
      case "^":
        return this.power(first, this.settle(second));
      default:
        return [
          this.call(
            operator,
            operands.map((each) => this.settle(each)),
          ),
          1,
        ];
    }
  }

  private product(operator: "*" | "/", left: Scaled, right: Scaled): Scaled {
    const { builder } = this;
    const [a, b] = [left[0], right[0]];
    const factor = operator === "*" ? left[1] * right[1] : left[1] / right[1];
    const isSafe = (constant: Operand): constant is number =>
      typeof constant === "number" && isModerate(Math.abs(constant));
    if (isSafe(a)) return [builder.apply(operator, a * factor, b), 1];
    if (isSafe(b)) {
      // A quotient stays one unless there is a factor to fold: 3 / 10 is 0.3, and 3 × 0.1 is not.
      if (factor === 1) return [builder.apply(operator, a, b), 1];
      return [builder.apply("*", a, operator === "*" ? factor * b : factor / b), 1];
    }
    return isModerate(factor) && typeof a !== "number" && typeof b !== "number"
      ? [builder.apply(operator, a, b), factor]
      : [builder.apply(operator, this.settle(left), this.settle(right)), 1];
  }

  private power(base: Scaled, exponent: Operand): Scaled {
    const { builder } = this;
    if (typeof exponent === "number") {
      if (Number.isInteger(exponent)) return this.wholePower(base, exponent);
      if (Math.abs(exponent) < MAX_UNROLLED_POWER && Number.isInteger(2 * exponent)) {
        const root: Scaled = [builder.apply("sqrt", this.settle(base)), 1];
        const size = this.product("*", this.wholePower(base, Math.floor(Math.abs(exponent))), root);
        return exponent < 0 ? this.product("/", [1, 1], size) : size;
      }
      // As with quantities, thirds go through the cube root, which takes negative numbers.
      if (Number.isInteger(3 * exponent)) {
        return this.wholePower([builder.apply("cbrt", this.settle(base)), 1], 3 * exponent);
      }
    }
    return [builder.apply("pow", this.settle(base), exponent), 1];
  }

  private wholePower(base: Scaled, exponent: number): Scaled {
    if (Math.abs(exponent) > MAX_UNROLLED_POWER) return [this.builder.apply("pow", this.settle(base), exponent), 1];
    if (exponent < 0) return this.product("/", [1, 1], this.wholePower(base, -exponent));
    if (exponent < 2) return exponent ? base : [1, 1];
    const half = this.wholePower(base, exponent >> 1);
    const square = this.product("*", half, half);
    return exponent % 2 ? this.product("*", square, base) : square;
  }

  private call(name: Exclude<Operator, "^" | "dropRadians" | "addRadians">, operands: readonly Operand[]): Operand {
    const { builder } = this;
    const [first, second, third] = operandsOf(operands);
    switch (name) {
      case "min":
      case "max":
        return operands.reduce((best, next) => builder.apply(name, best, next));
      case "hypot":
        if (operands.length === 1) return builder.apply("abs", first);
        return operands.reduce((total, next) => builder.apply(name, total, next));
      case "clamp": {
        const clamped = builder.apply("min", builder.apply("max", first, second), third);
        return builder.apply("ifLess", third, second, Number.NaN, clamped);
      }
      case "round":
      case "floor":
      case "ceil":
      case "trunc":
        return builder.apply(operands.length > 1 ? `${name}ToStep` : name, ...operands);
      default:
        return builder.apply(name, ...operands);
    }
  }
}

/** `units` holds the unit of each input, or nothing for one that is in coherent SI units. */
export function lower(
  expression: Expression,
  declarations: Declarations,
  units: readonly (UnitRecord | undefined)[],
): Program {
  const lowering = new Lowering(declarations, units);
  return lowering.builder.finish(declarations.parameters.length, lowering.settle(lowering.of(expression)));
}
