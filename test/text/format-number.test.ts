import fc from "fast-check";
import { convert, type FormatOptions, format, InvalidArgumentError, Meter, One, parse } from "measurand";
import { expect, test } from "vitest";

const RUNS = { seed: 4, numRuns: 300 };
const LOCALES = ["en-US", "de-DE", "fr-FR", "de-CH", "es-ES", "en-IN", "ar-EG", "fa-IR", "bn-BD", "sv-SE"];

test.each<[number | string, FormatOptions, string]>([
  [1.005, { decimals: 2 }, "1.01"],
  [2.5, { decimals: 0, rounding: "halfEven" }, "2"],
  [1.5, { digits: 4 }, "1.500"],
  [1234, { digits: 2 }, "1200"],
  [0.00012, { digits: 3 }, "0.000120"],
  [0, { digits: 3 }, "0.00"],
  [-0.001, { decimals: 2 }, "0.00"],
  [1e-9, { decimals: 2 }, "0.00"],
  [1.23456e25, { decimals: 2 }, "1.23e+25"],
  [1e21, { notation: "plain" }, "1000000000000000000000"],
  [12345, { notation: "scientific", decimals: 1 }, "1.2e+4"],
  [0.012345, { notation: "engineering", digits: 3 }, "12.3e-3"],
  [999.96, { notation: "engineering", decimals: 1 }, "1.0e+3"],
  [1234567.891, { delim: true }, "1,234,567.891"],
  [1234567, { delim: "$&" }, "1$&234$&567"],
  [1234.5, { locale: "de-DE", delim: false }, "1234,5"],
  [1234.5, { locale: "de-DE", delim: " " }, "1 234,5"],
  [12345.5, { locale: "fr-FR", style: "ascii" }, "12 345,5"],
  [Number.NEGATIVE_INFINITY, { digits: 3 }, "-Infinity"],
  [Number.NaN, { decimals: 3, locale: "de-DE" }, "NaN"],
  ["0.12345678901234567890123", { decimals: 22 }, "0.1234567890123456789012"],
])("%s with %j is %s", (value, options, text) => expect(format(One(value), options)).toBe(text));

test("with no options, any float is written as JavaScript writes it", () => {
  fc.assert(
    fc.property(fc.double(), (x) => void expect(format(x)).toBe(String(x))),
    RUNS,
  );
});

test("rounding, digits and marks agree with Intl's", () => {
  const modes = [
    "expand",
    "trunc",
    "ceil",
    "floor",
    "halfExpand",
    "halfTrunc",
    "halfEven",
    "halfCeil",
    "halfFloor",
  ] as const;
  const eighths = fc.integer({ min: 8, max: 1e9 }).map((n) => n / 8);
  const cases = fc.tuple(eighths, fc.boolean(), fc.constantFrom(...modes), fc.constantFrom(...LOCALES), fc.nat(4));
  fc.assert(
    fc.property(cases, ([size, isNegative, rounding, locale, decimals]) => {
      const x = isNegative ? -size : size;
      const options = { roundingMode: rounding, minimumFractionDigits: decimals, maximumFractionDigits: decimals };
      const figures = new Intl.NumberFormat(locale, { ...options, signDisplay: "never" }).format(x);
      expect(format(x, { rounding, locale, decimals })).toBe((isNegative ? "-" : "") + figures);
    }),
    RUNS,
  );
});

test.each(LOCALES)("any float reads back in %s, in every notation", (locale) => {
  const notations = fc.constantFrom("auto", "plain", "scientific", "engineering");
  fc.assert(
    fc.property(fc.double(), notations, (x, notation) => {
      expect(parse(format(Meter(x), { locale, notation }), { locale }).mag).toBe(x + 0);
    }),
    RUNS,
  );
});

test("a raw conversion of a huge number loses no digits to decimals", () => {
  expect(convert(1.23456e25, "m").to("m").use({ decimals: 2 }).resolve()).toBe(1.23456e25);
});

test.each<[unknown, string]>([
  [{ digit: 3 }, 'Unknown option "digit"'],
  [{ digits: "3" }, "option digits"],
  [{ digits: 0 }, "option digits"],
  [{ digits: 2, decimals: 2 }, "both digits and decimals"],
  [{ delim: "0" }, "option delim"],
  [{ delim: "." }, "decimal mark"],
  [{ delim: ",", locale: "de-DE" }, "decimal mark"],
  [{ locale: "no such" }, "locale"],
  [{ style: "short" }, "option style"],
  [{ prefix: true }, "option prefix"],
  [{ simplify: 1 }, "option simplify"],
  ["long", "expected an object"],
])("the options %j are refused", (options, message) => {
  const attempt = () => format(Meter(1234.5), options as FormatOptions);
  expect(attempt).toThrow(InvalidArgumentError);
  expect(attempt).toThrow(message);
});

test("a bad locale is refused even for NaN", () => {
  expect(() => format(Number.NaN, { locale: "no such" })).toThrow(InvalidArgumentError);
});

test.each([[Meter], ["5 m"], [undefined]])("%s is no quantity", (value) => {
  expect(() => format(value as never)).toThrow("Cannot format: expected a quantity");
});
