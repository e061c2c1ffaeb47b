/** Picks values by position or by mask. Each result is a copy. */
import type { FloatArray } from "../../types/array.js";
import type { Filter, Range, Slice, Take, Where } from "../../types/array-functions.js";
import {
  allocate,
  asArray,
  broadcastShapes,
  type Check,
  checkOptions,
  conversions,
  engineOf,
  floatOf,
  inUnit,
  isFloat32,
  isList,
  map,
  ONE,
  operand,
  QuantityRecord,
  quantityOf,
  readArray,
  reject,
  requireAlike,
  SAME,
  type Selection,
  type Shape,
  ShapeError,
  sizeOf,
  spellShape,
  typedFunction,
  type UnitRecord,
  ValueArray,
} from "../core/index.js";
import { readMask } from "./selection-masks.js";
import { allocateLike, around, arrayOperand, axisIn, eachRow, gather, readAxis, stridesOf } from "./shapes-layout.js";
import { commonUnit } from "./shapes-unit.js";

function indexIn(shape: Shape, axis: number, index: number, action: string): number {
  const length = shape[axis] as number;
  if (Number.isInteger(index) && index < length && -index <= length) return index < 0 ? index + length : index;
  throw new ShapeError(
    `Cannot ${action}: expected a whole index in range for axis ${axis} of ${spellShape(shape)}, got ${index}`,
  );
}

const isEnd: Check = (value) => (Number.isInteger(value) ? undefined : "a whole number");
const isStep: Check = (value) => (Number.isInteger(value) && value ? undefined : "a whole number other than 0");

/** The part of an axis that a range covers. Ends past the axis are drawn in, as Python's are. */
function span(range: unknown, length: number): [first: number, count: number, step: number] {
  if (typeof range !== "object" || !range || isList(range)) {
    reject("slice", "an index or { start, stop, step }", range);
  }
  const { start, stop, step = 1 } = checkOptions<Range>(range, { start: isEnd, stop: isEnd, step: isStep });
  const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
  const place = (end: number | undefined, otherwise: number) =>
    end === undefined ? otherwise : Math.min(high, Math.max(low, end < 0 ? end + length : end));
  const [first, last] = [place(start, step > 0 ? low : high), place(stop, step > 0 ? high : low)];
  return [first, Math.max(0, Math.ceil((last - first) / step)), step];
}

/**
 * A part of an array. Each axis in turn takes an index, which drops the axis, or a range. Any left over are kept whole.
 *
 * @example
 * slice(Meter([1, 2, 3]), { step: -1 }); // [3, 2, 1] m
 * slice(Meter([[1, 2], [3, 4]]), {}, 0); // [1, 3] m
 */
export const slice: Slice = /* @__PURE__ */ typedFunction((x, ...selections) => {
  const [array, unit] = arrayOperand(x, "slice");
  const { shape, engine } = array;
  if (selections.length > shape.length) {
    throw new ShapeError(`Cannot slice ${selections.length} axes of shape ${spellShape(shape)}`);
  }
  const parts = shape.map((length, axis): Selection => {
    const selection = axis < selections.length ? selections[axis] : {};
    return typeof selection === "number" ? indexIn(shape, axis, selection, "slice") : span(selection, length);
  });
  if (engine) return quantityOf(engine.slice(array, parts), unit);
  const lengths: number[] = [];
  const strides: number[] = [];
  let offset = 0;
  for (const [axis, stride] of stridesOf(shape).entries()) {
    const part = parts[axis] as Selection;
    if (typeof part === "number") offset += stride * part;
    else {
      const [first, count, step] = part;
      offset += stride * first;
      lengths.push(count);
      strides.push(count > 1 ? stride * step : 0);
    }
  }
  return quantityOf(gather(array.data, offset, strides, lengths), unit);
});

/** The array with one axis replaced by the axes of `indices`, which are in range. */
function pick({ data, shape }: ValueArray, axis: number, indices: ValueArray): ValueArray {
  const [, length, inner] = around(shape, axis);
  const picked = [...shape.slice(0, axis), ...indices.shape, ...shape.slice(axis + 1)];
  const result = allocateLike(data, picked);
  for (let n = 0, block = 0; n < result.length; block += length * inner) {
    for (let place = 0; place < indices.data.length; place++) {
      const index = indices.data[place] as number;
      const start = block + (index < 0 ? index + length : index) * inner;
      for (let i = start; i < start + inner; i++) result[n++] = data[i] as number;
    }
  }
  return new ValueArray(result, picked);
}

function flattened(array: ValueArray): ValueArray {
  const shape = [sizeOf(array.shape)];
  return array.engine?.reshape(array, shape) ?? new ValueArray(array.data, shape);
}

/**
 * The values at these indices of the flattened array, or the slices at them along `axis`.
 *
 * @example
 * take(Meter([10, 20, 30]), [-1, 0]); // [30, 10] m
 */
export const take: Take = /* @__PURE__ */ typedFunction((x, given, options) => {
  const [whole, unit] = arrayOperand(x, "take");
  const along = readAxis(options);
  const array = along === undefined ? flattened(whole) : whole;
  const axis = axisIn(array.shape, along ?? 0, "take");
  if (typeof given !== "number" && (!isList(given) || "shape" in given)) {
    reject("take", "an index or a list of indices (filter takes a mask)", given);
  }
  const indices = typeof given === "number" ? asArray(given) : readArray(given);
  for (let n = 0; n < indices.data.length; n++) indexIn(array.shape, axis, indices.data[n] as number, "take");
  return quantityOf(array.engine?.take(array, axis, indices) ?? pick(array, axis, indices), unit);
});

/**
 * The values where a mask of the same shape holds, along one axis. With `axis`, the slices where a flat mask holds.
 *
 * @example
 * filter(heights, heights.gt(Foot(6)));
 */
export const filter: Filter = /* @__PURE__ */ typedFunction((x, mask, options) => {
  const [{ data, shape }, unit] = arrayOperand(x, "filter");
  const { data: flags, shape: given } = readMask(mask, "filter");
  const along = readAxis(options);
  const source = along === undefined ? [data.length] : shape;
  const axis = axisIn(source, along ?? 0, "filter");
  const [, length, inner] = around(source, axis);
  const expected = spellShape(along === undefined ? shape : [length]);
  if (spellShape(given) !== expected) {
    throw new ShapeError(`Cannot filter: expected a mask of shape ${expected}, got ${spellShape(given)}`);
  }
  let count = 0;
  for (let place = 0; place < length; place++) count += +!!flags[place];
  const kept = source.map((each, other) => (other === axis ? count : each));
  const result = allocateLike(data, kept);
  for (let n = 0, start = 0; n < result.length; ) {
    for (let place = 0; place < length; place++, start += inner) {
      if (flags[place]) for (let i = start; i < start + inner; i++) result[n++] = data[i] as number;
    }
  }
  return quantityOf(new ValueArray(result, kept), unit);
});

/** The values, and what converts each to `unit`. A scalar is converted beforehand. */
function branch({ value, record }: QuantityRecord, unit: UnitRecord): [ValueArray, (x: number) => number] {
  const conversion = conversions.get(record, unit, "choose");
  return value instanceof ValueArray
    ? [value, conversion.bulk ?? conversion.float]
    : [asArray(floatOf(map(conversion, value))), SAME.float];
}

/** A mask as an engine takes it. A tensor's comparisons are dimensionless tensors. */
function maskValues(mask: unknown): ValueArray {
  if (mask instanceof QuantityRecord && engineOf(mask.value)) {
    requireAlike("choose by a mask", ONE, mask.record);
    return mask.value as ValueArray;
  }
  const { data, shape } = readMask(mask, "choose");
  return new ValueArray(Float32Array.from(data), shape);
}

/**
 * `a` where the mask holds and `b` where not, in the unit of `a`. All three broadcast.
 *
 * @example
 * where(isMissing(rain), Millimeter(0), rain);
 */
export const where: Where = /* @__PURE__ */ typedFunction((mask, first, second) => {
  const choices = [operand(first, "choose"), operand(second, "choose")] as const;
  const unit = commonUnit(choices, "choose");
  const engine = [mask, ...choices].map((part) => part instanceof QuantityRecord && engineOf(part.value)).find(Boolean);
  if (engine) {
    const [a, b] = [inUnit(choices[0], unit, "choose"), inUnit(choices[1], unit, "choose")];
    return quantityOf(engine.where(maskValues(mask), a.value, b.value), unit);
  }
  const flags = readMask(mask, "choose");
  const arrays = choices.filter(({ value }) => value instanceof ValueArray);
  if (typeof mask === "boolean" && !arrays.length) return inUnit(choices[mask ? 0 : 1], unit, "choose");
  const [[a], [b, convert]] = [branch(choices[0], unit), branch(choices[1], unit)];
  const shape = broadcastShapes(flags.shape, broadcastShapes(a.shape, b.shape));
  const isSingle = arrays.length > 0 && arrays.every(({ mag }) => isFloat32(mag));
  const result = allocate<FloatArray>(isSingle ? Float32Array : Float64Array, shape);
  const axes = shape.length;
  const strides = [stridesOf(a.shape, axes), stridesOf(b.shape, axes), stridesOf(flags.shape, axes)] as const;
  const [di = 0, dj = 0, dk = 0] = strides.map((each) => each.at(-1));
  eachRow(shape, strides, (start, end, i, j, k) => {
    for (let n = 0; n < end - start; n++) {
      result[start + n] = flags.data[k + n * dk]
        ? (a.data[i + n * di] as number)
        : convert(b.data[j + n * dj] as number);
    }
  });
  return quantityOf(new ValueArray(result, shape), unit);
});
