/** Converts one column, batch by batch. */
import { areAlike, conversions, quote, typedUnit, type UnitRecord } from "../../core/index.js";
import { type Batch, SAMPLE_ROWS } from "../batch.js";
import { Account, textOf } from "../cells/account.js";
import { type CellOptions, QuantityCells } from "../cells/quantities.js";
import { DataError } from "../errors.js";
import { defineField } from "../field.js";
import type { QuantityField } from "../field-record.js";
import type { Reporter } from "../report.js";
import { ColumnName, recordOf } from "./column-name.js";
import { MEANINGS } from "./doubtful-spellings.js";
import type { ColumnPlan, Converted } from "./plan.js";
import { areEqual } from "./target.js";
import { CAPITAL_FOR_SMALL, judge } from "./verdict.js";

export interface ConverterOptions extends CellOptions {
  readonly onError: "raise" | "coerce";
}

/** What loggers write for a missing value. */
const SENTINELS = [
  -99.9, -99.99, -999, -999.9, -999.99, -999.25, -9900, -9999, -9999.9, -99999, -32768, 999.9, 9999, 9999.9, 77777,
  88888, 99999,
];

/** The doubtful spellings that the column's name settles, for cells that have them. */
function aliasesOf({ name, target }: Converted): [string, string][] {
  const known = new ColumnName(name, target);
  return [...MEANINGS].flatMap(([spelling, meanings]): [string, string][] => {
    const verdict = judge(spelling, known, "reserved");
    if (verdict.type !== "unit" || !areAlike(verdict.unit.dimension, target.dimension)) return [];
    return meanings.flatMap(({ unit }) => (unit && recordOf(unit) === verdict.unit ? [[spelling, unit]] : []));
  });
}

/** The spellings in capitals among a column's first rows, which the cells' reader would take by the letter. */
function capitalsIn({ name, target, index, unitIndex }: Converted, sample: Batch): [string, UnitRecord][] {
  const cells: unknown[] = Array.prototype.slice.call(sample.column(unitIndex ?? index), 0, SAMPLE_ROWS);
  const labels = new Set(cells.map((cell) => textOf(cell).replace(/^[\d\s.,+-]+/, "")));
  return [...labels].flatMap((label): [string, UnitRecord][] => {
    const verdict = CAPITAL_FOR_SMALL.test(label) && judge(label, new ColumnName(name, target), "reserved");
    return verdict && verdict.type === "unit" ? [[label, verdict.unit]] : [];
  });
}

/** Cells in °C are read as differences only into a unit that is one. */
function heldIn({ target, units, isDifference }: Converted): UnitRecord {
  if (!isDifference || target.role === "difference") return target;
  const differences = [recordOf("Δ°C"), recordOf("Δ°F")];
  return (
    differences.find((unit) => areEqual(unit, target)) ?? units.find(({ role }) => role === "difference") ?? target
  );
}

/** The batch with the units that were found in its headings, so that the cells' reader looks for none there. */
export function withUnitsOf(plans: readonly ColumnPlan[], batch: Batch): Batch {
  const headings = [...batch.headings];
  for (const plan of plans) {
    if (plan.type !== "converted") continue;
    const isFixed = plan.by !== "cells" && plan.by !== "column";
    headings[plan.index] = { text: headings[plan.index]?.text ?? "", unit: isFixed ? plan.units[0] : undefined };
  }
  const { delimiter, headerLine, size } = batch;
  return { headings, delimiter, headerLine, size, line: (row) => batch.line(row), column: (at) => batch.column(at) };
}

/** Its error says how to read on. */
class AdvisingAccount extends Account {
  override reject(...fault: Parameters<Account["reject"]>): void {
    try {
      super.reject(...fault);
    } catch (error) {
      if (error instanceof DataError)
        error.message = `${error.message.replace(/[^?]$/, "$&.")} With the option coerce such cells are left empty, and with the option keep the column is left alone`;
      throw error;
    }
  }
}

export class Converter {
  readonly #cells: QuantityCells;
  readonly #account: Account;
  readonly #finish: ((value: number) => number) | undefined;
  /** As they are once converted. Each is warned of once. */
  #sentinels: number[];
  #absoluteZero = -Infinity;

  /** `sample` is the source's first batch, as `withUnitsOf` gives it. */
  constructor(plan: Converted, sample: Batch, options: ConverterOptions, reporter: Reporter) {
    const { index, units, target, unitIndex } = plan;
    const text = sample.headings[index]?.text ?? "";
    const held = heldIn(plan);
    const from = unitIndex === undefined ? "cell" : { column: unitIndex + 1 };
    const defined = defineField(typedUnit(held), { from, onError: options.onError }) as QuantityField;
    this.#account = new AdvisingAccount(text || `${index + 1}`, options.onError, reporter);
    const field = {
      ...defined,
      aliases: new Map<string, string | UnitRecord>([...aliasesOf(plan), ...capitalsIn(plan, sample)]),
    };
    this.#cells = new QuantityCells(field, sample, index, this.#account, options, reporter);
    const convert = (source: UnitRecord, value: number) => conversions.get(source, held, "convert").float(value);
    this.#finish = areEqual(held, target) ? undefined : conversions.get(held, target, "convert").float;
    this.#sentinels = units.flatMap((source) => SENTINELS.map((sentinel) => convert(source, sentinel)));
    if (held.dimension.signature === "K" && !plan.isDifference && new ColumnName(plan.name).isDifference === false)
      this.#absoluteZero = convert(recordOf("K"), 0);
  }

  convert(batch: Batch): Float64Array {
    const { values, cells } = this.#cells.read(batch);
    this.#sentinels = this.#sentinels.filter((sentinel) => {
      const row = values.indexOf(sentinel);
      if (row >= 0) this.#suspect(row, cells[row], "may mark a missing value");
      return row < 0;
    });
    const zero = this.#absoluteZero;
    const tooCold = zero > -Infinity ? values.findIndex((value) => value < zero) : -1;
    if (tooCold >= 0) {
      this.#suspect(tooCold, cells[tooCold], "is below absolute zero");
      this.#absoluteZero = -Infinity;
    }
    return this.#finish ? values.map(this.#finish) : values;
  }

  #suspect(row: number, cell: unknown, problem: string): void {
    const advice = "It is taken as a number. To leave such cells empty, give it to the option nulls";
    this.#account.warn(row, `${quote(textOf(cell))} ${problem}. ${advice}`);
  }
}
