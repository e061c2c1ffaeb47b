import type { LayoutOptions } from "../../../types/data/table.js";
import { type Check, isBoolean, isOneOf, isText, isWhole } from "../../core/index.js";
import { MAX_COLUMNS, MAX_PREAMBLE, spellCount } from "./limits.js";

function isEncoding(value: unknown): boolean {
  try {
    return typeof value === "string" && new TextDecoder(value).encoding !== "";
  } catch {
    return false;
  }
}

function isHeader(value: unknown): boolean {
  if (!Array.isArray(value)) return !isWhole(1, MAX_PREAMBLE + 1)(value);
  return value.length > 0 && value.length <= MAX_COLUMNS && !value.some(isText);
}

export const LAYOUT_CHECKS: { readonly [Name in keyof LayoutOptions]-?: Check } = {
  encoding: (value) => (isEncoding(value) ? undefined : 'an encoding such as "utf-8", "utf-16le" or "windows-1250"'),
  delimiter: (value) =>
    typeof value === "string" && /^[^"\r\n\0\ufeff]?$/.test(value)
      ? undefined
      : "one character that is not a quote or a line end",
  header: (value) =>
    isHeader(value) ? undefined : `a line from 1 to ${spellCount(MAX_PREAMBLE + 1)}, or a list of the columns' names`,
  unitsRow: isBoolean,
  comment: (value) =>
    typeof value === "string" && !/^\s|["\r\n]/.test(value) ? undefined : 'the text that starts a comment, such as "#"',
  onRagged: (value) => isOneOf({ raise: true, drop: true, pad: true })(value),
};
