/** Tenengrad sharpness: how strongly an image changes from side to side. */
import type { Length, Quantity, ScalarOf, WithMagnitude } from "measurand";
import { abs, mean, slice, sum, take } from "measurand/math";
import { type Axis, checkImage, type Image, type Samples } from "./image.js";

/** Rows of weights, an odd number each way. It is laid over the image as written, not flipped. */
export type Kernel = readonly (readonly number[])[];

export const LATERAL_SOBEL: Kernel = [
  [-1, 0, 1],
  [-2, 0, 2],
  [-1, 0, 1],
];

/** Both ends count. An axis that is left out is taken whole. */
export type Region = { readonly [Name in Axis]?: { readonly min: Length; readonly max: Length } };

export interface SharpnessOptions {
  readonly region?: Region;
  readonly kernel?: Kernel;
}

/** The indices of the samples in the region. One that a limit misses only by rounding is inside. */
function indicesIn(coordinates: Length<Float64Array>, axis: Axis, region: Region): number[] {
  const limits = region[axis];
  const isInside = (place: Length) =>
    !limits ||
    ((place.gte(limits.min) || place.closeTo(limits.min)) && (place.lte(limits.max) || place.closeTo(limits.max)));
  const indices = [...coordinates].flatMap((place, index) => (isInside(place) ? [index] : []));
  if (indices.length) return indices;
  throw new RangeError(`The region holds no sample: the image's ${axis} coordinates are ${coordinates}`);
}

/** The indices with `margin` more on each side. Past the image's edge, the edge repeats. */
function widened(indices: readonly number[], margin: number, length: number): number[] {
  const first = (indices[0] ?? 0) - margin;
  return Array.from({ length: indices.length + 2 * margin }, (_, k) => Math.min(Math.max(first + k, 0), length - 1));
}

function sizeOf(kernel: Kernel): [rows: number, columns: number] {
  const columns = kernel[0]?.length ?? 0;
  const isOdd = kernel.length % 2 === 1 && columns % 2 === 1;
  if (isOdd && kernel.every((row) => row.length === columns && row.every(Number.isFinite)))
    return [kernel.length, columns];
  throw new RangeError("Expected a kernel of finite numbers, with an odd number of rows and of columns");
}

/** The size of the kernel's response at each sample of the region. Samples just outside the region take part. */
export function edges<Q extends Quantity<Samples>>(image: Image<Q>, options: SharpnessOptions = {}): Image<Q> {
  const { region = {}, kernel = LATERAL_SOBEL } = options;
  checkImage(image);
  const [height, width] = sizeOf(kernel);
  const rows = indicesIn(image.axial, "axial", region);
  const columns = indicesIn(image.lateral, "lateral", region);
  const band = take(image.values, widened(rows, (height - 1) / 2, image.axial.mag.length), { axis: 0 });
  const patch = take(band, widened(columns, (width - 1) / 2, image.lateral.mag.length), { axis: 1 });
  const shifted = (down: number, across: number) =>
    slice(patch, { start: down, stop: down + rows.length }, { start: across, stop: across + columns.length });
  const response = kernel
    .flatMap((weights, down) => weights.map((weight, across) => shifted(down, across).mul(weight)))
    .reduce((total, term) => total.add(term));
  return { values: abs(response), axial: take(image.axial, rows), lateral: take(image.lateral, columns) };
}

/** The sum or the mean of `edges`, in the image's unit. On tensors it can be differentiated. */
export function tenengrad<M extends Samples, Q extends Quantity<M>>(
  image: Image<Q> & Image<Quantity<M>>,
  options: SharpnessOptions & { readonly reduce?: "sum" | "mean" } = {},
): WithMagnitude<Q, ScalarOf<M>> {
  const { values } = edges<Q>(image, options);
  return options.reduce === "mean" ? mean(values) : sum(values);
}
