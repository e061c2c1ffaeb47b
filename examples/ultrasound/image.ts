/** An image, and where its samples lie. */
import type { Length, Quantity } from "measurand";
import type { Tensor } from "measurand/jax";
import { all, diff } from "measurand/math";

/** Each measure is written once, for any of these. */
export type Samples = Float32Array | Float64Array | Tensor;

export type Axis = "axial" | "lateral";

/** Rows run down into the body, and columns across the probe. */
export interface Image<Q extends Quantity<Samples>> {
  /** Of shape [axial, lateral], and on a linear scale: pressures, voltages or pure numbers. */
  readonly values: Q;
  /** The depth of each row. */
  readonly axial: Length<Float64Array>;
  /** The place of each column. */
  readonly lateral: Length<Float64Array>;
}

export function checkImage(image: Image<Quantity<Samples>>): void {
  const { values, axial, lateral } = image;
  if (values.shape.length !== 2 || `${values.shape}` !== `${axial.shape},${lateral.shape}`) {
    throw new RangeError(
      `Expected a value for each of [${axial.shape}] depths by [${lateral.shape}] places, got shape [${values.shape}]`,
    );
  }
  for (const axis of ["axial", "lateral"] as const) {
    const steps = diff(image[axis]);
    if (!all(steps.gt(steps.unit(0)))) throw new RangeError(`Expected the ${axis} coordinates to rise`);
  }
}
