/** Works out an expression for given arguments. */
import { ValueArray } from "../core/array.js";
import { InvalidArgumentError } from "../core/errors.js";
import type { QuantityRecord } from "../core/quantity.js";
import { floatOf, map } from "../core/value.js";
import { admissions, requireNumbers } from "./arguments.js";
import { ArrayEvaluator } from "./array-evaluator.js";
import type { Declarations } from "./declarations.js";
import type { Expression } from "./expression.js";
import { interpretScalar } from "./interpreter.js";
import { generateScalar } from "./javascript.js";
import { lower } from "./lowering.js";

type ScalarFunction = (...inputs: number[]) => number;

export class Evaluator {
  private onCoherent: ScalarFunction | undefined;
  private readonly overArrays: ArrayEvaluator;

  constructor(
    private readonly expression: Expression,
    private readonly declarations: Declarations,
  ) {
    this.overArrays = new ArrayEvaluator(expression, declarations);
  }

  /** The function of numbers in the declared units. */
  makeRaw(): ScalarFunction {
    const { parameters } = this.declarations;
    const units = parameters.map(({ unit }) => unit);
    const program = lower(this.expression, this.declarations, units);
    const generated = generateScalar(program, (...inputs) => requireNumbers(parameters, inputs));
    if (generated) return generated;
    const interpreted = interpretScalar(program);
    return (...inputs) => {
      requireNumbers(parameters, inputs);
      return interpreted(...inputs);
    };
  }

  /** A scalar is converted before the program runs, to the nearest double. An array's factor is folded into it. */
  evaluate(quantities: readonly QuantityRecord[], out: unknown): number | ValueArray {
    const values = this.declarations.parameters.map(({ unit, action }, index) => {
      const { value, record } = quantities[index] as QuantityRecord;
      const conversion = admissions.get(record, unit, action);
      return value instanceof ValueArray ? value : floatOf(map(conversion, value));
    });
    if (!values.every((value) => typeof value === "number")) return this.overArrays.evaluate(quantities, values, out);
    if (out !== undefined) throw new InvalidArgumentError("Cannot write to out: no argument is an array");
    if (!this.onCoherent) {
      const program = lower(this.expression, this.declarations, []);
      this.onCoherent = generateScalar(program) ?? interpretScalar(program);
    }
    return this.onCoherent(...values);
  }
}
