/** The core's functions of magnitudes, built from their forms out of jax-js's operations. */
import {
  ABSOLUTE,
  ADD,
  type Binary,
  DIVIDE,
  floatOf,
  InvalidArgumentError,
  MULTIPLY,
  NEGATE,
  nearest,
  ORDER,
  REMAINDER,
  SAME,
  SUBTRACT,
  type Unary,
} from "../core/index.js";
import { atan2, greater, hypot, lesser, power, remainder, UNARY } from "./functions/index.js";
import { constant, np, type Raw } from "./raw.js";

function unavailable(...operands: Raw[]): never {
  for (const operand of operands) operand.dispose();
  throw new InvalidArgumentError("Cannot do this on a tensor: pass await x.toQuantity()");
}

/** Whether a number would overflow or lose digits as a float32, though a product with it might not. */
export function isBeyondFloat32(x: number): boolean {
  return Number.isFinite(x) && x !== 0 && Math.abs(Math.log10(Math.abs(x))) > 37;
}

export function scale(x: Raw, factor: number): Raw {
  const { dtype } = x;
  const working = isBeyondFloat32(factor) ? np.float64 : dtype;
  return x.astype(working).mul(constant(factor, working)).astype(dtype);
}

/** A count that a conversion has left a rounding error from a whole number is that number: 0.29 m is 29 cm. */
function snapped(count: Raw): Raw {
  const whole = UNARY.round(count.ref);
  const room = scale(UNARY.abs(whole.ref), count.dtype === np.float32 ? 2 ** -22 : 2 ** -51);
  return np.where(UNARY.abs(count.ref.sub(whole.ref)).less(room), whole, count);
}

export function applyUnary(operation: Unary, x: Raw): Raw {
  if (operation === SAME) return x;
  if (operation === NEGATE) return x.neg();
  if (operation === ABSOLUTE) return UNARY.abs(x);
  const { form } = operation;
  switch (form?.[0]) {
    case "affine": {
      const [factor, offset, { dtype }] = [nearest(form[1]), nearest(form[2]), x];
      const scaled = factor === 1 ? x : scale(x, factor);
      return offset ? scaled.add(constant(offset, dtype)) : scaled;
    }
    case "chain": {
      const [, ...steps] = form;
      return steps.reduce((value, step) => applyUnary(step, value), x);
    }
    case "grid":
      return applyUnary(form[3], applyUnary(form[2], snapped(applyUnary(form[1], x))));
    case "exponential":
      return UNARY.exp10(scale(x, 1 / form[1]));
    case "logarithmic":
      return scale(UNARY.log10(x), form[1]);
    case "function":
      return (UNARY[form[1] as keyof typeof UNARY] ?? unavailable)(x);
    default:
      return unavailable(x);
  }
}

function order(a: Raw, b: Raw): Raw {
  const outcome = (x: number) => constant(x, a.dtype);
  const unordered = np.where(a.ref.equal(b.ref), outcome(0), outcome(Number.NaN));
  return np.where(a.ref.less(b.ref), outcome(-1), np.where(b.less(a), outcome(1), unordered));
}

function closeness(a: Raw, b: Raw, absolute: number, relative: number): Raw {
  const { dtype } = a;
  const gap = UNARY.abs(a.ref.sub(b.ref));
  const room = scale(greater(UNARY.abs(a.ref), UNARY.abs(b.ref)), relative).add(constant(absolute, dtype));
  const isNear = np.logicalAnd(gap.ref.less(constant(Infinity, dtype)), np.logicalNot(room.less(gap)));
  return np.where(np.logicalOr(a.equal(b), isNear), constant(0, dtype), constant(1, dtype));
}

function wrap(x: Raw, low: Raw, top: number): Raw {
  const high = constant(top, x.dtype);
  const span = high.ref.sub(low.ref);
  const past = remainder(remainder(x.ref, span.ref).sub(low.ref), span);
  const wrapped = np.where(past.ref.less(constant(0, x.dtype)), high.ref, low.ref).add(past);
  // A value a hair below `low` rounds onto `high`, which is outside.
  const inside = np.where(wrapped.ref.equal(high.ref), low.ref, wrapped);
  return np.where(np.logicalAnd(np.logicalNot(x.ref.less(low)), x.ref.less(high)), x, inside);
}

/** As `together` in the core: from the stronger level, so that no power overflows. */
export function together(a: Raw, b: Raw, perDecade: number): Raw {
  const isFirst = perDecade > 0 ? b.ref.less(a.ref) : a.ref.less(b.ref);
  const strong = np.where(isFirst.ref, a.ref, b.ref);
  const weak = np.where(isFirst, b, a);
  const isEndless = np.logicalAnd(np.isinf(strong.ref), weak.ref.equal(strong.ref));
  const gap = np.where(isEndless, constant(0, strong.dtype), weak.sub(strong.ref));
  const total = UNARY.exp10(scale(gap, 1 / perDecade)).add(constant(1, strong.dtype));
  return strong.add(scale(UNARY.log10(total), perDecade));
}

/** The operands are of one dtype. */
export function applyBinary(operation: Binary, a: Raw, b: Raw): Raw {
  if (operation === ADD) return a.add(b);
  if (operation === SUBTRACT) return a.sub(b);
  if (operation === MULTIPLY) return a.mul(b);
  if (operation === DIVIDE) return a.div(b);
  if (operation === REMAINDER) return remainder(a, b);
  if (operation === ORDER) return order(a, b);
  const { form } = operation;
  if (!form) return unavailable(a, b);
  switch (form[0]) {
    case "power":
      b.dispose();
      return power(a, form[1], form[2]);
    case "converted":
      return applyBinary(form[1], a, applyUnary(form[2], b));
    case "closeness":
      return closeness(a, b, form[1], form[2]);
    case "wrapping":
      return wrap(a, b, floatOf(form[1]));
    case "together":
      return together(a, b, form[1]);
    default:
      return { atan2, hypot, lesser, greater }[form[0]](a, b);
  }
}
