import { constant, np, type Raw } from "../raw.js";
import { drift, following, held } from "./derivatives.js";
import { growing, grown, growth } from "./exponential.js";
import {
  add,
  below,
  byPrecision,
  compiled,
  div,
  equal,
  isBounded,
  isNegative,
  min,
  mul,
  nearest,
  negatedWhere,
  sqrt,
  square,
  sub,
  where,
} from "./expression.js";
import { lnModel, logarithm } from "./logarithm.js";
import { exponentOf, scaling } from "./scaling.js";

/** Each multiplication doubles the error so far, so larger whole powers go through the logarithm. */
const MOST_FACTORS = 64;
const MOST_HALVES = 5;

/** For a whole `n` other than 0. It takes ownership of `x`, and so works outside `compiled` too. */
function wholePower(x: Raw, n: number): Raw {
  if (n < 0) return wholePower(np.reciprocal(x), -n);
  if (n === 1) return x;
  if (n % 2) return wholePower(x.ref, n - 1).mul(x);
  return wholePower(x.ref.mul(x), n / 2);
}

function cubeRoot(size: Raw): Raw {
  const k = nearest(mul(exponentOf(size), 1 / 3));
  const cube = min(scaling(mul(k, -3))(size), 4);
  // Each of Newton's steps doubles the five digits that jax-js gives.
  let root = np.exp(mul(np.log(cube.ref), 1 / 3));
  for (let step = byPrecision(size, 1, 2); step > 0; step--) {
    root = sub(root, mul(div(sub(mul(square(root), root), cube), square(root)), 1 / 3));
  }
  return scaling(k)(root);
}

/** (2^k m)^p = 2^(kp) m^p, and kp is formed exactly, so the error does not grow with the size of the number. */
function throughLogarithm(size: Raw, exponent: number): Raw {
  const { k, rest } = logarithm(size);
  const grid = byPrecision(size, 2 ** 8, 2 ** 28);
  const head = Math.round(exponent * grid) / grid;
  const thirds = exponent * 3;
  const tail = Number.isInteger(thirds) ? (thirds - 3 * head) / 3 : exponent - head;
  const doublings = nearest(mul(k, head));
  const fraction = add(sub(mul(k, head), doublings), mul(k, tail));
  const parts = growth(add(mul(fraction, Math.LN2), mul(rest, exponent)));
  return grown({ k: add(parts.k, doublings), excess: parts.excess });
}

function valueOfPower(size: Raw, exponent: number): Raw {
  const thirds = exponent * 3;
  if (Number.isInteger(thirds) && Math.abs(thirds) <= 5) return wholePower(cubeRoot(size), thirds);
  return throughLogarithm(size, exponent);
}

/**
 * The slope is worked out from the value, and so is lost where that overflows or underflows. Not so for the powers in
 * halves, which physics is full of.
 */
function positivePower(base: Raw, exponent: number): Raw {
  const halves = exponent * 2;
  if (Number.isInteger(halves) && Math.abs(halves) <= MOST_HALVES) return wholePower(sqrt(base), halves);
  const at = held(base);
  return growing(where(equal(at, Infinity), Infinity ** exponent, valueOfPower(at, exponent)), lnModel(base), exponent);
}

/** The power of zero. Its derivatives are 0 up to the order of the exponent, and the next is infinite. */
function powerOfZero(size: Raw, isZero: Raw, exponent: number): Raw {
  const step = where(isZero, drift(size), 1);
  if (exponent < 0) return following(constant(Infinity, size.dtype), mul(sqrt(step), -1));
  if (exponent < 1) return sqrt(step);
  const order = Math.min(Math.floor(exponent) + 1, 16);
  // So steep that `order` factors of it overflow, and one fewer does not.
  const slope = 2 ** Math.ceil(byPrecision(size, 128, 1024) / order);
  return wholePower(mul(step, where(isZero, constant(slope, size.dtype), 0)), order);
}

function generalPower(x: Raw, exponent: number): Raw {
  const negative = isNegative(x);
  const size = negatedWhere(negative, x);
  const isZero = equal(size, 0);
  const base = where(isZero, 1, size);
  const result = where(isZero, powerOfZero(size, isZero, exponent), positivePower(base, exponent));
  const thirds = exponent * 3;
  if (Number.isInteger(thirds)) return (exponent % 1 ? thirds : exponent) % 2 ? negatedWhere(negative, result) : result;
  const hasNoPower = below(where(isBounded(x), x, 0), 0);
  return mul(result, where(hasNoPower, constant(NaN, x.dtype), 1));
}

const kernels = /* @__PURE__ */ new Map<number, (x: Raw) => Raw>();

/** `x` to the power `numerator / denominator`. A power in thirds takes negative numbers, as the cube root does. */
export function power(x: Raw, numerator: number, denominator: number): Raw {
  const exponent = numerator / denominator;
  if (exponent === 0.5) return np.sqrt(x);
  if (exponent === 0) return np.where(false, x, constant(1, x.dtype));
  if (Number.isInteger(exponent) && Math.abs(exponent) <= MOST_FACTORS) return wholePower(x, exponent);
  const kernel = kernels.get(exponent) ?? compiled((base: Raw) => generalPower(base, exponent));
  kernels.set(exponent, kernel);
  return kernel(x);
}
