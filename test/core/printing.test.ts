import { inspect } from "node:util";
import {
  Celsius,
  Degree,
  DeltaCelsius,
  Foot,
  Hour,
  Kilometer,
  KilometerPerHour,
  Length,
  Meter,
  MeterPerSecondSquared,
  Minute,
  Newton,
  NewtonMeter,
  One,
  Second,
  VoltPerRootHertz,
  WattPerMeterKelvin,
} from "measurand";
import { describe, expect, test } from "vitest";

test.each([
  ["9.81 m/s²", () => MeterPerSecondSquared(9.81)],
  ["-40 °C", () => Celsius(-40)],
  ["90°", () => Degree(90)],
  ["5 min/km", () => Minute.div(Kilometer)(5)],
  ["2 W/(m·K)", () => WattPerMeterKelvin(2)],
  ["3 V/√Hz", () => VoltPerRootHertz(3)],
  ["0.5 s⁻¹", () => One(1).div(Second(2))],
  ["1000", () => Kilometer(1).div(Meter(1))],
  ["NaN m", () => Meter(Number.NaN)],
  ["0.12345678901234567890123 m", () => Meter("0.12345678901234567890123")],
])("a quantity prints as %s", (text, make) => {
  expect([make().toString(), String(make()), `${make()}`]).toEqual([text, text, text]);
});

test("console.log shows quantities, units and dimensions as they are written", () => {
  expect(inspect(Meter(5))).toBe("5 m");
  expect(inspect({ legs: [Kilometer(1.5)], unit: Kilometer.div(Hour), of: Length })).toBe(
    "{ legs: [ 1.5 km ], unit: km/h, of: length }",
  );
});

describe("JSON", () => {
  const stored = (value) => JSON.parse(JSON.stringify(value));

  test("holds the magnitude and the unit", () =>
    expect(stored(KilometerPerHour(1.5))).toMatchObject({ mag: 1.5, unit: "km/h" }));

  test("holds all the digits of an exact quantity, and none for a float", () => {
    expect(stored(Meter("0.12345678901234567890123")).exact).toBe("0.12345678901234567890123");
    expect(stored(Meter(0.1))).not.toHaveProperty("exact");
  });

  test("keeps the numbers that JSON has no way to write", () => {
    for (const special of [Number.NaN, Infinity, -Infinity, -0])
      expect(Number(stored(Meter(special)).mag)).toBe(special);
  });

  test("tells a torque from a product with no kind, and a point from a difference", () => {
    expect(stored(NewtonMeter(1))).not.toEqual(stored(Newton(1).mul(Meter(1))));
    expect(stored(Celsius(1))).not.toEqual(stored(DeltaCelsius(1)));
  });

  test("holds a unit as its symbol", () => expect(stored([Foot])).toEqual(["ft"]));
});
