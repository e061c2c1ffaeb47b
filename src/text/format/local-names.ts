/** Writes a quantity with the unit names that `Intl` has for a language. */

import { remember } from "../../core/bounded-map.js";
import type { UnitRecord } from "../../core/unit-record.js";
import { spellingOf } from "../catalogue.js";
import { numberFormat } from "../number.js";
import type { NumberParts } from "./number.js";
import { shownTerms } from "./parts.js";

const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();
let identifiers: string[] | undefined;

/** Intl's identifiers are English names: "kilometer", "fluid-ounce". */
function simpleIdentifier(unit: UnitRecord): string | undefined {
  identifiers ??= Intl.supportedValuesOf("unit");
  const { entry, prefix } = spellingOf(unit) ?? {};
  return entry?.names
    .map(([name]) => (prefix?.names[0] ?? "") + name.replaceAll(" ", "-"))
    .find((name) => identifiers?.includes(name));
}

function identifier(unit: UnitRecord): string | undefined {
  const [above, below, ...others] = [...shownTerms(unit)].sort((a, b) => b[1] - a[1]);
  if (above?.[1] !== 12 || below?.[1] !== -12 || others.length) return simpleIdentifier(unit);
  const sides = [above[0], below[0]].map(simpleIdentifier);
  return sides.every(Boolean) ? sides.join("-per-") : undefined;
}

/** `text` is the number as it is to be written, and `shown` settles the plural. Nothing if Intl lacks the unit. */
export function withLocalName(text: string, shown: NumberParts, unit: UnitRecord, locale: string): string | undefined {
  const name = identifier(unit);
  if (!name) return undefined;
  const places = Math.min(shown.places, 20);
  const key = `${locale} ${name} ${places}`;
  const digits = { minimumFractionDigits: places, maximumFractionDigits: 20 };
  const format =
    formats.get(key) ??
    remember(formats, key, numberFormat(locale, { style: "unit", unit: name, unitDisplay: "long", ...digits }));
  const parts = format.formatToParts(Math.abs(shown.rounded.toNumber()));
  const isNumber = parts.map(({ type }) => type !== "unit" && type !== "literal");
  const [start, end] = [isNumber.indexOf(true), isNumber.lastIndexOf(true)];
  const words = parts.map(({ value }) => value);
  // Arabic says "two meters" in one word, which has no place for a sign.
  if (start < 0) return shown.rounded.isNegative() ? undefined : words.join("");
  return [...words.slice(0, start), text, ...words.slice(end + 1)].join("");
}
