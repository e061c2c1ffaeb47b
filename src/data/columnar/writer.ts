/** Gathers batches of columns into groups of a sensible size, and writes them in either format. */
import { InvalidArgumentError, QuantityRecord, quote, type UnitRecord } from "../../core/index.js";
import { type Cells, type ColumnType, cellsOf, type NamedColumns, NOUNS, typeOf } from "../columns.js";
import { arrowEncoder } from "./arrow-writer.js";
import { type ColumnarFormat, FORMAT_NAMES } from "./format.js";
import { type Encoder, type Field, type Group, joined } from "./group.js";
import { parquetEncoder } from "./parquet-writer.js";
import { isSameUnit, storedUnit } from "./unit-metadata.js";

/** A group is full at any of these. */
const MAX_ROWS = 16_384;
const MAX_CELLS = 2 ** 20;
const MAX_CHARACTERS = 2 ** 24;

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Wait for each call before the next. */
export interface ColumnarWriter {
  /** Every batch has the names, types and units of the first. */
  add(columns: NamedColumns): Promise<void>;
  finish(): Promise<void>;
}

/** A list of nulls has no type. It takes the first that comes before a group is written, and is otherwise text. */
interface OpenField {
  readonly name: string;
  type: ColumnType | undefined;
  readonly unit: UnitRecord | undefined;
}

function spell({ type, unit }: OpenField): string {
  return (type ? NOUNS[type] : "nulls") + (unit ? ` in ${unit.symbol}` : "");
}

class GroupWriter implements ColumnarWriter {
  #open: OpenField[] | undefined;
  #file: { fields: readonly Field[]; encoder: Encoder } | undefined;
  #pending: Omit<Group, "fields">[] = [];
  #pendingRows = 0;
  #pendingCharacters = 0;
  #rows = 0;

  constructor(
    private readonly format: ColumnarFormat,
    private readonly start: (fields: readonly Field[]) => Encoder,
    private readonly write: (bytes: Uint8Array) => Promise<void>,
  ) {}

  #refuse(problem: string): never {
    throw new InvalidArgumentError(`Cannot write ${FORMAT_NAMES[this.format]}: ${problem}`);
  }

  #checkNames(fields: readonly OpenField[]): void {
    const seen = new Set<string>();
    for (const { name } of fields) {
      if (seen.has(name)) this.#refuse(`two columns are named ${quote(name)}`);
      // Readers drop the mark from the column's name, but not from the name that its unit is stored under.
      if (name.startsWith("\ufeff")) this.#refuse(`the name ${quote(name)} starts with a byte-order mark`);
      if (LONE_SURROGATE.test(name)) this.#refuse(`the name ${quote(name)} is not valid Unicode`);
      seen.add(name);
    }
  }

  #admit(given: OpenField[]): void {
    if (!this.#open) this.#checkNames(given);
    this.#open ??= given;
    if (given.length !== this.#open.length || given.some(({ name }, index) => name !== this.#open?.[index]?.name)) {
      this.#refuse("a batch does not have the columns of the first");
    }
    for (const [index, field] of this.#open.entries()) {
      const later = given[index] as OpenField;
      if (!later.type) continue;
      const hasUnit = isSameUnit(field.unit && storedUnit(field.unit), later.unit && storedUnit(later.unit));
      if (!hasUnit || (field.type ?? later.type) !== later.type) {
        this.#refuse(`column ${quote(field.name)} began as ${spell(field)}, and now holds ${spell(later)}`);
      }
      field.type = later.type;
    }
  }

  /** Refuses what the formats cannot store, and gives the length of a cell's text. */
  #measure(cell: unknown, name: string): number {
    const refuse = (what: string) => this.#refuse(`column ${quote(name)} holds ${what}, in row ${this.#rows + 1}`);
    if (typeof cell === "bigint" && BigInt.asIntN(64, cell) !== cell) refuse(`${cell}, which takes over 64 bits`);
    if (typeof cell !== "string") return 0;
    if (LONE_SURROGATE.test(cell)) refuse("text that is not valid Unicode");
    return cell.length;
  }

  async #flush(): Promise<Encoder> {
    if (!this.#file) {
      const open = this.#open ?? [];
      for (const field of open) field.type ??= "text";
      this.#file = { fields: open as Field[], encoder: this.start(open as Field[]) };
    }
    const { fields, encoder } = this.#file;
    const group = joined(fields, this.#pending.splice(0));
    this.#pendingRows = this.#pendingCharacters = 0;
    if (group.size > 0) await this.write(encoder.add(group));
    return encoder;
  }

  async add(columns: NamedColumns): Promise<void> {
    const given = columns.map(([name, column]) => {
      const unit = column instanceof QuantityRecord ? column.record : undefined;
      return { name, unit, cells: cellsOf(column) };
    });
    this.#admit(given.map(({ name, unit, cells }) => ({ name, unit, type: typeOf(cells) })));
    const size = given[0]?.cells.length ?? 0;
    if (given.some(({ cells }) => cells.length !== size)) this.#refuse("the columns of a batch differ in length");
    const lists = given.filter(({ cells }) => Array.isArray(cells));
    const maxRows = Math.min(MAX_ROWS, Math.ceil(MAX_CELLS / given.length));
    const isFull = () => this.#pendingRows >= maxRows || this.#pendingCharacters >= MAX_CHARACTERS;
    for (let row = 0; row < size; ) {
      const start = row;
      for (; row < size && !isFull(); row++, this.#pendingRows++, this.#rows++) {
        for (const { name, cells } of lists) this.#pendingCharacters += this.#measure(cells[row], name);
      }
      this.#pending.push({ size: row - start, columns: given.map(({ cells }): Cells => cells.slice(start, row)) });
      if (isFull()) await this.#flush();
    }
  }

  async finish(): Promise<void> {
    await this.write((await this.#flush()).finish());
  }
}

/** `write` may keep the bytes that it is given. */
export async function columnarWriter(
  format: ColumnarFormat,
  write: (bytes: Uint8Array) => Promise<void>,
): Promise<ColumnarWriter> {
  return new GroupWriter(format, await (format === "arrow" ? arrowEncoder() : parquetEncoder()), write);
}
