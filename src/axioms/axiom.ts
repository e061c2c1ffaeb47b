/** Units that depend on a context, and units with bounds. */
import type { MakeAxiom, MakeBounded } from "../../types/axioms.js";
import {
  type AnyValue,
  compound,
  exactOf,
  INDIRECT,
  type Indirect,
  inUnit,
  multipleOf,
  ONE,
  type Options,
  type QuantityRecord,
  quantityOf,
  readValue,
  reject,
  ScaleError,
  UnitFace,
  UnitRecord,
  unitOfDimension,
  unitRecord,
  ValueArray,
} from "../core/index.js";
import { checkBounds, type Limits, narrow } from "./bounds.js";
import { type Context, contextAt, declare, layoutOfContext, override } from "./context.js";
import { layoutOf, spread } from "./layout.js";
import { type Callback, type Layer, type Mapping, readingOfValue, resolve, valueOfReading } from "./mapping.js";
import { type Dial, Reading } from "./reading.js";

interface Definition {
  /** The ordinary unit that lies beneath every layer, and in which values are held. */
  readonly base: UnitRecord;
  /** Serves only to print the symbol. */
  readonly label: UnitRecord;
  /** From the outermost in. An ordinary unit that only has bounds has none. */
  readonly layers: readonly Layer[];
  readonly context: Context;
  readonly limits: Limits;
}

/** An axiom in one context. */
class AxiomRecord implements Dial {
  #mapping: Mapping | undefined;
  #multiple: UnitRecord | undefined;
  #face: object | undefined;

  constructor(readonly definition: Definition) {}

  get label(): UnitRecord {
    return this.definition.label;
  }

  /** The callbacks run on first use, so that a default which every call replaces need not be a usable one. */
  get mapping(): Mapping {
    const { layers, context, label, base } = this.definition;
    this.#mapping ??= resolve(layers, context, label.symbol, base);
    return this.#mapping;
  }

  but(changes: Partial<Definition>): AxiomRecord {
    return new AxiomRecord({ ...this.definition, ...changes });
  }

  with(values: unknown): AxiomRecord {
    return this.but({ context: override(this.definition.context, values) });
  }

  unit(index?: readonly number[]): object {
    const { context } = this.definition;
    if (index && layoutOfContext(context)) return this.but({ context: contextAt(context, index) }).unit();
    this.#face ??= makeFace(this);
    return this.#face;
  }

  read(input: unknown): QuantityRecord {
    const reading = this.#broadcast(readValue(input, this.label.symbol));
    return this.#quantity(like(reading, valueOfReading(this.mapping, reading)), reading);
  }

  convert(quantity: QuantityRecord, options: Options): QuantityRecord {
    const action = "convert";
    const value = this.#broadcast(inUnit(quantity, this.definition.base, action).value);
    // A quantity that is in this unit already keeps its reading, to the last digit and at a scale of zero.
    const reading =
      quantity instanceof Reading && quantity.isOn(this)
        ? quantity.reading
        : like(value, readingOfValue(this.mapping, value, this.label.symbol));
    const result = this.#quantity(value, reading);
    return options === undefined
      ? result
      : this.#of(value, inUnit(quantityOf(reading, ONE), ONE, action, options).value);
  }

  /** What stands for this unit in a product or a formula: the multiple of the underlying unit that it now is. */
  record(): UnitRecord {
    const { base, label, layers, context } = this.definition;
    if (!layers.length) return base;
    if (this.#multiple) return this.#multiple;
    const size = valueOfReading(this.mapping, 1);
    const isShifted = layers.some(({ shifts }) => shifts.length);
    if (isShifted || !base.linear || layoutOfContext(context) || size instanceof ValueArray || !exactOf(size).gt(0)) {
      throw new ScaleError(
        `Cannot use ${label.symbol} here: it is not one positive multiple of ${base.symbol}. Use ${base.symbol}, and convert with .to()`,
      );
    }
    this.#multiple = compound(base.dimension, multipleOf(exactOf(size), base).terms);
    return this.#multiple;
  }

  #broadcast(value: AnyValue): AnyValue {
    const layout = layoutOfContext(this.definition.context, value);
    return layout ? spread(value, layout) : value;
  }

  #of(value: AnyValue, reading: AnyValue): QuantityRecord {
    const { base, layers } = this.definition;
    return layers.length ? new Reading(value, base, reading, this) : quantityOf(reading, base);
  }

  #quantity(value: AnyValue, reading: AnyValue): QuantityRecord {
    const quantity = this.#of(value, reading);
    checkBounds(this.definition.limits, quantity);
    return quantity;
  }
}

/** `value` in the precision of `model`, whatever that of the callbacks' results. */
function like(model: AnyValue, value: AnyValue): AnyValue {
  const layout = layoutOf(model);
  return layout ? spread(value, layout) : value;
}

function ownRecord(face: unknown): AxiomRecord {
  return (face as Indirect)[INDIRECT] as AxiomRecord;
}

function withStep(record: AxiomRecord, kind: keyof Layer, callback: unknown, action: string): object {
  if (typeof callback !== "function") reject(action, "a function of the context", callback);
  const [outer = { scales: [], shifts: [] }, ...inner] = record.definition.layers;
  return record.but({ layers: [{ ...outer, [kind]: [...outer[kind], callback as Callback] }, ...inner] }).unit();
}

/** The prototype of every axiom; types/axioms.ts documents the methods. */
class AxiomFace extends UnitFace {
  override get symbol(): string {
    return ownRecord(this).label.symbol;
  }

  override get dimension(): UnitRecord["dimension"] {
    return ownRecord(this).definition.base.dimension;
  }

  override equals(other: unknown): boolean {
    return other === this || super.equals(other);
  }

  context(defaults: unknown): object {
    const record = ownRecord(this);
    return record.but({ context: declare(record.definition.context, defaults) }).unit();
  }

  with(values: unknown): object {
    return ownRecord(this).with(values).unit();
  }

  scale(factor: unknown): object {
    return withStep(ownRecord(this), "scales", factor, "scale a unit");
  }

  shift(offset: unknown): object {
    return withStep(ownRecord(this), "shifts", offset, "shift a unit");
  }

  bound(bounds: unknown): object {
    const record = ownRecord(this);
    const { limits, base } = record.definition;
    return record.but({ limits: narrow(limits, bounds, base) }).unit();
  }
}

function makeFace(record: AxiomRecord): object {
  // `list.map(unit)` passes an index and the list, which are no context.
  const face = (input: unknown, context?: unknown, list?: unknown) =>
    (context === undefined || (typeof context === "number" && list) ? record : record.with(context)).read(input);
  return Object.setPrototypeOf(Object.defineProperty(face, INDIRECT, { value: record }), AxiomFace.prototype);
}

function definitionOf(unit: unknown, action: string): Definition {
  if (unit instanceof AxiomFace) return ownRecord(unit).definition;
  const base = unitRecord(unit, action);
  return { base, label: base, layers: [], context: new Map(), limits: {} };
}

/** A face as the public type that its signature gives it. */
function typedAxiom(face: object): never {
  return face as never;
}

/**
 * Starts a unit that is the same as `unit` but for its symbol, to be changed by `context`, `scale`, `shift` and `bound`.
 *
 * @example
 * const Floor = axiom("fl", Meter).context({ height: Meter(3) }).scale(({ height }) => height.in(Meter));
 * Floor(4, { height: Foot(10) }).to(Meter); // 12.192 m
 */
export const axiom: MakeAxiom = (symbol, unit) => {
  const action = "define an axiom";
  if (typeof symbol !== "string" || !symbol.trim()) reject(action, "a symbol", symbol);
  const inner = definitionOf(unit, action);
  const label = new UnitRecord(inner.base.dimension, symbol, inner.base.factor);
  const layers = [{ scales: [], shifts: [] }, ...inner.layers];
  return typedAxiom(new AxiomRecord({ ...inner, label, layers }).unit());
};

/**
 * The unit, but checking what is made in it or converted to it. With no bounds, the least value is the true zero.
 *
 * @example
 * bounded(Celsius)(-300); // throws BoundError: below absolute zero
 * bounded(Percent, { min: 0, max: 1 });
 */
export const bounded: MakeBounded = (unit, bounds) => {
  const inner = definitionOf(unit, "bound a unit");
  const { base } = inner;
  const ends = bounds === undefined ? { min: quantityOf(0, unitOfDimension(base.dimension)) } : bounds;
  return typedAxiom(new AxiomRecord({ ...inner, limits: narrow(inner.limits, ends, base) }).unit());
};
