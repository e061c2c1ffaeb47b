import { NOUN } from "../core/argument.js";
import { isList } from "../core/array.js";

/** Whether a value is an object of named values, and not a list, a quantity or a dimension. */
export function isPlainRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !isList(value) && !(NOUN in value);
}
