/** Astronomers' measures of distance: parallax and distance modulus. */
import type { Magnitude } from "../../types/quantity.js";
import { operand } from "../core/arithmetic.js";
import { InvalidArgumentError } from "../core/errors.js";
import { type QuantityRecord, typedQuantity } from "../core/quantity.js";
import { type Angle, Arcsecond, Gain, type Length, One, Parsec, StellarMagnitude } from "../units/index.js";

function untyped(quantity: unknown): QuantityRecord {
  return operand(quantity, "find a distance");
}

function hasNegative(mag: Magnitude): boolean {
  return typeof mag === "number" ? mag < 0 : mag.some((value) => value < 0);
}

/** The argument in `unit`. It must not be negative. */
function sizeIn(unit: unknown, given: unknown, noun: string, action: string): QuantityRecord {
  const quantity = operand(given, action).to(unit);
  if (hasNegative(quantity.mag)) {
    throw new InvalidArgumentError(`Cannot ${action}: expected a ${noun} of zero or more, got ${given}`);
  }
  // −0 would have a reciprocal of −∞.
  return quantity.abs();
}

/**
 * The distance at which one astronomical unit subtends this angle. A negative parallax is refused.
 *
 * @example
 * distanceFromParallax(Milliarcsecond(100)); // 10 pc
 */
export function distanceFromParallax<M = number>(parallax: Angle<M>): Parsec<M> {
  const angle = sizeIn(Arcsecond, parallax, "parallax", "find a distance");
  return typedQuantity(untyped(Parsec(1)).mul(Arcsecond(1)).div(angle).to(Parsec));
}

/**
 * The angle that one astronomical unit subtends at this distance.
 *
 * @example
 * parallaxFromDistance(Parsec(10)); // 0.1 arcsec
 */
export function parallaxFromDistance<M = number>(distance: Length<M>): Arcsecond<M> {
  const length = sizeIn(Parsec, distance, "distance", "find a parallax");
  return typedQuantity(untyped(Parsec(1)).mul(Arcsecond(1)).div(length).to(Arcsecond));
}

/**
 * The distance whose modulus, m − M = 5 log₁₀(d / 10 pc), this is. A plain number counts magnitudes.
 *
 * @example
 * distanceFromModulus(15); // 10000 pc
 */
export function distanceFromModulus<M = number>(modulus: Gain<M> | number): Parsec<M> {
  const dimming = untyped(typeof modulus === "number" ? StellarMagnitude(modulus) : modulus).as(Gain);
  // As a pure number a gain is a ratio of fluxes, and distance goes as flux to the power −1/2.
  return typedQuantity(dimming.div(-2).to(One).mul(Parsec(10)).to(Parsec));
}

/**
 * The distance modulus, m − M = 5 log₁₀(d / 10 pc).
 *
 * @example
 * modulusFromDistance(Kiloparsec(10)); // 15 mag
 */
export function modulusFromDistance<M = number>(distance: Length<M>): StellarMagnitude<M> {
  const ratio = sizeIn(Parsec, distance, "distance", "find a modulus").div(Parsec(10));
  // Subtracted from zero, not negated, so that 10 pc gives 0 and never −0.
  return typedQuantity(untyped(StellarMagnitude(0)).sub(ratio.to(StellarMagnitude).mul(2)));
}
