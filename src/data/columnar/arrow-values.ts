/** Reads the values of apache-arrow's columns. It goes by their structure, so any copy of the package will do. */
import { viewOf } from "./bytes.js";
import { DAYS, type Decoding, decimals, textOf, timesOfDay, timestamps, unsupported, wholeOf } from "./decoding.js";

export interface ArrowType {
  readonly typeId: number;
  readonly bitWidth?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly unit?: number;
  readonly dictionary?: ArrowType;
}

export interface ArrowData {
  readonly type: ArrowType;
  readonly length: number;
  readonly offset: number;
  readonly values: Uint8Array;
  readonly valueOffsets: ArrayLike<number | bigint>;
  readonly variadicBuffers?: readonly Uint8Array[];
  readonly dictionary?: { readonly data: readonly ArrowData[] };
  getValid(row: number): boolean;
}

const TYPE = {
  dictionary: -1,
  null: 1,
  int: 2,
  float: 3,
  utf8: 5,
  bool: 6,
  decimal: 7,
  date: 8,
  time: 9,
  timestamp: 10,
  duration: 18,
  largeUtf8: 20,
  utf8View: 24,
} as const;
const HALF = 0;
const DOUBLE = 2;
const VIEW_SIZE = 16;
const MAX_INLINE = 12;

function halfFloat(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 0x1f, (bits & 0x3ff) / 1024];
  const sign = bits >> 15 ? -1 : 1;
  if (exponent === 0x1f) return fraction ? Number.NaN : sign * Number.POSITIVE_INFINITY;
  return sign * (exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14);
}

export function arrowDecoding(type: ArrowType, column: string): Decoding {
  const { unit = 0, precision = 0, scale = 0 } = type;
  switch (type.typeId) {
    case TYPE.dictionary:
      return arrowDecoding(type.dictionary as ArrowType, column);
    case TYPE.null:
    case TYPE.utf8:
    case TYPE.largeUtf8:
    case TYPE.utf8View:
      return { type: "text" };
    case TYPE.int:
      return { type: type.bitWidth === 64 ? "bigint" : "float64" };
    case TYPE.float:
      return { type: precision === DOUBLE ? "float64" : "float32", ...(precision === HALF && { cell: halfFloat }) };
    case TYPE.bool:
      return { type: "boolean" };
    case TYPE.decimal:
      return decimals(precision, scale);
    case TYPE.date:
      return unit === 0 ? DAYS : timestamps(3);
    case TYPE.time:
      return timesOfDay(3 * unit);
    case TYPE.timestamp:
      return timestamps(3 * unit);
    case TYPE.duration:
      return { type: "bigint", unit: ["s", "ms", "µs", "ns"][unit] ?? "" };
    default:
      return unsupported(column, String(type));
  }
}

function within(bytes: Uint8Array | undefined, start: number, end: number): Uint8Array {
  if (bytes && start >= 0 && start <= end && end <= bytes.length) return bytes.subarray(start, end);
  throw new RangeError("its value is not in the file, which is corrupt");
}

function viewedText({ values, variadicBuffers }: ArrowData, row: number): string {
  const entry = within(values, row * VIEW_SIZE, (row + 1) * VIEW_SIZE);
  const view = viewOf(entry);
  const size = view.getInt32(0, true);
  if (size <= MAX_INLINE) return textOf(within(entry, 4, 4 + size));
  const start = view.getInt32(12, true);
  return textOf(within(variadicBuffers?.[view.getInt32(8, true)], start, start + size));
}

/** Batches share a dictionary, so each is read once. */
const dictionaries = /* @__PURE__ */ new WeakMap<object, unknown[]>();

function entriesOf({ dictionary }: ArrowData): unknown[] {
  if (!dictionary) return [];
  const entries =
    dictionaries.get(dictionary) ??
    dictionary.data.flatMap((data) => {
      const at = arrowValues(data);
      return Array.from({ length: data.length }, (_, row) => at(row));
    });
  dictionaries.set(dictionary, entries);
  return entries;
}

function presentValues(data: ArrowData): (row: number) => unknown {
  const { type, values, valueOffsets, offset } = data;
  switch (type.typeId) {
    case TYPE.dictionary: {
      const entries = entriesOf(data);
      return (row) => entries[Number(values[row])];
    }
    case TYPE.utf8:
    case TYPE.largeUtf8:
      return (row) => textOf(within(values, Number(valueOffsets[row]), Number(valueOffsets[row + 1])));
    case TYPE.utf8View:
      return (row) => viewedText(data, row);
    case TYPE.bool:
      return (row) => {
        const byte = values[(offset + row) >> 3];
        return byte === undefined ? undefined : ((byte >> ((offset + row) & 7)) & 1) === 1;
      };
    case TYPE.decimal: {
      const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
      const size = (type.bitWidth ?? 128) / 8;
      return (row) =>
        wholeOf(
          within(bytes, row * size, (row + 1) * size)
            .slice()
            .reverse(),
        );
    }
    default:
      return (row) => values[row];
  }
}

/** Gives null for a row that is missing, and undefined for one that the data does not hold. */
export function arrowValues(data: ArrowData): (row: number) => unknown {
  if (data.type.typeId === TYPE.null) return () => null;
  const present = presentValues(data);
  return (row) => (data.getValid(row) ? present(row) : null);
}
