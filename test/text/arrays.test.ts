import { inspect } from "node:util";
import * as m from "measurand";
import { arange, full, zeros } from "measurand/math";
import { describe, expect, test } from "vitest";
import { expectElementwise } from "../support/elementwise.js";

const { Foot, Length, Meter, convert, format, fromJSON } = m;

describe("text", () => {
  test("brackets nest, and the unit is written once", () => {
    const grid = Meter([
      [1, 2.5],
      [Number.NaN, -4],
    ]);
    for (const text of [String(grid), inspect(grid), format(grid)]) expect(text).toBe("[[1, 2.5], [NaN, -4]] m");
  });

  test("a long array is abridged", () => {
    const long = arange(Meter(0), Meter(101), Meter(1));
    for (const text of [String(long), format(long)]) expect(text).toBe("[0, 1, 2, …, 98, 99, 100] m");
    expect(format(long, { style: "ascii" })).toBe("[0, 1, 2, ..., 98, 99, 100] m");
    expect(String(zeros(100, Meter))).not.toContain("…");
    expect(String(zeros([1e9, 0], Meter))).toBe("[[], [], [], …, [], [], []] m");
  });

  test("many short axes are abridged too", () => {
    expect(String(zeros(Array(16).fill(2), Meter)).length).toBeLessThan(20_000);
  });

  test("Float32 shows the digits that were typed", () => {
    const q = Meter(Float32Array.of(0.1, 1100));
    expect([String(q), format(q, { prefix: "auto" })]).toEqual(["[0.1, 1100] m", "[0.0001, 1.1] km"]);
  });

  test.each([
    [Meter([1234.5, 20]), { digits: 2, prefix: "auto" }, "[1.2, 0.020] km"],
    [Meter([1234.5, 2]), { locale: "de-DE" }, "[1.234,5; 2] m"],
    [Meter([Number.NaN, Infinity, 0.002]), { prefix: "auto" }, "[NaN, Infinity, 2] mm"],
    [Meter([]), { prefix: "auto" }, "[] m"],
    [Foot([5.5, 6.25]), { mixed: [Foot, m.Inch] }, "[5 ft 6 in, 6 ft 3 in]"],
    [m.Kilogram([2]).mul(m.MeterPerSecondSquared(3)), { simplify: true }, "[6] N"],
  ])("%s with %j is %s", (q, options, text) => expect(format(q, options)).toBe(text));
});

describe("convert and quantity", () => {
  test("the result has the input's precision, and is a copy", () => {
    const values = Float32Array.of(1, 2);
    expect(
      convert([[1], [2]], "ft")
        .to("in")
        .resolve(),
    ).toEqual(Float64Array.of(12, 24));
    expect(convert(values, "ft").to("in").resolve()).toEqual(Float32Array.of(12, 24));
    expect(convert(values, "ft").to("ft").resolve()).not.toBe(values);
    expect(
      convert(m.Celsius([-6, 100]))
        .to("°F")
        .resolve(),
    ).toEqual(Float64Array.of(21.2, 212));
    expect(m.quantity(values, "ft").mag).toBe(values);
  });

  test("options apply to each value", () => {
    const target = convert([1, 2], "in").to("cm");
    expect(target.use({ decimals: 1 }).resolve()).toEqual(Float64Array.of(2.5, 5.1));
    expect(target.use({ format: "verbose" }).resolve()).toBe("[1, 2] in = [2.54, 5.08] cm");
    expect(() => target.use({ exact: true }).resolve()).toThrow(m.InvalidArgumentError);
  });
});

describe("JSON", () => {
  const stored = (q) => JSON.parse(JSON.stringify(q));

  test("the stored form", () => {
    const mag = [1, "NaN", "-0", "-Infinity"];
    expect(
      stored(
        Foot([
          [1, Number.NaN],
          [-0, -Infinity],
        ]),
      ),
    ).toEqual({ measurand: 1, mag, shape: [2, 2], unit: "ft" });
    expect(stored(Foot(Float32Array.of(1)))).toMatchObject({ mag: [1], shape: [1], precision: "float32" });
  });

  test.each(
    [
      m.Celsius([[0.1, Number.NaN, -0, Infinity]]),
      m.NewtonMeter(Float32Array.of(0.1, 3e38)),
      zeros([0, 3], m.DecibelMilliwatt),
      full([], Foot(2)),
    ].map((q) => [q]),
  )("%s comes back whole", (q) => {
    const back = fromJSON(stored(q));
    expect([back.mag, back.shape]).toEqual([q.mag, q.shape]);
    expect(back.unit).toBe(q.unit);
  });

  test("the third argument checks what is held", () => {
    const kinds = [
      [Number, 1],
      [Float64Array, [1]],
      [Float32Array, Float32Array.of(1)],
    ];
    for (const [held, values] of kinds) {
      for (const [asked] of kinds) {
        const read = () => fromJSON(stored(Foot(values)), Length, asked);
        if (asked === held) expect(read().mag.constructor).toBe(held);
        else expect(read).toThrow(m.ShapeError);
      }
    }
    expect(() => fromJSON(stored(Foot([1])), Length, Array)).toThrow(m.InvalidArgumentError);
    expect(() => fromJSON(stored(Foot([1])), m.Mass, Float64Array)).toThrow(m.DimensionMismatchError);
  });

  test.each([
    [{ shape: [3] }, "mag"],
    [{ shape: [1e6, 1e6] }, "mag"],
    [{ shape: undefined }, "mag"],
    [{ mag: [1, null] }, "mag"],
    [{ mag: [[1], [2]] }, "mag"],
    [{ shape: [-1, -2] }, "shape"],
    [{ shape: 2 }, "shape"],
    [{ precision: "float16" }, "precision"],
    [{ exact: "1" }, "exact"],
  ])("%j is refused, naming %s", (change, field) => {
    expect(() => fromJSON({ ...stored(Foot([1, 2])), ...change })).toThrow(`expected "${field}"`);
  });
});

describe("unit systems and equivalences", () => {
  test("known values", () => {
    expect(String(m.cgs.express(Meter([[1], [2]])))).toBe("[[100], [200]] cm");
    expect(String(m.distanceFromModulus(m.StellarMagnitude([0, 5])))).toBe("[10, 100] pc");
    expect(m.equivalent(m.Nanometer([500]), m.Terahertz, m.spectral).mag[0]).toBeCloseTo(599.584916, 10);
    expect(() => m.distanceFromParallax(m.Arcsecond([1, -1]))).toThrow(m.InvalidArgumentError);
  });

  test.each([
    [(q) => m.si.express(q), m.Fahrenheit],
    [(q) => m.galactic.express(q), m.Knot],
    [(q) => m.decompose(q, m.Kilonewton, Foot), m.Joule],
    [(q) => m.equivalent(q, m.Terahertz, m.spectral), m.Nanometer],
    [(q) => m.equivalent(q, m.ElectronVolt, m.massEnergy), m.Gram],
    [(q) => m.equivalent(q, m.ElectronVolt, m.thermalEnergy), m.Celsius],
    [(q) => m.distanceFromParallax(q.abs()), m.Milliarcsecond],
    [(q) => m.parallaxFromDistance(q.abs()), m.Kiloparsec],
  ])("%s gives what it gives on each scalar", (operation, unit) => expectElementwise(operation, [unit]));
});
