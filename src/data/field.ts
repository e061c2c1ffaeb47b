/** Defines a field: checks its options, and converts its bounds. */
import type { MakeField } from "../../types/data/field.js";
import {
  type Check,
  checkOptions,
  conversions,
  floatOf,
  INDIRECT,
  InvalidArgumentError,
  inUnit,
  isBoolean,
  isCheckedBelow,
  isOneOf,
  isText,
  isUnit,
  operand,
  ordering,
  quantityOf,
  quote,
  reject,
  requireAlike,
  scalarOf,
  typedFunction,
  type UnitRecord,
  unitRecord,
} from "../core/index.js";
import { round } from "../math/index.js";
import type { MarkOptions } from "./cells/marks.js";
import {
  type AxiomFace,
  CARRYING,
  type ColumnChoice,
  type DerivedField,
  FILLING,
  type FieldRecord,
  type FormulaFace,
  type Limit,
  type Measured,
  type PlainField,
  type QuantityField,
  type Sourced,
  type UnitSource,
} from "./field-record.js";

const ACTION = "define a field";

const isColumn: Check = (value) => {
  const names = [value].flat();
  const isFine = (Number.isInteger(value) && Number(value) > 0) || (names.length && !names.some(isText));
  return isFine ? undefined : "a header, a list of headers, or a position from 1";
};

const isRecord: Check = (value) =>
  typeof value === "object" && value && !(Symbol.iterator in value) ? undefined : "an object";

const isLinks: Check = (value) =>
  isRecord(value) || Object.values(value as object).some(isText) ? "an object of fields' names" : undefined;

/** The options that a read may set for every field. */
export const NUMBER_CHECKS = {
  decimal: /* @__PURE__ */ isOneOf({ ".": 0, ",": 0 }),
  grouping: (value) => (typeof value === "string" && /^[^\p{L}\d+-]?$/u.test(value) ? undefined : 'one mark, or ""'),
  nulls: (value) =>
    Array.isArray(value) && value.every((each) => ["string", "number"].includes(typeof each))
      ? undefined
      : "a list of texts and numbers",
} satisfies Record<string, Check>;

export function checkMarks({ decimal, grouping }: MarkOptions): void {
  if (decimal && decimal === grouping)
    throw new InvalidArgumentError(`Cannot use "${decimal}" as both the decimal mark and the grouping mark`);
}

type Options = Partial<Record<string, unknown>>;

function columnOf(choice: unknown): ColumnChoice {
  return typeof choice === "number" ? choice : [choice as string].flat();
}

function sourced({ column, nulls = [] }: Options): Sourced {
  return { column: column === undefined ? column : columnOf(column), nulls: [...(nulls as string[])] };
}

function plainField(type: PlainField["type"], given: unknown): PlainField {
  const options = checkOptions<Options>(given, {
    column: isColumn,
    nulls: NUMBER_CHECKS.nulls,
    onError: isOneOf({ raise: 0, coerce: 0 }),
    missing: isOneOf(CARRYING),
    ...(type === "date" && { order: isOneOf({ DMY: 0, MDY: 0 }) }),
  });
  const { onError = "raise", missing = "keep", order } = options as Partial<PlainField>;
  return { type, ...sourced(options), onError, missing, order };
}

function axiomOf(unit: unknown): AxiomFace | undefined {
  return isUnit(unit) && INDIRECT in unit ? (unit as unknown as AxiomFace) : undefined;
}

/** The ordinary unit in which a unit's quantities are held. */
function heldIn(unit: unknown): UnitRecord {
  return axiomOf(unit)?.(Number.NaN).record ?? unitRecord(unit, ACTION);
}

function valueIn(unit: UnitRecord, given: unknown, option: string): number {
  const action = `use the option ${option}`;
  const quantity = operand(given, action);
  requireAlike(action, unit, quantity.record);
  const value = floatOf(scalarOf(inUnit(quantity, unit, action), action));
  return Number.isNaN(value) ? reject(action, `a value in ${unit.symbol}`, given) : value;
}

function limitOf(unit: UnitRecord, given: unknown, option: string): Limit | undefined {
  if (given === undefined) return undefined;
  const limit = { given: operand(given, `use the option ${option}`), value: valueIn(unit, given, option) };
  // A least concentration would be a greatest pH.
  ordering(unit, limit.given.record);
  return limit;
}

function valueChecks(): Record<string, Check> {
  return {
    min: isCheckedBelow,
    max: isCheckedBelow,
    outliers: (value) => (typeof value === "number" && value > 0 ? undefined : "a number above 0"),
    onError: isOneOf({ raise: 0, coerce: 0, clip: 0 }),
    missing: (value) => (typeof value === "string" ? isOneOf(FILLING)(value) : undefined),
    along: isText,
    round: isCheckedBelow,
  };
}

function measured(asked: unknown, options: Options, links: Iterable<[string, string]>): Measured {
  const unit = heldIn(asked);
  const { onError = "raise", missing = "keep", outliers, along } = options as Partial<Measured>;
  const [min, max] = [limitOf(unit, options.min, "min"), limitOf(unit, options.max, "max")];
  if (min && max && min.value > max.value)
    throw new InvalidArgumentError(`Cannot ${ACTION}: nothing is at least ${min.given} and at most ${max.given}`);
  if (along !== undefined && missing !== "interpolate")
    throw new InvalidArgumentError('Cannot use the option along without missing: "interpolate"');
  // So that a step of the wrong dimension is refused here, and not by the first file.
  if (options.round !== undefined) round(quantityOf(0, unit) as never, options.round as never);
  return {
    unit,
    target: axiomOf(asked),
    min,
    max,
    outliers,
    onError,
    missing: typeof missing === "string" ? missing : valueIn(unit, missing, "missing"),
    along,
    round: options.round,
    links: new Map(links),
  };
}

function unitSource(from: unknown, unit: UnitRecord): UnitSource {
  if (from === undefined) return { type: "any" };
  if (from === "header" || from === "unitsRow" || from === "cell") return { type: from };
  if (isUnit(from)) {
    conversions.get(heldIn(from), unit, "use the option from");
    return { type: "fixed", unit: axiomOf(from) ?? heldIn(from) };
  }
  const column = (from as Options | null)?.column;
  if (isColumn(column)) reject("use the option from", 'a unit, "header", "unitsRow", "cell" or { column }', from);
  return { type: "column", column: columnOf(checkOptions<Options>(from, { column: isColumn }).column) };
}

function aliasesOf(given: object, unit: UnitRecord, axiom: AxiomFace | undefined): QuantityField["aliases"] {
  const aliases = Object.entries(given).map(([spelling, meant]): [string, UnitRecord | AxiomFace | string] => {
    const action = `use the alias ${quote(spelling)}`;
    if (typeof meant === "string" || (axiom && meant === axiom)) return [spelling.trim(), meant];
    if (axiomOf(meant)) reject(action, "an ordinary unit, or the axiom of this field", meant);
    conversions.get(unitRecord(meant, action), unit, action);
    return [spelling.trim(), unitRecord(meant, action)];
  });
  return new Map(aliases);
}

function quantityField(asked: unknown, given: unknown): QuantityField {
  const options = checkOptions<Options>(given, {
    column: isColumn,
    from: isCheckedBelow,
    ...NUMBER_CHECKS,
    aliases: isRecord,
    fuzzy: isBoolean,
    context: isLinks,
    ...valueChecks(),
  });
  const { decimal, grouping, fuzzy = false } = options as Partial<QuantityField>;
  checkMarks({ decimal, grouping });
  const base = measured(asked, options, Object.entries(options.context ?? {}));
  const axiom = axiomOf(options.from) ?? base.target;
  if (base.links.size && (!axiom || (base.target && base.target !== axiom)))
    throw new InvalidArgumentError(
      "Cannot use the option context: it needs one axiom, as the unit or as the option from",
    );
  const aliases = aliasesOf(options.aliases ?? {}, base.unit, axiom);
  const from = unitSource(options.from, base.unit);
  return { type: "quantity", ...base, ...sourced(options), from, axiom, aliases, decimal, grouping, fuzzy };
}

function derivedField(formula: FormulaFace, given: unknown): DerivedField {
  const options = checkOptions<Options>(given, { inputs: isLinks, to: isCheckedBelow, ...valueChecks() });
  const { parameters } = formula;
  const inputs = new Map(Object.entries((options.inputs ?? {}) as Record<string, string>));
  const stray = [...inputs.keys()].find((name) => !parameters.includes(name));
  if (stray !== undefined)
    reject("use the option inputs", `parameters of the formula (${parameters.join(", ")})`, stray);
  const base = measured(
    options.to ?? formula.unit,
    options,
    parameters.map((name) => [name, inputs.get(name) ?? name]),
  );
  conversions.get(unitRecord(formula.unit, ACTION), base.unit, "use the option to");
  return { type: "derived", ...base, formula };
}

function isFormula(value: unknown): value is FormulaFace {
  return typeof value === "function" && "parameters" in value && "raw" in value;
}

/** What `field` gives. Users see nothing of its record. */
export class FieldFace {
  readonly #record: FieldRecord;

  constructor(record: FieldRecord) {
    this.#record = record;
  }

  static recordOf(value: unknown, name: string): FieldRecord {
    return value instanceof FieldFace ? value.#record : reject(`use ${quote(name)} in a schema`, "a field(…)", value);
  }
}

export function defineField(kind: unknown, options?: unknown): FieldRecord {
  if (isUnit(kind)) return quantityField(kind, options);
  if (isFormula(kind)) return derivedField(kind, options);
  const type = kind === String ? "text" : kind === Date ? "date" : kind === Boolean ? "boolean" : undefined;
  return type ? plainField(type, options) : reject(ACTION, "a unit, a formula, String, Date or Boolean", kind);
}

/**
 * One column of a schema: quantities in a unit; `String`, `Date` or `Boolean`; or a formula over other fields.
 *
 * @example
 * field(Kilogram, { column: "Weight", min: Gram(0), onError: "coerce" });
 */
export const field: MakeField = /* @__PURE__ */ typedFunction(
  (kind, options) => new FieldFace(defineField(kind, options)),
);
