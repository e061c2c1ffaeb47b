import {
  Becquerel,
  Celsius,
  Centimeter,
  DecibelMilliwatt,
  DeltaCelsius,
  DimensionMismatchError,
  Fahrenheit,
  Hertz,
  InvalidArgumentError,
  Kelvin,
  KindMismatchError,
  Meter,
  MeterPerSecond,
  One,
  Percent,
  PH,
  ScaleError,
  Second,
  ShapeError,
  Watt,
} from "measurand";
import { Mach } from "measurand/axioms";
import { meanAbsoluteError, meanSquaredError, rootMeanSquaredError, rSquared } from "measurand/ml";
import { expect, test } from "vitest";

const METRICS = [meanAbsoluteError, meanSquaredError, rootMeanSquaredError, rSquared];
const scores = (...given) => METRICS.map((metric) => `${metric(...given)}`);

// Errors of 1, −1, 7 and −7 have a mean size of 4 and a mean square of 25. The actual values have a variance of 100.
const actual = [0, 20, 0, 20];
const predicted = [1, 19, 7, 13];

test("errors are in the unit of the actual values", () => {
  expect(scores(Meter(actual), Centimeter(predicted.map((x) => 100 * x)))).toEqual(["4 m", "25 m²", "5 m", "0.75"]);
  expect(scores(Percent(actual), Percent(predicted))).toEqual(["4 %", "0.0025", "5 %", "0.75"]);
  expect(scores(Meter("2"), Centimeter(500))).toEqual(["3 m", "9 m²", "3 m", "NaN"]);
});

test("errors of points are differences", () => {
  const [truth, guess] = [Celsius(actual), Fahrenheit([33.8, 66.2, 44.6, 55.4])];
  expect(scores(truth, guess)).toEqual(["4 Δ°C", "25 °C²", "5 Δ°C", "0.75"]);
  expect(meanSquaredError(truth, guess).in(Kelvin.pow(2))).toBe(25);
  expect(`${meanAbsoluteError(Celsius([0]), Kelvin([275.15]))}`).toBe("2 Δ°C");
  expect(`${meanAbsoluteError(Kelvin([275.15]), Celsius([0]))}`).toBe("2 K");
});

test("errors of levels are gains, going by the readings", () => {
  expect(scores(DecibelMilliwatt(actual), DecibelMilliwatt(predicted))).toEqual(["4 dB", "25 dB²", "5 dB", "0.75"]);
  expect(`${meanAbsoluteError(DecibelMilliwatt([27]), Watt([1]))}`).toBe("3 dB");
  expect(meanAbsoluteError(PH([7, 7]), PH([6, 10])).mag).toBe(2);
  expect(meanAbsoluteError(DecibelMilliwatt([30, 30]), Watt([1, -1]), { skipNaN: true }).mag).toBe(Infinity);
});

test("one NaN makes a score NaN, unless its pair is skipped", () => {
  const pairs = [Meter([...actual, NaN, 900]), Meter([...predicted, 5, NaN])];
  expect(scores(...pairs)).toEqual(["NaN m", "NaN m²", "NaN m", "NaN"]);
  expect(scores(...pairs, { skipNaN: true })).toEqual(["4 m", "25 m²", "5 m", "0.75"]);
  expect(scores(Meter([NaN]), Meter([1]), { skipNaN: true })).toEqual(["NaN m", "NaN m²", "NaN m", "NaN"]);
  expect(scores(Meter([]), Meter([]))).toEqual(["NaN m", "NaN m²", "NaN m", "NaN"]);
});

test("an axis gives a score for each output", () => {
  const pairs = [Meter([actual, actual]), Meter([predicted, actual])];
  expect(scores(...pairs, { axis: -1 })).toEqual(["[4, 0] m", "[25, 0] m²", "[5, 0] m", "[0.75, 1]"]);
  expect(`${meanAbsoluteError(...pairs)}`).toBe("2 m");
  expect(`${rSquared(Meter([[], []]), Meter([[], []]), { axis: 1 })}`).toBe("[NaN, NaN]");
});

test("R² is 0 for the mean, negative for worse, and NaN where nothing varies", () => {
  expect(rSquared(One([1, 3]), One([2, 2])).mag).toBe(0);
  expect(rSquared(One([1, 3]), One([3, 1])).mag).toBe(-3);
  expect(rSquared(One([0.1, 0.1, 0.1]), One([0.1, 0.1, 0.2])).mag).toBeNaN();
  expect(rSquared(One(actual).add(1e12), One(predicted).add(1e12)).mag).toBe(0.75);
});

test("an axiom's quantity is scored by what it stands for", () => {
  const [truth, guess] = [Mach([1, 2]), MeterPerSecond([340.294 + 3, 680.588 - 3])];
  expect(meanAbsoluteError(truth, guess).in(MeterPerSecond)).toBeCloseTo(3, 2);
});

test("Float32 values are scored in Float64", () => {
  expect(meanSquaredError(Meter(new Float32Array([2 ** 100])), Meter(new Float32Array(1))).mag).toBe(2 ** 200);
});

test.each([
  [Meter([1, 2]), Second([1, 2]), undefined, DimensionMismatchError],
  [Hertz([1]), Becquerel([1]), undefined, KindMismatchError],
  [Celsius([1]), DeltaCelsius([1]), undefined, ScaleError],
  [Meter([1, 2]), Meter([[1], [2]]), undefined, ShapeError],
  [Meter([1, 2]), Meter([1]), undefined, ShapeError],
  [Meter([1, 2]), Meter(1), undefined, ShapeError],
  [Meter([1]), Meter([1]), { axis: 1 }, ShapeError],
  [Meter([1]), Meter([1]), { ddof: 1 }, InvalidArgumentError],
  [One([1]), [1], undefined, InvalidArgumentError],
])("%s is not scored against %s with %o", (truth, guess, options, error) => {
  for (const metric of METRICS) expect(() => metric(truth, guess, options)).toThrow(error);
});
