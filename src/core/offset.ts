/** Conversions with an offset, as they run on arrays. Only points and levels have one, so only they bundle this. */
import { affine, type Conversion } from "./conversion.js";
import { widen } from "./nearest-double.js";
import { minus, nearest, over, power, type Ratio, ratioOf, times, ZERO } from "./ratio.js";

/** The leading 24 bits of a ratio, and the rest. */
function split(ratio: Ratio): [head: number, tail: number] {
  const head = Math.fround(nearest(ratio));
  return [head, nearest(minus(ratio, ratioOf(head)))];
}

/**
 * x·scale + offset, within 2 ulp of what a scalar gives; nothing if the sizes are too extreme for the method.
 *
 * A scalar may stand for a decimal half an ulp away. That moves the result by up to |x| / |x − zero| ulp, where `zero`
 * is the reading that converts to 0. So the decimal is sought only where that quotient reaches 2.
 */
function bulkOf(scale: Ratio, offset: Ratio): Conversion["bulk"] {
  const factor = nearest(scale);
  const root = over(minus(ZERO, offset), scale);
  const [zero, zeroLow] = widen(root);
  // With this many places, the readings from ⅔ to 2 times `zero` have 15 or 16 digits.
  const places = 14 - Math.floor(Math.log10(0.6 * Math.abs(zero)));
  if (!(places >= 0 && places <= 22 && Math.abs(Math.log10(Math.abs(factor))) < 22)) return undefined;
  const exactTen = power([10n, 1n], places);
  const ten = nearest(exactTen);
  const [wholeZero, wholeZeroLow] = widen(times(root, exactTen));
  const divisor = nearest(over(exactTen, scale));
  const [scaleHead, scaleTail] = split(scale);
  const [offsetHead, offsetTail] = split(offset);
  // Every case is worked out before one is chosen, and V8 moves each into its branch. A call, or a branch that has not
  // run yet, would keep it from lifting its loads and checks out of the loop.
  return (x) => {
    // Far from the zero. The heads multiply exactly, and add exactly unless one dwarfs the other.
    const head = Math.fround(x);
    const product = head * scaleHead;
    const far = product + offsetHead + ((x - head) * scaleHead + (x * scaleTail + offsetTail));
    const isFar = Math.abs(far + far) > Math.abs(product);
    // Within a factor of two of the zero, subtracting it is exact.
    const scaled = x * ten;
    const step = 1 + 9 * +(Math.abs(scaled) >= 1e15);
    const whole = step * Math.floor(scaled / step + 0.5);
    const isTyped = whole / ten === x;
    const typed = (whole - wholeZero - wholeZeroLow) / divisor + 0;
    // This serves too past the range of Float32, where `far` is NaN.
    const binary = (x - zero - zeroLow) * factor + 0;
    const isNear = Math.abs(x) < 1e16;
    return isFar ? far : isTyped && isNear ? typed : binary;
  };
}

/** As `affine`, and quick on arrays whatever the offset. */
export function withOffset(scale: Ratio, offset: Ratio): Conversion {
  const conversion = affine(scale, offset);
  return offset[0] ? { ...conversion, bulk: bulkOf(scale, offset) } : conversion;
}
