import { constant, np, type Raw } from "../raw.js";
import { digit, factorial, halfPi } from "./constants.js";
import { drift, following, frozen, held } from "./derivatives.js";
import {
  above,
  add,
  byPrecision,
  div,
  equal,
  floor,
  magnitude,
  mul,
  nearest,
  negated,
  negatedWhere,
  pinned,
  series,
  square,
  sub,
  where,
} from "./expression.js";
import { reduced } from "./remainder.js";

/** A point on the unit circle. */
interface Point {
  readonly sine: Raw;
  readonly cosine: Raw;
}

const DEGREE = /* @__PURE__ */ (() => Math.PI / 180)();

/** For an angle within about an eighth of a turn of 0. */
function pointNearZero(radians: Raw): Point {
  const z = square(radians);
  const terms = byPrecision(radians, 4, 8);
  const tail = (first: number): Raw =>
    mul(
      z,
      series(z, terms, (n) => (n % 2 ? 1 : -1) / factorial(2 * n + first)),
    );
  return { sine: add(radians, mul(radians, tail(3))), cosine: add(tail(2), 1) };
}

function turned({ sine, cosine }: Point, quarters: Raw): Point {
  const quadrant = sub(quarters, mul(floor(mul(quarters, 0.25)), 4));
  const isOpposite = above(quadrant, 1);
  const isAcross = equal(magnitude(add(quadrant, -2)), 1);
  return {
    sine: negatedWhere(isOpposite, where(isAcross, cosine, sine)),
    cosine: negatedWhere(isOpposite, where(isAcross, negated(sine), cosine)),
  };
}

/**
 * The count of quarter turns is two digits, and π/2 is six, so that each product of digits is exact and the angle that
 * is left keeps its precision however small it is. NaN beyond 2^50, or 2^22 in float32, where two digits are too few.
 */
function pointOfRadians(angle: Raw): Point {
  const width = byPrecision(angle, 12, 26);
  const quarter = halfPi();
  const times = (count: Raw, index: number): Raw => mul(count, digit(quarter, width, index));
  const x = where(above(magnitude(angle), 2 ** (2 * width - 2)), NaN, angle);
  const high = mul(nearest(mul(x, 2 / Math.PI / 2 ** width)), 2 ** width);
  let rest = sub(sub(x, times(high, 0)), times(high, 1));
  const low = nearest(mul(sub(rest, times(high, 2)), 2 / Math.PI));
  rest = sub(rest, times(low, 0));
  for (let index = 1; index < 5; index++) rest = sub(rest, add(times(high, index + 1), times(low, index)));
  const { sine, cosine } = turned(pointNearZero(rest), low);
  return { sine: where(equal(angle, 0), angle, sine), cosine };
}

/** Exact at quarter turns and where the sine or cosine is ½. `rest` is the angle from the nearest quarter turn. */
function pointOfDegrees(angle: Raw): Point & { readonly rest: Raw } {
  const turn = reduced(angle, constant(360, angle.dtype));
  const quarters = nearest(mul(turn, 1 / 90));
  const rest = sub(turn, mul(quarters, 90));
  const near = pointNearZero(pinned(mul(rest, DEGREE)));
  const sine = where(equal(rest, 30), 0.5, where(equal(rest, -30), -0.5, near.sine));
  const point = turned({ sine, cosine: near.cosine }, quarters);
  const tidy = (x: Raw): Raw => where(equal(rest, 0), unsignedZero(x), x);
  return { sine: tidy(point.sine), cosine: tidy(point.cosine), rest };
}

const unsignedZero = (x: Raw): Raw => where(equal(x, 0), 0, x);

/** Gives a point its derivatives, by the addition formulas. */
function moving(point: Point, angle: Raw, radiansPerUnit: number): Point {
  const [sine, cosine] = [frozen(point.sine), frozen(point.cosine)];
  const step = mul(drift(angle), radiansPerUnit);
  const [along, across] = [np.cos(step.ref), np.sin(step.ref)];
  return {
    sine: sub(mul(sine, along), mul(cosine, np.negative(across.ref))),
    cosine: sub(mul(cosine, along), mul(sine, across)),
  };
}

const ofRadians = (x: Raw): Point => moving(pointOfRadians(held(x)), x, 1);
const ofDegrees = (x: Raw): Point => moving(pointOfDegrees(held(x)), x, DEGREE);

export const sin = (x: Raw): Raw => ofRadians(x).sine;
export const cos = (x: Raw): Raw => ofRadians(x).cosine;
export const sinDegrees = (x: Raw): Raw => ofDegrees(x).sine;
export const cosDegrees = (x: Raw): Raw => ofDegrees(x).cosine;

export function tan(x: Raw): Raw {
  const { sine, cosine } = ofRadians(x);
  return div(sine, cosine);
}

export function tanDegrees(x: Raw): Raw {
  const point = pointOfDegrees(held(x));
  const { sine, cosine } = moving(point, x, DEGREE);
  const ratio = div(sine, cosine);
  return following(where(equal(magnitude(point.rest), 45), nearest(ratio), unsignedZero(ratio)), ratio);
}
