import { power, type Ratio, readRatio, root, times, UNITY } from "./ratio.js";
import { denominatorOf } from "./terms.js";

/** A unit's size in coherent SI units: a ratio times a power of π, which is kept apart so that it cancels exactly. */
export interface Factor {
  readonly ratio: Ratio;
  /** The exponent of π, in twelfths. */
  readonly pi: number;
}

export const UNIT_FACTOR: Factor = { ratio: UNITY, pi: 0 };

export function isUnitFactor({ ratio, pi }: Factor): boolean {
  return ratio[0] === ratio[1] && !pi;
}

const PI = "3.141592653589793238462643383279502884197169399375105820974944592307816";

/** Reads "381/1250", or "1/180 12" where the second figure is the exponent of π in twelfths. */
export function readFactor(text: string): Factor {
  const [ratio = "", pi = 0] = text.split(" ");
  return { ratio: readRatio(ratio), pi: +pi };
}

function raise(ratio: Ratio, twelfths: number): Ratio {
  const degree = denominatorOf(twelfths);
  const raised = power(ratio, (twelfths * degree) / 12);
  return degree > 1 ? root(raised, degree) : raised;
}

/** `a` times `b` to the power `twelfths / 12`. */
export function multiplyFactors(a: Factor, b: Factor, twelfths = 12): Factor {
  const pi = (b.pi * twelfths) / 12;
  return pi % 1
    ? { ratio: times(a.ratio, raise(valueOfFactor(b), twelfths)), pi: a.pi }
    : { ratio: times(a.ratio, raise(b.ratio, twelfths)), pi: a.pi + pi };
}

/** The factor as one ratio, with π to 70 digits. */
export function valueOfFactor({ ratio, pi }: Factor): Ratio {
  return times(ratio, raise(readRatio(PI), pi));
}
