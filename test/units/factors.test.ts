import { Ampere, Candela, Kelvin, Kilogram, Meter, Mole, One, Second } from "measurand";
import { describe, expect, test } from "vitest";
import { readCatalogue } from "../../scripts/catalogue/model.js";
import { hasShared, readShared } from "../support/shared.js";

const measurand = await import("measurand");

/** Those that rest on a measured constant. The unit pole is one because the reference takes μ₀ as measured. */
const MEASURED = /magneton|dalton|(electron|neutron|proton) mass|hartree|rydberg|planck|sidereal|unit pole/;

describe.skipIf(!hasShared)("the reference factors", () => {
  const rows = hasShared ? readShared("unit-factors.json") : [];
  const bases = { kg: Kilogram, m: Meter, s: Second, A: Ampere, K: Kelvin, mol: Mole, cd: Candela };
  const exportsByName = new Map([["dtex", "Decitex"]]);
  for (const { name, names, prefixed } of readCatalogue().units) {
    for (const spelling of prefixed ? [name] : names.flat()) exportsByName.set(spelling.toLowerCase(), name);
  }

  test("are 171", () => expect(rows).toHaveLength(171));

  test.each(rows)("one $name is $equals $si", ({ name, equals, si }) => {
    const unit = measurand[exportsByName.get(name.toLowerCase())];
    const base = si
      .split("*")
      .map((term) => term.split("^"))
      .reduce((product, [symbol, exponent = 1]) => product.mul(bases[symbol].pow(Number(exponent))), One);
    expect(Math.abs(unit(1).in(base) / equals - 1)).toBeLessThan(MEASURED.test(name) ? 1e-8 : 1e-11);
  });
});
