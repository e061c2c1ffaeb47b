/** Says what a field asks for that SQL cannot do. */
import { InvalidArgumentError, quote } from "../../core/index.js";
import type { FieldRecord, PlainField, QuantityField } from "../field-record.js";
import type { Dialect } from "./dialects.js";

export function refuse(name: string, problem: string): never {
  throw new InvalidArgumentError(`Cannot compile the field ${quote(name)} to SQL: ${problem}`);
}

function obstacleIn(field: PlainField | QuantityField, dialect: Dialect): string | undefined {
  const { missing } = field;
  if (missing === "forward" || missing === "backward" || missing === "interpolate")
    return `missing: "${missing}" needs an order of rows, which a table lacks`;
  if (missing === "median" && !dialect.median)
    return 'missing: "median" needs an exact median, which this dialect lacks';
  if (field.type === "date" && (field.order || field.nulls.length))
    return `the option ${field.order ? "order" : "nulls"} is for dates in text, and a query takes only DATE and TIMESTAMP columns`;
  if (field.type !== "quantity") return undefined;
  if (field.axiom) return `its unit ${field.axiom.symbol} is an axiom, whose rules are JavaScript`;
  if (field.fuzzy) return "the option fuzzy needs a report of its corrections. Give aliases instead";
  if (field.from.type === "unitsRow") return 'from: "unitsRow" needs a units row, which a table lacks';
  return undefined;
}

export function compilable(name: string, field: FieldRecord, dialect: Dialect): PlainField | QuantityField {
  const advice = "The option fields can leave it out";
  if (field.type === "derived") refuse(name, `it is a formula. ${advice}`);
  const obstacle = obstacleIn(field, dialect);
  return obstacle ? refuse(name, `${obstacle}. ${advice}`) : field;
}
