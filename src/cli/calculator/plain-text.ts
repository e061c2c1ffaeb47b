/** Rewrites a calculation with the one set of operators and numerals that the grammar knows. */
import { parse } from "../../index.js";

const OPERATORS: Readonly<Record<string, string>> = {
  "\u2212": "-", // minus sign
  "\u2013": "-", // en dash
  "\u00d7": "*",
  "\u22c5": "·", // dot operator
  "\u2219": "·", // bullet operator
  "\u2022": "·", // bullet
  "\u00f7": "/",
  "\u2215": "/", // division slash
  "\u2044": "/", // fraction slash
};

/** The power of a unit, which has a decimal point in any locale; or else digits, with the marks between them. */
const NUMERAL =
  /([^\d ).,] *(?:\^|\*\*) *-?\d+\.\d+)|(?:(?<![\p{L})])[.,])?\p{Nd}+(?:[.,٫٬]\p{Nd}+|[ '’]\p{Nd}{3}(?![\p{Nd}/^]))*/gu;

function withoutLocale(text: string, locale: string): string {
  return text.replace(/[\u061c\u200e\u200f]/g, "").replace(NUMERAL, (numeral, power) => {
    if (power || /^[\d ]+$/.test(numeral)) return numeral;
    const number = parse(numeral, { locale, exact: true });
    // Where an apostrophe groups no digits, it is a foot or a minute.
    return number.unit.symbol === "1" ? number.exact.toFixed() : numeral;
  });
}

export function plainText(text: string, locale: string | undefined): string {
  const plain = text.replace(/[^ -~]/g, (character) => OPERATORS[character] ?? character.replace(/\s/, " ")).trim();
  return locale === undefined ? plain : withoutLocale(plain, locale);
}
