/** The places and times at which the equation is checked. */
import { type Length, One, type Time } from "measurand";
import { linspace, mean, reshape, take, zeros } from "measurand/math";
import type { Random } from "measurand/random";
import type { Domain } from "./readings.js";

export interface Points<M = Float64Array> {
  readonly x: Length<M>;
  readonly t: Time<M>;
}

export function scattered({ x, t }: Domain, count: number, random: Random): Points {
  return { x: random.uniform(x.min, x.max, { shape: count }), t: random.uniform(t.min, t.max, { shape: count }) };
}

/** Draws about half of them evenly, and half in proportion to `residual`, which finds a shock wherever it forms. */
export function favoring({ x, t }: Points, residual: One<Float64Array>, count: number, random: Random): Points {
  const weights = residual.abs().add(mean(residual.abs())).add(Number.MIN_VALUE).mag;
  const { mag: chosen } = random.choice(One([...weights.keys()]), { shape: count, weights, replace: false });
  return { x: take(x, chosen), t: take(t, chosen) };
}

/** Every pair of evenly spaced places and times, the ends included. */
export function grid({ x, t }: Domain, places: number, times: number): Points {
  const ones = zeros([times, places], One).add(1);
  return {
    x: reshape(linspace(x.min, x.max, places).mul(ones), -1),
    t: reshape(reshape(linspace(t.min, t.max, times), [times, 1]).mul(ones), -1),
  };
}
