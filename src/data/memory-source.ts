/** Records and column arrays, as one batch. */
import { describe, isList, QuantityRecord, quote, reject, ShapeError, spellShape, ValueArray } from "../core/index.js";
import type { Batch, Heading } from "./batch.js";
import { DataError } from "./errors.js";

const line = (row: number) => row + 1;

/** The columns are all the keys that any record has. */
export function batchOfRecords(records: readonly unknown[]): Batch {
  const keys = new Set<string>();
  for (const [row, record] of records.entries()) {
    if (typeof record !== "object" || !record || Symbol.iterator in record)
      throw new DataError(`expected a record, with a key for each column, got ${describe(record)}`, {
        line: line(row),
      });
    for (const key of Object.keys(record)) keys.add(key);
  }
  const names = [...keys];
  const column = (index: number) => {
    const name = names[index] as string;
    return (records as Record<string, unknown>[]).map((record) => (Object.hasOwn(record, name) ? record[name] : null));
  };
  return { headings: names.map((name) => ({ text: name.trim() })), size: records.length, line, column };
}

function readColumn(name: string, column: unknown): { heading: Heading; cells: ArrayLike<unknown> } {
  const text = name.trim();
  if (isList(column)) return { heading: { text }, cells: column };
  if (!(column instanceof QuantityRecord && column.value instanceof ValueArray))
    reject(`read the column ${quote(name)}`, "a list, a typed array or an array quantity", column);
  const { data, shape } = column.value;
  if (shape.length !== 1)
    throw new ShapeError(`Cannot read the column ${quote(name)}: expected one axis, got shape ${spellShape(shape)}`);
  return { heading: { text, unit: column.record }, cells: data };
}

export function batchOfColumns(table: object): Batch {
  const entries: [unknown, unknown][] = table instanceof Map ? [...table] : Object.entries(table);
  const columns = entries.map(([name, column]) => readColumn(String(name), column));
  const [first] = columns;
  const size = first?.cells.length ?? 0;
  const odd = columns.find(({ cells }) => cells.length !== size);
  if (first && odd) {
    throw new DataError(`it has ${odd.cells.length} values, and ${quote(first.heading.text)} has ${size}`, {
      column: odd.heading.text,
    });
  }
  return {
    headings: columns.map(({ heading }) => heading),
    size,
    line,
    column: (index) => columns[index]?.cells ?? [],
  };
}
