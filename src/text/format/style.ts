/** Writes a magnitude, a unit, or the two together, in one of the styles. It converts nothing. */
import type { UnitRecord } from "../../core/unit-record.js";
import type { Value } from "../../core/value.js";
import { asciiUnit } from "./ascii.js";
import { latexNumber, latexUnit } from "./latex.js";
import { withLocalName } from "./local-names.js";
import { unitName } from "./names.js";
import { joinNumber, type NumberOptions, numberParts } from "./number.js";

/** How to write a quantity once its unit is chosen. */
export interface StyleOptions extends NumberOptions {
  /** "unicode", the default, is m/s²; "ascii" is m/s^2; "long" is meters per second squared; "latex" is for math mode. */
  readonly style?: "unicode" | "ascii" | "long" | "latex" | undefined;
}

function isEnglish({ locale = "en" }: StyleOptions): boolean {
  return /^en(-|$)/i.test(locale);
}

export function spellMagnitude(value: Value, options: StyleOptions): string {
  const parts = numberParts(value, options);
  if (options.style === "latex") return latexNumber(parts);
  const text = joinNumber(parts);
  // French groups digits with a narrow space, and Swiss German with a curly apostrophe.
  return options.style === "ascii" ? text.replace(/[\u00a0\u202f]/g, " ").replaceAll("’", "'") : text;
}

/** What follows a magnitude: the unit, with the space before it. Long names are English, or else symbols. */
export function unitSuffix(unit: UnitRecord, options: StyleOptions, isPlural = true): string {
  const { style } = options;
  const { symbol } = unit;
  if (symbol === "1") return "";
  if (style === "ascii") return ` ${asciiUnit(unit)}`;
  if (style === "long" && isEnglish(options)) return ` ${unitName(unit, isPlural)}`;
  if (style === "latex") return symbol === "°" ? "{}^{\\circ}" : `\\,${latexUnit(unit)}`;
  return symbol === "°" ? symbol : ` ${symbol}`;
}

export function spellQuantity(value: Value, unit: UnitRecord, options: StyleOptions): string {
  const text = spellMagnitude(value, options);
  const { style, locale } = options;
  if (style !== "long") return text + unitSuffix(unit, options);
  const local = locale && !isEnglish(options) && withLocalName(text, numberParts(value, options), unit, locale);
  // English has "1 foot", but "1.0 feet".
  return local || text + unitSuffix(unit, options, !/^-?1$/.test(text));
}
