import {
  BoundError,
  Celsius,
  DecibelMilliwatt,
  DeltaCelsius,
  DimensionMismatchError,
  Fahrenheit,
  InvalidArgumentError,
  Kelvin,
  Kilometer,
  Meter,
  Molar,
  Percent,
  PH,
  ScaleError,
  Second,
  Watt,
} from "measurand";
import { enforceBounds } from "measurand/ml";
import { expect, test } from "vitest";

const liquid = { min: Kelvin(273.15), max: Fahrenheit(212) };

test.each([
  ["clip", [0, 0, 50, NaN, 100, 100]],
  ["coerce", [NaN, 0, 50, NaN, 100, NaN]],
])("%s treats arrays and scalars alike, and both ends are inside", (onError, expected) => {
  const given = Celsius([-5, 0, 50, NaN, 100, Infinity]);
  const held = enforceBounds(given, { ...liquid, onError });
  expect([[...held.mag], held.unit]).toEqual([expected, Celsius]);
  expect([...given].map((one) => enforceBounds(one, { ...liquid, onError }).mag)).toEqual(expected);
  expect(given.mag[0]).toBe(-5);
});

test("by default the first value outside is thrown, with its place", () => {
  const error = new BoundError("Out of bounds at [1, 0]: expected at most 1, got 120 %", [1, 0]);
  expect(() =>
    enforceBounds(
      Percent([
        [5, NaN, 7],
        [120, 130, 9],
      ]),
      { max: 1 },
    ),
  ).toThrow(error);
  expect(() => enforceBounds(Celsius(-1), liquid)).toThrow("Out of bounds: expected at least 273.15 K, got -1 °C");
});

test("Float32 stays so, and decimals are judged by every digit", () => {
  expect(enforceBounds(Meter(new Float32Array([0.1])), { max: Meter(0.1) }).mag).toEqual(new Float32Array([0.1]));
  expect(() => enforceBounds(Meter("1.00000000000000000001"), { max: Meter(1) })).toThrow(BoundError);
});

test("levels take linear bounds", () => {
  const held = enforceBounds(DecibelMilliwatt([-90, 40]), { min: Watt(0), max: Watt(1), onError: "clip" });
  expect(`${held}`).toBe("[-90, 30] dBm");
});

test.each([
  [Meter, { min: Second(0) }, DimensionMismatchError],
  [Meter, { min: 0 }, DimensionMismatchError],
  [Celsius, { min: DeltaCelsius(0) }, ScaleError],
  [PH, { min: Molar(1e-7) }, ScaleError],
  [DecibelMilliwatt, { min: Watt(-1) }, InvalidArgumentError],
  [Meter, { min: Kilometer(1), max: Meter(2) }, InvalidArgumentError],
  [Meter, { min: Meter([1]) }, InvalidArgumentError],
  [Meter, { min: Meter(NaN) }, InvalidArgumentError],
  [Meter, { onError: "clip" }, InvalidArgumentError],
  [Meter, { min: Meter(0), onError: "drop" }, InvalidArgumentError],
  [Meter, { min: Meter(0), maximum: Meter(1) }, InvalidArgumentError],
])("bad bounds are refused: %#", (unit, bounds, error) => {
  expect(() => enforceBounds(unit([1]), bounds)).toThrow(error);
});
