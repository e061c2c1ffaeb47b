/** Writes the run-time dimensions, units and prefixes: one pure call each, so that a bundler keeps only those used. */

import type { Factor } from "../../src/core/factor.js";
import { lowestTerms } from "../../src/core/ratio.js";
import { takesPrefix } from "../../src/units/prefix.js";
import { baseUnitOf, type Catalogue, type DimensionEntry, dimensionsWithPoints, type UnitEntry } from "./model.js";

const text = JSON.stringify;

const ROLE_DOCS = {
  Point: (name: string) => `A ${name} on any scale, such as one with a zero of its own. It cannot be multiplied.`,
  Difference: (name: string) => `A difference of ${name}, in an absolute unit or a Delta one.`,
};

/** The factor as `readFactor` takes it. */
function factorText({ ratio, pi }: Factor): string {
  const [n, d] = lowestTerms(ratio);
  const short = (term: bigint) => `${term}`.replace(/0{3,}$/, (zeros) => `e${zeros.length}`);
  return `${short(n)}${short(d) === "1" ? "" : `/${short(d)}`}${pi ? ` ${pi}` : ""}`;
}

/** Which prefixes a unit takes. Where a prefixed symbol is another unit's, as pH is, the name serves as the symbol. */
function prefixing(unit: UnitEntry, { units, prefixes }: Catalogue): string[] {
  const { takes } = unit;
  if (!takes) return [];
  const renamed = prefixes.flatMap(({ name, size, symbols: [symbol = ""] }) => {
    const owner = units.find((other) => other.symbols.includes(symbol + unit.symbols[0]));
    const isTaken = takesPrefix(takes, symbol, size) && owner && owner.dimension !== unit.dimension;
    return isTaken ? [`${symbol}:${name}${unit.names[0]?.[0]}`] : [];
  });
  return [[takes, ...renamed].join(" ")];
}

function unitCall(unit: UnitEntry, catalogue: Catalogue): string {
  const { name, dimension, parts, prefixed, step, factor } = unit;
  const call = (form: string, ...rest: unknown[]) => `${form}(${[dimension.name, ...rest].join(", ")})`;
  const fields = (...more: string[]) => text([unit.symbols[0], ...more, ...prefixing(unit, catalogue)].join("|"));
  if (name === "One") return "one()";
  if (unit.isBase) return call("base", fields());
  if (prefixed) return call("withPrefix", text(prefixed.prefix.symbols[0]), text(prefixed.prefix.size), prefixed.stem);
  if (parts)
    return unit.symbols[0] ? call("abbreviation", fields(), ...parts.flat()) : call("product", ...parts.flat());
  if (unit.zero) return call("point", fields(factorText(unit.zero)), step);
  if (unit.multiplier) return call("level", fields(factorText(factor)), unit.multiplier, step);
  return step ? call("difference", fields(), step) : call("plain", fields(factorText(factor)));
}

function dimensionCall(d: DimensionEntry, catalogue: Catalogue, role?: string): string {
  if (d.signature === "1") return "dimensionless()";
  const name = role ? `${d.names[0]} ${role}` : d.names[0];
  const isConvertedTo = d.isKind || catalogue.units.some((u) => u.dimension === d && u.role !== "plain");
  const details = [
    ...(isConvertedTo ? [`unit: () => recordOf(${baseUnitOf(d, catalogue).name})`] : []),
    ...(d.isKind ? [`kind: "${name}"`] : []),
    ...(role ? [`admits: "${role}"`] : []),
    ...(d.name === "Gain" ? ["rules: LEVEL_RULES"] : []),
  ];
  return `named("${name}", "${d.signature}"${details.length ? `, { ${details.join(", ")} }` : ""})`;
}

export function emitValues(catalogue: Catalogue): string {
  const withPoints = dimensionsWithPoints(catalogue);
  const declare = (name: string, doc: string, type: string, call: string) =>
    `/** ${doc} */\nexport const ${name}: ${type} = /* @__PURE__ */ ${call};\n/** ${doc} */\nexport type ${name}<M = number> = Q.${name}<M>;`;
  const dimension = (name: string, doc: string, guarded: string, call: string) =>
    declare(name, doc, `Dimension<Q.${name}, Q.${guarded}>`, call);
  const body = [
    ...catalogue.dimensions.map((d) => {
      const pointed = withPoints.find((other) => other.signature === d.signature);
      return dimension(d.name, d.doc, pointed ? `${pointed.name}Point` : d.name, dimensionCall(d, catalogue));
    }),
    ...withPoints.flatMap((d) =>
      Object.entries(ROLE_DOCS).map(([role, doc]) =>
        dimension(
          d.name + role,
          doc(d.name.toLowerCase()),
          d.name + role,
          dimensionCall(d, catalogue, role.toLowerCase()),
        ),
      ),
    ),
    ...catalogue.units.map((u) => declare(u.name, u.doc, `Unit<Q.${u.name}>`, unitCall(u, catalogue))),
  ];
  return [
    'import type { Dimension } from "../../../types/dimension.js";',
    'import type * as Q from "../../../types/generated/quantities.js";',
    'import type { Unit } from "../../../types/unit.js";',
    'import { LEVEL_RULES } from "../../core/levels.js";',
    'import { abbreviation, base, difference, dimensionless, level, named, one, plain, point, product, recordOf, withPrefix } from "../define.js";\n',
    ...body,
  ].join("\n");
}

export function emitPrefixes({ prefixes }: Catalogue): string {
  return [
    'import { type Prefix, prefix } from "../prefix.js";\n',
    ...prefixes.map(
      ({ name, size, symbols }) =>
        `/** Makes the unit that is ${size} times another. */\nexport const ${name}: Prefix = /* @__PURE__ */ prefix("${symbols[0]}", "${size}");`,
    ),
  ].join("\n");
}
