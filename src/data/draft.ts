/** Columns on their way from cells to a table. */

export type Values = Float64Array | unknown[];

export interface Draft<V extends Values = Values> {
  /** Quantities are in the field's `unit`. What is missing is NaN or `null`. */
  readonly values: V;
  /** What stood in the source, for the report. */
  readonly cells: ArrayLike<unknown>;
  /** Where a cell is in the field's axiom, its reading; elsewhere NaN. */
  readonly readings?: Float64Array | undefined;
}

/** Some rows of every field, by name. */
export interface Rows {
  readonly size: number;
  line(row: number): number;
  readonly drafts: ReadonlyMap<string, Draft>;
}

export function isMissing(value: unknown): boolean {
  return value === null || Number.isNaN(value);
}

export function joinFloats(parts: readonly Float64Array[]): Float64Array {
  const whole = new Float64Array(parts.reduce((size, part) => size + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    whole.set(part, filled);
    filled += part.length;
  }
  return whole;
}

function joinLists(parts: readonly ArrayLike<unknown>[]): unknown[] {
  const whole: unknown[] = [];
  for (const part of parts) for (let row = 0; row < part.length; row++) whole.push(part[row]);
  return whole;
}

/** One field's drafts, of which there is at least one, end to end. */
export function joinDrafts(parts: readonly Draft[]): Draft {
  const [first] = parts;
  if (first && parts.length === 1) return first;
  const values = parts.map((part) => part.values);
  return {
    values: first?.values instanceof Float64Array ? joinFloats(values as Float64Array[]) : joinLists(values),
    cells: joinLists(parts.map(({ cells }) => cells)),
    readings: first?.readings && joinFloats(parts.map(({ readings }) => readings as Float64Array)),
  };
}
