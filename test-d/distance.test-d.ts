import {
  type Arcsecond,
  distanceFromModulus,
  distanceFromParallax,
  Kiloparsec,
  Milliarcsecond,
  modulusFromDistance,
  One,
  type Parsec,
  parallaxFromDistance,
  StellarMagnitude,
} from "measurand";
import { expectType } from "tsd";

declare const parallaxes: Milliarcsecond<Float64Array>;

expectType<Parsec>(distanceFromParallax(Milliarcsecond(1)));
expectType<Parsec<Float64Array>>(distanceFromParallax(parallaxes));
expectType<Arcsecond>(parallaxFromDistance(Kiloparsec(1)));
expectType<Parsec>(distanceFromModulus(15));
expectType<Parsec>(distanceFromModulus(StellarMagnitude(15)));
expectType<StellarMagnitude<Float64Array>>(modulusFromDistance(distanceFromParallax(parallaxes)));

// @ts-expect-error: a parallax is an angle
distanceFromParallax(0.1);
// @ts-expect-error: a ratio is no modulus
distanceFromModulus(One(5));
// @ts-expect-error: an angle is no distance
modulusFromDistance(Milliarcsecond(1));
