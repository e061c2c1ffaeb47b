/** Reads named quantities as columns of floats, one value for each row. */
import {
  DimensionRecord,
  engineOf,
  floatOf,
  InvalidArgumentError,
  inUnit,
  isFloat32,
  operand,
  QuantityRecord,
  quantityOf,
  quote,
  reject,
  requireAlike,
  type Shape,
  ShapeError,
  spellShape,
  type UnitRecord,
  ValueArray,
} from "../core/index.js";

export interface Column {
  /** What messages call it: `the input "mass"`. */
  readonly label: string;
  /** One number stands for every row. */
  readonly values: number | ValueArray;
}

/** The members of an object of named things. A list, a Map or a quantity is no such object. */
export function namedEntries(given: unknown, action: string, expected: string): [string, unknown][] {
  const isOther = given instanceof QuantityRecord || given instanceof DimensionRecord;
  if (typeof given !== "object" || !given || isOther || Symbol.iterator in given || given instanceof Promise) {
    reject(action, expected, given);
  }
  return Object.entries(given);
}

/** The members that have these names. Others are ignored, so that a whole table can be passed. */
export function pick(table: unknown, names: readonly string[], action: string): unknown[] {
  const members = new Map(namedEntries(table, action, "an object of quantities"));
  return names.map((name) => {
    if (!members.has(name)) throw new InvalidArgumentError(`Cannot ${action}: there is no column ${quote(name)}`);
    return members.get(name);
  });
}

/** A quantity whose values can be read. */
export function readable(given: unknown, action: string): QuantityRecord {
  const quantity = operand(given, action);
  if (!engineOf(quantity.value)) return quantity;
  throw new InvalidArgumentError(
    `Cannot ${action}: expected a scalar or an array, got a tensor. Pass await x.toQuantity()`,
  );
}

/** The quantity in `unit`. Float32 is widened first, so that the conversion neither rounds nor overflows in it. */
export function widened({ value, record }: QuantityRecord, unit: UnitRecord, action: string): QuantityRecord {
  // Without this, a pure number would pass for a gain.
  requireAlike(action, unit, record);
  const isSingle = value instanceof ValueArray && isFloat32(value.data);
  const wide = isSingle ? new ValueArray(new Float64Array(value.data), value.shape) : value;
  return inUnit(quantityOf(wide, record), unit, action);
}

export function floatsOf({ value }: QuantityRecord): number | ValueArray {
  return value instanceof ValueArray ? value : floatOf(value);
}

export function valueAt(values: number | ValueArray, row: number): number {
  return typeof values === "number" ? values : (values.data[row] as number);
}

/** The one shape of all the arrays, if there are any. They do not broadcast: [n] with [n, 1] would make n² rows. */
export function commonShape(columns: readonly Column[], action: string): Shape | undefined {
  const [first, ...others] = columns.flatMap(({ label, values }) =>
    typeof values === "number" ? [] : { label, shape: values.shape },
  );
  const odd = others.find(({ shape }) => `${shape}` !== `${first?.shape}`);
  if (first && odd) {
    throw new ShapeError(
      `Cannot ${action}: ${first.label} has shape ${spellShape(first.shape)}, but ${odd.label} has ${spellShape(odd.shape)}`,
    );
  }
  return first?.shape;
}
