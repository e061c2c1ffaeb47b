import { Decimal } from "decimal.js";
import {
  AmbiguousUnitError,
  Celsius,
  convert,
  DimensionMismatchError,
  Foot,
  Inch,
  InvalidArgumentError,
  KindMismatchError,
  ScaleError,
  UnknownUnitError,
} from "measurand";
import { expect, test } from "vitest";

test.each([
  [120, "km/h", "m/s", 33.333333333333336],
  [1.1, "km", "m", 1100],
  [-6, "°C", "°F", 21.2],
  [100, "C", "F", 212],
  [90, "m", "h", 1.5],
  [90, "m", "km", 0.09],
  [2, "h", "m", 120],
  [90, "m", "m", 90],
  [30, "dBm", "W", 1],
  ["0.1", "ft", "in", 1.2],
  [3n, Foot, Inch, 36],
])("%s %s in %s is %d", (value, from, to, expected) => expect(convert(value, from).to(to).resolve()).toBe(expected));

test("starts from text or from a quantity", () => {
  expect(convert("5 ft 11 in").to("cm").resolve()).toBe(180.34);
  expect(convert("90 m").to("h").resolve()).toBe(1.5);
  expect(convert(Celsius(100)).to("°F").resolve()).toBe(212);
});

test.each([
  ["m", "kg", DimensionMismatchError],
  ["m/s", "%", DimensionMismatchError],
  ["m/s^2", "Hz", DimensionMismatchError],
  ["m^2/s", "m", DimensionMismatchError],
  ["Gy", "Sv", KindMismatchError],
  ["Δ°C", "°F", ScaleError],
  ["KB", "bit", AmbiguousUnitError],
  ["m", "metr", UnknownUnitError],
  ["m", undefined, InvalidArgumentError],
  [undefined, "m", InvalidArgumentError],
])("refuses %s to %s, each time", (from, to, error) => {
  for (const _ of [1, 2]) expect(() => convert(1, from).to(to)).toThrow(error);
});

test("a mismatch names the plain reading", () => {
  expect(() => convert(1, "m").to("kg")).toThrow("Cannot convert: expected mass (kg), got length (m)");
});

test.each([
  [{}, 123456.7],
  [{ format: "tag" }, "123456.7 cm"],
  [{ format: "verbose", delim: true }, "1,234.567 m = 123,456.7 cm"],
  [{ format: "tag", delim: " " }, "123 456.7 cm"],
  [{ format: "verbose", locale: "de-DE", decimals: 2 }, "1.234,567 m = 123.456,70 cm"],
  [{ decimals: 0 }, 123457],
  [{ decimals: 0, rounding: "floor" }, 123456],
  [{ digits: 2 }, 120000],
  [{ format: "tag", digits: 3, notation: "scientific" }, "1.23e+5 cm"],
  [{ format: "tag", notation: "engineering" }, "123.4567e+3 cm"],
])("with %j", (options, expected) => expect(convert(1234.567, "m").to("cm").use(options).resolve()).toBe(expected));

test("rounds the decimal, not its float", () => {
  const halfway = convert(1005, "mm").to("m");
  expect(halfway.use({ decimals: 2 }).resolve()).toBe(1.01);
  expect(halfway.use({ decimals: 2, rounding: "halfEven" }).resolve()).toBe(1);
});

test("exact mode gives 40 digits", () => {
  const third = convert(1, "ft").to("yd").use({ exact: true });
  expect(Decimal.isDecimal(third.resolve())).toBe(true);
  expect(third.use({ format: "tag" }).resolve()).toBe(`0.${"3".repeat(40)} yd`);
});

test("`use` leaves the conversion that it starts from as it was", () => {
  const plain = convert(1, "m").to("cm");
  expect(plain.use({ format: "tag" }).use({ decimals: 1 }).resolve()).toBe("100.0 cm");
  expect(plain.resolve()).toBe(100);
});

test("conversions under way do not disturb each other", () => {
  const [length, mass] = [convert(1, "km"), convert(1, "kg")];
  const [meters, grams, centimeters] = [length.to("m"), mass.to("mg"), length.to("cm")];
  expect([meters.resolve(), grams.resolve(), centimeters.resolve()]).toEqual([1000, 1e6, 1e5]);
});

test.each([{ format: "long" }, { precision: 2 }, { digits: 0 }, { decimals: 1.5 }, { digits: 2, decimals: 2 }, "tag"])(
  "refuses the options %j",
  (options) => expect(() => convert(1, "m").to("cm").use(options).resolve()).toThrow(InvalidArgumentError),
);
