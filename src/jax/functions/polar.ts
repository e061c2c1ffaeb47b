import { constant, np, type Raw } from "../raw.js";
import { following, frozen, held } from "./derivatives.js";
import {
  above,
  add,
  byPrecision,
  div,
  equal,
  isNegative,
  magnitude,
  max,
  min,
  mul,
  negatedWhere,
  pinned,
  series,
  sqrt,
  square,
  sub,
  subFrom,
  unlessMissing,
  where,
} from "./expression.js";
import { normalizer } from "./scaling.js";

// The angle and the distance of a point, and the inverse circular functions, which are such angles.

/** The value of the angle of a point in the first quadrant. */
function acuteAngle(rise: Raw, run: Raw): Raw {
  const [short, long] = [min(rise, run), max(rise, run)];
  // Past a sixteenth of a turn the angle is measured from the diagonal.
  const isWide = above(short, mul(long, Math.SQRT2 - 1));
  const slope = div(where(isWide, sub(short, long), short), where(isWide, add(short, long), long));
  const z = square(slope);
  const tail = series(z, byPrecision(z, 8, 20), (n) => (n % 2 ? 1 : -1) / (2 * n + 3));
  const arc = add(slope, mul(mul(slope, z), tail));
  const angle = where(isWide, add(arc, Math.PI / 4), arc);
  return where(above(rise, run), subFrom(Math.PI / 2, angle), angle);
}

/** The value of the angle of a point above the axis. */
function upperAngle(rise: Raw, run: Raw, isLeft: Raw): Raw {
  const angle = acuteAngle(rise, magnitude(run));
  return where(isLeft, subFrom(Math.PI, angle), angle);
}

export function atan(x: Raw): Raw {
  const at = held(x);
  const angle = acuteAngle(magnitude(at), constant(1, x.dtype));
  return following(negatedWhere(isNegative(at), angle), np.atan(x.ref));
}

/** √(1 − x²), and an expression with the derivatives of asin x. */
function arcOfSine(x: Raw): { readonly other: Raw; readonly model: Raw } {
  const other = sqrt(mul(subFrom(1, x), add(x, 1)));
  return { other: frozen(other), model: mul(np.atan(div(x, add(other, 1))), 2) };
}

export function asin(x: Raw): Raw {
  const { other, model } = arcOfSine(pinned(x));
  return following(negatedWhere(isNegative(x), acuteAngle(magnitude(held(x)), other)), model);
}

export function acos(x: Raw): Raw {
  const { other, model } = arcOfSine(pinned(x));
  return following(upperAngle(other, held(x), isNegative(x)), mul(model, -1));
}

/** The derivatives are 0 at the origin and at infinity. */
export function atan2(y: Raw, x: Raw): Raw {
  const size = max(magnitude(held(y)), magnitude(held(x)));
  const scale = normalizer(size);
  const [isOrigin, isFar] = [equal(size, 0), equal(size, Infinity)];
  const side = (length: Raw, atOrigin: number): Raw => {
    const direction = equal(magnitude(length), Infinity).astype(length.dtype);
    return where(isOrigin, atOrigin, where(isFar, frozen(direction), pinned(mul(where(isFar, 0, length), scale))));
  };
  const [rise, run] = [side(y, 0), side(x, 1)];
  const [riseAt, runAt] = [frozen(rise), frozen(run)];
  const value = negatedWhere(isNegative(y), upperAngle(magnitude(riseAt), runAt, isNegative(x)));
  const turn = div(sub(mul(runAt, rise), mul(riseAt, run)), add(mul(runAt, run), mul(riseAt, rise)));
  return following(unlessMissing(y, x, value), np.atan(turn));
}

/** The derivatives are 0 at the origin, as that of abs is. */
export function hypot(a: Raw, b: Raw): Raw {
  const [sizeA, sizeB] = [magnitude(held(a)), magnitude(held(b))];
  const size = max(sizeA, sizeB);
  const scale = normalizer(size);
  const isOrigin = equal(size, 0);
  const squared = (side: Raw): Raw => square(pinned(mul(side, scale)));
  const length = div(sqrt(where(isOrigin, 1, add(squared(a), squared(b)))), scale);
  return where(equal(sizeA, Infinity), Infinity, where(equal(sizeB, Infinity), Infinity, where(isOrigin, 0, length)));
}
