/** Writes the units and dimensions of measurand/branded, with each exact factor turned into floats. */
import { type Factor, valueOfFactor } from "../../src/core/factor.js";
import { lowestTerms, nearest, over, type Ratio } from "../../src/core/ratio.js";
import { hasPoints } from "./emit-branded-types.js";
import { type Catalogue, dimensionsWithPoints, isCoherent, type UnitEntry } from "./model.js";

/** Temperature scales are anchored here, where they all read short numbers, so that 20 °C comes out as 68 °F. */
const ICE_POINT: Ratio = [27315n, 100n];

/** Past this, a term would cost a product more digits than the exact ratio saves. */
const SHORT = 2n ** 32n;

/** The size as `n / d`: two whole numbers where those are short or one is 1, and otherwise the nearest float over 1. */
function terms(factor: Factor): [n: number, d: number] {
  const size = valueOfFactor(factor);
  const [n, d] = lowestTerms(size);
  const isWhole = (n < SHORT && d < SHORT) || (n === 1n && BigInt(Number(d)) === d);
  return isWhole ? [Number(n), Number(d)] : [nearest(size), 1];
}

function unitValue(unit: UnitEntry): string {
  const call = (form: string, ...rest: number[]) => `/* @__PURE__ */ ${form}(${rest.join(", ")})`;
  const [n, d] = terms(unit.factor);
  if (unit.multiplier) return call("level", n, d, unit.multiplier);
  if (unit.zero) {
    const zero = valueOfFactor(unit.zero);
    const anchor = unit.dimension.signature === "K" ? ICE_POINT : zero;
    const [a, z] = [anchor, zero].map((x) => over(x, valueOfFactor(unit.factor))) as [Ratio, Ratio];
    // The catalogue gives a scale's zero as the absolute value at which it reads 0.
    const reading = nearest([a[0] * z[1] - z[0] * a[1], a[1] * z[1]]);
    return call("point", n, d, nearest(anchor), reading);
  }
  return isCoherent(unit) ? "coherent" : call("scaled", ...(d === 1 ? [n] : [n, d]));
}

/** The unit's own type, and the type that its name stands for. */
function unitTypes({ dimension, role }: UnitEntry, catalogue: Catalogue): [unit: string, named: string] {
  const named = `B.${dimension.name}${role === "difference" ? "Difference" : ""}`;
  // A kelvin serves as a point or as a difference, as a computed result does.
  const isEither = role === "plain" && hasPoints(dimension, catalogue);
  return [isEither ? `Unit<BrandedTypes["${dimension.signature}"], ${named}>` : `Unit<${named}>`, named];
}

export function emitBrandedValues(catalogue: Catalogue): string {
  const declare = (name: string, doc: string, type: string, named: string, value: string) =>
    `/** ${doc} */\nexport const ${name}: ${type} = ${value};\n/** ${doc} */\nexport type ${name} = ${named};`;
  const dimension = (name: string, doc: string, label: string | undefined) =>
    declare(name, doc, `Dimension<B.${name}>`, `B.${name}`, `{ name: ${JSON.stringify(label)} }`);
  return [
    'import type { Dimension, Unit } from "../../../types/branded-unit.js";',
    'import type * as B from "../../../types/generated/branded.js";',
    'import type { BrandedTypes } from "../../../types/generated/branded-tables.js";',
    'import { coherent, level, point, scaled } from "../define.js";\n',
    ...catalogue.dimensions.map((d) => dimension(d.name, d.doc, d.names[0])),
    ...dimensionsWithPoints(catalogue).flatMap(({ name, names: [label] }) => [
      dimension(`${name}Point`, `An absolute ${label}: the same type as \`${name}\`.`, `${label} point`),
      dimension(`${name}Difference`, `A difference of ${label}.`, `${label} difference`),
    ]),
    ...catalogue.units.map((u) => declare(u.name, u.doc, ...unitTypes(u, catalogue), unitValue(u))),
  ].join("\n");
}
