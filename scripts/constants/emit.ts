/** Writes the constants' named exports, the table that `codata` reads, and the type of each of its rows. */
import { DIMENSIONLESS, DimensionRecord, multiplyDimensions } from "../../src/core/dimension.js";
import type { Terms } from "../../src/core/terms.js";
import { isCoherent, type UnitEntry } from "../catalogue/model.js";
import type { ConstantEntry } from "./model.js";

const PURE = "/* @__PURE__ */ ";
const text = JSON.stringify;

function loneName(unit: Terms<UnitEntry>): string | undefined {
  return unit.length === 1 && unit[0]?.[1] === 12 ? unit[0][0].name : undefined;
}

function typeOf({ unit }: ConstantEntry, namespace = ""): string {
  const name = loneName(unit);
  if (name) return namespace + name;
  const { signature } = unit.reduce(
    (product, [{ dimension }, twelfths]) =>
      multiplyDimensions(product, new DimensionRecord(dimension.signature), twelfths / 12),
    DIMENSIONLESS,
  );
  return `${unit.every(([part]) => isCoherent(part)) ? "Coherent" : "InAnyUnit"}<"${signature}", number>`;
}

/** The call that makes the constant. `mark` goes before each call. */
function definition({ digits, uncertainty, unit }: ConstantEntry, mark = ""): string {
  const product = unit
    .map(([{ name }, twelfths]) => (twelfths === 12 ? name : `${mark}${name}.pow(${twelfths / 12})`))
    .reduce((left, right) => `${mark}${mark && left.startsWith(mark) ? `(${left})` : left}.mul(${right})`);
  return `${mark}constant("${digits}", "${uncertainty}", ${product})`;
}

function imports(constants: readonly ConstantEntry[]): string {
  const units = new Set(constants.flatMap(({ unit }) => unit.map(([{ name }]) => name)));
  return `import { ${[...units].sort().join(", ")} } from "../../index.js";\nimport { constant } from "../constant.js";`;
}

export function emitNamedConstants(constants: readonly ConstantEntry[]): string {
  const named = constants.filter(({ exported }) => exported);
  return [
    'import type { Coherent } from "../../../types/named.js";',
    imports(named),
    ...named.map((entry) => {
      const doc = `${entry.doc}${entry.uncertainty === "0" ? " Exact." : ""}`;
      return `\n/** ${doc} */\nexport const ${entry.exported}: ${typeOf(entry)} = ${definition(entry, PURE)};`;
    }),
  ].join("\n");
}

export function emitCodataTable(constants: readonly ConstantEntry[]): string {
  const listed = constants.filter(({ names }) => names.length);
  return [
    imports(listed.filter(({ exported }) => !exported)),
    `import { ${listed.flatMap(({ exported }) => exported ?? []).join(", ")} } from "./named.js";`,
    "\n/** The 2022 CODATA recommended values (NIST). Semicolons part the names of one constant. */",
    "export function codataRows(): [names: string, constant: unknown][] {\n  return [",
    ...listed.map((entry) => `    [${text(entry.names.join(";"))}, ${entry.exported ?? definition(entry)}],`),
    "  ];\n}",
  ].join("\n");
}

export function emitCodataTypes(constants: readonly ConstantEntry[]): string {
  return [
    'import type { Coherent, InAnyUnit } from "../named.js";\nimport type * as Q from "./quantities.js";\n',
    "/** The type of each CODATA constant, by its name in NIST's listing. */\nexport interface CodataTypes {",
    ...constants.flatMap((entry) => entry.names.map((name) => `  ${text(name)}: ${typeOf(entry, "Q.")};`)).sort(),
    "}",
  ].join("\n");
}
