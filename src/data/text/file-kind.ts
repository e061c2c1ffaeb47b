/** Tells from its start what a file is, and refuses one that is no table of text. */
import { DataError } from "../errors.js";

const START = 1024;

const MAGIC: readonly (readonly [start: string, problem: string])[] = [
  ["PK\x03\x04", "it is a zip archive or an .xlsx or .ods workbook, not text. Unpack it, or save the sheet as CSV"],
  ["\xd0\xcf\x11\xe0", "it is an .xls workbook or another Office file, not text. Save the sheet as CSV"],
  ["\x1f\x8b", "it is compressed with gzip. Unpack it first"],
  ["%PDF-", "it is a PDF document, not a table of text"],
  ["PAR1\x15", "it is a Parquet file, not text"],
  ["ARROW1\0", "it is an Arrow file, not text"],
];

const UTF_32 = "it is in UTF-32, which is not read. Save it as UTF-8";

/** The share of zeros among every `step`th byte from `offset`. */
function zeros(bytes: Uint8Array, offset: number, step: number): number {
  const taken = bytes.filter((_, index) => index % step === offset);
  return taken.filter((byte) => byte === 0).length / Math.max(taken.length, 1);
}

/** The encoding that a byte-order mark declares, or else the one asked for, or else UTF-16 if zeros betray it. */
export function encodingOf(slice: Uint8Array, asked: string | undefined): string | undefined {
  const bytes = slice.subarray(0, START);
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  for (const [magic, problem] of MAGIC) if (start.startsWith(magic)) throw new DataError(problem);
  if (start.startsWith("\xff\xfe\0\0") || start.startsWith("\0\0\xfe\xff")) throw new DataError(UTF_32);
  if (start.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  if (start.startsWith("\xfe\xff")) return "utf-16be";
  if (asked !== undefined) return new TextDecoder(asked).encoding;
  if (!bytes.includes(0)) return undefined;
  const isZero = (offset: number) => zeros(bytes, offset, 4) > 0.8;
  if (isZero(1) && isZero(2) && isZero(0) !== isZero(3)) throw new DataError(UTF_32);
  const [even, odd] = [zeros(bytes, 0, 2), zeros(bytes, 1, 2)];
  if (odd > 0.25 && even < odd / 8) return "utf-16le";
  if (even > 0.25 && odd < even / 8) return "utf-16be";
  return undefined;
}

function isControl(character: string): boolean {
  return character < " " && !"\t\n\v\f\r\x1a\x1b\x1e\x1f".includes(character);
}

export function requireTable(text: string, delimiter: string | undefined): void {
  const start = text.slice(0, START);
  const controls = [...start].filter((character) => character !== delimiter && isControl(character));
  if (controls.length > start.length / 20) {
    throw new DataError("it is a binary file, not text. If it is text, name its encoding with the option encoding");
  }
  if (/^\s*(\{\s*["}]|\[\s*([{"]|\[\s*[-\d"[]|\]\s*$|-?[\d.]+\s*,))/.test(start)) {
    throw new DataError("it is JSON, not a table of text. Parse it, and read the records");
  }
  if (/^\s*<(!doctype|!--|\?xml|html|head|body|meta|table)(?![a-z])/i.test(start)) {
    throw new DataError("it is HTML or XML, not a table of text. A download may have given a web page in its place");
  }
}
