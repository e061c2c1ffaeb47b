/** Works out the values that rest on other fields: a formula's, and an axiom's in its context. */
import { conversions, inUnit, type QuantityRecord, quantityOf, type UnitRecord, ValueArray } from "../../core/index.js";
import { BoundError } from "../../index.js";
import type { Account } from "../cells/account.js";
import { faultOf } from "../cells/labels.js";
import type { Draft } from "../draft.js";
import type { AxiomFace, DerivedField, Measured, QuantityField } from "../field-record.js";

/** A column of quantities for each value of a context, or each parameter of a formula. */
export type Inputs = Readonly<Record<string, QuantityRecord>>;

export function columnIn(unit: UnitRecord, values: Float64Array): QuantityRecord {
  return quantityOf(new ValueArray(values, [values.length]), unit);
}

function inputsAt(inputs: Inputs, row: number): Inputs {
  return Object.fromEntries(Object.entries(inputs).map(([name, column]) => [name, column.at(row)]));
}

function within(axiom: AxiomFace, inputs: Inputs): AxiomFace {
  return Object.keys(inputs).length ? axiom.with(inputs) : axiom;
}

/** An axiom refuses a whole array for its first bad value, so then each row is tried alone. A bad one gives NaN. */
function eachRow(
  values: Float64Array,
  inputs: Inputs,
  account: Account,
  work: (values: Float64Array | number, inputs: Inputs) => QuantityRecord,
): Float64Array {
  const held = ({ value }: QuantityRecord) => (value instanceof ValueArray ? value.data : value);
  try {
    return held(work(values, inputs)) as Float64Array;
  } catch {
    return values.map((value, row) => {
      try {
        return Number.isNaN(value) ? value : (held(work(value, inputsAt(inputs, row))) as number);
      } catch (error) {
        const { message } = faultOf(error);
        const problem = () => message.replace(/^Out of bounds: /, "");
        account.reject(row, error instanceof BoundError ? "bound" : "unreadable", problem, error);
        return Number.NaN;
      }
    });
  }
}

function hasGap(inputs: Inputs, row: number): boolean {
  return Object.values(inputs).some(({ mag }) => Number.isNaN((mag as Float64Array)[row]));
}

/** Gives the readings in an axiom their values. */
export function applyContext(draft: Draft<Float64Array>, field: QuantityField, inputs: Inputs, account: Account): void {
  const { axiom, unit } = field;
  const { values, readings } = draft;
  if (!axiom || !readings) return;
  const results = eachRow(readings, inputs, account, (given, context) =>
    inUnit(within(axiom, context)(given), unit, "convert"),
  );
  for (const [row, reading] of readings.entries()) {
    if (Number.isNaN(reading)) continue;
    values[row] = results[row] as number;
    if (Number.isNaN(values[row]) && hasGap(inputs, row))
      account.note(row, "missing", () => `it has no value, as part of the context of ${axiom.symbol} is missing`);
  }
}

/** The context of the unit that was asked for. A formula's inputs are none. */
function contextOfTarget(field: QuantityField | DerivedField, inputs: Inputs): Inputs {
  return field.type === "quantity" ? inputs : {};
}

function quantityIn({ unit }: Measured, values: Float64Array | number): QuantityRecord {
  return typeof values === "number" ? quantityOf(values, unit) : columnIn(unit, values);
}

/** Rejects the values that the unit which was asked for does not admit. */
export function applyTarget(
  values: Float64Array,
  field: QuantityField | DerivedField,
  inputs: Inputs,
  account: Account,
) {
  const { target } = field;
  if (!target) return;
  const convert = (given: Float64Array | number, context: Inputs) =>
    quantityIn(field, given).to(within(target, context));
  values.set(eachRow(values, contextOfTarget(field, inputs), account, convert));
}

/** The finished column. In an axiom, a value that is as it was read shows the very digits of its cell. */
export function present(
  { values, readings }: Draft<Float64Array>,
  field: QuantityField | DerivedField,
  inputs: Inputs,
) {
  const column = columnIn(field.unit, values);
  if (!field.target) return column;
  const target = within(field.target, contextOfTarget(field, inputs));
  const converted = column.to(target);
  if (!readings || field.type === "derived" || field.axiom !== field.target) return converted;
  const shown = (converted.mag as Float64Array).map((reading, row) =>
    Number.isNaN(readings[row]) ? reading : (readings[row] as number),
  );
  return target(shown);
}

export function derive(field: DerivedField, inputs: Inputs, size: number, account: Account): Float64Array {
  const { mag, record } = field.formula(inputs);
  // Value by value, as cells are, which gives the nearest float where an array's conversion may not.
  const { float } = conversions.get(record, field.unit, "convert");
  const values = typeof mag === "number" ? new Float64Array(size).fill(float(mag)) : (mag as Float64Array).map(float);
  for (let row = 0; row < size; row++) {
    if (Number.isNaN(values[row]) && !hasGap(inputs, row))
      account.reject(row, "unreadable", () => `${field.formula} has no value there`);
  }
  return values;
}
