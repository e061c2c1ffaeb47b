/** A field's options, checked, in the form that reading and SQL use. */
import type { QuantityRecord, UnitRecord } from "../core/index.js";
import type { DateOrder } from "./cells/dates.js";
import type { MarkOptions } from "./cells/marks.js";

/** A unit made by `axiom` or `bounded`. */
export interface AxiomFace {
  (readings: number | Float64Array, context?: object): QuantityRecord;
  readonly symbol: string;
  with(context: object): AxiomFace;
}

export interface FormulaFace {
  (values: object): QuantityRecord;
  readonly parameters: readonly string[];
  readonly unit: unknown;
}

export type ColumnChoice = readonly string[] | number;

export type UnitSource =
  | { readonly type: "any" | "header" | "unitsRow" | "cell" }
  | { readonly type: "fixed"; readonly unit: UnitRecord | AxiomFace }
  | { readonly type: "column"; readonly column: ColumnChoice };

export const CARRYING = { keep: 0, raise: 0, drop: 0, forward: 0, backward: 0 };
export const FILLING = {
  keep: 0,
  raise: 0,
  drop: 0,
  forward: 0,
  backward: 0,
  mean: 0,
  median: 0,
  mode: 0,
  interpolate: 0,
};

interface Common {
  readonly onError: "raise" | "coerce" | "clip";
  /** A number is the value to put in, in the field's `unit`. */
  readonly missing: keyof typeof FILLING | number;
}

export interface Sourced {
  /** By default, the field's name. */
  readonly column: ColumnChoice | undefined;
  readonly nulls: readonly (string | number)[];
}

export interface Limit {
  readonly given: QuantityRecord;
  /** In the field's `unit`. */
  readonly value: number;
}

export interface Measured extends Common {
  /** The ordinary unit in which the values are held. */
  readonly unit: UnitRecord;
  /** The unit that was asked for, if that is an axiom on top of `unit`. */
  readonly target: AxiomFace | undefined;
  readonly min: Limit | undefined;
  readonly max: Limit | undefined;
  readonly outliers: number | undefined;
  readonly along: string | undefined;
  /** A unit or a step, as `round` of measurand/math takes it. */
  readonly round: unknown;
  /** The field that holds each value of an axiom's context, or each parameter of a formula. */
  readonly links: ReadonlyMap<string, string>;
}

export interface PlainField extends Common, Sourced {
  readonly type: "text" | "date" | "boolean";
  readonly order: DateOrder | undefined;
}

export interface QuantityField extends Measured, Sourced, MarkOptions {
  readonly type: "quantity";
  readonly from: UnitSource;
  /** The axiom that cells may be in: `from` if that is one, or else `target`. The context is its. */
  readonly axiom: AxiomFace | undefined;
  readonly aliases: ReadonlyMap<string, UnitRecord | AxiomFace | string>;
  readonly fuzzy: boolean;
}

export interface DerivedField extends Measured {
  readonly type: "derived";
  readonly formula: FormulaFace;
}

export type FieldRecord = PlainField | QuantityField | DerivedField;
