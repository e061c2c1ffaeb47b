/** The shape of a point target's image: the width of its main lobe, and the height of the lobes beside it. */
import { Decibel, type Length, Millimeter, type Quantity } from "measurand";
import { abs, argmax, max, slice } from "measurand/math";
import { type Axis, checkImage, type Image, type Samples } from "./image.js";

/** One sample of a profile. */
interface Point {
  /** Its share of the peak. */
  readonly height: number;
  /** From the peak. */
  readonly distance: Length;
}

/** The line through the image's peak along an axis, as its two flanks. Each starts at the peak. */
function flanks(image: Image<Quantity<Samples>>, axis: Axis): Point[][] {
  checkImage(image);
  const envelope = abs(image.values);
  const top = max(envelope).at();
  if (!(top.mag > 0 && top.mag < Infinity)) throw new RangeError(`Expected a finite peak above zero, got ${top}`);
  const [place, columns] = [argmax(envelope), image.lateral.mag.length];
  const [row, column] = [Math.floor(place / columns), place % columns];
  const [profile, peak] = axis === "axial" ? [slice(envelope, {}, column), row] : [slice(envelope, row), column];
  const distances = abs(image[axis].sub(image[axis].at(peak)));
  const points = [...profile].map((value, index) => ({ height: value.div(top).mag, distance: distances.at(index) }));
  return [points.slice(0, peak + 1).reverse(), points.slice(peak)];
}

/** The top of the first rise after the main lobe. Nothing if the image ends before that lobe does. */
function firstSideLobe(flank: readonly Point[]): number | undefined {
  let [last, hasFallen, hasRisen] = [1, false, false];
  for (const { height } of flank) {
    if (hasRisen && height < last) return last;
    hasRisen ||= hasFallen && height > last;
    hasFallen ||= height < last;
    last = height;
  }
  return undefined;
}

/**
 * 10·log₁₀ of the higher first side lobe over the main lobe. The values count as they are: square an amplitude first for
 * the usual 20·log₁₀.
 */
export function sideLobeLevel(image: Image<Quantity<Samples>>, axis: Axis): Decibel {
  const lobes = flanks(image, axis).flatMap((flank) => firstSideLobe(flank) ?? []);
  if (!lobes.length) throw new RangeError(`The ${axis} profile has no side lobe within the image`);
  return Decibel(10 * Math.log10(Math.max(...lobes)));
}

/** Where a flank first falls to half, on a straight line between its samples. */
function halfwayDown(flank: readonly Point[], axis: Axis): Length {
  const index = flank.findIndex(({ height }) => height <= 0.5);
  const [above, below] = [flank[index - 1], flank[index]];
  if (!above || !below) throw new RangeError(`The ${axis} profile does not fall to half on both sides of its peak`);
  const share = (above.height - 0.5) / (above.height - below.height);
  return above.distance.add(below.distance.sub(above.distance).mul(share));
}

/** The half-width at half-maximum: the mean of the two flanks'. */
export function halfWidth(image: Image<Quantity<Samples>>, axis: Axis): Millimeter {
  const widths = flanks(image, axis).map((flank) => halfwayDown(flank, axis));
  return widths
    .reduce((a, b) => a.add(b))
    .div(2)
    .to(Millimeter);
}
