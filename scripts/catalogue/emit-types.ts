/** Writes the named types, and the tables in which the calculus looks them up. */
import {
  baseUnitOf,
  type Catalogue,
  type DimensionEntry,
  dimensionsWithPoints,
  isCoherent,
  type UnitEntry,
} from "./model.js";

const text = JSON.stringify;

function unitTag(unit: UnitEntry): string {
  return text(isCoherent(unit) ? "SI" : unit.name);
}

function kindTag({ isKind, name }: DimensionEntry): string {
  return isKind ? `"none" | "${name}"` : '"none"';
}

function declare(name: string, signature: string, unit: string, kind: string, role: string): string {
  return `export interface ${name}<M = number> extends Measured<"${signature}", ${unit}, ${kind}, ${role}, M> {}`;
}

const IMPORT = 'import type { Measured } from "../quantity.js";\n';

const ROLES = ["Point", "Difference"];

export function emitNamedTypes(catalogue: Catalogue): string {
  return [
    IMPORT,
    ...catalogue.dimensions.map((d) => declare(d.name, d.signature, "string", kindTag(d), '"plain"')),
    ...dimensionsWithPoints(catalogue).flatMap((d) =>
      ROLES.map((role) => declare(d.name + role, d.signature, "string", '"none"', `"plain" | "${role.toLowerCase()}"`)),
    ),
    ...catalogue.units.map((u) =>
      declare(u.name, u.dimension.signature, unitTag(u), kindTag(u.dimension), text(u.role)),
    ),
  ].join("\n");
}

/** The dimension that gives its name to the results of each signature. */
function leaders({ dimensions }: Catalogue): DimensionEntry[] {
  return dimensions.filter((d) => dimensions.find((other) => other.signature === d.signature) === d);
}

/** Types for computed results whose name belongs to a kind. They hover under that name, but have no kind. */
export function emitComputedTypes(catalogue: Catalogue): string {
  const twins = leaders(catalogue)
    .filter((d) => d.isKind)
    .flatMap((d) => [
      declare(d.name, d.signature, "string", '"none"', '"plain"'),
      declare(baseUnitOf(d, catalogue).name, d.signature, '"SI"', '"none"', '"plain"'),
    ]);
  return [IMPORT, ...twins].join("\n");
}

export function emitTables(catalogue: Catalogue): string {
  const { dimensions, units } = catalogue;
  const table = (doc: string, head: string, rows: (readonly [string, string])[]) =>
    `/** ${doc} */\nexport interface ${head} {\n${rows.map(([key, type]) => `  "${key}": ${type};\n`).join("")}}\n`;
  const rows = (nameOf: (dimension: DimensionEntry) => string) => [
    ...leaders(catalogue).map((d) => [d.signature, `${d.isKind ? "Computed" : "Q"}.${nameOf(d)}<M>`] as const),
    ...dimensions.filter((d) => d.isKind).map((d) => [`${d.signature}: ${d.name}`, `Q.${nameOf(d)}<M>`] as const),
  ];
  const tagOf = (name: string) => unitTag(units.find((unit) => unit.name === name) as UnitEntry);
  return [
    'import type * as Computed from "./computed.js";\nimport type * as Q from "./quantities.js";\n',
    table("The type of the coherent unit, by signature and by kind or role.", "CoherentTypes<M>", [
      ...rows((d) => baseUnitOf(d, catalogue).name),
      ...units
        .filter((u) => u.role === "difference" && isCoherent(u))
        .map((u) => [`${u.dimension.signature}: difference`, `Q.${u.name}<M>`] as const),
    ]),
    table("The type of the dimension, by signature and by kind or role.", "DimensionTypes<M>", [
      ...rows((d) => d.name),
      ...dimensionsWithPoints(catalogue).flatMap((d) =>
        ROLES.map((role) => [`${d.signature}: ${role.toLowerCase()}`, `Q.${d.name}${role}<M>`] as const),
      ),
    ]),
    table(
      "The type of each unit that is not coherent.",
      "UnitTypes<M>",
      units.filter((u) => !isCoherent(u)).map((u) => [u.name, `Q.${u.name}<M>`]),
    ),
    table(
      "What messages call each signature.",
      "DimensionNames",
      leaders(catalogue).map((d) => [d.signature, text(d.name)]),
    ),
    table(
      "The unit of the gap between two points or levels.",
      "StepUnits",
      units.flatMap((u) => (u.step && u.role !== "difference" ? [[u.name, tagOf(u.step)] as const] : [])),
    ),
  ].join("\n");
}
