/** The values on which an axiom depends, and how its callbacks get them. */
import {
  type AnyValue,
  broadcastShapes,
  checkOptions,
  conversions,
  floatOf,
  InvalidArgumentError,
  isCheckedBelow,
  operand,
  type QuantityRecord,
  quantityOf,
  reject,
  ShapeError,
  sizeOf,
  spellShape,
  type Value,
  ValueArray,
} from "../core/index.js";
import { type Layout, layoutOf, spread } from "./layout.js";

interface Entry {
  /** The first default, whose unit and form callbacks expect. */
  readonly model: QuantityRecord | number;
  /** In the model's unit. */
  readonly value: QuantityRecord;
}

export type Context = ReadonlyMap<string, Entry>;

/** What a callback gets. */
export type Values = Readonly<Record<string, QuantityRecord | number>>;

function entriesOf(given: unknown): [string, unknown][] {
  const isRecord = typeof given === "object" && given && !(Symbol.iterator in given);
  return isRecord ? Object.entries(given) : reject("read the context", "an object of quantities", given);
}

export function declare(context: Context, defaults: unknown): Context {
  const result = new Map(context);
  for (const [key, given] of entriesOf(defaults)) {
    if (result.has(key)) {
      throw new InvalidArgumentError(`Cannot add ${key} to the context: it is there already. Change it with .with()`);
    }
    const value = operand(given, `use ${key} in a context`);
    result.set(key, { model: typeof given === "number" ? given : value, value });
  }
  return result;
}

export function override(context: Context, values: unknown): Context {
  const entries = entriesOf(values);
  if (!context.size && entries.length) reject("read the context", "none, as this unit has none", values);
  checkOptions(values, Object.fromEntries([...context.keys()].map((key) => [key, isCheckedBelow])));
  const result = new Map(context);
  for (const [key, given] of entries) {
    if (given === undefined) continue;
    const { model } = context.get(key) as Entry;
    const action = `use ${key} in the context`;
    const [quantity, expected] = [operand(given, action), operand(model, action)];
    // So that a mismatch names the key.
    conversions.get(quantity.record, expected.record, action);
    result.set(key, { model, value: quantity.to(expected.unit) });
  }
  return result;
}

export function layoutOfContext(context: Context, ...others: AnyValue[]): Layout | undefined {
  return layoutOf(...others, ...Array.from(context.values(), ({ value }) => value.value));
}

export function hasMissing(context: Context): boolean {
  return [...context.values()].some(({ value: { mag } }) =>
    typeof mag === "number" ? Number.isNaN(mag) : mag.includes(Number.NaN),
  );
}

function modelLayout({ model }: Entry): Layout | undefined {
  return typeof model === "number" ? undefined : layoutOf(model.value);
}

/** A value in the form of its default, which is what the callback's type promises. */
function presented(entry: Entry, quantity: QuantityRecord): QuantityRecord | number {
  if (typeof entry.model === "number") return quantity.mag as number;
  const wanted = modelLayout(entry);
  if (!wanted || wanted.isSingle === layoutOf(quantity.value)?.isSingle) return quantity;
  return quantityOf(spread(quantity.value, { ...wanted, shape: quantity.shape }), quantity.record);
}

/** A callback's result, which may be an array only as far as its arguments are. */
function confined(result: AnyValue, layout: Layout | undefined, symbol: string): AnyValue {
  if (!(result instanceof ValueArray)) return result;
  if (!result.shape.length) return result.data[0] as number;
  const shape = layout?.shape ?? [];
  if (`${broadcastShapes(shape, result.shape)}` === `${shape}`) return result;
  throw new ShapeError(
    `Cannot use ${symbol}: a callback gave shape ${spellShape(result.shape)} for a context of shape ${spellShape(shape)}. Put its arrays in the context`,
  );
}

/**
 * The results of `compute` over the context. It runs once, unless an array stands where the default is a scalar: a
 * callback written for scalars may branch or call `Math.sqrt`, so it then runs once for each element.
 */
export function evaluate(
  context: Context,
  symbol: string,
  count: number,
  compute: (values: Values) => AnyValue[],
): AnyValue[] {
  const entries = [...context];
  const layout = layoutOfContext(context);
  const run = (pick: (entry: Entry, place: number) => QuantityRecord, within?: Layout) =>
    compute(Object.fromEntries(entries.map(([key, entry], place) => [key, presented(entry, pick(entry, place))]))).map(
      (result) => confined(result, within, symbol),
    );
  if (!layout || entries.every(([, entry]) => modelLayout(entry) || !layoutOf(entry.value.value))) {
    return run(({ value }) => value, layout);
  }
  const wide = { shape: layout.shape, isSingle: false };
  const columns = entries.map(([, { value }]) => layoutOf(value.value) && spread(value.value, wide).data);
  const results = Array.from({ length: count }, () => spread(0, wide));
  for (let index = 0; index < sizeOf(layout.shape); index++) {
    const row = run(({ value }, place) => {
      const column = columns[place];
      return column ? quantityOf(column[index] as number, value.record) : value;
    });
    for (const [place, { data }] of results.entries()) data[index] = floatOf(row[place] as Value);
  }
  return results;
}

/** The context of one element of a result. */
export function contextAt(context: Context, index: readonly number[]): Context {
  return new Map(
    Array.from(context, ([key, { model, value }]) => {
      const own = value.shape.map((length, axis, shape) => (length === 1 ? 0 : (index.at(axis - shape.length) ?? 0)));
      return [key, { model, value: value.at(...own) }];
    }),
  );
}
