/** The same values in another arrangement. */
import type { Nested, Reshape, ToNested, Transpose } from "../../types/array-functions.js";
import {
  floatOf,
  LimitError,
  operand,
  quantityOf,
  reject,
  ShapeError,
  sizeOf,
  spellShape,
  typedFunction,
  ValueArray,
} from "../core/index.js";
import { arrayOperand, axisIn, gather, readShape, stridesOf } from "./shapes-layout.js";

/**
 * The array with another shape, in which one length may be −1 to be worked out. The two share their values.
 *
 * @example
 * reshape(Meter([1, 2, 3, 4]), [2, -1]); // [[1, 2], [3, 4]] m
 */
export const reshape: Reshape = /* @__PURE__ */ typedFunction((x, given) => {
  const [array, unit] = arrayOperand(x, "reshape");
  const size = sizeOf(array.shape);
  const wanted = readShape(given, "reshape", -1);
  const known = wanted.filter((length) => length >= 0);
  const shape = wanted.map((length) => (length < 0 ? size / sizeOf(known) : length));
  const problem =
    known.length + 1 < wanted.length
      ? "only one length may be -1"
      : !(shape.every(Number.isSafeInteger) && sizeOf(shape) === size) && `expected a shape of ${size} values`;
  if (problem) throw new ShapeError(`Cannot reshape ${spellShape(array.shape)} to ${spellShape(wanted)}: ${problem}`);
  return quantityOf(array.engine?.reshape(array, shape) ?? new ValueArray(array.data, shape), unit);
});

/**
 * A copy with its axes reversed, or in the order that `axes` lists them.
 *
 * @example
 * transpose(Meter([[1, 2], [3, 4]])); // [[1, 3], [2, 4]] m
 */
export const transpose: Transpose = /* @__PURE__ */ typedFunction((x, axes) => {
  const [array, unit] = arrayOperand(x, "transpose");
  const { shape, engine } = array;
  const given = axes === undefined ? [...shape.keys()].reverse() : axes;
  if (!Array.isArray(given) || ![...given].every(Number.isInteger)) reject("transpose", "a list of axes", given);
  const order = given.map((axis) => axisIn(shape, axis, "transpose"));
  if (order.length !== shape.length || new Set(order).size !== shape.length) {
    throw new ShapeError(`Cannot transpose ${spellShape(shape)}: expected each axis once, got ${spellShape(given)}`);
  }
  const reorder = (list: readonly number[]) => order.map((axis) => list[axis] as number);
  return quantityOf(
    engine?.transpose(array, order) ?? gather(array.data, 0, reorder(stridesOf(shape)), reorder(shape)),
    unit,
  );
});

/** Past about this, the engine ends the process where it should throw. */
const MAX_NESTED = 2 ** 25;

/**
 * The magnitudes as plain nested lists, in the quantity's own unit. With no axes, that is one number.
 *
 * @example
 * toNested(Foot([[1, 2], [3, 4]]).to(Inch)); // [[12, 24], [36, 48]]
 */
export const toNested: ToNested = /* @__PURE__ */ typedFunction((x) => {
  const { value } = operand(x, "list the values");
  if (!(value instanceof ValueArray)) return floatOf(value);
  const { data, shape } = value;
  if (shape.some((_, axis) => sizeOf(shape.slice(0, axis + 1)) > MAX_NESTED)) {
    throw new LimitError(`Cannot list shape ${spellShape(shape)}: the limit is 2^25 values. Read .mag instead`);
  }
  let next = 0;
  const nest = (axis: number): Nested => {
    if (axis === shape.length) return data[next++] as number;
    const list: Nested[] = [];
    while (list.length < (shape[axis] as number)) list.push(nest(axis + 1));
    return list;
  };
  return nest(0);
});
