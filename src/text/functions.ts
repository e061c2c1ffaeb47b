/** The text functions of the registry that a whole program shares, and the way to make a separate one. */

import type { UserUnits } from "../../types/text/literal.js";
import { typedFunction } from "../core/argument.js";
import { RegistryRecord } from "./registry.js";
import type { Registry } from "./registry-type.js";

type Shared = Registry<UserUnits>;

let instance: RegistryRecord | undefined;

export function sharedRegistry(): RegistryRecord {
  instance ??= new RegistryRecord();
  return instance;
}

/** The unit that the text spells, such as "kg*m/s^2". The type checker reads a literal too. */
export const unit: Shared["unit"] = /* @__PURE__ */ typedFunction((text) => sharedRegistry().unit(text));

/** So many of the unit that the text spells. The type checker reads a literal too. */
export const quantity: Shared["quantity"] = /* @__PURE__ */ typedFunction((value, text) =>
  sharedRegistry().quantity(value, text),
);

/** Reads a quantity from outside, such as "5 ft 11 in". */
export const parse: Shared["parse"] = /* @__PURE__ */ typedFunction((text, expected, options) =>
  sharedRegistry().parse(text, expected, options),
);

/** Starts a conversion: `convert(120, "km/h").to("m/s").resolve()`. */
export const convert: Shared["convert"] = /* @__PURE__ */ typedFunction((value, from) =>
  sharedRegistry().convert(value, from),
);

/** The quantity that `toJSON` stored. With a dimension, it is checked and typed. */
export const fromJSON: Shared["fromJSON"] = /* @__PURE__ */ typedFunction((json, expected, holds) =>
  sharedRegistry().fromJSON(json, expected, holds),
);

/** The dimension that the text names or works out, such as "length / time". */
export const dimension: Shared["dimension"] = /* @__PURE__ */ typedFunction((text) => sharedRegistry().dimension(text));

/** The dimension of a unit, of a unit given as text, or of a quantity. */
export const dimensionOf: Shared["dimensionOf"] = /* @__PURE__ */ typedFunction((of) =>
  sharedRegistry().dimensionOf(of),
);

/** Every named dimension. */
export const dimensions: Shared["dimensions"] = /* @__PURE__ */ typedFunction(() => sharedRegistry().dimensions());

/** Every named unit of a dimension, points and levels included. */
export const unitsIn: Shared["unitsIn"] = /* @__PURE__ */ typedFunction((of) => sharedRegistry().unitsIn(of));

/** The coherent SI unit of a dimension. */
export const baseOf: Shared["baseOf"] = /* @__PURE__ */ typedFunction((of) => sharedRegistry().baseOf(of));

/** Defines a unit by its size: `defineUnit("smoot", Inch(67))`. A spelling that is taken is refused. */
export const defineUnit: Shared["defineUnit"] = /* @__PURE__ */ typedFunction((symbol, size, options) =>
  sharedRegistry().defineUnit(symbol, size, options),
);

/** Adds a base dimension with its unit, or names the dimension of a unit. */
export const defineDimension: Shared["defineDimension"] = /* @__PURE__ */ typedFunction((name, base, options) =>
  sharedRegistry().defineDimension(name, base, options),
);

const METHODS = [
  "unit",
  "quantity",
  "parse",
  "convert",
  "fromJSON",
  "dimension",
  "dimensionOf",
  "dimensions",
  "unitsIn",
  "baseOf",
  "defineUnit",
  "defineDimension",
] as const;

/**
 * A registry that knows the catalogue and its own definitions, and no others. A library that defines units should
 * use one, so that it cannot clash with its users. Its functions may be destructured.
 */
export function createRegistry<Own = Record<never, never>>(): Registry<Own> {
  const registry = new RegistryRecord();
  return Object.fromEntries(METHODS.map((name) => [name, registry[name].bind(registry)])) as unknown as Registry<Own>;
}
