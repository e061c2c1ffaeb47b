/** Writes a conversion between two units as arithmetic on doubles. */
import {
  affine,
  baseUnit,
  conversions,
  Exact,
  exactRatio,
  ONE,
  over,
  ratioBetween,
  times,
  type UNITY,
  type UnitRecord,
} from "../../core/index.js";
import { firstOf } from "./query.js";
import type { Steps } from "./steps.js";

type Ratio = typeof UNITY;

/** x·scale + offset. */
export interface Line {
  readonly scale: Ratio;
  readonly offset: Ratio;
}

/** A double, and the whole number of ten-thousandths that it stands for, or NULL if it has more decimals. */
export interface Operand {
  readonly value: string;
  readonly scaled: string;
}

const GAIN = "[gain]";

/** Whole numbers below this are exact, with room for rounding in the test itself. */
const MAX_WHOLE = 9e15;

export function proportion(scale: Ratio): Line {
  return { scale, offset: [0n, 1n] };
}

export function scaledOf(value: string): string {
  return firstOf([[`round(${value} * 1e4) / 1e4 = ${value}`, `round(${value} * 1e4)`]]);
}

function commonDivisor(a: bigint, b: bigint): bigint {
  return b ? commonDivisor(b, a % b) : a < 0n ? -a : a;
}

function inFloats(steps: Steps, value: string, { scale, offset }: Line): string {
  const factor = affine(scale).float(1);
  const product = factor === 1 ? value : `${value} * ${steps.number(factor)}`;
  return offset[0] ? `${product} + ${steps.number(affine(offset).float(1))}` : product;
}

/** A short decimal is worked in whole numbers up to one division, so it is rounded once, as it is in the library. */
export function alongLine(steps: Steps, { value, scaled }: Operand, line: Line): string {
  const [[a, b], [c, d]] = [line.scale, line.offset];
  if (a === b && !c) return value;
  const terms = [a * d, c * b * 10_000n, b * d * 10_000n];
  const common = terms.reduce(commonDivisor);
  const [top, lift, bottom] = terms.map((term) => Number(term / common)) as [number, number, number];
  const limit = Math.floor(Math.min((MAX_WHOLE - Math.abs(lift)) / Math.abs(top), 1e15));
  const exact = `(${scaled} * ${steps.number(top)}${lift ? ` + ${steps.number(lift)}` : ""}) / ${steps.number(bottom)}`;
  return firstOf(
    [bottom < MAX_WHOLE && limit > 1 && [`abs(${scaled}) < ${steps.number(limit)}`, exact]],
    inFloats(steps, value, line),
  );
}

/** Between two linear units or points. A level counts as its reference. */
function lineBetween(from: UnitRecord, to: UnitRecord): Line {
  const [[a, b], [c, d]] = [from.scale?.zero ?? [0n, 1n], to.scale?.zero ?? [0n, 1n]];
  return { scale: ratioBetween(from, to), offset: over([a * d - c * b, b * d], ratioBetween(to, ONE)) };
}

/** A unit that reads `multiplier` × log₁₀ of a quantity over `reference`. A gain does so only beside a pure number. */
function logarithmOf(unit: UnitRecord, other: UnitRecord): { multiplier: Ratio; reference: UnitRecord } | undefined {
  if (unit.dimension.signature === GAIN && other.dimension.signature === "1")
    return { multiplier: times([10n, 1n], ratioBetween(baseUnit(GAIN), unit)), reference: ONE };
  const multiplier = unit.scale?.multiplier;
  return multiplier ? { multiplier: exactRatio(new Exact(multiplier)), reference: unit } : undefined;
}

export function converted(steps: Steps, operand: Operand, from: UnitRecord, to: UnitRecord): string {
  const { value } = operand;
  const [source, target] = [logarithmOf(from, to), logarithmOf(to, from)];
  if (source && target) {
    const offset = exactRatio(conversions.get(from, to, "convert").exact(new Exact(0)));
    return alongLine(steps, operand, { scale: over(target.multiplier, source.multiplier), offset });
  }
  if (source) {
    const power = `power(10e0, ${value} / ${steps.number(affine(source.multiplier).float(1))})`;
    return inFloats(steps, power, lineBetween(source.reference, to));
  }
  if (!target) return alongLine(steps, operand, lineBetween(from, to));
  const multiplier = affine(target.multiplier).float(1);
  const ratio = inFloats(steps, value, lineBetween(from, target.reference));
  // Outside its domain, a logarithm is an error in one engine and NULL in another.
  return firstOf([
    [`${ratio} > 0e0`, `${steps.number(multiplier)} * log10(${ratio}) + 0e0`],
    [`${ratio} = 0e0`, steps.number(-multiplier * Infinity)],
    [`${ratio} < 0e0`, steps.reject(`expected a value that has a level in ${to.symbol}`, value)],
  ]);
}
