/** Compiles a schema to one SELECT, which takes each field through the same steps as a read does. */
import { quote } from "../../core/index.js";
import type { ColumnChoice, FieldRecord, PlainField, QuantityField } from "../field-record.js";
import { findColumn } from "../header.js";
import type { Plan } from "../reading.js";
import { DIALECTS } from "./dialects.js";
import { checkSQLOptions, type Options } from "./options.js";
import { readPlain } from "./plain.js";
import { readQuantities } from "./quantities.js";
import { Query } from "./query.js";
import { compilable, refuse } from "./refusals.js";
import { rounded } from "./rounding.js";
import { filledWith, withoutOutliers } from "./statistics.js";
import { Steps } from "./steps.js";

/** The engines ignore the case of a name, quoted or not. */
function requireDistinct(name: string, names: readonly string[], index: number): void {
  const own = names[index] as string;
  const twin = names.find((other, place) => place !== index && other.toLowerCase() === own.toLowerCase());
  if (twin !== undefined) refuse(name, `SQL cannot tell ${quote(own)} from ${quote(twin)}`);
}

function columnFor(name: string, choice: ColumnChoice, { columns }: Options): string {
  if (!columns) {
    const [only, other] = typeof choice === "number" ? [] : choice;
    if (only !== undefined && other === undefined) return only;
    refuse(name, "a column that is given by a position or by several names needs the option columns");
  }
  const headings = columns.map((text) => ({ text: text.trim() }));
  const index = findColumn(headings, choice);
  requireDistinct(name, columns, index);
  return columns[index] as string;
}

function filled(steps: Steps, { missing }: PlainField | QuantityField, value: string): string {
  if (missing === "mean" || missing === "median" || missing === "mode") return filledWith(steps, missing, value);
  if (typeof missing !== "number" && missing !== "raise") return value;
  const instead = missing === "raise" ? steps.fail("its value is missing") : steps.number(missing);
  return steps.next({ value: `coalesce(${value}, ${instead})` }).value;
}

function valuesOf(steps: Steps, name: string, field: PlainField | QuantityField, column: string, options: Options) {
  if (field.type !== "quantity") return filled(steps, field, readPlain(steps, field, column));
  const unitColumn = field.from.type === "column" ? columnFor(name, field.from.column, options) : undefined;
  const spellings = new Map(Object.entries(options.spellings ?? {})).get(name);
  const read = readQuantities(steps, field, { ...options, column, unitColumn, spellings });
  return rounded(steps, field, filled(steps, field, withoutOutliers(steps, field, read)));
}

export function toSQL(plan: Plan, given: unknown): string {
  const options = checkSQLOptions(plan, given);
  const dialect = DIALECTS[options.dialect ?? "duckdb"];
  const names = options.fields ?? plan.names;
  const query = new Query();
  const conditions: string[] = [];
  const outputs = names.map((name, index) => {
    requireDistinct(name, names, index);
    const field = compilable(name, plan.fields.get(name) as FieldRecord, dialect);
    const column = columnFor(name, field.column ?? [name], options);
    const steps = new Steps(query, dialect, `f${index + 1}`, column, field.onError);
    const plain = valuesOf(steps, name, field, column, options);
    const value = dialect.fenced ? steps.next({ value: dialect.fenced(plain) }).value : plain;
    if (field.missing === "drop") conditions.push(`${value} IS NOT NULL`);
    return `${value} AS ${dialect.identifier(name)}`;
  });
  return query.write([options.table].flat().map(dialect.identifier).join("."), outputs, conditions);
}
