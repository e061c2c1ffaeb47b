import {
  Celsius,
  Decibel,
  DecibelMilliwatt,
  DeltaFahrenheit,
  Fahrenheit,
  Foot,
  Inch,
  Kelvin,
  Kilometer,
  Meter,
  Minute,
  Percent,
  Second,
} from "measurand";
import { createRandom } from "measurand/random";
import { expect, test } from "vitest";

const shape = 200;
const distinct = ({ mag }) => [...new Set<number>(mag)].sort((a, b) => a - b);

test.each([
  [Meter, (r) => r.uniform(Meter(5), Kilometer(1)), (r) => r.uniform(5, 1000)],
  [Celsius, (r) => r.uniform(Celsius(0), Fahrenheit(212)), (r) => r.uniform(0, 100)],
  [Celsius, (r) => r.normal(Celsius(20), DeltaFahrenheit(9)), (r) => r.normal(20, 5)],
  [Fahrenheit, (r) => r.normal(Fahrenheit(20), Kelvin(5), { min: Celsius(0) }), (r) => r.normal(20, 9, { min: 32 })],
  [DecibelMilliwatt, (r) => r.normal(DecibelMilliwatt(-60), Decibel(4)), (r) => r.normal(-60, 4)],
  [Second, (r) => r.exponential(Second("30"), { max: Minute(1) }), (r) => r.exponential(30, { max: 60 })],
  [Inch, (r) => r.integers(Inch(0.5), Foot(10)), (r) => r.integers(1, 120)],
])("parameters and bounds convert to the first one's unit, %s", (unit, mixed, bare) => {
  const result = mixed(createRandom(1));
  expect(result.unit).toBe(unit);
  expect(result.mag).toBe(bare(createRandom(1)).mag);
});

test("a mean count is a pure number", () => {
  expect(createRandom(1).poisson(Percent(5000)).mag).toBe(createRandom(1).poisson(50).mag);
});

test("the shape and precision are as asked", () => {
  const { normal } = createRandom(1);
  for (const shape of [[], [0], [2, 3]]) expect(normal(0, 1, { shape }).shape).toEqual(shape);
  expect(normal(0, 1, { shape: [] }).mag).toBeInstanceOf(Float64Array);
  expect(normal(0, 1, { shape, precision: "float32" }).mag).toBeInstanceOf(Float32Array);
});

test("rounding never reaches the high end or crosses a bound", () => {
  const random = createRandom(1);
  expect(distinct(random.uniform(1, 1 + 2 ** -51, { shape }))).toEqual([1, 1 + 2 ** -52]);
  expect(distinct(random.uniform(-1 - 2 ** -22, -1, { shape, precision: "float32" }))).toEqual([
    -1 - 2 ** -22,
    -1 - 2 ** -23,
  ]);
  const narrow = { shape, precision: "float32", min: 1 + 1e-9, max: 1 + 2 ** -22 - 1e-9 };
  expect(distinct(random.normal(0, 1, narrow))).toEqual([1 + 2 ** -23]);
});

test("a distribution with one value gives it", () => {
  const { uniform, normal, exponential, poisson, integers } = createRandom(1);
  const draws = [
    uniform(2, 2),
    normal(2, 0),
    normal(0, 1, { min: 2, max: 2 }),
    normal(0, 5e-324, { min: 2 }),
    exponential(0),
    poisson(0),
    poisson(1e15, { max: 0 }),
    integers(0, 9, { min: 1.5, max: 2.5 }),
  ];
  expect(draws.map(({ mag }) => mag)).toEqual([2, 2, 2, 2, 0, 0, 0, 2]);
});

test("shuffle moves whole rows or columns of a copy", () => {
  const rows = [
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
  ];
  const source = Celsius(rows);
  // NumPy's RandomState(0).permutation(3) is 2, 1, 0.
  expect(String(createRandom(0).shuffle(source))).toBe("[[7, 8, 9], [4, 5, 6], [1, 2, 3]] °C");
  expect(String(createRandom(0).shuffle(source, { axis: -1 }))).toBe("[[3, 2, 1], [6, 5, 4], [9, 8, 7]] °C");
  expect([...source.mag]).toEqual(rows.flat());
});

test("choice keeps the unit and precision, and without replacement takes each once", () => {
  const [random, source] = [createRandom(1), Meter(Float32Array.from({ length: 20 }, (_, k) => k))];
  expect(String(random.choice(Meter([7])))).toBe("7 m");
  expect(random.choice(source, { shape: [4, 5], replace: false }).mag.sort()).toEqual(source.mag);
  expect(random.shuffle(source).mag.sort()).toEqual(source.mag);
});
