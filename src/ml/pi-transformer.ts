/** Dimensionless groups as a step that turns columns into pure numbers. */
import type { UnfittedPiTransformer } from "../../types/ml/groups.js";
import {
  allocate,
  conversions,
  DimensionRecord,
  InvalidArgumentError,
  ONE,
  type QuantityRecord,
  quantityOf,
  quote,
  requireAlike,
  ScaleError,
  type Shape,
  sizeOf,
  typedFunction,
  unitOfDimension,
  ValueArray,
} from "../core/index.js";
import { exponentsOf, groupOf, readVariables, type Variable } from "./buckingham-pi.js";
import { type Column, commonShape, floatsOf, pick, readable, valueAt, widened } from "./columns.js";

type Factor = readonly [values: Column["values"], exponent: number];

/** Base dimensions that much of physics counts as pure numbers, and how to make one of each. */
const NEARLY_PURE: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["rad", "angle is a dimension. Write .dropRadians()"],
  ["[gain]", "gain is a dimension. Write .to(One) on a gain"],
]);

/** The theorem says that a variable in no group does not matter. That is seldom meant of an angle or a gain. */
function requireUsed({ name, dimension }: Variable): void {
  for (const [axis] of dimension.terms) {
    const advice = NEARLY_PURE.get(axis);
    if (advice)
      throw new InvalidArgumentError(`Cannot fit: ${quote(name)} is in no group, and ${advice}, or leave it out`);
  }
}

/** The variable's values in base units, where points and levels have a true zero. */
function inBaseUnits({ name, dimension, unit }: Variable, given: unknown): Column {
  const label = `the variable ${quote(name)}`;
  const action = `use ${label}`;
  const quantity = readable(given, action);
  const { record } = quantity;
  requireAlike(action, unit, record);
  // A point may not stand in for a difference, nor the reverse, whether a unit or a dimension asked for it.
  conversions.get(record, unit, action);
  const { admits } = dimension.details;
  if (admits && record.role !== "plain" && (admits === "difference") !== record.linear) {
    throw new ScaleError(`Cannot ${action}: expected a ${admits}, got a ${record.role} (${record.symbol})`);
  }
  const base = unitOfDimension(new DimensionRecord(dimension.signature));
  return { label, values: floatsOf(widened(quantity, base, action)) };
}

function isWellInRange(x: number): boolean {
  return Math.abs(x) > 1e-300 && Math.abs(x) < Infinity;
}

/** Slower and a few digits short, but nothing overflows on the way. It also serves for zeros, infinities and NaN. */
function byLogarithms(factors: readonly Factor[], row: number): number {
  let [sign, logarithm] = [1, 0];
  for (const [values, exponent] of factors) {
    const x = valueAt(values, row);
    if (x < 0 && exponent % 2) sign = -sign;
    logarithm += exponent * Math.log(Math.abs(x));
  }
  return sign * Math.exp(logarithm);
}

function product(factors: readonly Factor[], row: number): number {
  let result = 1;
  for (const [values, exponent] of factors) {
    const x = valueAt(values, row);
    const power = Math.abs(exponent) === 1 ? x : x ** Math.abs(exponent);
    result = exponent > 0 ? result * power : result / power;
    if (!isWellInRange(power) || !isWellInRange(result)) return byLogarithms(factors, row);
  }
  return result;
}

/** What a `PiTransformer` is at run time; types/ml/groups.ts documents the members. */
export class PiRecord {
  readonly groups: readonly Readonly<Record<string, number>>[];
  readonly #variables: readonly Variable[];
  readonly #exponents: readonly (readonly number[])[];

  constructor(given: unknown) {
    const variables = readVariables(given);
    const exponents = exponentsOf(variables);
    for (const [i, variable] of variables.entries()) if (!exponents.some((group) => group[i])) requireUsed(variable);
    if (!exponents.length) throw new InvalidArgumentError("Cannot fit: the variables form no dimensionless group");
    this.groups = Object.freeze(exponents.map((group) => Object.freeze(groupOf(variables, group))));
    this.#variables = variables;
    this.#exponents = exponents;
  }

  /** Each group's values, in the shape of the table's columns. */
  columns(table: unknown, action: string): Column[] {
    const names = this.#variables.map(({ name }) => name);
    const given = pick(table, names, action);
    const columns = this.#variables.map((variable, i) => inBaseUnits(variable, given[i]));
    const shape = commonShape(columns, action);
    return this.#exponents.map((exponents, group) => {
      const label = `the group ${JSON.stringify(this.groups[group])}`;
      const factors = columns.flatMap(({ values }, i): Factor[] => (exponents[i] ? [[values, exponents[i]]] : []));
      if (!shape) return { label, values: product(factors, 0) };
      const data = allocate(Float64Array, shape);
      for (let row = 0; row < data.length; row++) data[row] = product(factors, row);
      return { label, values: new ValueArray(data, shape) };
    });
  }

  transform(table: unknown): QuantityRecord {
    const columns = this.columns(table, "transform");
    const rows: Shape = commonShape(columns, "transform") ?? [];
    const shape = [...rows, columns.length];
    const data = allocate(Float64Array, shape);
    const count = sizeOf(rows);
    for (const [group, { values }] of columns.entries()) {
      for (let row = 0; row < count; row++) data[row * columns.length + group] = valueAt(values, row);
    }
    return quantityOf(new ValueArray(data, shape), ONE);
  }
}

export class UnfittedPi {
  fit(variables: unknown): PiRecord {
    return new PiRecord(variables);
  }

  transform(): never {
    throw new InvalidArgumentError("Cannot transform before a fit: use the transformer that fit returns");
  }
}

/**
 * A step whose `fit` finds the dimensionless groups of some columns, and whose `transform` then works them out.
 *
 * @example
 * piTransformer().fit({ x: Length, l: Length }).transform({ x: Inch([3, 6]), l: Foot(1) }); // [[0.25], [0.5]]
 */
export const piTransformer: () => UnfittedPiTransformer = /* @__PURE__ */ typedFunction((...extra) => {
  if (extra.length) throw new InvalidArgumentError("Cannot make a transformer of arguments: pass the variables to fit");
  return new UnfittedPi();
});
