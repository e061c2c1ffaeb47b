/** Checks a user's table, and takes it apart into columns. */
import type { FloatArray } from "../../types/array.js";
import type { Column } from "../../types/data/table.js";
import {
  describe,
  InvalidArgumentError,
  isFloat32,
  QuantityRecord,
  quantityOf,
  quote,
  reject,
  ShapeError,
  spellShape,
  typedQuantity,
  ValueArray,
} from "../core/index.js";

export type NamedColumns = readonly (readonly [name: string, column: Column])[];

/** The constraint of a table that is written. Unlike `Table`, it admits an interface. */
export type TableLike<T> = object & { readonly [Name in keyof T]: Column | readonly (number | null)[] };

export type ColumnType = "float64" | "float32" | "text" | "date" | "boolean" | "bigint";

/** A column's values, without their unit. */
export type Cells = FloatArray | readonly unknown[];

export const NOUNS: { readonly [Type in ColumnType]: string } = {
  float64: "numbers",
  float32: "Float32 numbers",
  text: "text",
  date: "dates",
  boolean: "booleans",
  bigint: "bigints",
};

function typeOfCell(cell: unknown): ColumnType | undefined {
  if (typeof cell === "string") return "text";
  if (typeof cell === "number") return "float64";
  if (typeof cell === "boolean") return "boolean";
  if (typeof cell === "bigint") return "bigint";
  return cell instanceof Date ? "date" : undefined;
}

/** A list that holds nothing but nulls has no type. */
export function typeOf(cells: Cells): ColumnType | undefined {
  if (Array.isArray(cells)) return typeOfCell(cells.find((cell) => cell !== null));
  return isFloat32(cells) ? "float32" : "float64";
}

/** Of a quantity, the values in its `record`: the `mag` of an axiom's quantity is its reading. */
export function cellsOf(column: Column): Cells {
  return column instanceof QuantityRecord ? (column.value as ValueArray).data : (column as Cells);
}

function checkedList(list: readonly unknown[], action: string, name: string): Column {
  const type = typeOf(list);
  for (let row = 0; row < list.length; row++) {
    const cell = list[row];
    if (cell === null) continue;
    const isInvalid = cell instanceof Date && Number.isNaN(cell.getTime());
    if (type && typeOfCell(cell) === type && !isInvalid) continue;
    const expected = type ? NOUNS[type] : "text, numbers, dates, booleans, bigints";
    throw new InvalidArgumentError(
      `Cannot ${action}: expected ${expected} or null in column ${quote(name)}, got ${isInvalid ? "an invalid date" : describe(cell)} in row ${row + 1}`,
    );
  }
  return type === "float64" ? Float64Array.from(list, (cell) => (cell ?? Number.NaN) as number) : (list as Column);
}

function checkedColumn(column: unknown, action: string, name: string): Column {
  if (Array.isArray(column)) return checkedList(column, action, name);
  if (isFloat32(column) || Object.prototype.toString.call(column) === "[object Float64Array]") return column as Column;
  if (!(column instanceof QuantityRecord)) {
    const isQuantity = describe(column).startsWith("the quantity ");
    reject(
      action,
      isQuantity ? "a quantity" : `column ${quote(name)} to be a quantity, a float array or a list`,
      column,
    );
  }
  const { value, record, shape } = column;
  if (!(value instanceof ValueArray) || shape.length !== 1) {
    const found = value instanceof ValueArray ? `has the shape ${spellShape(shape)}` : "is a scalar";
    throw new ShapeError(`Cannot ${action}: expected column ${quote(name)} to have one axis, but it ${found}`);
  }
  return typedQuantity<Column>(quantityOf(value, record));
}

/**
 * The columns of a table, in order. A list of numbers becomes a Float64Array, and an axiom's quantity a plain one in
 * the underlying unit. `action` completes "Cannot …".
 */
export function columnsOf(table: unknown, action: string): NamedColumns {
  const isRecord =
    Object.prototype.toString.call(table) === "[object Object]" &&
    !(Symbol.iterator in (table as object)) &&
    !describe(table).startsWith("the ");
  if (!isRecord) reject(action, "an object of columns by name", table);
  const columns = Object.entries(table as object).map(
    ([name, column]) => [name, checkedColumn(column, action, name)] as const,
  );
  const [first, ...others] = columns.map(([name, column]) => ({ name, size: cellsOf(column).length }));
  const odd = others.find(({ size }) => size !== first?.size);
  if (first && odd) {
    throw new ShapeError(
      `Cannot ${action}: column ${quote(odd.name)} has a length of ${odd.size}, but ${quote(first.name)} has ${first.size}`,
    );
  }
  return columns;
}
