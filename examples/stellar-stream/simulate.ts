/** A cold stream: stars strewn along one orbit in a galaxy's halo. */
import {
  type Acceleration,
  KilometerPerSecond,
  Kiloparsec,
  type Length,
  Megayear,
  One,
  Parsec,
  type Time,
  type Velocity,
} from "measurand";
import { dot } from "measurand/linalg";
import { interp, linspace, slice, stack } from "measurand/math";
import type { Random } from "measurand/random";
import type { Stars } from "./stars.js";

const CIRCULAR_SPEED = KilometerPerSecond(220);
/** 1, 1 and 1/q², for a halo flattened to q = 0.9. */
const FLATTENING = One([1, 1, 1 / 0.9 ** 2]);
/** Long enough for the stream to wrap round the galaxy and, seen from above, to cross itself. */
const DURATION = Megayear(900);
const STEPS = 900;

/** In the logarithmic potential ½v² ln(x² + y² + z²/q²). */
function gravity(position: Length<Float64Array>): Acceleration<Float64Array> {
  const stretched = position.mul(FLATTENING);
  return stretched.mul(CIRCULAR_SPEED.pow(2)).div(dot(position, stretched)).neg();
}

/** The orbit at even times, by leapfrog. */
function orbit(): Stars {
  const dt = DURATION.div(STEPS);
  let position: Length<Float64Array> = Kiloparsec([30, 0, 8]);
  let velocity: Velocity<Float64Array> = KilometerPerSecond([-40, 120, 50]);
  const [positions, velocities] = [[position], [velocity]];
  for (let step = 0; step < STEPS; step++) {
    const midway = velocity.add(gravity(position).mul(dt.div(2)));
    position = position.add(midway.mul(dt));
    velocity = midway.add(gravity(position).mul(dt.div(2)));
    positions.push(position);
    velocities.push(velocity);
  }
  return { position: stack(positions), velocity: stack(velocities) };
}

/** The standard deviations of the stars about the orbit, along each axis. */
export interface Scatter {
  readonly width?: Length;
  readonly dispersion?: Velocity;
}

/** The stars come in no order. `phase` is the truth: the time at which the orbit passes each. */
export function simulateStream(
  count: number,
  random: Random,
  { width = Parsec(200), dispersion = KilometerPerSecond(3) }: Scatter = {},
): { stars: Stars; phase: Time<Float64Array> } {
  const { position, velocity } = orbit();
  const times = linspace(Megayear(0), DURATION, STEPS + 1);
  const phase = random.uniform(Megayear(0), DURATION, { shape: count });
  const places = [0, 1, 2].map((axis) => interp(phase, times, slice(position, {}, axis)));
  const motions = [0, 1, 2].map((axis) => interp(phase, times, slice(velocity, {}, axis)));
  const shape = [count, 3];
  const stars = {
    position: stack(places, { axis: 1 }).add(random.normal(Parsec(0), width, { shape })),
    velocity: stack(motions, { axis: 1 }).add(random.normal(KilometerPerSecond(0), dispersion, { shape })),
  };
  return { stars, phase };
}
