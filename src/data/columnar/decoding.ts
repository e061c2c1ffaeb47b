/** Turns the values that a file stores into cells. Arrow and Parquet share these rules. */
import { quote } from "../../core/index.js";
import { type Cells, type ColumnType, NOUNS } from "../columns.js";
import { DataError } from "../errors.js";
import { blank, type Field, isFloat, type ReadContext } from "./group.js";
import { readUnit, type StoredUnit } from "./unit-metadata.js";

/** How one stored type is read. */
export interface Decoding {
  readonly type: ColumnType;
  /** Takes a value that is not null, and throws a RangeError if no cell can hold it. */
  readonly cell?: (stored: never, warn: (what: string) => void) => unknown;
  /** The unit that the type implies. */
  readonly unit?: string;
}

export type DecodedField = Field & Pick<Decoding, "cell">;

const MAX_TIME = 8.64e15;
const MAX_FLOAT_DIGITS = 15;
const MAX_EXACT_POWER_OF_TEN = 22;

// By default a decoder drops U+FEFF from the start of each cell, and replaces bytes that it cannot read.
const utf8 = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export class NotTextError extends RangeError {}

export function textOf(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    throw new NotTextError("it holds bytes that are not UTF-8 text");
  }
}

function dateAt(milliseconds: number): Date {
  if (Math.abs(milliseconds) > MAX_TIME) throw new RangeError("it holds a time that is beyond the range of a Date");
  return new Date(milliseconds);
}

export const DAYS: Decoding = { type: "date", cell: (days: number) => dateAt(days * 86_400_000) };

/** Counts of 10^-digits seconds since 1970. */
export function timestamps(digits: number): Decoding {
  const perSecond = 10n ** BigInt(digits);
  const cell = (ticks: bigint, warn: (what: string) => void) => {
    const scaled = ticks * 1000n;
    const rest = scaled % perSecond;
    if (rest) warn("has times finer than a millisecond, which were rounded down");
    return dateAt(Number(scaled / perSecond) - (rest < 0n ? 1 : 0));
  };
  return { type: "date", cell };
}

/** Counts of 10^-digits seconds since midnight, as text. */
export function timesOfDay(digits: number): Decoding {
  const cell = (stored: number | bigint) => {
    const ticks = Number(stored);
    const seconds = Math.floor(ticks / 10 ** digits);
    const clock = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) =>
      `${Math.floor(part)}`.padStart(2, "0"),
    );
    return clock.join(":") + `.${`${ticks % 10 ** digits}`.padStart(digits, "0")}`.replace(/\.?0*$/, "");
  };
  return { type: "text", cell };
}

/** Whole numbers that stand for themselves times 10^-scale. */
export function decimals(precision: number, scale: number): Decoding {
  if (scale === 0 && precision > MAX_FLOAT_DIGITS) return { type: "bigint", cell: (whole: bigint) => BigInt(whole) };
  const cell = (whole: number | bigint) =>
    Number.isSafeInteger(Number(whole)) && scale >= 0 && scale <= MAX_EXACT_POWER_OF_TEN
      ? Number(whole) / divisor
      : Number(`${whole}e${-scale}`);
  const divisor = Number(`1e${scale}`);
  return { type: "float64", cell };
}

/** The two's complement number whose most significant byte is first. */
export function wholeOf(bytes: Uint8Array): bigint {
  return BigInt.asIntN(
    bytes.length * 8,
    bytes.reduce((whole, byte) => (whole << 8n) | BigInt(byte), 0n),
  );
}

function exactFloat(whole: bigint): number {
  if (BigInt(Number(whole)) !== whole)
    throw new RangeError(`a quantity holds floats, and no float is exactly ${whole}`);
  return Number(whole);
}

export function unsupported(column: string, type: string): never {
  throw new DataError(`its type, ${type}, fits no column of a table. Leave it out, or cast it to a flat type`, {
    column,
  });
}

export function requireDistinct(names: readonly string[]): void {
  const seen = new Set<string>();
  for (const column of names) {
    if (seen.has(column)) throw new DataError("two columns have this name. Rename one", { column });
    seen.add(column);
  }
}

export function decodedField(
  name: string,
  decoding: Decoding,
  stored: StoredUnit | undefined,
  context: ReadContext,
): DecodedField {
  const stated = stored ?? (decoding.unit === undefined ? undefined : { unit: decoding.unit });
  const unit = stated && readUnit(stated, name, context);
  if (!unit || isFloat(decoding.type)) return { ...decoding, name, unit };
  if (decoding.type !== "bigint") {
    throw new DataError(`it has the unit ${quote(unit.symbol)}, but holds ${NOUNS[decoding.type]}`, { column: name });
  }
  const { cell = (whole) => whole } = decoding;
  return { name, unit, type: "float64", cell: (whole, warn) => exactFloat(cell(whole, warn) as bigint) };
}

/** `storedAt` gives null for what is missing. `before` rows of the file come before these. */
export function decodeColumn(
  { name, type, cell }: DecodedField,
  size: number,
  storedAt: (row: number) => unknown,
  before: number,
  context: ReadContext,
): Cells {
  const cells = blank(type, size);
  let warning: string | undefined;
  const warn = (what: string) => {
    warning = what;
  };
  let row = 0;
  try {
    for (; row < size; row++) {
      const stored = storedAt(row);
      if (stored === undefined) throw new RangeError("its value is not in the file, which is corrupt");
      if (stored !== null) (cells as unknown[])[row] = cell ? cell(stored as never, warn) : stored;
    }
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new DataError(cause.message, { line: before + row + 1, column: name }, { cause });
  }
  if (warning) context.warn(`Column ${quote(name)} ${warning}`);
  return cells;
}
