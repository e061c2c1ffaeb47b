/** Reads a column's cells as quantities. */
import { describe, floatOf, QuantityRecord, quote, ValueArray } from "../../core/index.js";
import { type Batch, type Heading, SAMPLE_ROWS } from "../batch.js";
import type { Draft } from "../draft.js";
import { DataError } from "../errors.js";
import type { QuantityField } from "../field-record.js";
import { findColumn } from "../header.js";
import type { Reporter } from "../report.js";
import { type Account, textOf } from "./account.js";
import { unitOfColumn } from "./column-unit.js";
import { Endings } from "./endings.js";
import { areSame, type Fault, faultOf, type Known, Labels, type Lookup, SHARED } from "./labels.js";
import { type Leading, type MarkOptions, Marks } from "./marks.js";
import { Nulls, USUAL_NULLS } from "./nulls.js";

/** What the options of a read say of every field. */
export interface CellOptions extends MarkOptions {
  readonly nulls?: readonly (string | number)[] | undefined;
  readonly registry?: Lookup | undefined;
}

/** What cannot be part of the number before it, whatever that number is. */
const PLAIN_LABEL = /^(?![eE][+-]?\d)[\p{L}°%‰℃℉˚'"′″](?:\^-?\d|[^\d¼-¾⅐-⅞])*$/u;
const HAS_UNIT = /[\d¼-¾⅐-⅞.]\s*(?![eE][+-]?\d|x ?10)[\p{L}°%‰℃℉˚'"′″/]/u;
const FRACTION = /^[+-]?[\d\s/⁄¼-¾⅐-⅞-]+$/;
const INFINITY = /^([+-]?)(?:inf|infinity|∞)$/i;

export class QuantityCells {
  readonly #labels: Labels;
  readonly #marks: Marks;
  readonly #nulls: Nulls;
  readonly #unit: Known | Fault;
  /** Whether a bare number with no unit is a fault of the cell, and not of the whole column. */
  readonly #hasOwnUnits: boolean;
  /** The column that holds each row's unit. */
  readonly unitIndex: number | undefined;
  readonly #endings = new Endings();
  #unitCells: ArrayLike<unknown> | undefined;
  #values = new Float64Array(0);
  #readings: Float64Array | undefined;

  /** `sample` is the source's first batch. */
  constructor(
    private readonly field: QuantityField,
    sample: Batch,
    private readonly index: number,
    private readonly account: Account,
    options: CellOptions,
    reporter: Reporter,
  ) {
    const { from } = field;
    const { headings, headerLine } = sample;
    const heading = headings[index] as Heading;
    this.#labels = new Labels(field, options.registry ?? SHARED);
    this.#marks = new Marks(sample, index, field.decimal || field.grouping !== undefined ? field : options);
    this.#nulls = new Nulls([...USUAL_NULLS, ...field.nulls, ...(options.nulls ?? [])]);
    this.#unit = unitOfColumn(field, heading, this.#labels, { line: headerLine, column: heading.text });
    this.unitIndex =
      from.type === "column" && !heading.unit ? findColumn(headings, from.column, headerLine) : undefined;
    const hasUnit = (cell: unknown) => cell instanceof QuantityRecord || HAS_UNIT.test(textOf(cell).slice(0, 100));
    this.#hasOwnUnits =
      from.type !== "any" || Array.prototype.slice.call(sample.column(index), 0, SAMPLE_ROWS).some(hasUnit);
    const correction = !this.#unit.reason && this.#unit.correction;
    if (correction) reporter.note("corrected", headerLine ?? 1, heading.text, () => [heading.text, correction]);
  }

  read(batch: Batch): Draft<Float64Array> {
    const cells = batch.column(this.index);
    const values = new Float64Array(batch.size);
    this.account.origin = { line: (row) => batch.line(row), cells };
    this.#unitCells = this.unitIndex === undefined ? undefined : batch.column(this.unitIndex);
    this.#values = values;
    this.#readings = this.field.axiom && new Float64Array(batch.size).fill(Number.NaN);
    const sentinels = this.#nulls.numbers;
    for (let row = 0; row < values.length; row++) {
      row = this.#endings.readFrom(row, cells, values, this.#marks.decimal, sentinels);
      if (row === values.length) break;
      values[row] = Number.NaN;
      this.#inFull(cells[row], row);
    }
    return { values, cells, readings: this.#readings };
  }

  #inFull(cell: unknown, row: number): void {
    if (typeof cell === "number") this.#store(row, cell, undefined);
    else if (typeof cell === "string") this.#readText(cell, row);
    else if (cell instanceof QuantityRecord && !(cell.value instanceof ValueArray))
      this.#store(row, floatOf(cell.value), this.#labels.of(cell.record));
    else if (typeof cell === "bigint" && Number.isFinite(Number(cell)) && BigInt(Number(cell)) === cell)
      this.#store(row, Number(cell), undefined);
    else if (cell !== null && cell !== undefined)
      this.account.reject(row, "unreadable", () => `expected a number that a float can hold, got ${describe(cell)}`);
  }

  #readText(cell: string, row: number): void {
    const { account } = this;
    const text = cell.trim();
    if (!text) return;
    if (this.#nulls.has(text)) return void account.marker(row);
    const number = this.#marks.read(text, {
      warn: (message) => account.warn(row, message),
      refuse: (message) => account.refuse(row, message),
    });
    const label = number?.rest.trim() ?? "";
    if (!number || (label && !PLAIN_LABEL.test(label) && !this.field.aliases.has(label)))
      return void this.#readUnusual(text, number, row);
    const reading = Number(number.digits);
    if (!Number.isFinite(reading)) return void account.reject(row, "unreadable", () => "it is too large for a float");
    const known = this.#store(row, reading, label ? this.#labels.read(label) : undefined);
    const ending = number.rest + cell.slice(cell.trimEnd().length);
    if (known?.convert && !known.correction && !this.#unitCells) this.#endings.add(ending, known.convert);
  }

  /** Fractions, powers of ten and mixed units. */
  #readUnusual(text: string, number: Leading | undefined, row: number): void {
    const infinite = INFINITY.exec(text);
    if (infinite) return void this.#store(row, infinite[1] === "-" ? -Infinity : Infinity, undefined);
    const { decimal } = this.#marks;
    const unreadable = (message: string) => this.account.reject(row, "unreadable", () => message);
    if (!/\d|[¼-¾⅐-⅞]/.test(text) && !/^NaN\b/.test(text))
      return void unreadable(`${quote(text)} is no number. If it marks a missing value, add it to the option nulls`);
    if (!number && /^[+-]?[\d.,]*[.,]\d/.test(text)) {
      return void unreadable(
        `${quote(text)} is no number with "${decimal ?? "."}" as its decimal mark. See the option decimal`,
      );
    }
    try {
      const plain = number ? number.digits + number.rest : text;
      const written = decimal === "," ? plain.replace(/(?<=\d),(?=\d)/g, ".") : plain;
      if (HAS_UNIT.test(written) && !FRACTION.test(written)) {
        const { value, record } = this.#labels.parse(written);
        this.#store(row, floatOf(value as number), this.#labels.written(record));
      } else {
        // With a unit after it, "120/80" is refused as two readings. Any unit will do.
        const { value, record } = SHARED.parse(`${written} m`) as QuantityRecord;
        if (record.symbol === "m") this.#store(row, floatOf(value as number), undefined);
        else unreadable(`${quote(text)} is no number`);
      }
    } catch (error) {
      if (error instanceof DataError) throw error;
      const { reason, message, cause } = faultOf(error);
      this.account.reject(
        row,
        reason,
        () => (reason === "dimension" ? message : `${quote(text)} is no quantity`),
        cause,
      );
    }
  }

  /** `own` is the unit that the cell itself states. It gives the unit that was used. */
  #store(row: number, reading: number, own: Known | Fault | undefined): Known | undefined {
    const { account } = this;
    if (Number.isNaN(reading)) return undefined;
    if (this.#nulls.numbers.includes(reading)) return void account.marker(row);
    const label = this.#unitCells && textOf(this.#unitCells[row]);
    const beside = label ? this.#labels.read(label) : undefined;
    const unit = own ?? beside ?? this.#unit;
    if (unit.reason) {
      if (unit === this.#unit && !this.#hasOwnUnits) account.refuse(row, unit.message, unit.cause);
      return void account.reject(row, unit.reason, () => unit.message, unit.cause);
    }
    if (own && beside && (beside.reason || !areSame(unit, beside)))
      return void account.reject(row, "unreadable", () => `the unit in the other column is ${quote(label ?? "")}`);
    const { correction, convert } = unit;
    if (correction && unit !== this.#unit) account.note(row, "corrected", () => correction);
    if (convert) this.#values[row] = convert(reading);
    else if (this.#readings) this.#readings[row] = reading;
    if (convert && Number.isNaN(this.#values[row]))
      account.reject(row, "unreadable", () => `it has no value in ${this.field.unit.symbol}`);
    return unit;
  }
}
