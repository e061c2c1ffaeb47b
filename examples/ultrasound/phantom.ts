/** Simulated measurements whose quality is known in closed form. */
import { type Frequency, type Length, type Millivolt, Pascal, type Time } from "measurand";
import { abs, cos, exp, reshape, sin, where } from "measurand/math";
import type { Image } from "./image.js";

function sinc(offset: Length<Float64Array>, firstZero: Length) {
  const phase = offset.div(firstZero).mul(Math.PI);
  return where(phase.eq(0), 1, sin(phase).div(phase));
}

export interface PointTarget {
  readonly axial: Length<Float64Array>;
  readonly lateral: Length<Float64Array>;
  /** The target lies this far under the middle of the probe. */
  readonly depth: Length;
  /** How far from the target the image first falls to nothing, along each axis. */
  readonly firstZero: { readonly axial: Length; readonly lateral: Length };
}

/** What a rectangular aperture and a rectangular band make of a point: |sinc| each way, with a peak of 1 kPa. */
export function pointImage({ axial, lateral, depth, firstZero }: PointTarget): Image<Pascal<Float64Array>> {
  const down = reshape(sinc(axial.sub(depth), firstZero.axial), [-1, 1]);
  return { values: abs(down.mul(sinc(lateral, firstZero.lateral))).mul(Pascal(1000)), axial, lateral };
}

export interface Echo {
  readonly amplitude: Millivolt;
  readonly frequency: Frequency;
  readonly arrival: Time;
  /** The standard deviation of its Gaussian envelope. */
  readonly width: Time;
}

export function echo(times: Time<Float64Array>, { amplitude, frequency, arrival, width }: Echo) {
  const delay = times.sub(arrival);
  const carrier = cos(delay.mul(frequency).mul(2 * Math.PI));
  return amplitude.mul(carrier).mul(exp(delay.div(width).pow(2).div(-2)));
}
