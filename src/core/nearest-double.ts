/**
 * x·scale + offset, rounded once.
 *
 * A double that prints in 15 digits or fewer is taken to be that decimal, since that is what someone typed. Any
 * other is taken at its binary value. The work is done in double-double arithmetic, and again in integers in the
 * rare case that this cannot tell which way to round.
 */
import { minus, nearest, plus, power, type Ratio, ratioOf, readRatio, times } from "./ratio.js";

/** A number as the sum of two doubles, good to 106 bits. */
type Wide = readonly [high: number, low: number];

/** Between these sizes, no step below overflows or loses bits to underflow. */
const SMALLEST = 1e-120;
const LARGEST = 1e120;

function widen(ratio: Ratio): Wide {
  const high = nearest(ratio);
  return [high, Number.isFinite(high) ? nearest(minus(ratio, ratioOf(high))) : 0];
}

/** What rounding lost from `product`, which is a × b (Dekker's method). */
function productError(a: number, b: number, product: number): number {
  const splitA = 134217729 * a;
  const splitB = 134217729 * b;
  const highA = splitA - (splitA - a);
  const highB = splitB - (splitB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
}

const powersOfTen: (Wide | undefined)[] = /* @__PURE__ */ new Array(256);

function powerOfTen(exponent: number): Wide {
  powersOfTen[exponent + 110] ??= widen(power([10n, 1n], exponent));
  return powersOfTen[exponent + 110] as Wide;
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The decimal that was typed, less `x`; zero if `x` is no short decimal. */
function typedExcess(x: number): number {
  const size = Math.abs(x);
  // The binary exponent gives the number of digits before the point, or one too few.
  bits.setFloat64(0, size);
  let exponent = 14 - ((((bits.getUint16(0) >> 4) - 1023) * 78913) >> 18);
  if (size * powerOfTen(exponent)[0] >= 1e15) exponent--;
  const ten = powerOfTen(exponent);
  const scaled = x * ten[0];
  const excess = (Math.floor(scaled + 0.5) - scaled - productError(x, ten[0], scaled) - x * ten[1]) / ten[0];
  // The slack lets in a decimal, such as 1e23, that lies exactly between two doubles.
  return x + excess * 0.999999999 === x ? excess : 0;
}

export function inRange(x: number): boolean {
  return Math.abs(x) > SMALLEST && Math.abs(x) < LARGEST;
}

/** Makes the function that gives the double nearest to x·scale + offset. */
export function nearestAffine(scale: Ratio, offset: Ratio): (x: number) => number {
  const [high, low] = widen(scale);
  const [shift, shiftLow] = widen(offset);
  const isTame = inRange(high);
  return (x) => {
    if (isTame && inRange(x)) {
      const product = x * high;
      const sum = product + shift;
      const shifted = sum - product;
      const sumError = product - (sum - shifted) + (shift - shifted);
      const rest = productError(x, high, product) + x * low + typedExcess(x) * high + sumError + shiftLow;
      const doubt = (Math.abs(product) + Math.abs(shift)) * 1e-29;
      const result = sum + (rest + doubt);
      if (result === sum + (rest - doubt)) return result;
    }
    if (x === 0 || !Number.isFinite(x)) return x === 0 && shift ? shift : scale[0] < 0n ? -x : x;
    const typed = +x.toPrecision(15) === x ? readRatio(String(x)) : ratioOf(x);
    return nearest(plus(times(typed, scale), offset));
  };
}
