/** Reads between the rows of a table. */
import type { FloatArray } from "../../types/array.js";
import type { Interpolation } from "../../types/reductions.js";
import {
  allocate,
  conversions,
  floatOf,
  InvalidArgumentError,
  map,
  operand,
  type QuantityRecord,
  quantityOf,
  ShapeError,
  spellShape,
  typedFunction,
  ValueArray,
} from "../core/index.js";
import { arrayOf, precisionOf } from "./lanes.js";

const ACTION = "interpolate";

function readTable(coordinates: QuantityRecord, values: QuantityRecord): [ValueArray, ValueArray] {
  const [xs, ys] = [arrayOf(coordinates.value), arrayOf(values.value)];
  const { data } = xs;
  if (xs.shape.length > 1 || ys.shape.length > 1 || data.length !== ys.data.length || !data.length) {
    throw new ShapeError(
      `Cannot ${ACTION}: expected coordinates and values on one axis, as many of each and at least one, got shapes ${spellShape(xs.shape)} and ${spellShape(ys.shape)}`,
    );
  }
  for (let i = 0; i < data.length; i++) {
    if (!((data[i] as number) >= (data[i && i - 1] as number))) {
      throw new InvalidArgumentError(
        `Cannot ${ACTION}: expected coordinates in rising order, got ${quantityOf(data[i] as number, coordinates.record)} at index ${i}. Sort the table by them, and leave out NaN`,
      );
    }
  }
  return [xs, ys];
}

function lookUp(x: number, xs: FloatArray, ys: FloatArray): number {
  if (Number.isNaN(x)) return x;
  // The last row that is not past x, or else the first.
  let row = 0;
  for (let end = xs.length; end - row > 1; ) {
    const middle = (row + end) >>> 1;
    if ((xs[middle] as number) <= x) row = middle;
    else end = middle;
  }
  const x0 = xs[row] as number;
  const y0 = ys[row] as number;
  if (x <= x0 || row === xs.length - 1) return y0;
  const x1 = xs[row + 1] as number;
  const y1 = ys[row + 1] as number;
  if (y0 === y1) return y0;
  const slope = (y1 - y0) / (x1 - x0);
  const y = y0 + slope * (x - x0);
  // An infinite end gives NaN from its own side only.
  return Number.isNaN(y) ? y1 + slope * (x - x1) : y;
}

/**
 * The value at `x`, on straight lines between the values at rising coordinates. Beyond either end it is the end's value.
 *
 * @example
 * interp(Minute(30), Hour([0, 1]), Celsius([10, 20])); // 15 °C
 */
export const interp: Interpolation = /* @__PURE__ */ typedFunction((x, coordinates, values) => {
  const [wanted, known, table] = [operand(x, ACTION), operand(coordinates, ACTION), operand(values, ACTION)];
  const conversion = conversions.get(wanted.record, known.record, ACTION);
  const [xs, ys] = readTable(known, table);
  const { value } = wanted;
  if (!(value instanceof ValueArray)) {
    return quantityOf(lookUp(floatOf(map(conversion, value)), xs.data, ys.data), table.record);
  }
  const data = allocate(precisionOf(ys), value.shape);
  // As a scalar converts, since the last digit decides on which side of a step or a NaN the value falls.
  for (let i = 0; i < data.length; i++) data[i] = lookUp(conversion.float(value.data[i] as number), xs.data, ys.data);
  return quantityOf(new ValueArray(data, value.shape), table.record);
});
