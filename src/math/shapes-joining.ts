/** One array from several quantities. It is in the first one's unit, and Float32 if every array among them is. */
import type { FloatArray } from "../../types/array.js";
import type { Concatenate, Stack } from "../../types/array-functions.js";
import {
  allocate,
  conversions,
  engineOf,
  floatOf,
  InvalidArgumentError,
  inUnit,
  isFloat32,
  map,
  operand,
  type QuantityRecord,
  quantityOf,
  reject,
  SAME,
  type Shape,
  ShapeError,
  sizeOf,
  spellShape,
  typedFunction,
  ValueArray,
} from "../core/index.js";
import { arrayOperand, axisIn, readAxis, requireAxes } from "./shapes-layout.js";
import { commonUnit } from "./shapes-unit.js";

const NO_AXES: Shape = [];

function shapeOf({ value }: QuantityRecord): Shape {
  return value instanceof ValueArray ? value.shape : NO_AXES;
}

function readParts(list: unknown, action: string): [QuantityRecord, ...QuantityRecord[]] {
  if (!Array.isArray(list)) reject(action, "a list of quantities", list);
  if (!list.length) throw new InvalidArgumentError(`Cannot ${action} an empty list: it has no unit. Write Meter([])`);
  return [...list].map((part) => operand(part, action)) as [QuantityRecord];
}

/** The first part's shape, which all must have on every axis but `free`. */
function sharedShape(parts: [QuantityRecord, ...QuantityRecord[]], action: string, free?: number): Shape {
  const first = shapeOf(parts[0]);
  const differs = (length: number, axis: number) => axis !== free && length !== first[axis];
  for (const part of parts) {
    const shape = shapeOf(part);
    if (shape.length !== first.length || shape.some(differs)) {
      const rule = free === undefined ? "be the same" : `match on every axis but ${free}`;
      throw new ShapeError(`Cannot ${action} shapes ${spellShape(first)} and ${spellShape(shape)}: they must ${rule}`);
    }
  }
  return first;
}

/** Each part is cut into as many blocks as the axes before `axis` make, and the parts' blocks take turns. */
function interleave(parts: QuantityRecord[], shape: Shape, axis: number, action: string): QuantityRecord {
  const unit = commonUnit(parts, action);
  const engine = parts.map(({ value }) => engineOf(value)).find(Boolean);
  if (engine) {
    const values = parts.map((part) => inUnit(part, unit, action).value);
    const shapes = parts.map((part) =>
      part.shape.length < shape.length ? shape.map((length, at) => (at === axis ? 1 : length)) : part.shape,
    );
    return quantityOf(engine.concatenate(values, shapes, axis), unit);
  }
  const arrays = parts.filter(({ value }) => value instanceof ValueArray);
  const isSingle = arrays.length > 0 && arrays.every(({ mag }) => isFloat32(mag));
  const result = allocate<FloatArray>(isSingle ? Float32Array : Float64Array, requireAxes(shape));
  const [blocks, stride] = [sizeOf(shape.slice(0, axis)), sizeOf(shape.slice(axis))];
  let offset = 0;
  for (const { value, record } of result.length ? parts : []) {
    const conversion = conversions.get(record, unit, action);
    if (!(value instanceof ValueArray)) {
      result[offset++] = floatOf(map(conversion, value));
      continue;
    }
    const { data } = value;
    const width = data.length / blocks;
    const convert = conversion.bulk ?? conversion.float;
    if (conversion === SAME && blocks === 1) result.set(data, offset);
    else {
      for (let start = offset, i = 0; i < data.length; start += stride) {
        for (let n = start; n < start + width; n++) result[n] = convert(data[i++] as number);
      }
    }
    offset += width;
  }
  return quantityOf(new ValueArray(result, shape), unit);
}

/**
 * Joins arrays end to end along an axis that they have, the first by default.
 *
 * @example
 * concatenate([Foot([1, 2]), Inch([6])]); // [1, 2, 0.5] ft
 */
export const concatenate: Concatenate = /* @__PURE__ */ typedFunction((list, options) => {
  const action = "concatenate";
  const parts = readParts(list, action);
  const axis = axisIn(arrayOperand(parts[0], action)[0].shape, readAxis(options) ?? 0, action);
  const shape = [...sharedShape(parts, action, axis)];
  shape[axis] = parts.reduce((total, part) => total + (shapeOf(part)[axis] as number), 0);
  return interleave(parts, shape, axis, action);
});

/**
 * Joins scalars, or arrays of one shape, along a new axis, the first by default.
 *
 * @example
 * stack([Foot(1), Inch(3)]); // [1, 0.25] ft
 */
export const stack: Stack = /* @__PURE__ */ typedFunction((list, options) => {
  const parts = readParts(list, "stack");
  const shape = [...sharedShape(parts, "stack")];
  const axis = axisIn(shape, readAxis(options) ?? 0, "stack", 1);
  shape.splice(axis, 0, parts.length);
  return interleave(parts, shape, axis, "stack");
});
