/** Chooses the unit that a column is converted to. */
import { areAlike, conversions, type UnitRecord, unitRecord } from "../../core/index.js";
import { baseOf, type Dimension, si, type UnitSystem } from "../../index.js";
import { recordOf } from "./column-name.js";

/** Whether a reading means the same in both. */
export function areEqual(a: UnitRecord, b: UnitRecord): boolean {
  if (!areAlike(a.dimension, b.dimension) || (a.role !== b.role && !(a.linear && b.linear))) return false;
  const { float } = conversions.get(a, b, "compare");
  return float(1) === 1 && float(2) === 2;
}

function unitIn(system: UnitSystem, { dimension }: UnitRecord): UnitRecord {
  const asked = dimension as unknown as Dimension;
  const own = unitRecord(system.unitFor(asked), "normalize");
  // The catalogue writes W/m² where the system has kg/s³.
  return system === si && own.terms.length > 1 ? unitRecord(baseOf(asked), "normalize") : own;
}

/** The sum of the exponents, in twelfths, of the terms that are of this dimension. */
function powerOf(unit: UnitRecord, like: string): number {
  const { signature } = recordOf(like).dimension;
  return unit.terms.reduce((sum, [term, twelfths]) => sum + (term.dimension.signature === signature ? twelfths : 0), 0);
}

/** Several quantities share their exponents. How the source is written tells which of them it is. */
function sameSort(source: UnitRecord, system: UnitSystem): UnitRecord | undefined {
  const energy = recordOf("J");
  if (source.dimension.signature === energy.dimension.signature)
    return !source.dimension.kind && powerOf(source, "N") > 0 ? unitIn(system, recordOf("Nm")) : undefined;
  if (system === si && /(?:VA|var)$/.test(source.symbol)) return recordOf(source.symbol.endsWith("VA") ? "VA" : "var");
  const hasEnergy = powerOf(source, "J") > 0 || (powerOf(source, "W") > 0 && powerOf(source, "s") > 0);
  const per = ["m", "m²", "m³", "kg"].find(
    (divisor) => recordOf(`J/${divisor}`).dimension.signature === source.dimension.signature,
  );
  if (!hasEnergy || !per || source.dimension.kind) return undefined;
  const [top, bottom] = [energy, recordOf(per)].map((part) => unitIn(system, part).symbol);
  return /^\p{L}+$/u.test(`${top}`) ? recordOf(`${top}/${bottom}`) : undefined;
}

export function targetOf(source: UnitRecord, system: UnitSystem): UnitRecord {
  const { signature } = source.dimension;
  // No system has another unit for a ratio, and a level is not meant to be read as the power behind it.
  if (source.role === "level" || signature === "1" || signature === recordOf("dB").dimension.signature) return source;
  const isInSystem = source.linear && source.terms.every(([term]) => term.symbol === unitIn(system, term).symbol);
  return isInSystem ? source : (sameSort(source, system) ?? unitIn(system, source));
}
