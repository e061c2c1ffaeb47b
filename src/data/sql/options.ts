/** Checks the options of `toSQL`. */
import type { SQLOptions } from "../../../types/data/sql.js";
import { alternatives, type Check, checkOptions, isOneOf, isText, quote, reject } from "../../core/index.js";
import type { Registry } from "../../index.js";
import type { CellOptions } from "../cells/quantities.js";
import { checkMarks, NUMBER_CHECKS } from "../field.js";
import type { Plan } from "../reading.js";
import { DIALECTS } from "./dialects.js";

export type Options = Omit<SQLOptions, "registry"> & CellOptions;

const TABLE = "a name, or a list of its parts";

function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && ![...value].some(isText);
}

const isNames: Check = (value) => (isTexts(value) && value.length ? undefined : "a list of names");

const isLists: Check = (value) =>
  typeof value === "object" &&
  value &&
  !(Symbol.iterator in value) &&
  Object.values(value).every((list) => list === undefined || isTexts(list))
    ? undefined
    : "an object with a list of texts for each field";

export function checkSQLOptions({ names, fields }: Plan, given: unknown): Options {
  const options = checkOptions<Options>(given, {
    table: (value) => (isNames([value].flat()) ? TABLE : undefined),
    columns: isNames,
    dialect: isOneOf(DIALECTS),
    fields: isNames,
    spellings: isLists,
    ...NUMBER_CHECKS,
    registry: (value) =>
      typeof (value as Partial<Registry> | null)?.unitsIn === "function" ? undefined : "what createRegistry gives",
  });
  checkMarks(options);
  if (options.table === undefined) reject("use the option table", TABLE, undefined);
  for (const name of options.fields ?? [])
    if (!fields.has(name)) reject("use the option fields", alternatives(names.map(quote)), name);
  for (const name of Object.keys(options.spellings ?? {}))
    if (fields.get(name)?.type !== "quantity") reject("use the option spellings", "a field of quantities", name);
  return options;
}
