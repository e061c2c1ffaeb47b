/** Writes the named types of measurand/branded, and the table in which its calculus looks them up. */
import { type Catalogue, type DimensionEntry, dimensionsWithPoints } from "./model.js";

const IMPORT = 'import type { SI } from "../branded.js";\n';

export function hasPoints(dimension: DimensionEntry, catalogue: Catalogue): boolean {
  return dimensionsWithPoints(catalogue).includes(dimension);
}

/** The dimension that gives its name to the results of each signature. */
function leaders({ dimensions }: Catalogue): DimensionEntry[] {
  return dimensions.filter((d) => dimensions.find((other) => other.signature === d.signature) === d);
}

/** Whether the dimension's type says more than a computed result can: that it has a kind, or may be a point. */
function hasTwin(dimension: DimensionEntry, catalogue: Catalogue): boolean {
  return dimension.isKind || hasPoints(dimension, catalogue);
}

export function emitBrandedDimensions(catalogue: Catalogue): string {
  const declare = (d: DimensionEntry) => {
    const { name, signature } = d;
    if (name === "Dimensionless") return 'export type { Dimensionless } from "../branded.js";';
    if (d.isKind) return `export type ${name} = SI<"${signature}", "none" | "${name}">;`;
    if (!hasPoints(d, catalogue)) return `export type ${name} = SI<"${signature}">;`;
    return [
      `export type ${name} = SI<"${signature}", "none", "plain" | "point">;`,
      `export type ${name}Point = ${name};`,
      `export type ${name}Difference = SI<"${signature}", "none", "plain" | "difference">;`,
    ].join("\n");
  };
  return [IMPORT, ...catalogue.dimensions.map(declare)].join("\n");
}

export function emitBrandedTables(catalogue: Catalogue): string {
  const twins = leaders(catalogue).filter((d) => hasTwin(d, catalogue));
  const rows = [
    ...leaders(catalogue).map((d) => [d.signature, twins.includes(d) ? d.name : `B.${d.name}`]),
    ...catalogue.dimensions.filter((d) => d.isKind).map((d) => [`${d.signature}: ${d.name}`, `B.${d.name}`]),
    ...dimensionsWithPoints(catalogue).flatMap((d) => [
      [`${d.signature}: point`, `B.${d.name}`],
      [`${d.signature}: difference`, `B.${d.name}Difference`],
    ]),
  ];
  return [
    `${IMPORT}import type * as B from "./branded.js";\n`,
    "// Computed results hover under these names, but have no kind, and serve as points or as differences.",
    ...twins.map((d) => `export type ${d.name} = SI<"${d.signature}">;`),
    "\n/** The named type, by signature and by kind or role. */",
    `export interface BrandedTypes {\n${rows.map(([key, type]) => `  "${key}": ${type};\n`).join("")}}`,
  ].join("\n");
}
