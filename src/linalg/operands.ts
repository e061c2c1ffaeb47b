/** Checks the arrays that go into a function, and makes a quantity of what comes out. */
import type { FloatArray } from "../../types/array.js";
import {
  allocate,
  InvalidArgumentError,
  isFloat32,
  map,
  operand,
  type Plan,
  type QuantityRecord,
  quantityOf,
  reject,
  requireLinear,
  SAME,
  type Shape,
  ShapeError,
  spellShape,
  type UnitRecord,
  ValueArray,
} from "../core/index.js";

export interface Operand {
  readonly data: FloatArray;
  readonly shape: Shape;
  readonly unit: UnitRecord;
}

/** An operand that may be a tensor, whose values cannot be read. */
export interface Shaped {
  readonly value: ValueArray;
  readonly shape: Shape;
  readonly unit: UnitRecord;
}

/** The unit of a result, and what takes a magnitude into it. */
type Outcome = Pick<Plan, "unit" | "result">;

/** An array quantity with a true zero. */
export function shapedOperand(given: unknown, action: string): Shaped {
  const { value, record } = operand(given, action);
  if (!(value instanceof ValueArray)) reject(action, "an array quantity", given);
  requireLinear(record, action);
  return { value, shape: value.shape, unit: record };
}

export function arrayOperand(given: unknown, action: string): Operand {
  const { value, shape, unit } = shapedOperand(given, action);
  return { data: value.data, shape, unit };
}

export function wrongShapes(action: string, expected: string, ...operands: { shape: Shape }[]): ShapeError {
  const shapes = operands.map(({ shape }) => spellShape(shape)).join(" and ");
  return new ShapeError(`Cannot ${action} ${operands.length > 1 ? "shapes" : "shape"} ${shapes}: expected ${expected}`);
}

/** The number of rows of what must be a square matrix. */
export function orderOf(a: { shape: Shape }, action: string): number {
  const [rows = 0, columns] = a.shape;
  if (a.shape.length !== 2 || rows !== columns) throw wrongShapes(action, "a square matrix", a);
  return rows;
}

/** A decomposition would spread one such value over its whole result, or pivot past it unseen. */
export function requireFinite({ data, shape }: Operand, action: string): void {
  const offset = data.findIndex((x) => !Number.isFinite(x));
  if (offset < 0) return;
  const columns = shape[1];
  const place = columns ? [Math.floor(offset / columns), offset % columns] : [offset];
  throw new InvalidArgumentError(
    `Cannot ${action} an array with ${data[offset]} at ${spellShape(place)}: expected finite values`,
  );
}

export function resultOf(value: number | ValueArray, { unit, result = SAME }: Outcome): QuantityRecord {
  return quantityOf(map(result, value), unit);
}

/** Takes over `values`. The result is Float32 if all the operands are, and is rounded to that only at the end. */
export function arrayResult(
  values: Float64Array,
  shape: Shape,
  { unit, result = SAME }: Outcome,
  ...operands: { data: FloatArray }[]
): QuantityRecord {
  if (result !== SAME) map(result, new ValueArray(values, shape), values);
  const data = operands.every((each) => isFloat32(each.data)) ? allocate(Float32Array, shape) : values;
  if (data !== values) data.set(values);
  return quantityOf(new ValueArray(data, shape), unit);
}
