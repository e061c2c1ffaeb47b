/** Tells a columnar file by its first bytes. */
import { MeasurandError } from "../../index.js";
import { DataError } from "../errors.js";

export type ColumnarFormat = "arrow" | "parquet";

export const FORMAT_NAMES = { arrow: "Arrow", parquet: "Parquet" } as const;

export function startsWith(bytes: Uint8Array, magic: string): boolean {
  return [...magic].every((character, index) => bytes[index] === character.charCodeAt(0));
}

export function isArrowFile(head: Uint8Array): boolean {
  return startsWith(head, "ARROW1\0\0");
}

/** Takes the first 8 bytes. Text that starts with a format's magic word has neither format. */
export function columnarFormat(head: Uint8Array): ColumnarFormat | undefined {
  if (head.length < 8) return undefined;
  if (isArrowFile(head) || startsWith(head, "\xff\xff\xff\xff")) return "arrow";
  // Thrift follows the word, and starts with a control character.
  const isControl = (byte: number) => byte < 32 && !"\t\n\r".includes(String.fromCharCode(byte));
  return startsWith(head, "PAR1") && head.subarray(4, 8).some(isControl) ? "parquet" : undefined;
}

/** What a decoder threw, as a fault of the file. Our own errors and the system's stay as they are. */
export function damaged(format: ColumnarFormat, error: unknown, column?: string): unknown {
  if (error instanceof MeasurandError || (error instanceof Error && "syscall" in error)) return error;
  const detail = error instanceof Error ? error.message : String(error);
  const problem = `the ${FORMAT_NAMES[format]} data is cut short or corrupt (${detail})`;
  return new DataError(problem, { column }, { cause: error });
}
