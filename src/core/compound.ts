/** Units that are products of others. Equal products are one record, so most unit checks are one comparison. */
import { DIMENSIONLESS, type DimensionRecord, dimensionOfSignature, multiplyDimensions } from "./dimension.js";
import { LimitError } from "./errors.js";
import { isUnitFactor, UNIT_FACTOR } from "./factor.js";
import { isSupported, multiplyTerms, type Terms } from "./terms.js";
import { productRecord, UnitRecord } from "./unit-record.js";

const MAX_COMPUTED = 4096;

const catalogued = /* @__PURE__ */ new Map<string, UnitRecord>();
const computed = /* @__PURE__ */ new Map<string, UnitRecord>();
const bases = /* @__PURE__ */ new Map<string, UnitRecord>();

export const ONE: UnitRecord = /* @__PURE__ */ productRecord(DIMENSIONLESS, []);

/** The base unit of an axis. Its definition gives `own`; in a bundle that leaves that out, a plain one stands in. */
export function baseUnit(axis: string, own?: UnitRecord): UnitRecord {
  const unit = own ?? bases.get(axis) ?? new UnitRecord(dimensionOfSignature(axis), axis, UNIT_FACTOR);
  bases.set(axis, unit);
  return unit;
}

/** The unit with these terms. Those of the catalogue are kept for good, and others until there are too many. */
export function compound(dimension: DimensionRecord, terms: Terms<UnitRecord>, keep?: boolean): UnitRecord {
  const first = terms[0];
  if (!first) return ONE;
  if (terms.length === 1 && first[1] === 12 && first[0].dimension.kind === dimension.kind) {
    // tsc types a product as plain, so a lone Δ°C that is left over becomes the kelvin of the same size.
    return first[0].scale?.step ?? first[0];
  }
  const key = `${dimension.kind} ${terms.map((term) => [term[0].id, term[1]])}`;
  const unit = catalogued.get(key) ?? computed.get(key) ?? productRecord(dimension, terms);
  if (computed.size >= MAX_COMPUTED) computed.clear();
  (keep ? catalogued : computed).set(key, unit);
  return unit;
}

/** The dimension's unit in SI base units. */
export function coherentUnit(dimension: DimensionRecord): UnitRecord {
  return compound(
    dimension,
    dimension.terms.map(([axis, twelfths]) => [baseUnit(axis), twelfths]),
  );
}

/** Whether a unit can have these terms. One that counts downwards, like the stellar magnitude, has no root. */
export function canCompound(terms: Terms<UnitRecord>): boolean {
  return isSupported(terms) && terms.every(([unit, twelfths]) => !(twelfths % 12) || unit.factor.ratio[0] > 0n);
}

/** The unit `a` times `b` to the power `exponent`. It has no kind. */
export function multiplyUnits(a: UnitRecord, b: UnitRecord, exponent: number): UnitRecord {
  for (const unit of [a, b]) if (unit.role === "level") unit.scale?.rules.refuse(unit, "form a unit from");
  const dimension = multiplyDimensions(a.dimension, b.dimension, exponent);
  const terms = multiplyTerms(a.terms, b.terms, exponent);
  if (canCompound(terms)) return compound(dimension, terms);
  if (terms.every(([{ factor }]) => isUnitFactor(factor))) return coherentUnit(dimension);
  throw new LimitError(`Exponent out of range in a power of ${b.symbol}: exponents are whole twelfths within ±24`);
}
