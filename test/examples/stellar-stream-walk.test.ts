import fc from "fast-check";
import {
  DimensionMismatchError,
  KilometerPerSecond,
  Kiloparsec,
  LimitError,
  Megayear,
  MeterPerSecond,
  Parsec,
  ShapeError,
  Year,
} from "measurand";
import { norm } from "measurand/linalg";
import { reshape, slice, std, zeros } from "measurand/math";
import { createRandom } from "measurand/random";
import { describe, expect, test } from "vitest";
import { alignedMomentum, monotonic, phaseSpace, spatial } from "../../examples/stellar-stream/metrics.js";
import { rankCorrelation } from "../../examples/stellar-stream/ranks.js";
import { simulateStream } from "../../examples/stellar-stream/simulate.js";
import { loadStars, takeStars } from "../../examples/stellar-stream/stars.js";
import { walk } from "../../examples/stellar-stream/walk.js";
import { hasShared, sharedPath } from "../support/shared.js";

/** Each row is x, y, z in kpc and vx, vy, vz in km/s, less any zeros at its end. */
function starsOf(rows) {
  const part = (from) => rows.map((row) => [0, 1, 2].map((axis) => row[from + axis] ?? 0));
  return { position: Kiloparsec(part(0)), velocity: KilometerPerSecond(part(3)) };
}
const alongX = (...xs) => starsOf(xs.map((x) => [x, 0, 0, 100]));
const orderOf = (stars, options) => [...walk(stars, options).order];
const inParsecs = ({ position, velocity }) => ({
  position: position.to(Parsec),
  velocity: velocity.to(MeterPerSecond),
});
const METRICS = [spatial, alignedMomentum(Kiloparsec(5)), phaseSpace(Megayear(20))];

describe("metrics", () => {
  const step = { distance: Kiloparsec(3), cosine: 0.5, velocityChange: KilometerPerSecond(400) };

  test("each has its formula's value", () => {
    expect(spatial.cost(step).in(Kiloparsec)).toBe(3);
    expect(alignedMomentum(Parsec(4000)).cost(step).in(Kiloparsec)).toBe(5);
    // 1 km/s is 1.0227122 pc/Myr.
    expect(phaseSpace(Year(1e7)).cost(step).in(Kiloparsec)).toBeCloseTo(Math.hypot(3, 4.0908487), 6);
  });

  test("they choose differently between a star to the side, one ahead and one that moves alike", () => {
    const stars = starsOf([
      [0, 0, 0, 100],
      [0, 1, 0, -100],
      [2, 0, 0, -100],
      [0, 0, 3, 100],
    ]);
    expect(METRICS.map((metric) => orderOf(stars, { metric, direction: "forward" })[1])).toEqual([1, 2, 3]);
  });

  test("the user's own sees the rows, and can forbid a step", () => {
    const isRich = [true, false, true, true, false];
    const cost = ({ distance, from, to }) => (isRich[from] === isRich[to] ? distance : Parsec(Infinity));
    for (const metric of [{ cost }, { cost, floor: spatial.floor }]) {
      const { order, skipped } = walk(alongX(0, 1, 3, 2, 4), { metric });
      expect([...order]).toEqual([0, 3, 2]);
      expect([...skipped]).toEqual([1, 4]);
    }
  });

  test("a bad one is refused", () => {
    const stars = alongX(0, 1, 2);
    expect(() => alignedMomentum(Megayear(1))).toThrow(DimensionMismatchError);
    expect(() => phaseSpace(Kiloparsec(1))).toThrow(DimensionMismatchError);
    expect(() => alignedMomentum(Parsec(-1))).toThrow("λ must be finite and not negative, got -1 pc");
    expect(() => phaseSpace(Year(NaN))).toThrow("τ must be");
    expect(() => walk(stars, { metric: { cost: () => Year(1) } })).toThrow(DimensionMismatchError);
    expect(() => walk(stars, { metric: { cost: () => Parsec(NaN) } })).toThrow("from star 0 to 1");
    expect(() => walk(stars, { metric: { cost: spatial.cost }, search: "tree" })).toThrow(
      "needs a metric with a floor",
    );
    const halved = { cost: ({ distance }) => distance.div(2), floor: spatial.floor };
    expect(() => walk(stars, { metric: halved })).toThrow("floor is too high");
    expect(() => walk(stars, { metric: { ...spatial, floor: () => Parsec(NaN) } })).toThrow("floor is NaN");
  });
});

describe.each(["tree", "brute"])("a walk by %s", (search) => {
  const line = alongX(2, 0, 4.5, 1.1, 3, 9);

  test("goes the way that it is told, and lists the stars from the trailing end", () => {
    for (const metric of METRICS) {
      const options = { metric, search, maxStep: Parsec(1600) };
      expect(orderOf(line, { ...options, direction: "forward" })).toEqual([0, 4, 2]);
      expect(orderOf(line, { ...options, direction: "backward" })).toEqual([1, 3, 0]);
      expect(orderOf(line, { ...options, start: 4 })).toEqual([1, 3, 0, 4, 2]);
      expect([...walk(line, options).skipped]).toEqual([5]);
      expect(orderOf(line, { metric, search })).toEqual([1, 3, 0, 4, 2, 5]);
    }
  });

  test("settles a tie by the lower row, however the decimals round", () => {
    // As doubles, 0.3 − 0.2 is less than 0.2 − 0.1.
    const stars = starsOf([[0.2], [0.1], [0.3]]);
    expect(orderOf(stars, { metric: spatial, search, direction: "forward" })).toEqual([0, 1, 2]);
    expect(orderOf(alongX(0.1, 0.4), { metric: spatial, search, maxStep: Kiloparsec(0.3) })).toEqual([0, 1]);
  });

  test("charges no angle for a star at rest, or for a step to the same place", () => {
    const options = { metric: METRICS[1], search, direction: "forward", maxStep: Kiloparsec(2) };
    expect(orderOf(starsOf([[0], [3], [1], [2]]), options)).toEqual([0, 2, 3, 1]);
    expect(orderOf(alongX(0, 1, 0), options)).toEqual([0, 2, 1]);
  });
});

test("the tree and brute force give one order, in kpc and km/s or in pc and m/s", () => {
  // A coarse grid is full of ties, stars in one place and stars at rest.
  const grid = (reach, divisor) => fc.integer({ min: -reach, max: reach }).map((value) => value / divisor);
  const rows = (place, speed) =>
    fc.array(fc.tuple(place, place, place, speed, speed, speed), { minLength: 1, maxLength: 70, size: "max" });
  const metric = fc.oneof(
    fc.constant(spatial),
    fc.constantFrom(0, 0.1, 3, 1000).map((lambda) => alignedMomentum(Kiloparsec(lambda))),
    fc.constantFrom(0, 1, 20, 1e4).map((tau) => phaseSpace(Megayear(tau))),
    fc.constant(monotonic(({ distance, cosine }) => distance.mul(1.01 - cosine))),
  );
  const options = fc.record({
    metric,
    direction: fc.constantFrom("both", "forward", "backward"),
    maxStep: fc.constantFrom(undefined, undefined, Kiloparsec(0.2), Kiloparsec(4)),
  });
  const clouds = fc.oneof(rows(grid(2, 10), grid(1, 0.1)), rows(grid(1e6, 1.7e5), grid(1e6, 7e3)));
  fc.assert(
    fc.property(clouds, options, fc.nat(), (cloud, chosen, start) => {
      const [stars, settings] = [starsOf(cloud), { ...chosen, start: start % cloud.length }];
      const { order, skipped } = walk(stars, { ...settings, search: "brute" });
      expect(orderOf(stars, { ...settings, search: "tree" })).toEqual([...order]);
      expect(orderOf(inParsecs(stars), settings)).toEqual([...order]);
      expect([...order, ...skipped].sort((a, b) => a - b)).toEqual([...cloud.keys()]);
    }),
    { seed: 8, numRuns: 100 },
  );
});

test("the tree weighs a few stars a step where brute force weighs them all, even if they coincide", () => {
  const { stars } = simulateStream(800, createRandom(2));
  for (const [cloud, metric] of [...METRICS.map((each) => [stars, each]), [alongX(...Array(800).fill(1)), spatial]]) {
    let weighed = 0;
    const cost = (step) => {
      weighed++;
      return metric.cost(step);
    };
    expect(orderOf(cloud, { metric: { ...metric, cost } })).toHaveLength(800);
    expect(weighed / 800).toBeLessThan(50);
  }
});

test("bad stars and options are refused", () => {
  const [stars, metric] = [alongX(0, 1), spatial];
  for (const start of [2, -1, 0.5]) expect(() => walk(stars, { metric, start })).toThrow("Cannot start at star");
  expect(() => walk(stars, { metric, direction: "up" })).toThrow("direction must be one of");
  expect(() => walk(stars, { metric, search: "quick" })).toThrow("search must be one of");
  expect(() => walk(stars, { metric, maxStep: Parsec(0) })).toThrow("above zero");
  expect(() => walk(alongX(0, NaN), { metric })).toThrow("position in kpc is missing");
  expect(() => walk({ ...stars, velocity: reshape(stars.velocity, [3, 2]) }, { metric })).toThrow(ShapeError);
  expect(() => walk({ ...stars, velocity: stars.position }, { metric })).toThrow(DimensionMismatchError);
  const crowd = { position: zeros([20_001, 3], Parsec), velocity: zeros([20_001, 3], MeterPerSecond) };
  expect(() => walk(crowd, { metric, search: "brute" })).toThrow(LimitError);
});

describe("a simulated stream", () => {
  const { stars, phase } = simulateStream(300, createRandom(3), { width: Parsec(0), dispersion: MeterPerSecond(0) });

  test("with no scatter keeps its energy, and its angular momentum about the halo's axis", () => {
    const [x, y, z] = [0, 1, 2].map((axis) => slice(stars.position, {}, axis));
    const [vx, vy] = [0, 1].map((axis) => slice(stars.velocity, {}, axis));
    const speeds = norm(stars.velocity, { axis: 1 }).in(KilometerPerSecond);
    const radii = x.pow(2).add(y.pow(2)).add(z.div(0.9).pow(2)).sqrt().in(Kiloparsec);
    const equivalentSpeeds = speeds.map((speed, star) => Math.sqrt(speed ** 2 + 2 * 220 ** 2 * Math.log(radii[star])));
    expect(std(KilometerPerSecond(equivalentSpeeds)).mag).toBeLessThan(0.05);
    for (const spin of x.mul(vy).sub(y.mul(vx)).mag) expect(spin / (30 * 120)).toBeCloseTo(1, 3);
  });

  test("is walked in the order of its phases", () => {
    const order = orderOf(stars, { metric: alignedMomentum(Kiloparsec(10)) });
    expect(order).toEqual([...phase.mag.keys()].sort((a, b) => phase.mag[a] - phase.mag[b]));
  });
});

test("rank correlation is Spearman's", () => {
  expect(rankCorrelation(Float64Array.of(1, 5, 60))).toBe(1);
  expect(rankCorrelation(Float64Array.of(60, 5, 1))).toBe(-1);
  expect(rankCorrelation(Float64Array.of(20, 10, 40, 30, 50))).toBeCloseTo(0.8, 12);
});

test.skipIf(!hasShared)(
  "every metric recovers a real stream after a shuffle, from any star, in any units",
  async () => {
    const { stars } = await loadStars(sharedPath("tables/stellar-stream.csv"));
    for (let seed = 0; seed < 2; seed++) {
      const rows = createRandom(seed).permutation(100);
      const shuffled = takeStars(stars, rows);
      for (const metric of METRICS) {
        const walks = [
          orderOf(shuffled, { metric }),
          orderOf(inParsecs(shuffled), { metric, search: "brute" }),
          orderOf(shuffled, { metric, start: rows.indexOf(0), direction: "forward" }),
          orderOf(shuffled, { metric, start: rows.indexOf(99), direction: "backward" }),
        ];
        for (const order of walks) expect(order.map((star) => rows[star])).toEqual([...rows.keys()]);
      }
    }
  },
);
