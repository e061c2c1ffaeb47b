/** Spells numbers and units for LaTeX's math mode. Whatever is not known to be safe there is set as text. */
import { exponentText } from "../../core/terms.js";
import type { UnitRecord } from "../../core/unit-record.js";
import type { NumberParts } from "./number.js";
import { asMultiple, isProduct, layOut, shownTerms } from "./parts.js";

const COMMANDS: Readonly<Record<string, string>> = {
  µ: "{\\mu}",
  Ω: "{\\Omega}",
  Δ: "{\\Delta}",
  ε: "{\\varepsilon}",
  ħ: "{\\hbar}",
  Å: "\\mathring{A}",
  é: "\\acute{e}",
  "°": "{}^{\\circ}",
  "′": "{}^{\\prime}",
  "″": "{}^{\\prime\\prime}",
  "%": "\\%",
  _: "\\_",
  $: "\\$",
};

function asText(text: string): string {
  const escaped = text
    .replace(/\s+/g, " ")
    .replace(/[\\^~{}$&#_%]/g, (character) =>
      character === "\\"
        ? "\\textbackslash{}"
        : character === "^"
          ? "\\textasciicircum{}"
          : character === "~"
            ? "\\textasciitilde{}"
            : `\\${character}`,
    );
  return `\\text{${escaped}}`;
}

export function latexSymbol(symbol: string): string {
  return symbol.replace(/\P{M}\p{M}*/gu, (letter) =>
    /^[a-zA-Z\d]$/.test(letter) ? letter : (COMMANDS[letter] ?? asText(letter)),
  );
}

function latexPower(unit: UnitRecord, twelfths: number): string {
  const base = upright(unit);
  if (twelfths === 12) return base;
  if (twelfths === 6) return `\\sqrt{${base}}`;
  // A degree sign is a superscript already, and LaTeX refuses two in a row.
  return `${unit.symbol.endsWith("°") ? `{${base}}` : base}^{${exponentText(twelfths)}}`;
}

function upright(unit: UnitRecord): string {
  if (isProduct(unit)) return layOut(shownTerms(unit), "\\cdot ", latexPower);
  const multiple = asMultiple(unit);
  if (!multiple) return latexSymbol(unit.symbol);
  const { count, of } = multiple;
  const number = count.replace(/\^(.+)/, "^{$1}").replace(/e\+?(.+)/i, "\\times 10^{$1}");
  return of ? `(${number}\\,${typeof of === "string" ? latexSymbol(of) : upright(of)})` : `(${number})`;
}

export function latexUnit(unit: UnitRecord): string {
  return `\\mathrm{${upright(unit)}}`;
}

function latexMark(mark: string): string {
  // A bare comma is punctuation, and gets a space after it.
  return mark === "." ? mark : mark === "," ? "{,}" : /^\s$/.test(mark) ? "\\," : asText(mark);
}

export function latexNumber({ mantissa, exponent, rounded }: NumberParts): string {
  if (rounded.isNaN()) return "\\mathrm{NaN}";
  const sign = rounded.lt(0) ? "-" : "";
  const figures = rounded.isFinite() ? mantissa.slice(sign.length).replace(/\D+/g, latexMark) : "\\infty";
  return sign + figures + (exponent === undefined ? "" : ` \\times 10^{${exponent}}`);
}
