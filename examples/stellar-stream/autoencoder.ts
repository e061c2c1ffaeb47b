/**
 * An autoencoder whose code is one number. The encoder takes a star's six coordinates to it, and the decoder takes it
 * back to a point on the stream's track. The walk teaches the encoder which way the code runs, and every star, walked
 * or skipped, teaches both to pass close to it.
 */
import { InvalidArgumentError, KilometerPerSecond, type Length, LimitError, One, type Velocity } from "measurand";
import { dispose, grad, jit, type Tensor, tensor, tidy } from "measurand/jax";
import { norm } from "measurand/linalg";
import {
  abs,
  clamp,
  concatenate,
  cumsum,
  diff,
  exp,
  interp,
  linspace,
  max,
  mean,
  min,
  reshape,
  slice,
  std,
  sum,
  take,
  zeros,
} from "measurand/math";
import type { Random } from "measurand/random";
import { type Adam, startAdam, stepAdam } from "../learning/adam.js";
import { applyNetwork, createNetwork, type Network } from "../learning/network.js";
import type { Stars } from "./stars.js";

/** The walk's codes run from −1 to 1. The decoder blends a point for each knot, so it learns bends in few steps. */
const KNOTS = linspace(One(-1.15), One(1.15), 24);
const KNOT_WIDTH = 0.08;
/** Codes past this count as this, where the nearness to every knot would round to zero. */
const REACH = 1.3;
const ENCODER = [6, 16, 16, 16, 1];
const DECODER = [KNOTS.mag.length, 6];
/** Each step of training sees this many walked stars, and this many of all the stars. */
const BATCH = 64;
const PEAK_RATE = 0.03;
/** A miss counts as its square below this and as its size above, so a stray star cannot pull the track far. */
const SOFTENING = 0.02;
/** With less, early training can fold the code back on itself and stay so. */
const WALK_WEIGHT = 3;
/** In sizes of the stream. Training is in float32. */
const FARTHEST = 1e6;
const TRACK_POINTS = 512;
/** The stars that go through a network at once, which bounds its memory. */
const CHUNK = 8192;

export interface FitOptions {
  readonly random: Random;
  /** Steps of training. By default, 1,500. */
  readonly steps?: number | undefined;
}

export interface Fit {
  /** For each star, how far along the track it is from the trailing end. */
  readonly along: Length<Float64Array>;
  /** For each star, how far it is from that point of the track. */
  readonly offset: Length<Float64Array>;
  /** The decoder's smooth curve through the stream, of shape [points, 3]. */
  readonly track: Length<Float64Array>;
}

interface Batch {
  readonly walked: One<Tensor>;
  /** The codes that the walk gives them. */
  readonly codes: One<Tensor>;
  readonly any: One<Tensor>;
}

// One list of layers holds both halves, so that one Adam trains them.
const encode = (network: Network, features: One<Tensor>) =>
  applyNetwork(network.slice(0, ENCODER.length - 1), features);

function decode(network: Network, codes: One<Tensor>): One<Tensor> {
  const nearness = exp(
    clamp(codes, -REACH, REACH)
      .sub(single(KNOTS))
      .pow(2)
      .mul(-0.5 / KNOT_WIDTH ** 2),
  );
  const blend = nearness.div(reshape(sum(nearness, { axis: 1 }), [-1, 1]));
  return applyNetwork(network.slice(ENCODER.length - 1), blend);
}

function miss(found: One<Tensor>, wanted: One<Tensor>): One<Tensor> {
  return mean(
    sum(found.sub(wanted).pow(2), { axis: 1 })
      .add(SOFTENING ** 2)
      .sqrt(),
  );
}

function loss(network: Network, { walked, codes, any }: Batch): One<Tensor> {
  return miss(encode(network, walked), codes)
    .mul(WALK_WEIGHT)
    .add(miss(decode(network, codes), walked))
    .add(miss(decode(network, encode(network, any)), any));
}

const train = jit((adam: Adam, batch: Batch, rate: One<Tensor>) =>
  stepAdam(adam, grad(loss)(adam.network, batch), rate),
);

const single = (values: One<Float64Array>) => tensor(values, { precision: "float32" });

/** The distance from the first point to each, along the straight lines between them. */
function arcLengths(points: Length<Float64Array>): Length<Float64Array> {
  return concatenate([zeros(1, points.unit), cumsum(norm(diff(points, { axis: 0 }), { axis: 1 }))]);
}

/** Runs the rows through half of the network. */
async function run(half: typeof encode, network: Network, rows: One<Float64Array>): Promise<One<Float64Array>> {
  const parts: One<Float64Array>[] = [];
  for (let start = 0; start < (rows.shape[0] ?? 0); start += CHUNK) {
    const output = tidy(() => half(network, single(slice(rows, { start, stop: start + CHUNK }))));
    parts.push(await output.toQuantity());
    dispose(output);
  }
  return concatenate(parts);
}

/** Gives every star a position along the path that visits the rows in `order`. */
export async function fitTrack(stars: Stars, order: Uint32Array, { random, steps = 1500 }: FitOptions): Promise<Fit> {
  if (!Number.isInteger(steps) || steps < 1) {
    throw new InvalidArgumentError(`The steps of training must be a whole number from 1, got ${steps}`);
  }
  const path = take(stars.position, order, { axis: 0 });
  const motion = take(stars.velocity, order, { axis: 0 });
  const walkedTo = arcLengths(path);
  if (!(max(walkedTo).mag > 0)) throw new InvalidArgumentError("Cannot fit a track to a path of no length");
  const codes = reshape(walkedTo.div(max(walkedTo)).mul(2).sub(1), [-1, 1]);

  // One scale for the three axes keeps the stream's shape. Velocities that barely differ are not blown up into noise.
  const center = mean(path, { axis: 0 });
  const size: Length = norm(std(path, { axis: 0 }));
  const speed: Velocity = max(
    norm(std(motion, { axis: 0 })),
    mean(norm(motion, { axis: 1 })),
    KilometerPerSecond(1e-6),
  );
  const features = concatenate(
    [stars.position.sub(center).div(size), stars.velocity.sub(mean(motion, { axis: 0 })).div(speed)],
    { axis: 1 },
  );
  if (!max(abs(features)).lte(FARTHEST)) {
    throw new LimitError(
      `Cannot fit a track: a star is missing a value, or is over ${FARTHEST} times the stream's size from it`,
    );
  }
  const walked = take(features, order, { axis: 0 });

  let adam = startAdam([...createNetwork(ENCODER, random), ...createNetwork(DECODER, random)]);
  try {
    const draw = (count = 0) => random.integers(0, count, { shape: BATCH }).mag;
    for (let step = 0; step < steps; step++) {
      const [onPath, anywhere] = [draw(order.length), draw(features.shape[0])];
      const rate = One((PEAK_RATE * (1 + Math.cos((Math.PI * step) / steps))) / 2);
      const next = tidy(() => {
        const batch = {
          walked: single(take(walked, onPath, { axis: 0 })),
          codes: single(take(codes, onPath, { axis: 0 })),
          any: single(take(features, anywhere, { axis: 0 })),
        };
        return train(adam, batch, rate);
      });
      dispose(adam);
      adam = next;
    }

    const placesAt = async (at: One<Float64Array>) =>
      center.add(slice(await run(decode, adam.network, reshape(at, [-1, 1])), {}, { stop: 3 }).mul(size));
    const found = reshape(await run(encode, adam.network, features), [-1]);
    // The walk zigzags across a thick stream, so lengths are measured along the smooth track instead.
    const grid = linspace(min(found), max(found), TRACK_POINTS);
    const track = await placesAt(grid);
    const offset = norm(stars.position.sub(await placesAt(found)), { axis: 1 });
    return { along: interp(found, grid, arcLengths(track)), offset, track };
  } finally {
    dispose(adam);
  }
}
