/** Works out an expression over arrays. It keeps what it has compiled for each combination of units and layouts. */
import type { FloatArray } from "../../types/array.js";
import { quote } from "../core/argument.js";
import { allocate, type Shape, ValueArray } from "../core/array.js";
import { remember } from "../core/bounded-map.js";
import { asArray, broadcastShapes, checkOutput } from "../core/broadcast.js";
import { ShapeError } from "../core/errors.js";
import type { QuantityRecord } from "../core/quantity.js";
import type { UnitRecord } from "../core/unit-record.js";
import type { Declarations, Parameter } from "./declarations.js";
import type { Expression } from "./expression.js";
import { Kernel } from "./kernel.js";
import { lower } from "./lowering.js";
import { planTraversal, type Traversal, traverse } from "./traversal.js";

const MAX_KERNELS = 32;

/** All that matters of an array but its values. A scalar has none. */
type Layout = { readonly unit: UnitRecord; readonly shape: Shape; readonly width: number } | undefined;

interface Plan {
  readonly layouts: readonly Layout[];
  readonly shape: Shape;
  readonly Type: typeof Float32Array | typeof Float64Array;
  readonly traversal: Traversal;
  readonly kernel: Kernel;
}

function layoutOf({ value, record }: QuantityRecord): Layout {
  if (!(value instanceof ValueArray)) return undefined;
  return { unit: record, shape: value.shape, width: value.data.BYTES_PER_ELEMENT };
}

function isSameLayout(a: Layout, b: Layout): boolean {
  if (!a || !b) return a === b;
  const isSameShape = a.shape.length === b.shape.length && a.shape.every((length, axis) => length === b.shape[axis]);
  return isSameShape && a.unit === b.unit && a.width === b.width;
}

function commonShape(parameters: readonly Parameter[], inputs: readonly ValueArray[]): Shape {
  return inputs.reduce<Shape>((shape, input, index) => {
    try {
      return broadcastShapes(shape, input.shape);
    } catch (error) {
      throw new ShapeError(`${(error as ShapeError).message}. The second is ${quote(parameters[index]?.name ?? "")}`);
    }
  }, []);
}

export class ArrayEvaluator {
  private readonly kernels = new Map<string, Kernel>();
  /** Most often a call is like the one before it, and planning would take longer than a thousand elements do. */
  private latest: Plan | undefined;

  constructor(
    private readonly expression: Expression,
    private readonly declarations: Declarations,
  ) {}

  /** `values` holds each array as it was given, and each scalar in coherent SI units. */
  evaluate(
    quantities: readonly QuantityRecord[],
    values: readonly (number | ValueArray)[],
    given: unknown,
  ): ValueArray {
    const inputs = values.map(asArray);
    const layouts = quantities.map(layoutOf);
    if (!this.latest?.layouts.every((layout, index) => isSameLayout(layout, layouts[index]))) {
      this.latest = this.plan(layouts, inputs);
    }
    const { shape, Type, traversal, kernel } = this.latest;
    const data = inputs.map((input) => input.data);
    const out = given === undefined ? allocate<FloatArray>(Type, shape) : checkOutput(given, Type, shape, data);
    if (out.length) traverse(traversal, kernel.loopFor(out, data, traversal.run), out, data);
    return new ValueArray(out, shape);
  }

  private plan(layouts: readonly Layout[], inputs: readonly ValueArray[]): Plan {
    const { expression, declarations, kernels } = this;
    const shape = commonShape(declarations.parameters, inputs);
    const Type = layouts.every((layout) => !layout || layout.width === 4) ? Float32Array : Float64Array;
    const traversal = planTraversal(inputs, shape);
    const { accesses } = traversal;
    // The widths are in the key since a generated loop is quick only while it sees one type of each array.
    const key = `${layouts.map((layout) => `${layout?.unit.id} ${layout?.width}`)} ${accesses}`;
    const units = layouts.map((layout) => layout?.unit);
    const kernel =
      kernels.get(key) ??
      remember(kernels, key, new Kernel(lower(expression, declarations, units), accesses), MAX_KERNELS);
    return { layouts, shape, Type, traversal, kernel };
  }
}
