/** The one place where stars are bare numbers: kpc and km/s go in, and quantities come out. */
import { InvalidArgumentError, KilometerPerSecond, Kiloparsec, ShapeError } from "measurand";
import type { Separation, Step } from "./metrics.js";
import type { Stars } from "./stars.js";

export type Vector = readonly [number, number, number];

export interface Point {
  readonly row: number;
  readonly position: Vector;
  readonly velocity: Vector;
}

/** Where a step starts. `heading` has length 1, and a star at rest has none. */
export interface Origin extends Point {
  readonly heading: Vector | undefined;
}

export interface Box {
  readonly low: Vector;
  readonly high: Vector;
}

/** The box that holds some stars in space, and the one that holds their velocities. */
export interface Bounds {
  readonly position: Box;
  readonly velocity: Box;
}

/** In kpc or km/s. Far larger values would overflow when squared. */
const LARGEST = 1e100;

export function pointsOf({ position, velocity }: Stars): Point[] {
  const [count = 0] = position.shape;
  if (`${position.shape}` !== `${count},3` || `${velocity.shape}` !== `${count},3`) {
    throw new ShapeError(
      `Expected positions and velocities of one shape, [stars, 3], got [${position.shape}] and [${velocity.shape}]`,
    );
  }
  const [places, motions] = [position.in(Kiloparsec), velocity.in(KilometerPerSecond)];
  const vector = (values: Float64Array, row: number, name: string): Vector => {
    const [x = NaN, y = NaN, z = NaN] = values.subarray(3 * row, 3 * row + 3);
    if (Math.hypot(x, y, z) <= LARGEST) return [x, y, z];
    throw new InvalidArgumentError(`A star's ${name} is missing or past ${LARGEST}: [${x}, ${y}, ${z}]`);
  };
  return Array.from({ length: count }, (_, row) => ({
    row,
    position: vector(places, row, "position in kpc"),
    velocity: vector(motions, row, "velocity in km/s"),
  }));
}

const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const times = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const size = (a: Vector) => Math.sqrt(dot(a, a));

/** `sense` is 1 to head along the star's velocity, and −1 to head against it. */
export function originAt({ row, position, velocity }: Point, sense: 1 | -1): Origin {
  const speed = size(velocity);
  return { row, position, velocity, heading: speed > 0 ? times(velocity, sense / speed) : undefined };
}

function cosineOf(heading: Vector | undefined, step: Vector, length: number): number {
  return heading && length > 0 ? Math.max(-1, Math.min(dot(heading, step) / length, 1)) : 1;
}

export function stepBetween(from: Origin, to: Point): Step {
  const step = minus(to.position, from.position);
  const distance = size(step);
  return {
    distance: Kiloparsec(distance),
    cosine: cosineOf(from.heading, step, distance),
    velocityChange: KilometerPerSecond(size(minus(to.velocity, from.velocity))),
    from: from.row,
    to: to.row,
  };
}

/** It rounds as `stepBetween` does, so it is never more than the distance to a point in the box, even by a bit. */
function distanceTo({ low, high }: Box, point: Vector): number {
  const gap = (axis: 0 | 1 | 2) => Math.max(low[axis] - point[axis], point[axis] - high[axis], 0);
  return size([gap(0), gap(1), gap(2)]);
}

/** A sine found from a cosine near ±1 is good to about 10⁻⁸. */
const COSINE_SLACK = 1e-7;

/** The cosine of the least angle between the heading and the ball around a box. */
function bestCosine({ low, high }: Box, { position, heading }: Origin): number {
  const middle = times(minus(minus(low, position), minus(position, high)), 0.5);
  const distance = size(middle);
  const sinBall = size(minus(high, low)) / 2 / distance;
  if (!(sinBall < 1)) return 1;
  const cosBall = Math.sqrt(1 - sinBall * sinBall);
  const cosMiddle = cosineOf(heading, middle, distance);
  if (cosMiddle >= cosBall) return 1;
  return Math.min(cosMiddle * cosBall + Math.sqrt(1 - cosMiddle * cosMiddle) * sinBall + COSINE_SLACK, 1);
}

/** No star within the bounds is nearer, better aligned or more alike in velocity than this. */
export function bestSeparation(from: Origin, bounds: Bounds): Separation {
  const distance = distanceTo(bounds.position, from.position);
  return {
    distance: Kiloparsec(distance),
    cosine: distance > 0 ? bestCosine(bounds.position, from) : 1,
    velocityChange: KilometerPerSecond(distanceTo(bounds.velocity, from.velocity)),
  };
}
