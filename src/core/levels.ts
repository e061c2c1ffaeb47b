/** The rules for levels (dBm, pH), which are logarithms of a quantity, and gains (dB), which are logarithms of a ratio. */
import { baseUnit, ONE } from "./compound.js";
import { type Conversion, conversions, ratioBetween, requireAlike } from "./conversion.js";
import { ScaleError } from "./errors.js";
import { Exact, exactRatio, roundRatio } from "./exact.js";
import { withOffset } from "./offset.js";
import type { Plan } from "./plan.js";
import { stepOf } from "./points.js";
import { over, readRatio } from "./ratio.js";
import { type ScaleRules, UnitRecord } from "./unit-record.js";
import { ADD, type Binary, SAME, SUBTRACT } from "./value.js";

export const GAIN = "[gain]";

function isGain(unit: UnitRecord): boolean {
  return unit.dimension.signature === GAIN;
}

/** 10 to a power. `**` can be a last digit off even at whole powers. */
function antilog(x: number): number {
  return Number.isInteger(x) && Math.abs(x) < 400 ? Number(`1e${x}`) : 10 ** x;
}

function exponential(multiplier: number): Conversion {
  return {
    float: (x) => antilog(x / multiplier),
    exact: (x) => Exact.pow(10, x.div(multiplier)),
    form: ["exponential", multiplier],
    reverses: multiplier < 0,
  };
}

function logarithmic(multiplier: number): Conversion {
  return {
    // Adding zero turns the −0 of a falling scale into 0.
    float: (x) => multiplier * Math.log10(x) + 0,
    exact: (x) => x.log().mul(multiplier),
    form: ["logarithmic", multiplier],
    reverses: multiplier < 0,
  };
}

function chain(first: Conversion, second: Conversion): Conversion {
  return {
    float: (x) => second.float(first.float(x)),
    exact: (x) => second.exact(first.exact(x)),
    form: ["chain", first, second],
    reverses: first.reverses !== second.reverses,
  };
}

/** The linear unit in which a level's reference is 1. */
function referenceOf(level: UnitRecord): UnitRecord {
  return new UnitRecord(level.dimension, level.symbol, level.factor);
}

function conversion(from: UnitRecord, to: UnitRecord, action: string): Conversion | undefined {
  const convert = (a: UnitRecord, b: UnitRecord) => conversions.get(a, b, action);
  // A gain stands for a ratio of powers.
  if (isGain(from) && to.dimension.signature === "1") {
    return chain(chain(convert(from, baseUnit(GAIN)), exponential(10)), convert(ONE, to));
  }
  if (isGain(to) && from.dimension.signature === "1") {
    return chain(chain(convert(from, ONE), logarithmic(10)), convert(baseUnit(GAIN), to));
  }
  const [fromMultiplier, toMultiplier] = [from.scale?.multiplier, to.scale?.multiplier];
  if (!fromMultiplier && !toMultiplier) return undefined;
  requireAlike(action, to, from);
  if (from.role === "difference" || to.role === "difference") {
    throw new ScaleError(
      `Cannot ${action} ${from.symbol} and ${to.symbol}: a level is no difference. Write .to(Pascal)`,
    );
  }
  if (fromMultiplier && toMultiplier) {
    const offset = roundRatio(ratioBetween(from, to)).log().mul(toMultiplier);
    return withOffset(over(readRatio(`${toMultiplier}`), readRatio(`${fromMultiplier}`)), exactRatio(offset));
  }
  return fromMultiplier
    ? chain(exponential(fromMultiplier), convert(referenceOf(from), to))
    : chain(convert(from, referenceOf(to)), logarithmic(toMultiplier ?? 1));
}

/**
 * The level of two sources together. Decibels add as powers, also where they measure a field, so two equal
 * sounds are 3 dB louder than one. It is worked from the stronger, so that no power overflows.
 */
function together(multiplier: number): Binary {
  const k = multiplier === 20 ? 10 : multiplier;
  return {
    form: ["together", k],
    float(a, b) {
      const [strong, weak] = a / k > b / k ? [a, b] : [b, a];
      return strong + k * Math.log10(1 + (a === b ? 1 : antilog((weak - strong) / k)));
    },
    exact(a, b) {
      const [strong, weak] = a.div(k).gt(b.div(k)) ? [a, b] : [b, a];
      const share = a.eq(b) ? 1 : Exact.pow(10, weak.sub(strong).div(k));
      return Exact.add(1, share).log().mul(k).add(strong);
    },
  };
}

function sum(left: UnitRecord, right: UnitRecord, action: "add" | "subtract"): Plan | undefined {
  const operation = action === "add" ? ADD : SUBTRACT;
  const multiplier = left.scale?.multiplier;
  if (multiplier && isGain(right)) {
    return { left: SAME, right: conversions.get(right, stepOf(left), action), operation, unit: left };
  }
  if (right.role === "level" && isGain(left) && action === "add") {
    return { left: conversions.get(left, stepOf(right), action), right: SAME, operation, unit: right };
  }
  if (!multiplier && right.role !== "level") return undefined;
  requireAlike(action, left, right);
  if (!multiplier || right.role !== "level") {
    throw new ScaleError(
      `Cannot ${action} ${left.symbol} and ${right.symbol}: a level takes only a gain or a level. Convert one with .to(unit)`,
    );
  }
  const toLeft = conversions.get(right, left, action);
  return action === "add"
    ? { left: SAME, right: toLeft, operation: together(multiplier), unit: left }
    : { left: SAME, right: toLeft, operation, unit: stepOf(left) };
}

function refuse(unit: UnitRecord, action: string): never {
  throw new ScaleError(
    `Cannot ${action} ${unit.symbol}: it is a level. Add a gain to it, or convert it to a linear unit, as in .to(Watt)`,
  );
}

export const LEVEL_RULES: ScaleRules = { conversion, sum, refuse };
