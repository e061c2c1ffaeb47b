/** Writes the run-time dimensions, units and prefixes: one pure call each, so that a bundler keeps only those used. */

import type { Factor } from "../../src/core/factor.js";
import { takesPrefix } from "../../src/core/prefix.js";
import { baseUnitOf, type Catalogue, type DimensionEntry, dimensionsWithPoints, type UnitEntry } from "./model.js";

const text = JSON.stringify;

const ROLE_DOCS = {
  Point: (name: string) => `A ${name} on any scale, such as one with a zero of its own. It cannot be multiplied.`,
  Difference: (name: string) => `A difference of ${name}, in an absolute unit or a Delta one.`,
};

function gcd(a: bigint, b: bigint): bigint {
  return b ? gcd(b, a % b) : a < 0n ? -a : a;
}

/** The factor as `readFactor` takes it. */
function factorText({ ratio: [n, d], pi }: Factor): string {
  const short = (term: bigint) => `${term / gcd(n, d)}`.replace(/0{3,}$/, (zeros) => `e${zeros.length}`);
  return text(`${short(n)}${short(d) === "1" ? "" : `/${short(d)}`}${pi ? ` ${pi}` : ""}`);
}

/** The source of a unit's `Prefixing`. Where a prefixed symbol belongs to another unit, the name is the symbol. */
function prefixing(unit: UnitEntry, { units, prefixes }: Catalogue): string {
  const { takes } = unit;
  if (!takes) return "";
  const taken = prefixes.flatMap(({ name, size, symbols: [symbol = ""] }) => {
    const owner = units.find((other) => other.symbols.includes(symbol + unit.symbols[0]));
    const isTaken = takesPrefix(takes, symbol, size) && owner && owner.dimension !== unit.dimension;
    return isTaken ? [[symbol, name + unit.names[0]?.[0]]] : [];
  });
  return `, ${text({ takes, ...(taken.length && { symbols: Object.fromEntries(taken) }) })}`;
}

function unitCall(unit: UnitEntry, catalogue: Catalogue): string {
  const { name, dimension, parts, prefixed, step, factor } = unit;
  const head = `${text(unit.symbols[0])}, ${dimension.name}`;
  if (name === "One") return "one()";
  if (unit.isBase) return `base(${head}${prefixing(unit, catalogue)})`;
  if (prefixed)
    return `withPrefix(${text(prefixed.prefix.symbols[0])}, ${text(prefixed.prefix.size)}, ${prefixed.stem})`;
  if (parts) {
    const terms = `[${parts.map(([part, twelfths]) => `[${part}, ${twelfths}]`).join(", ")}]`;
    return unit.symbols[0]
      ? `abbreviation(${head}, ${terms}${prefixing(unit, catalogue)})`
      : `product(${dimension.name}, ${terms})`;
  }
  if (unit.zero) return `point(${head}, ${step}, ${factorText(unit.zero)})`;
  if (unit.multiplier) return `level(${head}, ${factorText(factor)}, ${unit.multiplier}, ${step})`;
  if (step) return `difference(${head}, ${step})`;
  return `plain(${head}, ${factorText(factor)}${prefixing(unit, catalogue)})`;
}

function dimensionCall(d: DimensionEntry, catalogue: Catalogue, role?: string): string {
  if (d.signature === "1") return "dimensionless()";
  const name = text(role ? `${d.names[0]} ${role}` : d.names[0]);
  const details = [
    `unit: () => ${baseUnitOf(d, catalogue).name}`,
    ...(d.isKind ? [`kind: ${name}`] : []),
    ...(role ? [`admits: "${role}"`] : []),
    ...(d.name === "Gain" ? ["rules: LEVEL_RULES"] : []),
  ];
  return `named(${name}, "${d.signature}", { ${details.join(", ")} })`;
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
    'import { abbreviation, base, difference, dimensionless, level, named, one, plain, point, product, withPrefix } from "../define.js";\n',
    ...body,
  ].join("\n");
}

export function emitPrefixes({ prefixes }: Catalogue): string {
  return [
    'import { type Prefix, prefix } from "../define.js";\n',
    ...prefixes.map(
      ({ name, size, symbols }) =>
        `/** Makes the unit that is ${size} times another. */\nexport const ${name}: Prefix = /* @__PURE__ */ prefix("${symbols[0]}", "${size}");`,
    ),
  ].join("\n");
}
