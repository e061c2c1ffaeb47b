/** Works out an expression for given arguments. It keeps what it has compiled for each combination of their units. */
import type { FloatArray } from "../../types/array.js";
import { quote } from "../core/argument.js";
import { allocate, isFloat32, type Shape, ValueArray } from "../core/array.js";
import { asArray, broadcastShapes, checkOutput } from "../core/broadcast.js";
import { InvalidArgumentError, ShapeError } from "../core/errors.js";
import type { QuantityRecord } from "../core/quantity.js";
import { floatOf, map } from "../core/value.js";
import { remember } from "../text/bounded-map.js";
import { admissions, requireNumbers } from "./arguments.js";
import type { Declarations, Parameter } from "./declarations.js";
import type { Expression } from "./expression.js";
import { interpretScalar } from "./interpreter.js";
import { generateScalar } from "./javascript.js";
import { Kernel } from "./kernel.js";
import { lower } from "./lowering.js";
import { planTraversal, traverse } from "./traversal.js";

const MAX_KERNELS = 32;

type ScalarFunction = (...inputs: number[]) => number;

function commonShape(parameters: readonly Parameter[], inputs: readonly ValueArray[]): Shape {
  return inputs.reduce<Shape>((shape, input, index) => {
    try {
      return broadcastShapes(shape, input.shape);
    } catch (error) {
      throw new ShapeError(`${(error as ShapeError).message}. The second is ${quote(parameters[index]?.name ?? "")}`);
    }
  }, []);
}

export class Evaluator {
  private onCoherent: ScalarFunction | undefined;
  private readonly kernels = new Map<string, Kernel>();

  constructor(
    private readonly expression: Expression,
    private readonly declarations: Declarations,
  ) {}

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
    if (!values.every((value) => typeof value === "number")) return this.overArrays(quantities, values, out);
    if (out !== undefined) throw new InvalidArgumentError("Cannot write to out: no argument is an array");
    if (!this.onCoherent) {
      const program = lower(this.expression, this.declarations, []);
      this.onCoherent = generateScalar(program) ?? interpretScalar(program);
    }
    return this.onCoherent(...values);
  }

  private overArrays(
    quantities: readonly QuantityRecord[],
    values: readonly (number | ValueArray)[],
    given: unknown,
  ): ValueArray {
    const inputs = values.map(asArray);
    const data = inputs.map((input) => input.data);
    const shape = commonShape(this.declarations.parameters, inputs);
    const isSingle = values.every((value) => typeof value === "number" || isFloat32(value.data));
    const Type = isSingle ? Float32Array : Float64Array;
    const out = given === undefined ? allocate<FloatArray>(Type, shape) : checkOutput(given, Type, shape, data);
    if (out.length) {
      const traversal = planTraversal(inputs, shape);
      const { accesses, run } = traversal;
      const units = quantities.map(({ value, record }) => (value instanceof ValueArray ? record : undefined));
      // The precisions are in the key since a generated loop is quick only while it sees one type of each array.
      const key = `${units.map((unit) => unit?.id)} ${accesses} ${[out, ...data].map((each) => each.BYTES_PER_ELEMENT)}`;
      const kernel =
        this.kernels.get(key) ??
        remember(
          this.kernels,
          key,
          new Kernel(lower(this.expression, this.declarations, units), accesses),
          MAX_KERNELS,
        );
      traverse(traversal, kernel.loopFor(out, data, run), out, data);
    }
    return new ValueArray(out, shape);
  }
}
