import fc from "fast-check";
import * as measurand from "measurand";
import { type AnyQuantity, type FormatOptions, format, parse, type Quantity, type Unit } from "measurand";
import { expect, test } from "vitest";

const units = Object.values<unknown>(measurand).filter(
  (value): value is Unit => typeof value === "function" && "symbol" in value,
);
const styles = ["unicode", "ascii", "long"] as const;
const locales = fc.constantFrom(undefined, "en-IN", "de-DE", "fr-FR", "de-CH", "ar-EG");

/** What is wrong with the text of a quantity, if it does not read back. */
function fault(given: AnyQuantity, options: FormatOptions, tolerance = 0): string[] {
  const text = format(given, options);
  if (options.style === "ascii" && options.locale !== "ar-EG" && /[^ -~]/.test(text)) return [`${text} is not ASCII`];
  try {
    const read = parse(text, { locale: options.locale });
    const error = Math.abs(read.in(given.unit) - given.mag);
    return error <= tolerance * Math.abs(given.mag) ? [] : [`${given} as ${text} is read as ${read}`];
  } catch (error) {
    return [`${given} as ${text}: ${error}`];
  }
}

test("with no options, every unit is written as toString writes it", () => {
  expect(units.length).toBeGreaterThan(900);
  expect(units.map((unit) => format(unit(-1.5e-7)))).toEqual(units.map((unit) => unit(-1.5e-7).toString()));
});

test.each(styles)("every unit reads back from the %s style", (style) => {
  const samples = fc.sample(fc.tuple(fc.double({ noNaN: true, noDefaultInfinity: true }), locales), {
    seed: 4,
    numRuns: units.length,
  });
  const faults = units.flatMap((unit, index) => {
    const [value, locale] = samples[index] as [number, string | undefined];
    return [
      ...fault(unit(1), { style }),
      ...fault(unit(value), { style, locale: style === "long" ? "en-IN" : locale }),
    ];
  });
  expect(faults).toEqual([]);
});

test.each(styles)("every prefix that a unit is given reads back from the %s style", (style) => {
  const stems = units.filter((unit) => format(unit(5e6), { prefix: "auto" }).startsWith("5 M"));
  expect(stems.length).toBeGreaterThan(50);
  const values = Array.from({ length: 21 }, (_, step) => Number(`2e${3 * step - 30}`));
  const faults = stems.flatMap((unit) => values.flatMap((x) => fault(unit(x), { style, prefix: "auto" }, 1e-15)));
  expect(faults).toEqual([]);
});

test.each(styles)("products of any units read back from the %s style", (style) => {
  const factors = units.filter((unit) => {
    try {
      return (unit(1) as Quantity).mul(2).mag === 2 && unit.pow(1, 2);
    } catch {
      return false;
    }
  });
  const term = fc.tuple(fc.constantFrom(...factors), fc.constantFrom(1, 1, -1, -1, 2, -2, 3, 0.5, -1.5));
  const products = fc.sample(fc.array(term, { minLength: 1, maxLength: 3 }), { seed: 4, numRuns: 600 });
  const faults = products.flatMap((terms) => {
    const unit = terms.reduce<Unit>((product, [part, power]) => product.mul(part.pow(power)), measurand.One);
    return fault(unit(2.5), { style }, 1e-15);
  });
  expect(faults).toEqual([]);
});

test("every unit's LaTeX is ASCII outside \\text, with balanced braces and no bare special character", () => {
  const faulty = units
    .map((unit) => format(unit(2), { style: "latex" }))
    .filter((text) => {
      const bare = text.replace(/\\text\{.\}|\\[%_$]/gu, "");
      return /[^ -~]|[%_$&#~]/.test(bare) || bare.split("{").length !== bare.split("}").length;
    });
  expect(faulty).toEqual([]);
});
