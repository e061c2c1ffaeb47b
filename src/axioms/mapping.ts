/** (x + c)·m + s, and its inverse. */
import {
  type AnyValue,
  inUnit,
  ONE,
  operand,
  type QuantityRecord,
  quantityOf,
  ScaleError,
  spellPlace,
  stepOf,
  type UnitRecord,
} from "../core/index.js";
import { type Context, evaluate, hasMissing, type Values } from "./context.js";
import { findFirst } from "./layout.js";

export type Callback = (values: Values) => unknown;

/** What one `axiom` call and the methods after it have added. */
export interface Layer {
  readonly scales: readonly Callback[];
  readonly shifts: readonly Callback[];
}

/** A layer in one context, as pure numbers. `s` counts steps of the underlying unit. */
export interface Coefficients {
  readonly c: AnyValue;
  readonly m: AnyValue;
  readonly s: AnyValue;
}

/** The layers, from the outermost in. */
export type Mapping = readonly Coefficients[];

const pure = (value: AnyValue): QuantityRecord => quantityOf(value, ONE);

// Each passes over its identity, which saves an array a pass and keeps −0.
const plus = (a: AnyValue, b: AnyValue): AnyValue => (b === 0 ? a : pure(a).add(pure(b)).value);
const minus = (a: AnyValue, b: AnyValue): AnyValue => (b === 0 ? a : pure(a).sub(pure(b)).value);
const times = (a: AnyValue, b: AnyValue): AnyValue => (b === 1 ? a : pure(a).mul(pure(b)).value);
const over = (a: AnyValue, b: AnyValue): AnyValue => (b === 1 ? a : pure(a).div(pure(b)).value);

function refuseAny(value: AnyValue, isWrong: (x: number) => boolean, what: string, expected: string): void {
  const found = findFirst(value, isWrong);
  if (found)
    throw new ScaleError(
      `Cannot ${what}${spellPlace(found.index)}: expected ${expected}, got ${found.x}. Check the context`,
    );
}

function resolveLayer({ scales, shifts }: Layer, context: Context, symbol: string, base: UnitRecord): Coefficients {
  const valueIn = (unit: UnitRecord, given: unknown, action: string) =>
    inUnit(operand(given, action), unit, action).value;
  const [c = 0, m = 1, s = 0] = evaluate(context, symbol, 3, (values) => {
    let [c, m, s]: [number, AnyValue, AnyValue] = [0, 1, 0];
    for (const scale of scales) m = times(m, valueIn(ONE, scale(values), `scale ${symbol}`));
    for (const shift of shifts) {
      const offset = shift(values);
      if (typeof offset === "number") c += offset;
      else s = plus(s, valueIn(stepOf(base), offset, `shift ${symbol}`));
    }
    return [c, m, s];
  });
  // NaN is a missing value only where one went in.
  const isWrong = hasMissing(context) ? (x: number) => Math.abs(x) === Infinity : (x: number) => !Number.isFinite(x);
  refuseAny(m, isWrong, `use ${symbol}`, "a finite scale");
  for (const shift of [c, s]) refuseAny(shift, isWrong, `use ${symbol}`, "a finite shift");
  return { c, m, s };
}

export function resolve(layers: readonly Layer[], context: Context, symbol: string, base: UnitRecord): Mapping {
  return layers.map((layer) => resolveLayer(layer, context, symbol, base));
}

/** The magnitude in the underlying unit. Every `s` is a quantity already, so no inner layer scales it. */
export function valueOfReading(mapping: Mapping, reading: AnyValue): AnyValue {
  const scaled = mapping.reduce((x, { c, m }) => times(plus(x, c), m), reading);
  return mapping.reduce((x, { s }) => plus(x, s), scaled);
}

export function readingOfValue(mapping: Mapping, value: AnyValue, symbol: string): AnyValue {
  for (const { m } of mapping) refuseAny(m, (x) => x === 0, `convert to ${symbol}`, "a scale other than zero");
  const scaled = mapping.reduce((x, { s }) => minus(x, s), value);
  return mapping.reduceRight((x, { c, m }) => minus(over(x, m), c), scaled);
}
