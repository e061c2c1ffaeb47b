/** How each of Parquet's types is read. */
import { DAYS, type Decoding, decimals, timesOfDay, timestamps, unsupported, wholeOf } from "./decoding.js";

const DIGITS = { MILLIS: 3, MICROS: 6, NANOS: 9 } as const;

/** As much of hyparquet's `SchemaElement` as settles a type. */
interface Element {
  readonly name: string;
  readonly type?: string;
  readonly repetition_type?: string;
  readonly num_children?: number;
  readonly converted_type?: string;
  readonly precision?: number;
  readonly scale?: number;
  readonly logical_type?: {
    readonly type: string;
    readonly unit?: keyof typeof DIGITS;
    readonly precision?: number;
    readonly scale?: number;
  };
}

/** What hyparquet is to give. Its own conversions would round twice, round toward 1970, or parse text. */
export type Form = "physical" | "text" | "converted";

export function parquetDecoding(element: Element): [Decoding, Form] {
  const { name, type, converted_type: converted, logical_type: logical } = element;
  const annotation = logical?.type ?? converted;
  if (element.num_children || !type || element.repetition_type === "REPEATED") unsupported(name, "a nested one");
  if (annotation === "DECIMAL") {
    const { precision = 0, scale = 0 } = logical?.type === "DECIMAL" ? logical : element;
    const decoding = decimals(precision, scale);
    const cell: Decoding["cell"] = (bytes, warn) => decoding.cell?.(wholeOf(bytes) as never, warn);
    return [type.endsWith("BYTE_ARRAY") ? { ...decoding, cell } : decoding, "physical"];
  }
  if (logical?.type === "TIMESTAMP" && logical.unit) return [timestamps(DIGITS[logical.unit]), "physical"];
  if (logical?.type === "TIME" && logical.unit) return [timesOfDay(DIGITS[logical.unit]), "physical"];
  switch (annotation ?? type) {
    case "TIMESTAMP_MILLIS":
      return [timestamps(3), "physical"];
    case "TIMESTAMP_MICROS":
      return [timestamps(6), "physical"];
    case "INT96":
      return [timestamps(9), "physical"];
    case "TIME_MILLIS":
      return [timesOfDay(3), "physical"];
    case "TIME_MICROS":
      return [timesOfDay(6), "physical"];
    case "DATE":
      return [DAYS, "physical"];
    case "STRING":
    case "UTF8":
    case "ENUM":
    case "JSON":
    case "BYTE_ARRAY":
      return [{ type: "text" }, "text"];
    case "UUID":
    case "NULL":
      return [{ type: "text" }, "converted"];
    case "BOOLEAN":
      return [{ type: "boolean" }, "converted"];
    case "FLOAT":
    case "FLOAT16":
      return [{ type: "float32" }, "converted"];
    case "DOUBLE":
      return [{ type: "float64" }, "converted"];
    default:
      if (!/^U?INT(EGER|_?\d+)$/.test(annotation ?? type)) unsupported(name, annotation ?? type);
      return [{ type: type === "INT64" ? "bigint" : "float64" }, "converted"];
  }
}
