import fc from "fast-check";
import {
  ABMagnitude,
  Celsius,
  DecibelMilliwatt,
  DecibelSPL,
  DeltaCelsius,
  DimensionMismatchError,
  Fahrenheit,
  Foot,
  Hour,
  InvalidArgumentError,
  Kelvin,
  Kilometer,
  Kilowatt,
  KilowattHour,
  Meter,
  Minute,
  Percent,
  PH,
  ScaleError,
  Second,
  ShapeError,
} from "measurand";
import {
  argmax,
  argmin,
  cumsum,
  diff,
  gradient,
  interp,
  max,
  mean,
  median,
  min,
  quantile,
  sort,
  std,
  sum,
  trapezoid,
  variance,
} from "measurand/math";
import { describe, expect, test } from "vitest";

const closeTo = (...values: number[]) => values.map((value) => expect.closeTo(value, 4));

describe("units", () => {
  test("a statistic keeps the unit, and a variance squares it", () => {
    const feet = Foot([1, 7, 1, 7]);
    const results = [sum, mean, median, min, max, std, variance].map((f) => String(f(feet)));
    expect(results).toEqual(["16 ft", "4 ft", "4 ft", "1 ft", "7 ft", "3 ft", "9 ft²"]);
  });

  test("the variance of percentages is a pure number", () => {
    expect(String(variance(Percent([0, 100])))).toBe("0.25");
  });

  test("gradient divides by the coordinates' unit, and trapezoid multiplies", () => {
    expect(String(gradient(Kilometer([0, 50, 150]), Hour([0, 1, 3])))).toBe("[50, 50, 50] km/h");
    expect(String(gradient(Meter([0, 1, 2]), Kilometer(1)))).toBe("[0.001, 0.001, 0.001]");
    expect(String(gradient(Foot([0, 4]), 2))).toBe("[2, 2] ft");
    expect(trapezoid(Kilowatt([2, 4]), Minute(30)).in(KilowattHour)).toBe(1.5);
    expect(trapezoid(Meter([1, 1]).div(Hour(1)).div(Meter(1)), Minute(30)).mag).toBe(0.5);
  });

  test("interp converts to the coordinates' unit", () => {
    expect(String(interp(Minute([-5, 15, 90]), Hour([0, 1]), Foot([0, 8])))).toBe("[0, 2, 8] ft");
    expect(String(interp(Fahrenheit(122), Celsius([0, 100]), Meter([0, 2])))).toBe("1 m");
    expect(() => interp(Meter(1), Hour([0, 1]), Foot([0, 8]))).toThrow(DimensionMismatchError);
    expect(() => interp(DeltaCelsius(1), Celsius([0, 1]), Foot([0, 8]))).toThrow(ScaleError);
  });

  test("a quantile may be a percentage", () => {
    expect(String(quantile(Second([5, 1, 3]), Percent(75)))).toBe("4 s");
  });

  test("min and max of several quantities go element by element", () => {
    expect(String(min(Meter([3, 1]), Meter(2)))).toBe("[2, 1] m");
    expect(String(max(Percent([30, 10]), 0.2))).toBe("[30, 20] %");
  });

  test("a scalar is its own sum, with every digit", () => {
    const digits = "0.1234567890123456789012345";
    for (const f of [sum, mean, median, min, max]) expect(f(Meter(digits)).exact.toString()).toBe(digits);
    expect([std, cumsum, sort, diff].map((f) => String(f(Meter(2))))).toEqual(["0 m", "[2] m", "[2] m", "[] m"]);
    expect([sum(3).mag, argmax(3), sum(Meter(Number.NaN), { skipNaN: true }).mag]).toEqual([3, 0, 0]);
  });
});

describe("points", () => {
  const readings = Celsius([18, 22]);

  test("their middle is a point, and their spread a difference", () => {
    expect([mean, median, std, diff].map((f) => String(f(readings)))).toEqual(["20 °C", "20 °C", "2 Δ°C", "[4] Δ°C"]);
    expect(String(interp(Second(1), Second([0, 4]), readings))).toBe("19 °C");
    expect(variance(Fahrenheit([32, 50])).in(Kelvin.pow(2))).toBe(25);
  });

  test("their steps are differences, as values and as coordinates", () => {
    expect([...gradient(Fahrenheit([32, 50]), Second(2)).in(Kelvin.div(Second))]).toEqual(closeTo(5, 5));
    expect(trapezoid(Meter([1, 1]), Fahrenheit([32, 50])).in(Meter.mul(Kelvin))).toBe(10);
    expect(() => gradient(Meter([1, 2]), Celsius(1))).toThrow(/DeltaCelsius/);
  });

  test("they have no sum, and the error says what to write", () => {
    for (const run of [() => sum(readings), () => cumsum(readings), () => trapezoid(readings, Second(1))]) {
      expect(run).toThrow(ScaleError);
      expect(run).toThrow(".to(Kelvin)");
    }
  });
});

describe("levels", () => {
  test("sources add as powers: two are 3.0103 dB above one, also for a field", () => {
    expect(sum(DecibelMilliwatt([30, 30])).mag).toBeCloseTo(33.0103, 4);
    expect([...cumsum(DecibelSPL([60, 60, 60])).mag]).toEqual(closeTo(60, 63.0103, 64.7712));
    expect(sum(DecibelSPL(new Float64Array(1000).fill(60))).mag).toBe(90);
    expect(sum(DecibelMilliwatt([5000, 5000])).mag).toBeCloseTo(5003.0103, 4);
  });

  test("a hundred equal stars are five magnitudes brighter than one", () => {
    expect(sum(ABMagnitude(new Float64Array(100).fill(6))).mag).toBe(1);
  });

  test("the mean is that of the linear quantity", () => {
    // 1 mW and 100 mW average 50.5 mW; 1 mM and 0.01 mM average 0.505 mM.
    expect(mean(DecibelMilliwatt([0, Number.NaN, 20]), { skipNaN: true }).mag).toBeCloseTo(17.0329, 4);
    expect(mean(PH([3, 5])).mag).toBeCloseTo(3.2967, 4);
  });

  test("nothing sums to silence, and NaN spreads", () => {
    const sums = [[], [-Infinity, -Infinity], [-Infinity, 3], [3, Number.NaN]].map((x) => sum(DecibelMilliwatt(x)).mag);
    expect(sums).toEqual([-Infinity, -Infinity, 3, Number.NaN]);
    expect([sum(PH([])).mag, mean(PH([])).mag]).toEqual([Infinity, Number.NaN]);
    expect([...cumsum(PH([Number.NaN, 7]), { skipNaN: true }).mag]).toEqual([Infinity, 7]);
  });

  test("order goes by the readings, and a spread is a gain", () => {
    const levels = DecibelMilliwatt([0, 20]);
    expect([median, std, diff].map((f) => String(f(levels)))).toEqual(["10 dBm", "10 dB", "[20] dB"]);
    expect(max(PH([3, 5])).mag).toBe(5);
    expect(() => trapezoid(levels, Second(1))).toThrow(ScaleError);
  });
});

describe("accuracy", () => {
  // A plain loop drops every small term, and gives 1.
  const count = 2 ** 17;
  const terms = new Float64Array(count + 1).fill(2 ** -54).fill(1, 0, 1);

  test("small terms are not lost beside a large one", () => {
    for (const total of [sum(Meter(terms)), sum(Meter(terms), { skipNaN: true }), cumsum(Meter(terms)).at(-1)]) {
      expect((total.mag - 1) / 2 ** -37).toBeCloseTo(1, 2);
    }
    expect([...cumsum(Meter([1, 1e100, 1, -1e100])).mag]).toEqual([1, 1e100, 1e100, 2]);
  });

  test("Float32 values are summed in Float64", () => {
    const values = Meter(Float32Array.of(2 ** 24, 1, 1, 1, 1));
    expect([sum(values).mag, cumsum(values).at(-1).mag]).toEqual([2 ** 24 + 4, 2 ** 24 + 4]);
  });

  test("long lanes are summed whole, along either axis", () => {
    const n = 1237;
    const ramp = Array.from({ length: n }, (_, i) => i + 1);
    const gauss = (n * (n + 1)) / 2;
    const columns = Meter(ramp.map((x) => [x, -x]));
    expect([...sum(Meter([ramp, ramp.map((x) => -x)]), { axis: 1 }).mag]).toEqual([gauss, -gauss]);
    expect([...sum(columns, { axis: 0 }).mag]).toEqual([gauss, -gauss]);
    expect(variance(columns, { axis: 0 }).at(1).mag).toBe((n * n - 1) / 12);
    expect(trapezoid(columns, 1, { axis: 0 }).at(0).mag).toBe((n * n - 1) / 2);
  });

  test("a large offset costs the variance and the gradient no digits", () => {
    expect(variance(Meter([4, 7, 13, 16].map((x) => x + 1e9)), { ddof: 1 }).mag).toBe(30);
    expect(gradient(Meter([1e15, 1e15, 1e15]), Second([0, 0.3, 1])).at(1).mag).toBe(0);
  });

  test("a quantile at a whole rank is the value that sorting puts there", () => {
    const lists = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 65, maxLength: 65 });
    fc.assert(
      fc.property(lists, fc.nat(64), (list, rank) => {
        expect(quantile(Meter(list), rank / 64).mag).toBe([...list].sort((a, b) => a - b)[rank]);
      }),
    );
  });

  test("the median is found in an order that defeats the middle pivot", () => {
    // Each pivot in turn is the least that is left.
    const places = Array.from({ length: 401 }, (_, i) => i);
    const values = new Float64Array(401);
    for (let low = 0; low <= 400; low++) {
      const middle = (low + 400) >> 1;
      [places[low], places[middle]] = [places[middle], places[low]];
      values[places[low]] = low;
    }
    expect(median(Meter(values)).mag).toBe(200);
  });

  test("quantiles keep infinities, and do not overflow", () => {
    expect([0, 0.5, 0.75, 1].map((q) => quantile(Meter([1, 2, Infinity]), q).mag)).toEqual([1, 2, Infinity, Infinity]);
    expect(median(Meter([-1.5e308, 1.5e308])).mag).toBe(0);
  });
});

describe("bad input", () => {
  const grid = Meter([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  const alongAxis = [sum, mean, min, max, argmin, argmax, std, variance, median, cumsum, diff, sort];
  const all = [...alongAxis, ...[quantile, gradient, trapezoid].map((f) => (x, options) => f(x, 1, options))];

  test("an axis out of range, an unknown option, or no quantity", () => {
    for (const f of all) {
      for (const axis of [2, -3]) expect(() => f(grid, { axis })).toThrow(ShapeError);
      expect(() => f(grid, { axis: 2 })).toThrow("[2, 3]");
      expect(() => f(Meter(1), { axis: 0 })).toThrow(ShapeError);
      expect(() => f(grid, { axis: 0.5 })).toThrow("a whole number");
      expect(() => f(grid, { axes: 0 })).toThrow('Unknown option "axes"');
      expect(() => f([1, 2])).toThrow("expected a quantity");
    }
    expect(() => sum(grid, 0)).toThrow("expected an object");
    expect(() => std(grid, { ddof: -1 })).toThrow(InvalidArgumentError);
    expect(() => min(grid, undefined)).toThrow("expected a quantity");
  });

  test("nothing has no extreme", () => {
    expect(() => max(Meter([]))).toThrow("Cannot take max: shape [0] has no values");
    expect(() => argmin(Meter([[], []]), { axis: 1 })).toThrow("shape [2, 0] has no values along axis 1");
    expect(median(Meter([])).mag).toBeNaN();
  });

  test("a quantile is one pure number from 0 to 1", () => {
    for (const q of [-0.1, 95, Number.NaN, Percent([5])]) expect(() => quantile(grid, q)).toThrow(InvalidArgumentError);
    expect(() => quantile(grid, Meter(0.5))).toThrow(DimensionMismatchError);
  });

  test("coordinates must suit the axis, which must be named if there are several", () => {
    for (const f of [gradient, trapezoid]) {
      expect(() => f(grid, Second([1, 2]), { axis: 1 })).toThrow("coordinates of shape [3], got shape [2]");
      expect(() => f(grid, Second([[1, 2]]), { axis: 0 })).toThrow(ShapeError);
      expect(() => f(grid, Second(1))).toThrow("{ axis: -1 }");
    }
  });

  test("interp refuses a table that is unsorted, uneven or empty", () => {
    const values = Meter([1, 2, 3]);
    expect(() => interp(Second(1), Second([0, 2, 1]), values)).toThrow("rising order, got 1 s at index 2");
    expect(() => interp(Second(1), Second([Number.NaN, 1, 2]), values)).toThrow("NaN s at index 0");
    expect(() => interp(Second(1), Second([0, 1]), values)).toThrow("shapes [2] and [3]");
    expect(() => interp(Second(1), Second([]), Meter([]))).toThrow(ShapeError);
  });
});
