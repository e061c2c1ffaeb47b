/** Picks from, and reorders, the elements of an array. */
import type { FloatArray } from "../../types/array.js";
import type { ChoiceOptions } from "../../types/random.js";
import {
  allocate,
  type Check,
  checkOptions,
  isAxis,
  isBoolean,
  isFloat32,
  isList,
  operand,
  type QuantityRecord,
  quantityOf,
  reject,
  type Shape,
  ShapeError,
  sizeOf,
  spellShape,
  type UnitRecord,
  ValueArray,
} from "../core/index.js";
import { isShape, shapeOf } from "./request.js";
import type { Sampler, Stream } from "./stream.js";

function readSource(given: unknown, action: string): [ValueArray, UnitRecord] {
  const { value, record } = operand(given, action);
  return value instanceof ValueArray ? [value, record] : reject(action, "an array quantity", given);
}

/** A new array of `source`'s precision, each of whose values is taken from the offset that `pick` gives for it. */
function gather({ data }: ValueArray, shape: Shape, pick: (offset: number) => number): ValueArray {
  const result = allocate<FloatArray>(isFloat32(data) ? Float32Array : Float64Array, shape);
  for (let offset = 0; offset < result.length; offset++) result[offset] = data[pick(offset)] as number;
  return new ValueArray(result, shape);
}

/** By Fisher and Yates's shuffle. */
export function permutation(stream: Stream, length: unknown): Uint32Array {
  if (typeof length !== "number" || !Number.isInteger(length) || length < 0) {
    reject("draw a permutation", "a length, a whole number from 0 up", length);
  }
  const order = allocate(Uint32Array, [length]);
  for (let index = 0; index < length; index++) order[index] = index;
  for (let index = length - 1; index > 0; index--) {
    const other = stream.upTo(index);
    const held = order[index] as number;
    order[index] = order[other] as number;
    order[other] = held;
  }
  return order;
}

export function shuffle(stream: Stream, array: unknown, options: unknown): QuantityRecord {
  const [source, unit] = readSource(array, "shuffle");
  const { shape } = source;
  const { axis = 0 } = checkOptions<{ axis?: number }>(options, {
    axis: isAxis,
  });
  const length = shape.at(axis);
  if (length === undefined) throw new ShapeError(`Cannot shuffle shape ${spellShape(shape)}: it has no axis ${axis}`);
  const stride = sizeOf(shape.slice(axis).slice(1));
  const order = permutation(stream, length);
  const shuffled = gather(source, shape, (offset) => {
    const index = Math.floor(offset / stride) % length;
    return offset + ((order[index] as number) - index) * stride;
  });
  return quantityOf(shuffled, unit);
}

const isWeights: Check = (value) =>
  isList(value) && Array.from(value).every((weight) => Number.isFinite(weight) && Number(weight) >= 0)
    ? undefined
    : "a list of finite numbers from 0 up";

/** Draws indices by bisecting the running total of the weights. */
function weighted(stream: Stream, weights: Float64Array): Sampler {
  const largest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  let total = 0;
  const totals = weights.map((weight) => {
    total += weight / largest;
    return total;
  });
  return () => {
    const target = stream.fraction();
    let [low, high] = [0, totals.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((totals[middle] as number) / total > target) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}

/** Indices in the order that weighted draws would remove them: that of exponential waits, with the weights as rates. */
function weightedOrder(stream: Stream, weights: Float64Array): Uint32Array {
  const waits = weights.map((weight) => (weight ? Math.log(stream.exponential()) - Math.log(weight) : Infinity));
  return Uint32Array.from(weights.keys()).sort((i, j) => (waits[i] as number) - (waits[j] as number));
}

function indexSampler(stream: Stream, size: number, replace: boolean, weights: Float64Array | undefined): Sampler {
  if (replace) return weights ? weighted(stream, weights) : () => stream.upTo(size - 1);
  const order = weights ? weightedOrder(stream, weights) : permutation(stream, size);
  let taken = 0;
  return () => order[taken++] as number;
}

export function choice(stream: Stream, from: unknown, options: unknown): QuantityRecord {
  const [source, unit] = readSource(from, "choose");
  const size = source.data.length;
  const given = checkOptions<ChoiceOptions>(options, { shape: isShape, replace: isBoolean, weights: isWeights });
  const { replace = true } = given;
  const shape = shapeOf(given.shape);
  const weights = given.weights && Float64Array.from(given.weights);
  if (weights && weights.length !== size) {
    throw new ShapeError(`Cannot choose: expected a weight for each of ${size} values, got ${weights.length}`);
  }
  const count = sizeOf(shape ?? []);
  const available = weights ? weights.filter(Boolean).length : size;
  if (available < (replace ? Math.min(count, 1) : count)) {
    throw new ShapeError(
      `Cannot choose ${count}${replace ? "" : " without replacement"} from ${available} values${weights ? " that have weight" : ""}`,
    );
  }
  const pick = indexSampler(stream, size, replace, weights);
  return quantityOf(shape ? gather(source, shape, pick) : (source.data[pick()] as number), unit);
}
