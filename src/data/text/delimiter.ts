/** Chooses the delimiter under which a file's first lines make the best table. */
import { isUnitText, isValue, isWord, reachOf } from "./cell-kinds.js";
import { isData } from "./header.js";
import { isMostly, isSameWidth, isWordy, type SampleRow } from "./sample.js";
import { ALIGNED, ONE_COLUMN } from "./syntax.js";

/** The first lines under one delimiter. */
export interface Reading {
  readonly delimiter: string;
  readonly sample: readonly SampleRow[];
  readonly header: SampleRow | undefined;
  /** The rows below the header, less comments. */
  readonly body: readonly SampleRow[];
  readonly warning?: string;
}

type Headed = Reading & { readonly header: SampleRow };

/** Of two that do equally well the earlier is taken, since it is the less likely to be part of a cell. */
const MARKS = ["\t", ";", "|", ","];
const ROWS_WEIGHED = 20;

function isTable(reading: Reading): reading is Headed {
  const { header, body } = reading;
  return header !== undefined && header.cells.length > 1 && isMostly(body, ({ cells }) => cells.length > 1);
}

function fitting({ header, body }: Headed): number {
  return [header, ...body].filter((row) => !row.badQuote && isSameWidth(header, row)).length;
}

/** Whether every comma in the data can be part of a number. */
function hasCommasInNumbers({ header, body }: Reading): boolean {
  const isNumbers = (cell: string) => !/(^|\D),(\D|$)|[^\d\s+-],|,\D|,\d{1,2},|,\d{4,},|\.\d{1,2},/.test(cell);
  return !!header && !isData(header) && body.every((row) => !row.badQuote && row.cells.every(isNumbers));
}

/** Whether the rows are cells such as "12.5 lbs", which spaces do not part. */
function holdsQuantities({ header, body }: Headed): boolean {
  if (/\S(\s{2,}|\t)\S|\s(units?|uom)\s*$/i.test(header.text)) return false;
  const rows = body.slice(0, ROWS_WEIGHED).filter(({ cells }) => cells.length > 1);
  const isQuantity = ({ cells }: SampleRow) =>
    isValue(cells[0] ?? "") &&
    isWord(cells[1] ?? "") &&
    isWord(cells.at(-1) ?? "") &&
    isUnitText(cells.length === header.cells.length ? cells.slice(1).join(" ") : (cells[1] ?? ""));
  return rows.length > 0 && isMostly(rows, isQuantity);
}

function isAlignedTable(reading: Reading): reading is Headed {
  if (!isTable(reading)) return false;
  const { header, body, sample } = reading;
  if (!isWordy(header) && (isData(header) || sample.find((row) => !row.isMarked) !== header)) return false;
  return body.some(({ cells }) => cells.some(isValue)) || /\S\s{2,}\S|[)\]]\s+\S/.test(header.text);
}

/** The best reading that has no mark between its cells. */
function unmarked(read: (delimiter: string) => Reading): Reading {
  const aligned = read(ALIGNED);
  if (!isAlignedTable(aligned)) return read(ONE_COLUMN);
  if (!holdsQuantities(aligned)) return aligned;
  if (fitting(aligned) <= aligned.body.length) return read(ONE_COLUMN);
  const warning =
    "The file was read as one column of numbers with units. If spaces part its columns, give a space as the option delimiter";
  return { ...read(ONE_COLUMN), warning };
}

/** `read` splits the first lines, which are `text`, and finds their header. */
export function chooseDelimiter(text: string, read: (delimiter: string) => Reading): Reading {
  const readings = MARKS.filter((mark) => text.includes(mark)).map(read);
  const tables = readings.filter(isTable);
  const rank = (table: Headed) => (isData(table.header) ? -1 : fitting(table));
  const [best, ...others] = tables.sort((a, b) => rank(b) - rank(a));
  if (best?.delimiter === ",") {
    const rival = others.find((table) => fitting(table) * 2 > table.body.length + 1 && hasCommasInNumbers(table));
    if (rival) return rival;
  }
  const isSound = best && isWordy(best.header) && fitting(best) * 2 > best.body.length + 1;
  if (isSound && best.body.length > 0) return best;

  const plain = unmarked(read);
  const { header } = plain;
  if (!header) return best ?? plain;
  const isWhole = plain.body.every((row) => isSameWidth(header, row));
  if (best?.delimiter === ",") {
    return header.line < best.header.line && !isWordy(best.header) && hasCommasInNumbers(plain) ? plain : best;
  }
  if (best) return best.delimiter === "\t" && !isSound && plain.delimiter === ALIGNED && isWhole ? plain : best;
  if (plain.delimiter === ALIGNED) return plain;
  // A header with several cells over rows with one is a table of short rows.
  return readings.find((reading) => reading.header?.line === header.line && reading.header.cells.length > 1) ?? plain;
}

/** For a file with no header, whose number of columns is known. */
export function delimiterForWidth(width: number, read: (delimiter: string) => Reading): Reading {
  if (width === 1) return read(ONE_COLUMN);
  const score = ({ body }: Reading) =>
    body.filter(({ cells }) => cells.length >= width && reachOf(cells) <= width).length +
    body.filter(({ cells }) => cells.length > 1).length / (body.length + 1);
  return [...MARKS, ALIGNED].map(read).reduce((best, reading) => (score(reading) > score(best) ? reading : best));
}
