/** Reads a definition, such as `231 * Inch^3`, as a product of powers of numbers and names. */
import { multiplyTerms, type Terms } from "../../src/core/terms.js";

export function readProduct(text: string): Terms<string> {
  const tokens = text.match(/\^\(-?\d+\/\d+\)|\^-?\d+|-?[\d.]+(?:e[+-]?\d+)?|\w+|\S/g) ?? [];
  const factor = (): Terms<string> => {
    const token = tokens.shift() ?? "";
    if (!/^[-\w(]/.test(token)) throw new Error(`unexpected "${token}" in ${text}`);
    const base: Terms<string> = token === "(" ? product() : token === "1" ? [] : [[token, 12]];
    if (token === "(" && tokens.shift() !== ")") throw new Error(`unclosed bracket in ${text}`);
    if (!tokens[0]?.startsWith("^")) return base;
    const [numerator = 1, denominator = 1] = (tokens.shift()?.match(/-?\d+/g) ?? []).map(Number);
    return multiplyTerms([], base, numerator / denominator);
  };
  const product = (): Terms<string> => {
    let terms = factor();
    while (tokens[0] === "*" || tokens[0] === "/") {
      const exponent = tokens.shift() === "*" ? 1 : -1;
      terms = multiplyTerms(terms, factor(), exponent);
    }
    return terms;
  };
  const terms = product();
  if (tokens.length) throw new Error(`unexpected "${tokens[0]}" in ${text}`);
  return terms;
}
