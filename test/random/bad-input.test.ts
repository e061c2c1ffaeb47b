import {
  Becquerel,
  Celsius,
  DecibelMilliwatt,
  DeltaCelsius,
  DimensionMismatchError,
  Hertz,
  InvalidArgumentError,
  KindMismatchError,
  LimitError,
  Meter,
  ScaleError,
  Second,
  ShapeError,
} from "measurand";
import { createRandom } from "measurand/random";
import { expect, test } from "vitest";

const { uniform, normal, exponential, poisson, integers, choice, shuffle, permutation } = createRandom(1);
const pair = Meter([1, 2]);

const refusals = [
  [
    DimensionMismatchError,
    [
      () => uniform(Meter(0), Second(1)),
      () => normal(Meter(0), 1),
      () => normal(Meter(0), Meter(1), { min: 0 }),
      () => normal(DecibelMilliwatt(0), 2),
      () => poisson(Meter(1)),
    ],
  ],
  [KindMismatchError, [() => uniform(Hertz(0), Becquerel(1))]],
  [
    ScaleError,
    [
      () => normal(Celsius(20), Celsius(2)),
      () => uniform(Celsius(0), DeltaCelsius(2)),
      () => exponential(Celsius(20)),
      () => exponential(DecibelMilliwatt(20)),
    ],
  ],
  [
    InvalidArgumentError,
    [
      ...[undefined, -1, 0.5, 2 ** 32, "1"].map((seed) => () => createRandom(seed)),
      ...[-1, 0.5, [2, -1], "2", Array(2), Array(33).fill(1)].map((shape) => () => uniform(0, 1, { shape })),
      () => uniform(2, 1),
      () => uniform(0, Infinity),
      () => uniform(pair, Meter(3)),
      () => uniform(0, 1, { min: 1 }),
      () => uniform(0, 1, { size: 3 }),
      () => uniform(0, 1, { precision: "float32" }),
      () => uniform(0.1, 0.1, { shape: 1, precision: "float32" }),
      () => normal(Number.NaN, 1),
      () => normal(0, -1),
      () => normal(0, 0, { min: 1 }),
      () => normal(0, 1, { min: 2, max: 1 }),
      () => normal(0, 1, { min: Infinity }),
      () => normal(0, 1, { max: Number.NaN }),
      () => exponential(-1),
      () => exponential(1, { max: -1 }),
      () => poisson(-1),
      () => poisson(0, { min: 1 }),
      () => poisson(3, { min: 1.2, max: 1.8 }),
      () => integers(3, 3),
      () => choice([1, 2]),
      () => choice(pair, { weights: [1, -1] }),
      () => shuffle(Meter(1)),
      () => permutation(-1),
    ],
  ],
  [
    ShapeError,
    [
      () => choice(Meter([])),
      () => choice(pair, { shape: 3, replace: false }),
      () => choice(pair, { shape: 2, replace: false, weights: [1, 0] }),
      () => choice(pair, { weights: [0, 0] }),
      () => choice(pair, { weights: [1] }),
      () => shuffle(pair, { axis: 1 }),
    ],
  ],
  [
    LimitError,
    [
      () => poisson(2e15),
      () => poisson(1, { min: 2e15 }),
      () => integers(0, 2 ** 53),
      () => integers(0, 2 ** 25, { shape: 1, precision: "float32" }),
      () => uniform(0, 1, { shape: [1e6, 1e6] }),
      () => permutation(2 ** 31),
    ],
  ],
];

test.each(refusals.flatMap(([error, attempts]) => attempts.map((attempt) => [error.name, attempt, error])))(
  "%s: %s",
  (_, attempt, error) => expect(attempt).toThrow(error),
);
