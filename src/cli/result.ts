/** Writes a result as the options ask. */
import { type AnyQuantity, convert } from "../index.js";
import { heldMagnitude } from "./calculator/evaluation.js";
import type { Options } from "./options.js";

export function resultText(result: AnyQuantity, { json, digits, locale }: Options): string {
  if (digits === undefined && (json || locale === undefined)) return json ? JSON.stringify(result) : `${result}`;
  const exact = typeof heldMagnitude(result) === "string";
  const rounded = convert(result).to(result.unit).use({ digits, exact });
  return json ? JSON.stringify(result.unit(rounded.resolve())) : rounded.use({ format: "tag", locale }).resolve();
}
