import {
  Acceleration,
  BoundError,
  Celsius,
  Centimeter,
  Decibel,
  DeltaCelsius,
  DimensionMismatchError,
  Fahrenheit,
  Foot,
  Inch,
  InvalidArgumentError,
  Kelvin,
  Kilogram,
  Kilonewton,
  Length,
  Meter,
  MeterPerSecond,
  MeterPerSecondSquared,
  Millimeter,
  Newton,
  One,
  ScaleError,
  Second,
  ShapeError,
  Time,
} from "measurand";
import { bounded, Mach } from "measurand/axioms";
import { field, schema } from "measurand/data";
import { estimator, piTransformer, rSquared } from "measurand/ml";
import { RandomForestRegression } from "ml-random-forest";
import MLR from "ml-regression-multivariate-linear";
import { describe, expect, test, vi } from "vitest";

const near = (values) => values.map((x) => expect.closeTo(x, 6));
const linear = (x, y) =>
  new MLR(
    x,
    y.map((value) => [value]),
  );
const spy = (predict = (x) => x.map(([first]) => first)) => ({ fit: vi.fn(), predict: vi.fn(predict) });
const lengths = { inputs: { x: Meter }, output: Meter };

describe("with ml.js", () => {
  // A rod that stretches by 2 mm/kN, and by 0.1 mm for each degree above 0 °C.
  const Rod = schema({ id: field(String), load: field(Newton), air: field(Fahrenheit), stretch: field(Centimeter) });
  const { table } = Rod.read("id,load (kN),air (°C),stretch (mm)\na,1,0,2\nb,2,10,5\nc,3,-10,5\nd,5,30,13");
  const inputs = { load: Kilonewton, air: Celsius };

  test("a regression on a schema's table finds the law, in the declared units", () => {
    const model = estimator(linear, { inputs, output: Millimeter }).fit(table, table.stretch);
    expect(model.raw.weights.flat()).toEqual(near([2, 0.1, 0]));
    const one = model.predict({ air: Kelvin(293.15), load: Newton(4000) });
    expect([one.mag, one.unit]).toEqual([expect.closeTo(10, 6), Millimeter]);
    expect([...model.predict(table).mag]).toEqual(near([2, 5, 5, 13]));
  });

  test("a saved model needs no fit", () => {
    const saved = JSON.stringify(estimator(linear, { inputs, output: Millimeter }).fit(table, table.stretch).raw);
    const model = estimator(MLR.load(JSON.parse(saved)), { inputs, output: Millimeter });
    expect(model.predict({ load: Newton(500), air: Fahrenheit(32) }).mag).toBeCloseTo(1, 6);
    expect(() => model.fit(table, table.stretch)).toThrow("has no fit or train");
  });

  test("named outputs, each with its own bounds", () => {
    const output = { stretch: Millimeter, air: Kelvin };
    const model = estimator((x, y) => new MLR(x, y), { inputs, output }).fit(table, table);
    const row = { load: Newton(0), air: Celsius(-20) };
    const mags = ({ stretch, air }) => [stretch.mag, air.mag];
    expect(mags(model.predict(row))).toEqual(near([-2, 253.15]));
    expect(mags(model.bound({ stretch: { min: Inch(0), onError: "clip" } }).predict(row))).toEqual(near([0, 253.15]));
    expect(() => model.bound({ air: { min: Celsius(0) } }).predict(row)).toThrow('Out of bounds in "air": expected at');
    expect(() => model.bound({ min: Inch(0) })).toThrow('there is no output "min"');
  });

  test("a forest learns that ice melts at 32 °F", () => {
    const air = Celsius([-9, -7, -5, -3, -1, 1, 3, 5, 7, 9]);
    const melt = Centimeter([0, 1, 0, 1, 0, 40, 41, 40, 41, 40]);
    const forest = new RandomForestRegression({ nEstimators: 3, useSampleBagging: false });
    const model = estimator(forest, { inputs: { air: Celsius }, output: Millimeter }).fit({ air }, melt);
    const melted = model.predict({ air: Fahrenheit([25, 40]) });
    expect([...melted.closeTo(Centimeter([0.5, 40.5]), Centimeter(0.5))]).toEqual([1, 1]);
    expect(model.raw).toBe(forest);
  });

  test("a model of dimensionless groups, fitted on Earth, holds on the Moon", () => {
    const groups = piTransformer().fit({ t: Time, g: Acceleration, h: Length });
    const earth = { t: Second([0.5, 1, 1.5]), g: MeterPerSecondSquared(9.8), h: Meter(49) };
    const model = estimator(linear, { inputs: groups, output: One }).fit(
      earth,
      Meter([1.225, 4.9, 11.025]).div(earth.h),
    );
    const fallen = model.predict({ t: Second([1, 2]), g: MeterPerSecondSquared(1.62), h: Centimeter(810) });
    expect(rSquared(One([0.1, 0.4]), fallen).mag).toBeCloseTo(1, 9);
  });
});

test("the estimator sees plain rows, in the declared order and units", () => {
  const raw = spy();
  const model = estimator(raw, { inputs: { x: Inch, n: One, air: Celsius }, output: Foot });
  const table = { air: Fahrenheit("212"), n: 7, x: Foot(new Float32Array([1, 2])) };
  expect(model.fit(table, Inch([12, 36]))).toBe(model);
  expect(raw.fit.mock.calls).toEqual([
    [
      [
        [12, 7, 100],
        [24, 7, 100],
      ],
      near([1, 3]),
    ],
  ]);
});

test("predictions have the shape of the inputs, and their own memory", () => {
  const buffer = new Float64Array(4);
  const model = estimator(
    spy((x) => Object.assign(buffer, x.flat())),
    lengths,
  );
  const first = model.predict({
    x: Meter([
      [1, 2],
      [3, 4],
    ]),
  });
  model.predict({ x: Meter([0, 0, 0, 0]) });
  expect(`${first}`).toBe("[[1, 2], [3, 4]] m");
  expect(model.predict({ x: Meter([]) }).shape).toEqual([0]);
});

test("training may be asynchronous, or return a trained copy", async () => {
  const [table, target] = [{ x: Meter([1]) }, Meter([5])];
  const trained = (_, y) => ({ predict: () => y });
  const inPlace = {
    y: [0],
    async fit(_, y) {
      this.y = await y;
    },
    predict() {
      return this.y;
    },
  };
  for (const source of [inPlace, async (x, y) => trained(x, y), { fit: trained, predict: () => [0] }]) {
    expect(`${(await estimator(source, lengths).fit(table, target)).predict(table)}`).toBe("[5] m");
  }
});

test("axioms are read on their own scales, and bounded units check", () => {
  const model = estimator(spy(), { inputs: { v: Mach }, output: bounded(Meter, { max: Meter(3) }) });
  expect(model.predict({ v: MeterPerSecond(680.588) }).mag).toBeCloseTo(2, 4);
  expect(() => model.predict({ v: Mach(4) })).toThrow(BoundError);
  expect(
    estimator(spy(), { inputs: { n: One }, output: Mach })
      .predict({ n: 2 })
      .in(MeterPerSecond),
  ).toBeCloseTo(680.59, 1);
});

test("bounds share the fit, apply in turn, and leave the first estimator free", () => {
  const free = estimator(linear, lengths);
  const held = free.bound({ min: Foot(0), onError: "clip" }).bound({ max: Centimeter(500), onError: "coerce" });
  held.fit({ x: Meter([0, 1, 2]) }, Meter([0, 2, 4]));
  const table = { x: Meter([-1, 1, 3]) };
  expect([...held.predict(table).mag]).toEqual([0, expect.closeTo(2), NaN]);
  expect([...free.predict(table).mag]).toEqual(near([-2, 2, 6]));
  expect(() => free.bound({ min: Second(0) })).toThrow(DimensionMismatchError);
});

describe("missing values", () => {
  const [table, target] = [{ x: Meter([1, NaN, 3]) }, Meter([NaN, 5, 6])];

  test("are refused by default", () => {
    const model = estimator(spy(), lengths);
    expect(() => model.fit(table, target)).toThrow("Cannot fit: the output is missing at [0]");
    expect(() => model.predict(table)).toThrow('Cannot predict: the input "x" is missing at [1]');
  });

  test("are dropped from a fit, and predicted as missing", () => {
    const raw = spy((x) => x.map((_, row) => row));
    const model = estimator(raw, { ...lengths, missing: "drop" }).fit(table, target);
    expect(raw.fit.mock.calls).toEqual([[[[3]], [6]]]);
    expect(`${model.predict(table)}`).toBe("[0, NaN, 1] m");
    expect(model.predict({ x: Meter(NaN) }).mag).toBeNaN();
    expect(() => model.fit({ x: Meter([NaN]) }, Meter([1]))).toThrow("no complete row");
    expect(() => model.predict({ x: Meter([1, Infinity]) })).toThrow("is infinite at [1]");
  });

  test("are kept for an estimator that knows them", () => {
    const raw = spy();
    estimator(raw, { ...lengths, missing: "keep" }).fit(table, target);
    expect(raw.fit.mock.calls).toEqual([
      [
        [[1], [NaN], [3]],
        [NaN, 5, 6],
      ],
    ]);
  });
});

describe("refusals", () => {
  const model = estimator(spy(), { inputs: { x: Meter, air: Celsius }, output: Newton });
  const table = { x: Foot([1, 2]), air: Celsius([1, 2]) };
  const answering = (answers) => () => estimator({ predict: () => answers }, lengths).predict(table);

  test.each([
    [
      () => model.predict({ ...table, x: Kilogram(1) }),
      DimensionMismatchError,
      '"x": expected length (m), got mass (kg)',
    ],
    [() => model.predict({ ...table, x: 1 }), DimensionMismatchError, "got dimensionless"],
    [() => model.predict({ ...table, x: [1, 2] }), InvalidArgumentError, '"x": expected a quantity'],
    [() => model.predict({ ...table, air: DeltaCelsius(1) }), ScaleError, '"air": expected a point'],
    [() => model.predict({ x: table.x }), InvalidArgumentError, 'no column "air"'],
    [() => model.predict([table]), InvalidArgumentError, "expected an object of quantities"],
    [() => model.predict({ ...table, x: Foot([1]) }), ShapeError, 'shape [1], but the input "air" has [2]'],
    [() => model.fit(table, table.x), DimensionMismatchError, "the output: expected force"],
    [() => model.fit(table, Newton([[1], [2]])), ShapeError, "the output has [2, 1]"],
    [() => model.fit(table, Newton(1)), ShapeError, "got a single value"],
    [() => estimator(spy(), { inputs: { g: Decibel }, output: One }).predict({ g: 3 }), DimensionMismatchError, "gain"],
    [() => estimator(linear, lengths).predict(table), InvalidArgumentError, "not fitted"],
    [() => estimator(() => {}, lengths).fit(table, table.x), InvalidArgumentError, "return an object with predict"],
    [() => estimator(MLR, lengths), InvalidArgumentError, "got a class"],
    [() => estimator({}, lengths), InvalidArgumentError, "an object with predict"],
    [() => estimator(spy()), InvalidArgumentError, "declare the inputs"],
    [() => estimator(spy(), { ...lengths, inputs: {} }), InvalidArgumentError, "at least one"],
    [() => estimator(spy(), { ...lengths, inputs: { x: Length } }), InvalidArgumentError, "expected a unit"],
    [() => estimator(spy(), { ...lengths, output: Length }), InvalidArgumentError, "expected a unit"],
    [() => estimator(spy(), { ...lengths, missing: "mean" }), InvalidArgumentError, '"raise", "drop" or "keep"'],
    [() => estimator(spy(), { ...lengths, inputs: piTransformer() }), InvalidArgumentError, "fit the transformer"],
    [answering([1]), ShapeError, "expected 2, one for each row"],
    [
      answering([
        [1, 2],
        [3, 4],
      ]),
      ShapeError,
      "one for each output",
    ],
    [answering(["1", "2"]), InvalidArgumentError, "expected a number"],
    [answering(Promise.resolve([1, 2])), InvalidArgumentError, "got an object (Promise)"],
  ])("%#", (call, error, text) => {
    expect(call).toThrow(error);
    expect(call).toThrow(text);
  });
});
