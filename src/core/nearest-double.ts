/**
 * x·scale + offset, rounded once.
 *
 * A double that prints in 15 digits or fewer is taken to be that decimal, since that is what someone typed. Any
 * other is taken at its binary value. The work is done in double-double arithmetic, and again in integers in the
 * rare case that this cannot tell which way to round.
 */
import { lowestTerms, minus, nearest, plus, power, type Ratio, ratioOf, readRatio, times } from "./ratio.js";

/** A number as the sum of two doubles, good to 106 bits. */
type Wide = readonly [high: number, low: number];

/** Between these sizes, no step below overflows or loses bits to underflow. */
const SMALLEST = 1e-120;
const LARGEST = 1e120;

export function widen(ratio: Ratio): Wide {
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

/** For each power of ten that was needed: its high part, its low part and its reciprocal. */
const tens = /* @__PURE__ */ new Float64Array(1024);

function fillTen(slot: number): number {
  const [high, low] = widen(power([10n, 1n], slot / 4 - 110));
  tens.set([high, low, 1 / high], slot);
  return high;
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The decimal that was typed, less `x`; zero if `x` is no short decimal, and NaN if that is too close to call. */
function typedExcess(x: number): number {
  const size = Math.abs(x);
  // The binary exponent gives the number of digits before the point, or one too few. Scale to 15 digits.
  bits.setFloat64(0, size, true);
  let slot = 4 * (124 - ((((bits.getUint16(6, true) >> 4) - 1023) * 78913) >> 18));
  slot -= 4 * +(size * (tens[slot] || fillTen(slot)) >= 1e15);
  const ten = tens[slot] || fillTen(slot);
  const scaled = x * ten;
  const gap = Math.floor(scaled + 0.5) - scaled - productError(x, ten, scaled) - x * (tens[slot + 1] as number);
  const excess = gap * (tens[slot + 2] as number);
  // A decimal such as 1e23 lies exactly between two doubles, and stands for only one of them.
  const isTyped = +(x + excess * 0.999999999 === x);
  return isTyped - +(x + excess * 1.000000001 === x) ? Number.NaN : excess * isTyped;
}

export function inRange(x: number): boolean {
  return Math.abs(x) > SMALLEST && Math.abs(x) < LARGEST;
}

/** Makes the function that gives the double nearest to x·scale + offset. */
export function nearestAffine(scale: Ratio, offset: Ratio): (x: number) => number {
  const [high, low] = widen(scale);
  const [shift, shiftLow] = widen(offset);
  const isTame = inRange(high);
  const inIntegers = (x: number) => {
    if (x === 0 || !Number.isFinite(x)) return x === 0 && shift ? shift : scale[0] < 0n ? -x : x;
    const typed = +x.toPrecision(15) === x ? readRatio(String(x)) : ratioOf(x);
    return nearest(plus(times(typed, scale), offset));
  };
  // In whole numbers, the function is (x·top + lift) / bottom.
  const [[a, b], [c, d]] = [lowestTerms(scale), lowestTerms(offset)];
  const [top, lift, bottom] = [a * d, c * b, b * d].map(Number) as [number, number, number];
  const inGeneral = (x: number) => {
    if (isTame && inRange(x)) {
      const product = x * high;
      const sum = product + shift;
      const shifted = sum - product;
      const sumError = product - (sum - shifted) + (shift - shifted);
      const excess = typedExcess(x);
      const rest = productError(x, high, product) + x * low + excess * high + sumError + shiftLow;
      const doubt = (Math.abs(product) + Math.abs(shift)) * 1e-29;
      const above = sum + (rest + doubt);
      const below = sum + (rest - doubt);
      if (above === below) return above;
      // At its binary value, x gives a result that is on a midpoint or at least 2⁻⁵⁴·grain/bottom from it. Where that
      // is beyond doubt this is a tie, which the sum rounds to even. Under 1e-7, an excess of zero may be inexact.
      const grain = Math.min(Math.abs(x), Math.abs(above), 1);
      if (excess === 0 && grain > doubt * bottom * 1e17 + 1e-7) return (above + below) / 2;
    }
    return inIntegers(x);
  };
  // Most often x has few decimals and the ratios small terms. Then all is exact up to one division, which rounds rightly.
  const addend = lift * 1e4;
  const divisor = bottom * 1e4;
  const limit = divisor > 9e15 ? 0 : Math.min((9e15 - Math.abs(addend)) / Math.abs(top), 1e15);
  return (x) => {
    const whole = Math.floor(x * 1e4 + 0.5);
    return whole && Math.abs(whole) < limit && whole / 1e4 === x ? (whole * top + addend) / divisor : inGeneral(x);
  };
}
