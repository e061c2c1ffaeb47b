/** Spells a unit in ASCII: m/s^2, degC, um. */
import { exponentText } from "../../core/terms.js";
import type { UnitRecord } from "../../core/unit-record.js";
import { spellingOf } from "../catalogue.js";
import { asMultiple, isProduct, layOut, shownTerms } from "./parts.js";
import { firstFaithful } from "./read-back.js";

function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

export function asciiPower(base: string, twelfths: number): string {
  if (twelfths === 12) return base;
  return twelfths % 12 ? `${base}^(${exponentText(twelfths)})` : `${base}^${exponentText(twelfths)}`;
}

/** A user's unit that has no ASCII alias or name keeps its symbol. */
export function asciiUnit(unit: UnitRecord): string {
  if (isAscii(unit.symbol)) return unit.symbol;
  if (isProduct(unit)) return layOut(shownTerms(unit), "*", (part, twelfths) => asciiPower(asciiUnit(part), twelfths));
  const multiple = asMultiple(unit);
  if (multiple) {
    const { count, of } = multiple;
    return of ? `(${count} ${typeof of === "string" ? of : asciiUnit(of)})` : `(${count})`;
  }
  const { entry, prefix } = spellingOf(unit) ?? {};
  const lead = prefix?.symbols.find(isAscii) ?? "";
  const symbols = entry?.symbols.filter((symbol) => symbol[0] !== "?").map((symbol) => lead + symbol) ?? [];
  const names = entry?.names.map(([name]) => (prefix?.names[0] ?? "") + name) ?? [];
  return firstFaithful(unit, [...symbols, ...names].filter(isAscii)) ?? unit.symbol;
}
