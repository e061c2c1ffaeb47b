import fc from "fast-check";
import {
  type AnyQuantity,
  Arcminute,
  Arcsecond,
  Celsius,
  Day,
  Degree,
  DimensionMismatchError,
  Foot,
  type FormatOptions,
  format,
  Hour,
  Inch,
  InvalidArgumentError,
  Kelvin,
  Meter,
  Minute,
  Ounce,
  Pound,
  parse,
  ScaleError,
  Second,
  Stone,
  type Unit,
  Year,
} from "measurand";
import { expect, test } from "vitest";

const height = [Foot, Inch];
const clock = [Day, Hour, Minute, Second];
const angle = [Degree, Arcminute, Arcsecond];

test.each<[string, AnyQuantity, FormatOptions]>([
  ["5 ft 11 in", Inch(71), { mixed: height }],
  ["5 ft 10.9 in", Meter(1.8), { mixed: height, decimals: 1 }],
  ["5 ft 10.9 in", Meter(1.8), { mixed: height, digits: 3 }],
  ["6 ft 0 in", Inch(71.9), { mixed: height, decimals: 0 }],
  ["6 ft 0 in", Inch(71), { mixed: height, digits: 1, rounding: "ceil" }],
  ["-5 ft 11 in", Inch(-71), { mixed: height }],
  ["-6 ft 0 in", Inch(-71.1), { mixed: height, decimals: 0, rounding: "floor" }],
  ["-6 in", Foot(-0.5), { mixed: height }],
  ["0 in", Inch(-0.1), { mixed: height, decimals: 0 }],
  ["1 ft 0.0000001 in", Inch(12.0000001), { mixed: height }],
  ["1 ft 0.000000000000000000001 in", Inch("12.000000000000000000001"), { mixed: height }],
  ["1.000 ft 6,5 in", Inch(12006.5), { mixed: height, locale: "de-DE" }],
  ["5 feet 1 inch", Inch(61), { mixed: height, style: "long" }],
  ["5\\,\\mathrm{ft}\\;1\\,\\mathrm{in}", Inch(61), { mixed: height, style: "latex" }],
  ["-Infinity ft", Meter(Number.NEGATIVE_INFINITY), { mixed: height }],
  ["1 d 1 h 1 min 1 s", Second(90061), { mixed: clock }],
  ["1 d 0 h 0 min 0.0 s", Second(86399.96), { mixed: clock, decimals: 1 }],
  ["20 min 0 s", Hour(1 / 3), { mixed: clock }],
  ["1 yr 0.75 d", Day(366), { mixed: [Year, Day] }],
  ["1 yr 0 d", Day(365.1), { mixed: [Year, Day], decimals: 0, rounding: "ceil" }],
  ["12°34′56″", Degree(12 + 34 / 60 + 56 / 3600), { mixed: angle, decimals: 0 }],
  ["-12°30′0″", Degree(-12.5), { mixed: angle }],
  ["12 deg 30 arcmin 0 arcsec", Degree(12.5), { mixed: angle, style: "ascii" }],
  ["12{}^{\\circ}30{}^{\\prime}0{}^{\\prime\\prime}", Degree(12.5), { mixed: angle, style: "latex" }],
])("%s (%#)", (text, given, options) => expect(format(given, options)).toBe(text));

test.each<[string, Unit[], number[]]>([
  ["heights", height, [12]],
  ["times", clock, [24, 60, 60]],
  ["angles", angle, [60, 60]],
  ["weights", [Stone, Pound, Ounce], [14, 16]],
])("%s read back, and no part fills the unit before it", (_, mixed, limits) => {
  const last = mixed.at(-1) as Unit;
  const styles = fc.constantFrom("unicode", "ascii", "long");
  const locales = fc.constantFrom(undefined, "de-DE", "fr-FR", "de-CH", "ar-EG");
  fc.assert(
    fc.property(fc.integer(), styles, locales, (hundredths, style, foreign) => {
      const given = last(hundredths / 100);
      const locale = style === "long" ? undefined : foreign;
      const read = parse(format(given, { mixed, style, locale }), { locale });
      expect([read.mag, read.unit.symbol]).toEqual([given.mag, last.symbol]);
      const [, ...parts] = format(given, { mixed, decimals: 0 }).match(/\d+/g) ?? [];
      for (const [index, limit] of limits.slice(limits.length - parts.length).entries()) {
        expect(Number(parts[index])).toBeLessThan(limit);
      }
    }),
    { seed: 4, numRuns: 300 },
  );
});

test.each<[string, unknown, new (...values: never[]) => Error]>([
  ["no units", { mixed: [] }, InvalidArgumentError],
  ["text", { mixed: ["ft", "in"] }, InvalidArgumentError],
  ["the smallest first", { mixed: [Inch, Foot] }, InvalidArgumentError],
  ["a unit twice", { mixed: [Foot, Foot] }, InvalidArgumentError],
  ["two dimensions", { mixed: [Hour, Inch] }, DimensionMismatchError],
  ["another dimension", { mixed: clock }, DimensionMismatchError],
  ["a point", { mixed: [Celsius, Kelvin] }, ScaleError],
  ["a prefix too", { mixed: height, prefix: "auto" }, InvalidArgumentError],
  ["an exponent too", { mixed: height, notation: "scientific" }, InvalidArgumentError],
])("mixed with %s is refused", (_, options, error) => {
  expect(() => format(Meter(1), options as FormatOptions)).toThrow(error);
});
