export type { UserUnits } from "../../types/text/literal.js";
export type { ConvertFrom, ConvertOptions, ConvertTo } from "./convert.js";
export type { UnitOptions } from "./definitions.js";
export { AmbiguousUnitError, DefinitionError, ParseError, UnknownUnitError } from "./errors.js";
export { type FormatOptions, format } from "./format/format.js";
export {
  baseOf,
  convert,
  createRegistry,
  defineDimension,
  defineUnit,
  dimension,
  dimensionOf,
  dimensions,
  fromJSON,
  parse,
  quantity,
  unit,
  unitsIn,
} from "./functions.js";
export type { ParseOptions } from "./quantity-text.js";
export type { BaseDimension, Registry } from "./registry-type.js";
