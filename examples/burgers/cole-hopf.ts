/** The exact flow that starts as u(x, 0) = −sin πx, in metres and seconds, by the Cole–Hopf transformation. */
import { type Length, Meter, MeterPerSecond, Second, SquareMeterPerSecond, type Time } from "measurand";

export const VISCOSITY = SquareMeterPerSecond(0.01 / Math.PI);

/** Samples of the integrand that are e⁻⁴⁰ of its peak, or less, are left out. */
const DEPTH = 40;

/**
 * u is the mean of −sin π(x − η) under the weight exp(−cos π(x − η) / 2πν − η² / 4νt). That is smooth and dies away, so
 * the trapezoid rule is exact to rounding once a step is half the width of the narrowest peak.
 */
function velocity(x: number, t: number): number {
  if (t === 0) return -Math.sin(Math.PI * x);
  const nu = VISCOSITY.in(SquareMeterPerSecond);
  const reach = Math.sqrt(4 * nu * t * (DEPTH + 1 / (Math.PI * nu)));
  const step = Math.sqrt((2 * nu) / (1 / t + Math.PI)) / 2;
  const count = Math.ceil(reach / step);
  let [moment, total] = [0, 0];
  for (let index = -count; index <= count; index++) {
    const eta = index * step;
    const phase = Math.PI * (x - eta);
    const weight = Math.exp(-Math.cos(phase) / (2 * Math.PI * nu) - eta ** 2 / (4 * nu * t));
    moment -= Math.sin(phase) * weight;
    total += weight;
  }
  return moment / total;
}

/** The velocity at each pair of a place and a time. Before time 0 it is NaN. */
export function coleHopf(x: Length<Float64Array>, t: Time<Float64Array>): MeterPerSecond<Float64Array> {
  const seconds = t.in(Second);
  return MeterPerSecond(x.in(Meter).map((meters, index) => velocity(meters, seconds[index] ?? NaN)));
}
