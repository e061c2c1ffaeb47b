/** Some rows of a columnar file: a record batch of Arrow, or a row group of Parquet. */
import { allocate, type UnitRecord } from "../../core/index.js";
import type { Registry } from "../../index.js";
import type { Cells, ColumnType } from "../columns.js";
import type { Allowance } from "./allowance.js";

export interface Field {
  readonly name: string;
  readonly type: ColumnType;
  readonly unit: UnitRecord | undefined;
}

export interface Group {
  /** The same list in every group of a file. */
  readonly fields: readonly Field[];
  readonly size: number;
  readonly columns: readonly Cells[];
}

export interface ReadContext {
  readonly registry: Pick<Registry, "fromJSON"> | undefined;
  readonly allowance: Allowance;
  warn(warning: string): void;
}

/** Takes groups of the fields that it was opened with. Each call gives the file's next bytes. */
export interface Encoder {
  add(group: Group): Uint8Array;
  finish(): Uint8Array;
}

export function isFloat(type: ColumnType): boolean {
  return type === "float64" || type === "float32";
}

/** A column in which every cell is missing. */
export function blank(type: ColumnType, size: number): Float64Array | Float32Array | unknown[] {
  if (!isFloat(type)) return new Array(size).fill(null);
  return allocate<Float64Array | Float32Array>(type === "float32" ? Float32Array : Float64Array, [size]).fill(
    Number.NaN,
  );
}

/** The rows of several groups, or of none, as one. A list of nulls may stand for any type. */
export function joined(fields: readonly Field[], groups: readonly Omit<Group, "fields">[]): Group {
  const size = groups.reduce((sum, group) => sum + group.size, 0);
  const columns = fields.map(({ type }, index) => {
    const whole = blank(type, size);
    let start = 0;
    for (const group of groups) {
      const part = group.columns[index] as Cells;
      if (Array.isArray(whole)) for (let row = 0; row < part.length; row++) whole[start + row] = part[row];
      else if (ArrayBuffer.isView(part)) whole.set(part, start);
      start += group.size;
    }
    return whole;
  });
  return { fields, size, columns };
}
