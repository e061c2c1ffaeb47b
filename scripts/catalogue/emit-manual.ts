/** Writes the manual's table of units. */
import { valueOfFactor } from "../../src/core/factor.js";
import { nearest } from "../../src/core/ratio.js";
import { baseUnitOf, type Catalogue, type UnitEntry } from "./model.js";

function row(unit: UnitEntry, { units }: Catalogue): string {
  const prefixed = units
    .filter((other) => other.prefixed?.stem === unit.name)
    .map((other) => other.prefixed?.prefix.name);
  const symbols = unit.symbols.filter((symbol) => !symbol.startsWith("?")).slice(0, 3);
  const size = unit.role === "point" || unit.role === "level" ? unit.role : nearest(valueOfFactor(unit.factor));
  const note = prefixed.length
    ? ` Exported with ${prefixed.length >= 23 ? "every SI prefix" : prefixed.join(", ")}.`
    : "";
  return `| \`${unit.name}\` | ${symbols.map((symbol) => `\`${symbol}\``).join(" ")} | ${size} | ${unit.doc}${note} |`;
}

export function emitManual(catalogue: Catalogue): string {
  const units = catalogue.units.filter((unit) => !unit.prefixed);
  return [
    "# Units\n",
    `${units.length} units over ${catalogue.dimensions.length} dimensions, and ${catalogue.units.length - units.length} prefixed forms. A prefixed export is named like \`Kilometer\` or \`KilowattHour\`.`,
    ...catalogue.dimensions.flatMap((dimension) => [
      `\n## ${dimension.name}\n`,
      `${dimension.doc} Signature: \`${dimension.signature}\`.\n`,
      `| Unit | Symbols | In \`${baseUnitOf(dimension, catalogue).name}\` | Definition |\n|---|---|---|---|`,
      ...units.filter((unit) => unit.dimension === dimension).map((unit) => row(unit, catalogue)),
    ]),
  ].join("\n");
}
