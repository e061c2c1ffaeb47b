import { fromJSON, LimitError, parse, ScaleError, unit } from "measurand";
import { expect, test } from "vitest";
import { seeded } from "../../bench/random.js";
import { UNITS, withPrefixes } from "./catalogue-units.js";

/** What is lost on the way through text, and through JSON. Text need not keep the kind. */
function losses(original, keepsSymbol = true): string[] {
  const quantity = original(-1.25);
  const isSpelledAlike = (back) => !keepsSymbol || back.unit.symbol === original.symbol;
  const faults: string[] = [];
  const check = (way: string, isKept: () => boolean) => {
    try {
      if (!isKept()) faults.push(`${way} changes ${quantity}`);
    } catch (error) {
      faults.push(`${way} refuses ${quantity}: ${error}`);
    }
  };
  check("text", () => {
    const back = parse(String(quantity));
    return back.mag === -1.25 && back.in(original) === -1.25 && isSpelledAlike(back);
  });
  check("JSON", () => {
    const back = fromJSON(JSON.parse(JSON.stringify(quantity)));
    return back.mag === -1.25 && back.unit.equals(original) && isSpelledAlike(back);
  });
  return faults;
}

test("every unit of the catalogue", () => {
  expect(UNITS.length).toBeGreaterThan(1000);
  expect(UNITS.flatMap(([, each]) => losses(each))).toEqual([]);
});

test("every unit with every prefix that it takes", () => {
  const units = UNITS.flatMap(([, each]) => withPrefixes(each));
  expect(units.length).toBeGreaterThan(2000);
  expect(units.flatMap(([, each]) => losses(each))).toEqual([]);
});

test("random products", () => {
  const random = seeded(7);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const faults: string[] = [];
  for (let made = 0; made < 1500; ) {
    let product = pick(UNITS)[1];
    try {
      for (let left = pick([1, 1, 2, 3]); left; left--)
        product = product.mul(pick(UNITS)[1].pow(pick([1, 1, -1, -1, 2, -3, 0.5, -1.5])));
    } catch (error) {
      if (error instanceof ScaleError || error instanceof LimitError) continue;
      throw error;
    }
    // Δpsi prints as psi in a product, so the two come back as one term.
    faults.push(...losses(product, !/psi|bar|Pa/.test(product.symbol)));
    made++;
  }
  expect(faults).toEqual([]);
});

test("units with factors", () => {
  const texts = [
    "L/100km",
    "100 km",
    "1/(100 km)",
    "1000",
    "m*3",
    "3*m",
    "m/2",
    "2/s",
    "(10 m)^2",
    "m²/5/s",
    "2·(3 m)",
    "1e-3 g/10^6 L",
  ];
  expect(texts.flatMap((text) => losses(unit(text)))).toEqual([]);
});
